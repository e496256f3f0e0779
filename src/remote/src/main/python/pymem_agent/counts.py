"""Reference counts."""

import sys

from . import rawmemory
from .registry import Unsupported, at_close, operation, unless
from .slots import objects

# Each entry is a real reference that no slot holds, and that the end of a session can find.
_taken: "list[object]" = [None]


def _raw_count(holder: "list[object]", index: int) -> int:
    return sys.getrefcount(holder[index])


def _counts_move() -> bool:
    holder: list[object] = [[]]
    before = _raw_count(holder, 0)
    holder.append(holder[0])
    return _raw_count(holder, 0) == before + 1


LACKING = unless(_counts_move, "sys.getrefcount is missing or does not count")
_PASSING = 0 if LACKING else _raw_count([[]], 0) - 1


@operation("referenceCount", LACKING)
def reference_count(slot: int) -> int:
    count = _raw_count(objects, slot)
    _taken[0] = objects[slot]
    moves = _raw_count(objects, slot) != count
    _taken[0] = None
    # A count that stands still has not counted the passing reference either.
    return count - _PASSING if moves else count


@operation("incref", LACKING)
def incref(slot: int, times: int) -> None:
    while times > 0:
        _taken.append(objects[slot])
        times -= 1


@operation("decref", LACKING)
def decref(slot: int, times: int) -> None:
    index = len(_taken) - 1
    while times > 0 and index > 0:
        if _taken[index] is objects[slot]:
            del _taken[index]
            times -= 1
        index -= 1
    while times > 0:
        rawmemory.call("Py_DecRef", objects[slot])
        times -= 1


@operation("makeImmortal", LACKING)
def make_immortal(slot: int) -> None:
    try:
        rawmemory.call("_Py_SetImmortal", objects[slot])
    except AttributeError:
        raise Unsupported("this Python exports no function that makes an object immortal") from None


@at_close
def _reset() -> None:
    del _taken[1:]
