"""Containers that the agent keeps for library calls that make some of their own.

A spare is let go just before the call, and so lies on top of its free list. The call takes it
and gives it back, and the agent then takes it again. The list is left as it was found, unless it
was full.
"""

from .registry import IS_CPYTHON, at_close, holds


def _old_objects_are_counted_apart() -> bool:
    import gc

    old: "list[object]" = [[] for _ in range(200)]
    gc.collect()
    young: "list[object]" = [[] for _ in range(200)]
    before = gc.get_count()[0]
    old.clear()
    return gc.get_count()[0] >= before >= len(young)


# Where freeing an old object leaves the young count alone, as on RustPython, each spare that was
# taken again would raise it. A call's own containers cancel out there, so nothing is lent.
_LENDS = IS_CPYTHON or not holds(_old_objects_are_counted_apart)
_LARGEST = 32
_SHAPES = [[0] * size for size in range(_LARGEST + 1)]
_tuples: "list[object]" = [tuple(shape) for shape in _SHAPES]
_arguments: "list[object]" = [tuple(_SHAPES[size]) for size in (1, 2, 3)]
_others: "list[object]" = [[], {"a": 0}, {"a": 0}, {"a": 0}]


def address_of_tuple(size: int) -> int:
    return id(_tuples[size]) if size <= _LARGEST else 0


@at_close
def _restock() -> None:
    """Between sessions, replaces the tuples that a full list did not take."""
    size = 0
    while _LENDS and size <= _LARGEST:
        if _tuples[size] is None:
            reclaim_tuple(size)
        size += 1


def lend_tuple(size: int) -> None:
    if _LENDS and size <= _LARGEST:
        _tuples[size] = None


def reclaim_tuple(size: int) -> None:
    if _LENDS and size <= _LARGEST:
        _tuples[size] = tuple(_SHAPES[size])


def lend_arguments() -> None:
    """Tuples of one, two and three items, for calls of types and of old-style functions."""
    if _LENDS:
        _arguments[0] = _arguments[1] = _arguments[2] = None


def reclaim_arguments() -> None:
    if _LENDS:
        _arguments[0] = tuple(_SHAPES[1])
        _arguments[1] = tuple(_SHAPES[2])
        _arguments[2] = tuple(_SHAPES[3])


def lend_list_and_dicts(dicts: int) -> None:
    """A list and up to three small dicts, for what the gc module returns."""
    while _LENDS and dicts >= 0:
        _others[dicts] = None
        dicts -= 1


def reclaim_list_and_dicts(dicts: int) -> None:
    if not _LENDS:
        return
    _others[0] = []
    while dicts > 0:
        _others[dicts] = {"a": 0}
        dicts -= 1
