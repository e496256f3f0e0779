"""Addresses, layouts, collector heads and keys tables, read from CPython's memory."""

import gc
import sys

from . import build, spares, wire
from .containers import Instance
from .registry import IS_CPYTHON, Refused, Unsupported, operation, preparations, unless
from .slots import objects, put

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_WORD = build.WORD_SIZE
_FIRST_ADDRESS = _WORD
# A view's length is a signed word, so one cannot span all of a 32-bit address space.
_VIEW_BYTES = 1 << (48 if _WORD == 8 else 30)
_ADDRESS_BYTES = 1 << (48 if _WORD == 8 else 32)
_memory: "list[memoryview]" = []
_sentinels: "dict[int, int]" = {}
_NO_ADDRESSES = unless(lambda: IS_CPYTHON, "only CPython promises that id() is an address")


def _word(address: int) -> int:
    offset = address - _FIRST_ADDRESS
    return _memory[offset // _VIEW_BYTES][offset % _VIEW_BYTES // _WORD]


def _map_memory() -> bool:
    import ctypes

    if sys.byteorder != "little":
        return False
    # Views of the whole address space, since each call through ctypes would make tuples.
    for start in range(_FIRST_ADDRESS, _ADDRESS_BYTES, _VIEW_BYTES):
        space = memoryview((ctypes.c_char * _VIEW_BYTES).from_address(start)).cast("B")
        # Words travel as signed 64-bit integers, in which a 32-bit address is never negative.
        _memory.append(space.cast("q") if _WORD == 8 else space.cast("I"))
    return _word(id(_memory) + object.__basicsize__ - _WORD) == id(list)


def _prefix(target: object) -> int:
    return sys.getsizeof(target) - target.__sizeof__()


_NO_MEMORY = _NO_ADDRESSES or unless(
    _map_memory, "reading memory needs ctypes, on a little-endian CPython"
)


def _head_offset() -> int:
    """How far before an object the collector's link to it points, or 0 if there is none."""
    for _ in range(3):  # A collection may come between the two.
        earlier, later = Instance(), Instance()
        for back in range(_WORD, _prefix([]) + 1, _WORD):
            offset = id(later) - (_word(id(earlier) - back) & -_WORD)  # The low bits are flags.
            if 0 < offset <= _prefix(later):
                return offset
    return 0


_HEAD = 0 if _NO_MEMORY else _head_offset()
NO_HEADS = _NO_MEMORY or unless(lambda: _HEAD, "objects here have no collector head")


def call(function: str, target: object) -> None:
    """Calls a function of the C API that takes one object."""
    if _NO_MEMORY:
        raise Unsupported(_NO_MEMORY)
    import ctypes

    spares.lend_arguments()
    try:
        getattr(ctypes.pythonapi, function)(ctypes.c_void_p(id(target)))
    finally:
        spares.reclaim_arguments()


def _find_sentinels() -> None:
    """Follows a lone object through the generations. Its only neighbour is the sentinel."""
    if NO_HEADS:
        return
    for generation in (0, 1, 2, 3):
        gc.collect()
        gc.freeze()
        lone = Instance()
        if generation == 3:
            gc.freeze()
        elif generation > 0:
            gc.collect(generation - 1)
        _sentinels[generation] = _word(id(lone) - _HEAD) & -_WORD


preparations.append(_find_sentinels)


@operation("wordSize", _NO_MEMORY)
def word_size() -> int:
    return _WORD


@operation("prefixSize", _NO_MEMORY)
def prefix_size(slot: int) -> int:
    spares.lend_arguments()
    size = _prefix(objects[slot])
    spares.reclaim_arguments()
    return size


@operation("words", _NO_MEMORY)
def words(slot: int) -> str:
    start = id(objects[slot])
    end = start + object.__sizeof__(objects[slot])
    return wire.array([_word(at) for at in range(start, end, _WORD)])


@operation("headAddress", NO_HEADS)
def head_address(slot: int) -> int:
    return id(objects[slot]) - _HEAD


@operation("headAt", NO_HEADS)
def head_at(at: int) -> str:
    return '{"next":' + f'{_word(at)},"previous":{_word(at + _WORD)}' + "}"


@operation("head", NO_HEADS)
def head(slot: int) -> str:
    return head_at(head_address(slot))


@operation("sentinel", NO_HEADS)
def sentinel(generation: int) -> int:
    return _sentinels[generation]


def _aborts(function: str, target: object) -> bool:
    """CPython refuses by aborting, so a copy of the process tries first."""
    import os

    try:
        child = os.fork()
    except (AttributeError, OSError) as gap:
        raise Unsupported(f"seeing a refusal needs os.fork: {gap}") from None
    if child == 0:
        try:
            import resource

            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            os.dup2(os.open(os.devnull, os.O_WRONLY), 2)
            call(function, target)
        finally:
            os._exit(0)
    return os.WIFSIGNALED(os.waitpid(child, 0)[1])


@operation("track", NO_HEADS)
def track(slot: int) -> None:
    if _prefix(objects[slot]) == 0:
        raise Unsupported("a release build does not check the type, and would corrupt its heap")
    if _aborts("PyObject_GC_Track", objects[slot]):
        raise Refused("PyObject_GC_Track aborted")
    import ctypes

    # Called without spares, which would be tracked after the object.
    ctypes.pythonapi.PyObject_GC_Track(ctypes.c_void_p(id(objects[slot])))


@operation("untrack", NO_HEADS)
def untrack(slot: int) -> None:
    call("PyObject_GC_UnTrack", objects[slot])


@operation("keysTable", _NO_MEMORY or unless(lambda: sys.version_info >= (3, 10), "too old"))
def keys_table(slot: int) -> str:
    # A dict ends with its keys and values pointers. A table starts with its count and its size.
    end = id(objects[slot]) + dict.__basicsize__
    table = _word(end - 2 * _WORD)
    size = _word(table + _WORD)
    log2_size = size & 0xFF if sys.version_info >= (3, 11) else size.bit_length() - 1
    split = "true" if _word(end - _WORD) else "false"
    fields = f'"address":{table},"log2Size":{log2_size},"users":{_word(table)},"split":{split}'
    return "{" + fields + "}"


@operation("sharingClass", _NO_MEMORY)
def sharing_class(slot: int) -> None:
    put(slot, type("Sharing", (), {}))


@operation("splitDict", _NO_MEMORY)
def split_dict(slot: int, sharing: int) -> None:
    instance: Any = objects[sharing]()
    put(slot, instance.__dict__)
