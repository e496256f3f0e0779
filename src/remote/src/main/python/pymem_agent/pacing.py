"""Garbage in bulk, and the collector's work."""

import gc

from .build import IS_FREE_THREADED
from .containers import DictSubclass, Instance, TupleSubclass, filled
from .registry import Unsupported, holds, operation, unless
from .slots import objects, put

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_examined = [0]


def _cycle(kind: str, item: object) -> object:
    made: Any
    if kind == "instance":
        made = filled(Instance())
        made.a = item
        made.b = made
    elif kind == "list":
        made = [item]
        made.append(made)
    elif kind == "tuple" or kind == "tuple-subclass":
        made = (item, []) if kind == "tuple" else TupleSubclass((item, []))
        made[1].append(made)
    elif kind == "dict" or kind == "dict-subclass":
        made = {} if kind == "dict" else DictSubclass()
        made["i"] = item
        made["s"] = made
    else:
        raise Unsupported(f"the Python agent does not know the kind {kind}")
    return made


@operation("createCycles")
def create_cycles(slot: int, count: int, kind: str, item: int) -> None:
    end = slot + count
    while slot < end:
        put(slot, _cycle(kind, objects[item]))
        slot += 1


_TELLS_CANDIDATES = holds(lambda: "candidates" in gc.get_stats()[0])


def _generations_can_be_listed() -> bool:
    # An incremental collector has no third threshold, and takes in part of a generation.
    return (
        gc.callbacks is not None
        and gc.get_objects(0) is not None
        and (IS_FREE_THREADED or gc.get_threshold()[2] > 0)
    )


def _count_members(phase: str, info: "dict[str, int]") -> None:
    if phase == "start" and IS_FREE_THREADED:
        _examined[0] += len(gc.get_objects())
    elif phase == "start":
        for generation in range(info["generation"] + 1):
            _examined[0] += len(gc.get_objects(generation))


@operation(
    "objectsExamined",
    unless(
        lambda: _TELLS_CANDIDATES or _generations_can_be_listed(),
        "this Python does not show which objects a collection takes in",
    ),
)
def objects_examined() -> int:
    if _TELLS_CANDIDATES:
        return sum(generation["candidates"] for generation in gc.get_stats())
    if _count_members not in gc.callbacks:
        gc.callbacks.append(_count_members)
    return _examined[0]
