"""Operations while allocations fail.

Only the runtime's own allocations may fail, so each operation hands the probe just the calls that
are the runtime's. One that has no such version here, and might allocate, is unsupported meanwhile.
To refuse, a handler returns the class MemoryError: raising would show in free lists and counts.
"""

import gc

from . import containers, heap_probe, wrappers
from .registry import Unsupported, at_close, interceptors, operation
from .slots import EMPTY, objects, put

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

_items: "list[Any]" = []
_operator: "Any" = None if heap_probe.LACKING else __import__("_operator")


def _make(kind: str) -> "Any":
    probe = heap_probe.probe()
    if kind == "tuple":
        return probe.attempt(tuple, _items)
    if kind == "list":
        return probe.attempt(list.copy, _items)
    if kind == "instance":
        made = probe.attempt(containers.Instance)
        return made if made is MemoryError else containers.filled(made, _items)
    if kind != "dict" and kind != "dict-subclass":
        raise Unsupported(f"the Python agent cannot make a {kind} while allocations fail")
    made = probe.attempt(probe.new_dict if kind == "dict" else containers.DictSubclass)
    index = 0
    while made is not MemoryError and index < len(_items):
        made = probe.attempt(_operator.setitem, made, _items[index], _items[index + 1]) or made
        index += 2
    return made


def _keep(slot: int, made: object) -> object:
    if made is MemoryError:
        return made
    put(slot, made)
    return None


def _create(slot: int, count: int, kind: str, items: "list[int]") -> object:
    try:
        while len(_items) < len(items):
            _items.append(objects[items[len(_items)]])
        end = slot + count
        while slot < end:
            if _keep(slot, _make(kind)):
                return MemoryError
            slot += 1
        return None
    finally:
        _items.clear()


def _extend(slot: int, item: int) -> object:
    return _keep(slot, heap_probe.probe().attempt(_operator.iadd, objects[slot], (objects[item],)))


def _store(slot: int, key: int, value: int) -> object:
    attempt = heap_probe.probe().attempt
    return attempt(_operator.setitem, objects[slot], objects[key], objects[value])


def _release(slot: int, count: int) -> None:
    end = slot + count
    while slot < end and slot < len(objects):
        heap_probe.probe().attempt(_operator.setitem, objects, slot, EMPTY)
        slot += 1


def _collect_all() -> object:
    return MemoryError if heap_probe.probe().attempt(gc.collect) is MemoryError else None


def _wrap(slot: int, how: str, size: int, position: int, item: int) -> object:
    if how in ("tuple-display", "tuple-from-arguments"):
        raise Unsupported(f"the Python agent compiles a {how}, which must not fail")
    way, elements = wrappers.way_to(how), wrappers.elements(size, position, item)
    return _keep(slot, heap_probe.probe().attempt_python(way, elements, position))


_FAILING: "dict[str, Callable[..., Any]]" = {
    "create": _create,
    "extend": _extend,
    "put": _store,
    "release": _release,
    "collectAll": _collect_all,
    "wrap": _wrap,
}
# These only look, or hold an object that exists.
_ALLOCATING_NOTHING = frozenset(
    """failAllocations close copy same length getItem contains lookUp integerValue codePoint isAlive
    finaliserLog weakCallbackLog dereference referenceCount allocatedBlocks address wordSize words
    prefixSize tupleListLength dictListLength keysListLength keysTable isTracked thresholds
    generationCounts collectionsRun generationOf head headAddress headAt sentinel""".split()
)


def _intercept(name: str, usual: "Callable[..., Any]") -> "Callable[..., Any]":
    if name in _FAILING:
        return _FAILING[name]
    if name not in _ALLOCATING_NOTHING:
        raise Unsupported(f"the Python agent cannot perform {name} while allocations fail")
    return usual


@operation("failAllocations", heap_probe.LACKING)
def fail_allocations(after: int, count: int) -> None:
    heap_probe.probe().plan(after, count)
    interceptors[0] = _intercept if count else None


@at_close
def _reset() -> None:
    interceptors[0] = None
