"""Making tuples, lists, dicts and instances, and reading and changing what they hold."""

from . import spares
from .registry import IS_CPYTHON, Refused, Unsupported, operation
from .slots import objects, put

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# In alphabetical order, which is the order in which CPython visits slots.
_FIELDS = ("a", "b", "c", "d")
_items: "list[Any]" = []


class Instance:
    """One collectable block with no free list."""

    __slots__ = _FIELDS + ("__weakref__",)


class TupleSubclass(tuple):  # type: ignore[type-arg]
    __slots__ = ()


class DictSubclass(dict):  # type: ignore[type-arg]
    __slots__ = ()


_CONTAINERS = (tuple, list, dict, Instance)


def filled(instance: Instance, items: "list[Any]" = _items) -> Instance:
    """Gives an instance the waiting items, and None in its other fields."""
    index = 0
    while index < len(_FIELDS):
        setattr(instance, _FIELDS[index], items[index] if index < len(items) else None)
        index += 1
    return instance


def _make(kind: str) -> object:
    if kind == "tuple":
        return tuple(_items)
    if kind == "instance":
        return filled(Instance())
    if kind == "list":
        return _items.copy()
    if kind == "dict" or kind == "dict-subclass":
        made = {} if kind == "dict" else DictSubclass()
        index = 0
        while index < len(_items):
            made[_items[index]] = _items[index + 1]
            index += 2
        return made
    if kind == "tuple-subclass":
        return TupleSubclass(_items)
    raise Unsupported(f"the Python agent does not know the kind {kind}")


def _put_tuple_subclasses(slot: int, end: int) -> None:
    """Makes all from one exact tuple. From a list, each would make a temporary one."""
    spares.lend_arguments()
    spare = spares.address_of_tuple(len(_items))
    spares.lend_tuple(len(_items))
    items = tuple(_items)
    # A full list sent the spare to the allocator, and must not pay for a new one.
    is_spare = id(items) == spare or not IS_CPYTHON
    while slot < end:
        put(slot, TupleSubclass(items))
        slot += 1
    del items
    if is_spare:
        spares.reclaim_tuple(len(_items))
    spares.reclaim_arguments()


@operation("create")
def create(slot: int, count: int, kind: str, items: "list[int]") -> None:
    try:
        while len(_items) < len(items):
            _items.append(objects[items[len(_items)]])
        end = slot + count
        if kind == "tuple-subclass":
            _put_tuple_subclasses(slot, end)
            return
        while slot < end:
            put(slot, _make(kind))
            slot += 1
    finally:
        _items.clear()


@operation("nest")
def nest(slot: int, kind: str, depth: int, item: int) -> None:
    try:
        if kind == "dict" or kind == "dict-subclass":
            _items.append("k")
        _items.append(objects[item])
        while depth > 0:
            _items[-1] = _make(kind)
            depth -= 1
        put(slot, _items[-1])
    except MemoryError:
        _items.clear()
        raise Unsupported("out of memory; for MicroPython, add -X heapsize=64M") from None
    finally:
        _items.clear()


@operation("address")
def address(slot: int) -> int:
    # Whether a container's id() says anything is for the kit's controls to find out.
    if not IS_CPYTHON and not isinstance(objects[slot], _CONTAINERS):
        raise Unsupported("only CPython promises that the id() of a value is an address")
    return id(objects[slot])


@operation("length")
def length(slot: int) -> int:
    return len(objects[slot])


@operation("getItem")
def get_item(slot: int, container: int, index: int) -> None:
    holder = objects[container]
    put(slot, getattr(holder, _FIELDS[index]) if isinstance(holder, Instance) else holder[index])


@operation("setItem")
def set_item(slot: int, index: int, item: int) -> None:
    if isinstance(objects[slot], Instance):
        setattr(objects[slot], _FIELDS[index], objects[item])
        return
    try:
        objects[slot][index] = objects[item]
    except TypeError as refusal:
        raise Refused(str(refusal)) from None


@operation("extend")
def extend(slot: int, item: int) -> None:
    objects[slot] += (objects[item],)


@operation("hash")
def hash_of(slot: int) -> int:
    return hash(objects[slot])


@operation("put")
def store(slot: int, key: int, value: int) -> None:
    objects[slot][objects[key]] = objects[value]


@operation("contains")
def contains(slot: int, key: int) -> bool:
    return objects[key] in objects[slot]


@operation("lookUp")
def look_up(slot: int, table: int, key: int) -> None:
    put(slot, objects[table][objects[key]])


@operation("remove")
def remove(slot: int, key: int) -> None:
    del objects[slot][objects[key]]


@operation("clear")
def clear(slot: int) -> None:
    objects[slot].clear()
