"""The variables in which the kit holds objects."""

from .registry import at_close, operation

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

EMPTY = object()
_AT_FIRST = 64
objects: "list[Any]" = [EMPTY] * _AT_FIRST


def put(slot: int, value: object) -> None:
    """Stores a reference in an empty slot."""
    while len(objects) <= slot:
        objects.append(EMPTY)
    objects[slot] = value


def is_full(slot: int) -> bool:
    """Whether the slot holds an object."""
    return slot < len(objects) and objects[slot] is not EMPTY


@operation("copy")
def copy(slot: int, source: int) -> None:
    put(slot, objects[source])


@operation("release")
def release(slot: int, count: int) -> None:
    end = slot + count
    while slot < end and slot < len(objects):
        objects[slot] = EMPTY
        slot += 1


@operation("same")
def same(slot: int, other: int) -> bool:
    return objects[slot] is objects[other]


@at_close
def _reset() -> None:
    objects[:] = [EMPTY] * _AT_FIRST
