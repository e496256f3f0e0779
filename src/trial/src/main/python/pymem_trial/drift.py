"""Makes and releases a holder again and again, and reads what that moves."""

from __future__ import annotations

import array
import contextlib
import functools
import gc
import sys

from . import gauges, paths, progress, rounds
from .problems import Unsupported
from .subject import never_released, passing_over

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

    from .gauges import Function
    from .subject import Subject

# References to spare for each call, so that a count that falls can be read before it is zero.
_CUSHION = 4
_CALLS_TO_FILL = 32


@functools.lru_cache(1)
def native_classes(modules: int) -> list[type]:
    """By the number of modules, since an import is what adds one."""
    return paths.native_classes()


def _fills_its_object(subject: Subject, function: Function, calls: int) -> bool:
    """Whether calls store things in the object, which then rightly keeps them."""
    x = subject.new_marked()
    references = []
    for _ in range(2):
        for _ in range(min(calls, _CALLS_TO_FILL)):
            function(x)
        references.append(len(gc.get_referents(*paths.search(x, object())[1])))
    return references[1] > references[0]


class _Meter:
    """Repeats one case on one object, between two readings."""

    def __init__(self, subject: Subject, function: Function, warm_up: int, cases: int = 1) -> None:
        self.function, self.x = progress.paced(function), subject.new_marked()
        self.next_object: Callable[[], object] = lambda: self.x
        self.spares = _CUSHION * cases
        self.cushion = [self.x] * (self.spares * (warm_up + 1))
        self.kind = type(function(self.x))
        self.cushion += [self.kind, None] * (self.spares * warm_up)
        self._repeat(warm_up)
        self.gauges = self.choose_gauges()

    def choose_gauges(self) -> list[Any]:
        """The objects whose counts are read, and last the allocator's blocks."""
        return [self.x, self.kind, *native_classes(len(sys.modules)), None, "blocks"]

    def read(self, into: array.array[int]) -> None:
        blocks = getattr(sys, "getallocatedblocks", int)()
        into[:] = array.array("q", map(sys.getrefcount, self.gauges))
        into[-1] = blocks

    def name(self, at: int) -> dict[str, str]:
        names = {0: "object", len(self.gauges) - 2: "None", len(self.gauges) - 1: "blocks"}
        if at in names:
            return {"gauge": names[at]}
        return {"gauge": "type", "type": paths.name_of(self.gauges[at])}

    def _repeat(self, calls: int) -> None:
        for _ in range(calls):
            self.function(self.next_object())

    def _settle(self) -> None:
        # An exception that is raised again and again gathers its own tracebacks.
        if isinstance(self.x, BaseException):
            self.x.__traceback__ = self.x.__context__ = None
        gauges.settle()

    def moves(self, calls: int) -> dict[int, int]:
        """How far each reading moved. Memory may be given back, and None be taken."""
        self.cushion += [self.x, self.kind, None] * (self.spares * (calls + 1))
        # In arrays that exist already, a reading takes no memory.
        before, after = (array.array("q", bytes(8 * len(self.gauges))) for _ in range(2))
        # The first call makes what lasts as long as this method does, such as its frame object.
        for into, times in ((before, 1), (after, calls)):
            self._repeat(times)
            self._settle()
            self.read(into)
        after[-1] = max(after[-1], before[-1])
        if len(after) > 1:
            after[-2] = min(after[-2], before[-2])
        if after == before:
            return {}
        moved = {at: after[at] - was for at, was in enumerate(before) if after[at] != was}
        if min(moved.values()) < 0:
            never_released.append(self.cushion)
        return moved


class _ClasslessMeter(_Meter):
    def choose_gauges(self) -> list[Any]:
        return [self.x, None, "blocks"]


class _MallocMeter(_Meter):
    def choose_gauges(self) -> list[Any]:
        return [malloc_reader()]

    def read(self, into: array.array[int]) -> None:
        into[0] = self.gauges[0]()

    def name(self, at: int) -> dict[str, str]:
        return {"gauge": "malloc"}


@functools.lru_cache(1)
def malloc_reader() -> Callable[[], int]:
    try:
        return gauges.malloc_reader()
    except (ImportError, AttributeError, OSError, TypeError):
        raise Unsupported("this needs ctypes, and the C library's mallinfo2") from None


class _History:
    """The rounds of one case, and the readings that have moved the same way in them all."""

    def __init__(self, meter: _Meter) -> None:
        self.meter = meter
        self.rounds: list[tuple[int, dict[int, int]]] = []
        self.steady: list[int] = []

    def goes_on(self, calls: int) -> bool:
        moved = self.meter.moves(calls)
        first = self.rounds[0][1] if self.rounds else moved
        steady = self.steady if self.rounds else moved
        self.steady = [at for at in steady if moved.get(at, 0) * first[at] > 0]
        self.rounds.append((calls, moved))
        return bool(self.steady)

    def leading(self) -> int:
        """The object's count, or else the class whose count moved furthest, or what comes next."""
        at, moved = self.steady[0], self.rounds[-1][1]
        classes = [each for each in self.steady if self.meter.name(each)["gauge"] == "type"]
        return max(classes, key=lambda each: abs(moved[each])) if at in classes else at

    def cause(self) -> tuple[dict[str, str], bool]:
        return self.meter.name(self.leading()), self.rounds[0][1][self.leading()] > 0


