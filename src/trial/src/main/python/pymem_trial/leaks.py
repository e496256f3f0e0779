"""Counts the objects that stay alive once the program has let go of them."""

from __future__ import annotations

import gc
import sys

from . import gauges, moves, paths, progress, rounds
from .subject import AS_WRITTEN, passing_over

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .gauges import Function, Life
    from .subject import Subject

# So many holders are alive at once. Each may have a buffer or a descriptor.
_AT_ONCE = 64
_WITHOUT_A_CYCLE = moves.life_of(["let_go_of_object", "let_go_of_holder"])


class _Experiment:
    def __init__(self, subject: Subject, request: dict[str, Any]) -> None:
        self.subject, self.bounds = subject, request["bounds"]
        self.in_a_cycle = "refer_back" in request["moves"]
        self.has_control = "collect" in request["moves"]
        self.some_held = False
        self.live = moves.life_of(request["moves"], self._note_whether_held)

    def _note_whether_held(self) -> None:
        self.some_held = self.some_held or gauges.count_watched() > 0

    def alive_after(self, function: Function, calls: int, live: Life) -> int:
        """Puts more objects through the holder, and counts all that are left."""
        for made in range(0, calls, _AT_ONCE):
            objects = [self.subject.new_marked() for _ in range(min(_AT_ONCE, calls - made))]
            gauges.put_through(progress.paced(function), live, objects)
        for _ in range(self.bounds["collections"]):
            gc.collect()
            if not (gauges.count_watched() or self._listed()):
                return 0
        return gauges.count_watched() + self._listed()

    def _listed(self) -> int:
        return gauges.count_listed(self.subject.marked_class) if gauges.COUNTS_REFERENCES else 0

    def screen(self, cases: list[str]) -> tuple[bool, int]:
        """Whether any case runs, and what is left of them all. They share the collections."""
        functions = [self.subject.function_of(case) for case in cases]
        turns = iter(functions * self.bounds["screen"])
        failures: list[None] = []

        def any_case(x: object) -> object:
            try:
                return next(turns)(x)
            except BaseException:
                if cases == [AS_WRITTEN]:
                    raise
                failures.append(None)
                return None

        calls = len(cases) * self.bounds["screen"]
        self.subject.start_afresh()
        alive = self.alive_after(any_case, calls, self.live)
        return len(failures) < calls, alive

    def cause(self, function: Function) -> dict[str, Any]:
        """What can be seen of why the objects that were just made are alive."""
        cause = {"foundDead": gauges.count_watched() == 0, "withoutCycle": True}
        if self.in_a_cycle:
            self.subject.start_afresh()
            alive = self.alive_after(function, self.bounds["screen"], _WITHOUT_A_CYCLE)
            cause["withoutCycle"] = alive > 0
        if cause["withoutCycle"] or cause["foundDead"] or not gauges.COUNTS_REFERENCES:
            return cause
        lost = self._where_lost(function)
        if lost.get("guessed"):
            # What wraps a holder that hides its object is not to blame.
            lost = self._where_lost(self.subject.holder) or lost
        lost.pop("guessed", None)
        return {**cause, **lost}

    def _where_lost(self, function: Function) -> dict[str, Any]:
        x = self.subject.new_marked()
        before = sys.getrefcount(x)
        held = function(x)
        gc.collect()
        return paths.where_lost(held, x, sys.getrefcount(x) - before)

    def growth(self, function: Function, may_be_cached: bool) -> list[dict[str, int]]:
        """Round by round, until one adds nothing."""
        bounds = self.bounds
        cache = rounds.largest_cache(self.subject.file, bounds) if may_be_cached else 0
        self.subject.start_afresh()
        seen: list[dict[str, int]] = []
        alive, live = 0, _WITHOUT_A_CYCLE if may_be_cached else self.live
        for calls in rounds.sizes(bounds["first"], cache or bounds["cycles"], bounds["mebibytes"]):
            try:
                before, alive = alive, self.alive_after(function, calls, live)
            except (OSError, MemoryError):
                # The leak has used up the descriptors or the memory.
                break
            seen.append({"calls": calls, "moved": alive - before})
            if alive <= before:
                break
        return seen


def run(subject: Subject, cases: list[str], request: dict[str, Any]) -> dict[str, Any]:
    """`leaks` has each case that left something, unless an earlier one grew for the same cause."""
    experiment = _Experiment(subject, request)
    leaks: list[dict[str, Any]] = []
    ran, alive = (False, 1) if progress.state.is_careful else experiment.screen(cases)
    if alive:
        progress.suspect()
    explained = []
    for case in filter(progress.begin, cases) if alive else ():
        runs, alive = experiment.screen([case])
        ran = ran or runs
        if not (runs and alive):
            continue
        function = subject.function_of(case)
        with passing_over(case):
            cause = experiment.cause(function)
            if cause not in explained:
                seen = experiment.growth(function, cause["withoutCycle"])
                leaks.append({"source": case, "rounds": seen, **cause})
                explained += [cause] if seen and seen[-1]["moved"] > 0 else []
    return {"tried": ran and (experiment.some_held or not experiment.has_control), "leaks": leaks}


def script(request: dict[str, Any]) -> str:
    finding = request["finding"]
    calls = max(request["bounds"]["screen"], 20)
    count = "count_listed(Marked)" if finding.get("foundDead") else "count_watched()"
    return f"""
put_through(CASE, live, [new_marked() for _ in range({calls})])
for _ in range({request["bounds"]["collections"]}):
    gc.collect()
if {count}:
    sys.exit(f"BUG: {{{count}}} objects are still alive after {calls} calls")
"""
