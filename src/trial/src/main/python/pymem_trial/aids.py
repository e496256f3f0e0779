"""What marked objects and varied holders call. A failure's script copies the parts that it uses."""

from __future__ import annotations

import contextlib
import functools
import gc
import itertools
import threading
import weakref

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable, Iterator

watches: list[Any] = []
excuses: set[bool] = set()


class Witness:
    """Dies with the object that holds it. Not every object takes a weak reference itself."""


def watched(item: Any) -> Any:
    item.witness = witness = Witness()
    watches.append(weakref.ref(witness))
    return item


class Offspring:
    """What a marked object returns or yields."""


def offspring_of(parent: object) -> Any:
    child = watched(Offspring())
    child.parent = parent
    return child


class Interruption(Exception):
    pass


def interrupt(*args: object, **kwargs: object) -> None:
    raise Interruption


@contextlib.contextmanager
def on_call(x: object, name: str, number: int, action: Callable[[], object]) -> Iterator[None]:
    """Runs the action inside the call of x's method that has this number."""
    kind = type(x)
    method, is_own = getattr(kind, name), name in vars(kind)
    calls: list[None] = []

    def intercepted(self: object, *args: object, **kwargs: object) -> object:
        calls.append(None)
        if len(calls) == number:
            action()
        return method(self, *args, **kwargs)

    setattr(kind, name, intercepted)
    try:
        yield
    finally:
        setattr(kind, name, method) if is_own else delattr(kind, name)


def excused(function: Callable[[Any], object]) -> Callable[[Any], None]:
    def call(x: object) -> None:
        try:
            drained(function(x))
        except Exception:
            excuses.add(True)

    return call


def drained(result: Any) -> object:
    """An iterator does its work only when it is asked for items."""
    if not hasattr(type(result), "__next__"):
        return result
    try:
        return [result, *itertools.islice(result, 9)]
    except (OSError, ValueError):
        return result


@functools.lru_cache(None)
def plain_subclass(kind: type) -> type:
    return type(kind.__name__, (kind,), {})


def copy_of(value: Any) -> Any:
    """A constant is never freed, so it would not show a reference too many or too few."""
    kind: Any = type(value)
    return plain_subclass(kind)(value) if kind in (int, float, str, bytes) else value


def initialised_twice(kind: Any, /, *args: object, **kwargs: object) -> object:
    made = kind(*args, **kwargs)
    made.__init__(*args, **kwargs)
    return made


def subclass_of(kind: Any, slots: bool = False) -> Any:
    return type(kind)("Subclass", (kind,), {"__slots__": ()} if slots else {})


def kept_by_its_class(made: Any) -> object:
    type(made).instance = made
    return made


def carriers_of(x: object) -> list[object]:
    """An argument of each common kind that keeps x. No file can have the name, or the number."""
    carriers = [x, [x], (x,), {"key": x}, [("key", x)], iter([x]), lambda *args, **kwargs: x]
    for value in ("/dev/null/a", "utf8", b"/dev/null/a", bytearray(8), 300, 1.5):
        carrier = subclass_of(type(value))(value)
        carrier.field = x
        carriers.append(carrier)
    return carriers


def call_in_every_way(function: Any, carriers: list[object]) -> list[object]:
    """Gives each carrier at each of three places, beside right and wrong arguments."""
    results = []
    for each in carriers:
        ways: list[tuple[object, ...]] = [(each,), (each, each), (each, each, each)]
        for other in (0, "utf8", object()):
            ways += [(each, other), (other, each), (each, other, other), (other, other, each)]
        for arguments in ways:
            try:
                results.append(function(*arguments))
            except Exception:
                continue
    return results


def class_named(name: str) -> type:
    kinds: list[type] = [object]
    for kind in kinds:
        kinds += type.__subclasses__(kind)
    return [kind for kind in kinds if type.__repr__(kind) == f"<class '{name}'>"][-1]


class Collecting:
    """Runs the collector, and looks at all that it lists, in the middle of a deallocation."""

    def __del__(self) -> None:
        gc.get_referents(*gc.get_objects())
        gc.collect()


def in_a_thread(function: Callable[[Any], object], x: object) -> object:
    made: list[object] = []
    thread = threading.Thread(target=lambda: made.append(function(x)))
    thread.start()
    thread.join()
    return made.pop()