def _meter_for(request: dict[str, Any]) -> type[_Meter]:
    if request["experiment"] == "malloc":
        return _MallocMeter
    return _ClasslessMeter if request.get("apartFromClasses") else _Meter


def _are_steady_together(subject: Subject, cases: list[str], request: dict[str, Any]) -> bool:
    """Most subjects are sound, and one reading of all their cases shows that sooner."""
    functions = [progress.paced(subject.function_of(case)) for case in cases]

    def all_cases(x: object) -> object:
        """Returns what the first case does. One that raises is passed over from then on."""
        made = []
        for function in functions[:]:
            try:
                made.append(function(x))
                del made[1:]
            except Exception:
                functions.remove(function)
        return made[0]

    progress.begin("all cases")
    with contextlib.suppress(Exception):
        history = _History(_meter_for(request)(subject, all_cases, 1, len(cases)))
        return not all(history.goes_on(calls) for calls in (2, 3, 4))
    return False


def _drift(
    subject: Subject, case: str, request: dict[str, Any], explained: list[object]
) -> dict[str, Any] | None:
    bounds, function = request["bounds"], subject.function_of(case)
    meter = _meter_for(request)(subject, function, bounds["warmUp"])
    screened = meter.moves(bounds["screen"])
    if not screened:
        return None
    # Only the meter's own object has references to spare, if its count falls.
    if screened.get(0, 0) >= 0 and _fills_its_object(subject, function, bounds["first"]):
        meter.next_object = subject.new_marked
    history, first = _History(meter), bounds["first"]
    # Caches and free lists often move a count in the first rounds, and seldom for longer.
    if not (history.goes_on(first + 1 + first // 5) and history.goes_on(first + first // 10)):
        return None
    progress.suspect()
    if history.cause() in explained:
        return None
    cache = rounds.largest_cache(subject.file, bounds)
    leading = history.leading()
    for calls in rounds.sizes(bounds["first"], cache, bounds["mebibytes"]):
        if not history.goes_on(calls):
            break
        leading = history.leading()
    explained += [history.cause()] if history.steady else []
    seen = [{"calls": calls, "moved": moved.get(leading, 0)} for calls, moved in history.rounds]
    return {"source": case, "rounds": seen, **meter.name(leading)}


def run(subject: Subject, cases: list[str], request: dict[str, Any]) -> dict[str, Any]:
    """`drifts` has each case that kept moving a reading, unless an earlier one moved the same."""
    if not gauges.COUNTS_REFERENCES:
        raise Unsupported("sys.getrefcount is missing or does not count")
    if request["experiment"] == "malloc":
        malloc_reader()
    together = request["bounds"].get("together") and not progress.state.is_careful
    if together and _are_steady_together(subject, cases, request):
        return {"tried": True, "drifts": []}
    tried, drifts = False, []
    explained: list[object] = []
    for case in filter(progress.begin, cases):
        with passing_over(case):
            drifts.append(_drift(subject, case, request, explained))
            tried = True
    return {"tried": tried, "drifts": [each for each in drifts if each]}


_READINGS = {
    "object": "sys.getrefcount(x)",
    "type": "sys.getrefcount(kind)",
    "None": "sys.getrefcount(None)",
    "blocks": "sys.getallocatedblocks()",
    "malloc": "bytes_in_use()",
}


def script(request: dict[str, Any]) -> str:
    finding = {"gauge": "object", "rounds": [{"calls": 100, "moved": 1}], **request["finding"]}
    last, reading = finding["rounds"][-1], _READINGS[finding["gauge"]]
    lines = ["x = new_marked()"]
    if finding["gauge"] == "type":
        lines += ["CASE(x)", f"kind = class_named({finding['type']!r})"]
    if finding["gauge"] == "malloc":
        lines += ["bytes_in_use = malloc_reader()"]
    if last["moved"] < 0:
        counted = reading[reading.index("(") + 1 : -1]
        lines += [f"spare_references = [{counted}] * {_CUSHION * 10 * last['calls']}"]
    went = "<= -" if last["moved"] < 0 else ">= "
    return "\n".join(lines) + (
        f"""
def reading_after(calls):
    for _ in range(calls):
        CASE(x)
    settle()
    return {reading}
before = reading_after({last["calls"]})
moved = reading_after({2 * last["calls"]}) - before
if moved {went}{abs(last["moved"])}:
    sys.exit(f"BUG: {reading} moved by {{moved}} in {2 * last["calls"]} calls")
"""
    )
