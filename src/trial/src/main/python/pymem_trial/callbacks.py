"""Puts a stand-in in each place of a subject, and has each of its callbacks harm the operands."""

from __future__ import annotations

import ast
import gc
import os
import sys

from . import mischief, places, progress
from .problems import Unsupported
from .subject import AS_WRITTEN

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Iterator

    from .places import Edit, Source
    from .subject import Subject

# For each way to register operands, the harms that are done to them.
_HARMS = {
    "operand": ("emptied", "shrunk", "grown", "closed", "stripped"),
    "initialised_again": ("run_now",),
    "entered_again": ("run_now",),
}
_ANSWERS = ("None", "declined")


def require_poison() -> None:
    is_poisoned = os.environ.get("PYTHONMALLOC") == "debug" and not sys.flags.ignore_environment
    if sys.implementation.name == "cpython" and not is_poisoned:
        raise Unsupported("this needs a second interpreter, started with PYTHONMALLOC=debug")


def copies(subject: Subject, source: Source) -> list[Edit]:
    """Makes each constant an object that can be freed, unless the subject refuses that."""
    edits = [(each, "KIT.copy_of({})") for each in source.leaves if type(each) is not ast.Name]
    return edits if edits and subject.can(source.edited(edits)) else []


def armed(source: Source, edits: list[Edit], *wrappers: str, first: str = "") -> str:
    """The last call of a line, or else the whole function, in wrappers: outermost first."""
    names = [f"KIT.{each}" for each in wrappers]
    if not source.call:
        return source.edited(edits, names, first)
    around = [(source.call.func, each + "({})") for each in reversed(names)]
    return source.edited([*edits, *around], first=first)


def count_callbacks(subject: Subject, case: str) -> int:
    mischief.plan(0, None)
    mischief.plot.calls = 0
    subject.can(case)
    mischief.operands.clear()
    return int(mischief.plot.calls)


def numbers_up_to(count: int, most: int) -> list[int]:
    """The first few, and the last."""
    return sorted({*range(1, min(count, most) + 1), count} - {0})


def _castings(subject: Subject, source: Source, one_by_one: bool) -> Iterator[list[Edit]]:
    """Which values are stood in for: each by itself, and then all at once."""
    others = copies(subject, source) if one_by_one else []
    for place in source.places if one_by_one else ():
        rest = [edit for edit in others if edit[0] is not place]
        yield [*rest, (place, "KIT.stand_in({})")]
        if isinstance(place, places.DISPLAYS):
            yield [*rest, (place, "KIT.operand(KIT.lookalike({}))")]
    yield [(each, "KIT.lookalike({})") for each in source.leaves]
    yield [(each, "KIT.stand_in({})") for each in source.leaves]


def _trials(
    subject: Subject, source: Source, one_by_one: bool
) -> Iterator[tuple[list[Edit], list[str]]]:
    """Each casting with its ways. Last, lists become iterators, so that their items can die."""
    for casting in _castings(subject, source, one_by_one):
        yield casting, list(_HARMS)
    given = [each for call in source.calls for each in call.args if type(each) is ast.List]
    if given:
        items = places.places_in(*given)
        stand_ins = [(each, "KIT.stand_in({})") for each in source.leaves if each in items]
        yield [*stand_ins, *((each, "KIT.handed_over({})") for each in given)], ["entered_again"]


def _registering(source: Source, way: str) -> list[Edit]:
    if way == "operand":
        return [(each, "KIT.operand({})") for each in source.operands()]
    if way == "entered_again":
        calls = [source.call] if source.call else source.calls
    else:
        calls = [each for each in source.calls if each is not source.call]
    return [(each.func, f"KIT.{way}({{}})") for each in calls]


class _Striker:
    """Does each harm at each callback of one case, until that harm has been seen to do damage.
    It would do so in most of its other places too."""

    def __init__(self, subject: Subject, most_callbacks: int) -> None:
        self._subject, self._most_callbacks = subject, most_callbacks
        self._harms = {way: list(harms) for way, harms in _HARMS.items()}
        self.poisons: list[dict[str, str]] = []

    def strike(self, case: str, way: str) -> None:
        if not self._harms[way]:
            return
        numbers = numbers_up_to(count_callbacks(self._subject, case), self._most_callbacks)
        self._harms[way] = [
            harm for harm in self._harms[way] if self._is_survived(case, harm, numbers)
        ]
        gc.collect()

    def _is_survived(self, case: str, harm: str, numbers: list[int]) -> bool:
        function = self._subject.function_of(case)
        for answer in _ANSWERS:
            mischief.plot.took = False
            for nth in numbers:
                step = f"{case}KIT.plan({nth}, KIT.{harm}, {answer})\n"
                if not progress.begin(step):
                    return False
                mischief.plan(nth, vars(mischief)[harm], vars(mischief).get(answer))
                seen = mischief.poison_after(function, self._subject.new_marked())
                mischief.operands.clear()
                if seen:
                    progress.suspect()
                    self.poisons.append({"source": step, "seen": seen})
                    return False
                if progress.state.is_careful:
                    gc.collect()
            if not mischief.plot.took:
                break
        return True


def run(subject: Subject, cases: list[str], request: dict[str, Any]) -> dict[str, Any]:
    """`poisons` has, for each case and harm, the first step that leaves freed memory in view."""
    require_poison()
    tried, poisons = False, []
    sources = [places.Source(subject, case) for case in cases]
    sources += [places.Source(subject, leading_up=True)] if sources[0].leading else []
    for source in sources:
        striker = _Striker(subject, request["bounds"]["callbacks"])
        for casting, ways in _trials(subject, source, cases == [AS_WRITTEN]):
            if count_callbacks(subject, armed(source, casting, "armed")):
                tried = True
                for way in ways:
                    striker.strike(armed(source, _registering(source, way) + casting, "armed"), way)
        poisons += striker.poisons
    return {"tried": tried, "poisons": poisons}


CRASH_SCRIPT = """
with contextlib.suppress(Exception):
    CASE(new_marked())
gc.collect()
"""


def script(request: dict[str, Any]) -> str:
    return """
poison = poison_after(CASE, new_marked())
gc.collect()
if poison:
    sys.exit(f"BUG: freed memory was read: {poison}")
"""
