"""What experiments do and read. A failure's script copies the functions that it uses."""

from __future__ import annotations

import gc
import sys

from .aids import watches

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

    Function = Callable[[Any], Any]
    Life = Callable[[list[Any], list[Any]], None]


def _counts_move() -> bool:
    count = getattr(sys, "getrefcount", id)
    items: list[object] = [[]]
    before = count(items[0])
    items.append(items[0])
    return count(items[0]) == before + 1


COUNTS_REFERENCES = _counts_move()


def count_watched() -> int:
    return sum(watch() is not None for watch in watches)


def count_listed(kind: type) -> int:
    """A collection clears weak references before it frees, and may then fail to free."""
    return len([each for each in gc.get_objects() if type(each) is kind])


def put_through(holder: Function, live: Life, objects: list[Any]) -> None:
    live(objects, list(map(holder, objects)))


def harm_done(holder: Function, live: Life, objects: list[Any], generations: int) -> Any:
    """The first generation whose collection harms the object, and how. None if there is none."""
    objects[0].witness.payload = ["whole"]
    watch = watches[-1]
    holders = [holder(objects[0])]
    live(objects, holders)
    # In variables, which the collector cannot reach from anything that it tracks.
    _x, _held = objects and objects.pop(), holders and holders.pop()
    for generation in range(generations):
        gc.collect(generation) if generations > 1 else gc.collect()
        if getattr(watch(), "payload", None) != ["whole"]:
            return generation, "emptied" if watch() else "cleared"


def settle() -> None:
    """Drops what only caches and garbage keep."""
    watches.clear()
    getattr(sys, "_clear_internal_caches", getattr(sys, "_clear_type_cache", int))()
    # The death of a class can leave further garbage in a weak cache.
    for _ in range(4):
        if not gc.collect():
            break


def malloc_reader() -> Callable[[], int]:
    """A function that gives the bytes which glibc's allocator has handed out."""
    import ctypes

    class Usage(ctypes.Structure):
        _fields_ = [("figures", ctypes.c_size_t * 10)]

    libc = ctypes.CDLL(None)
    libc.mallinfo2.restype, libc.malloc.restype = Usage, ctypes.c_void_p
    libc.free.argtypes = [ctypes.c_void_p]
    cached_sizes = [*range(24, 1033, 16)] * 16

    def read() -> int:
        # The freed chunks in glibc's cache count as in use, and it can take long to fill by itself.
        list(map(libc.free, list(map(libc.malloc, cached_sizes))))
        return sum(libc.mallinfo2().figures[4:8:3])

    return read


def deepen(holder: Function, nest: list[Any], levels: int) -> None:
    for _ in range(levels):
        nest.append(holder(nest.pop()))


def release(nest: list[Any]) -> None:
    nest.clear()
    gc.collect()


def peak_mebibytes() -> int:
    """The most memory that this process has had, or 0 where that cannot be read."""
    try:
        import resource

        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    except (ImportError, AttributeError, OSError):
        return 0
    return peak >> (20 if sys.platform == "darwin" else 10)
