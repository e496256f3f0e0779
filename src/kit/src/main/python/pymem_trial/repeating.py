"""Makes and releases a holder again and again, and reads what that moves."""

import array
import gc
import operator
import sys

from . import aids, journal, paths
from .trial import COUNTS_REFERENCES, Case, Trial

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Sequence

_WARM_UP = 4
_MOST_COLLECTIONS = 4
# References to spare, so that a count that falls can be read before it reaches zero.
_CUSHION = 4


def _blocks() -> int:
    count: int = getattr(sys, "getallocatedblocks", int)()
    return count


def _reading(subjects: "list[Any]") -> "Sequence[int]":
    aids.watches.clear()
    # The cache of attribute lookups keeps thousands of names.
    getattr(sys, "_clear_internal_caches", getattr(sys, "_clear_type_cache", int))()
    # An exception that is raised again and again gathers its own tracebacks.
    if isinstance(subjects[0], BaseException):
        subjects[0].__traceback__ = subjects[0].__context__ = None
    # The death of a class can leave further garbage in a weak cache.
    for _ in range(_MOST_COLLECTIONS):
        if not gc.collect():
            break
    blocks = _blocks()
    # In an array, a reading takes one block, and not one for each large count.
    return array.array("q", [blocks, *map(sys.getrefcount, subjects)])


def _fills_its_object(trial: Trial, case: Case) -> bool:
    """Whether each call stores something in the object, which then rightly keeps it."""
    x = trial.new_marked()
    references = []
    for _ in range(2):
        for _ in range(_WARM_UP):
            case.function(x)
        references.append(len(gc.get_referents(*paths.search(x, object())[1])))
    return references[1] - references[0] >= _WARM_UP


def _drift(trial: Trial, case: Case, times: int, warm_up: int) -> str:
    journal.write(case.source)
    x = trial.new_marked()
    cushion = [x] * _CUSHION
    kind = type(case.function(x))
    cushion += [x, kind, None] * (_CUSHION * (times + warm_up))
    fresh = warm_up > _WARM_UP and _fills_its_object(trial, case)
    for _ in range(warm_up):
        case.function(trial.new_marked() if fresh else x)
    subjects = [x, None, kind, *trial.native_classes()]
    before = _reading(subjects)
    for _ in range(times):
        case.function(trial.new_marked() if fresh else x)
    after = _reading(subjects)
    blocks, *moves = map(operator.sub, after, before)
    if min(moves) < 0:
        _spent.append(cushion)
    furthest = moves.index(max(moves[2:], key=abs), 2)
    fields = [moves[0], moves[furthest], moves[1], blocks, paths.name_of(subjects[furthest])]
    return "\t".join(map(str, fields))


# A cushion that a falling count has eaten into must never be released.
_spent: "list[object]" = []


def drifts(trial: Trial, times: int, numbers: "list[int] | None" = None) -> str:
    """For each case: its number, how far the counts of the object, a class and None and the number
    of blocks moved, and the name of that class, which is the one whose count moved furthest."""
    if not COUNTS_REFERENCES:
        raise NotImplementedError("sys.getrefcount is missing or does not count")
    lines = []
    # A second look first fills any bounded cache with the same object.
    warm_up = _WARM_UP if numbers is None else times
    with trial.quietly():
        for number in range(len(trial.cases)) if numbers is None else numbers:
            case = trial.cases[number]
            try:
                lines.append(f"{number}\t{_drift(trial, case, times, warm_up)}")
            except BaseException:
                if not case.source:
                    raise
    return "\n".join(lines)
