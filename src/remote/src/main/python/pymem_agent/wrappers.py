"""The many ways in which a program makes a container. Temporaries are allowed here."""

import gc

from .containers import DictSubclass, TupleSubclass
from .registry import Unsupported, operation, unless
from .slots import objects, put

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable


class _Ordinary:
    pass


def _display(xs: "list[Any]") -> object:
    items = "".join(f"xs[{index}], " for index in range(len(xs)))
    return eval(f"lambda xs: ({items})", {})(xs)


def _arguments(*arguments: object) -> object:
    return arguments


def _spelt_out_call(xs: "list[Any]") -> object:
    items = ", ".join(f"xs[{index}]" for index in range(len(xs)))
    return eval(f"lambda f, xs: f({items})", {})(_arguments, xs)


def _appended(xs: "list[Any]") -> object:
    made = []
    for x in xs:
        made.append(x)
    return made


def _stored(target: "dict[str, Any]", xs: "list[Any]") -> "dict[str, Any]":
    for index, x in enumerate(xs):
        target[f"k{index}"] = x
    return target


def _stored_after_collection(xs: "list[Any]", at: int) -> "dict[str, Any]":
    made = _stored({}, list(range(len(xs))))
    gc.collect()
    made[f"k{at}"] = xs[at]
    return made


def _updated(source: "dict[str, Any]") -> object:
    made: dict[str, Any] = {}
    made.update(source)
    return made


def _attributes(xs: "list[Any]") -> object:
    made = _Ordinary()
    for index, x in enumerate(xs):
        setattr(made, f"k{index}", x)
    return made


def _through_dict(xs: "list[Any]") -> object:
    made = _Ordinary()
    _stored(made.__dict__, xs)
    return made


def _advanced(iterator: "Any", before: int, after: int) -> object:
    for _ in range(before):
        next(iterator)
    gc.collect()
    for _ in range(after):
        next(iterator)
    return iterator


def _itertools(name: str) -> "Any":
    try:
        return getattr(__import__("itertools"), name)
    except (AttributeError, ImportError):
        raise Unsupported(f"this Python has no itertools.{name}") from None


def _product(xs: "list[Any]", at: int) -> object:
    sources = [[0, x] if index == at else [x] for index, x in enumerate(xs)]
    return _advanced(_itertools("product")(*sources), 1, 1)


def _choices(name: str, xs: "list[Any]") -> object:
    """The second result differs from the first in its last place alone."""
    return _advanced(_itertools(name)(xs[:-1] + [0, xs[-1]], len(xs)), 1, 1)


_WAYS: "dict[str, Callable[[list[Any], int], object]]" = {
    "tuple-display": lambda xs, at: _display(xs),
    "tuple-from-list": lambda xs, at: tuple(xs),
    "tuple-from-iterator": lambda xs, at: tuple(x for x in xs),
    "tuple-from-arguments": lambda xs, at: _spelt_out_call(xs),
    "tuple-concatenated": lambda xs, at: tuple(xs[: len(xs) // 2]) + tuple(xs[len(xs) // 2 :]),
    "tuple-repeated": lambda xs, at: tuple(xs) * 2,
    "tuple-sliced": lambda xs, at: tuple(xs + [0])[:-1],
    "tuple-subclass": lambda xs, at: TupleSubclass(xs),
    "list-appended": lambda xs, at: _appended(xs),
    "list-copied": lambda xs, at: xs[:],
    "set": lambda xs, at: set(xs),
    "frozenset": lambda xs, at: frozenset(xs),
    "dict-stored": lambda xs, at: _stored({}, xs),
    "dict-stored-after-collection": _stored_after_collection,
    "dict-copied": lambda xs, at: _stored_after_collection(xs, at).copy(),
    "dict-updated": lambda xs, at: _updated(_stored_after_collection(xs, at)),
    "dict-keys": lambda xs, at: dict.fromkeys(xs),
    "dict-subclass": lambda xs, at: _stored(DictSubclass(), xs),
    "instance-attributes": lambda xs, at: _attributes(xs),
    "instance-dict": lambda xs, at: _through_dict(xs),
    "closure": lambda xs, at: lambda: xs,
    "zip-result": lambda xs, at: _advanced(zip(*[[x] for x in xs]), 0, 1),
    "enumerate-result": lambda xs, at: _advanced(enumerate(xs), 0, at + 1),
    "dict-items-result": lambda xs, at: _advanced(iter(_stored({}, xs).items()), 0, at + 1),
    "zip-longest-result": lambda xs, at: _advanced(
        _itertools("zip_longest")(*[[x] for x in xs]), 0, 1
    ),
    "product-result": _product,
    "combinations-result": lambda xs, at: _choices("combinations", xs),
    "permutations-result": lambda xs, at: _choices("permutations", xs),
}
_LACKING = {
    "frozenset": unless(lambda: frozenset, "this Python has no frozenset"),
    "instance-dict": unless(
        lambda: _through_dict([0]), "an instance's __dict__ cannot be stored into here"
    ),
}


def way_to(how: str) -> "Callable[[list[Any], int], object]":
    """What makes the container, from its elements and the position of the item."""
    if how not in _WAYS:
        raise Unsupported(f"the Python agent does not know the way {how}")
    if _LACKING.get(how):
        raise Unsupported(_LACKING[how])
    return _WAYS[how]


def elements(size: int, position: int, item: int) -> "list[Any]":
    made: list[Any] = list(range(size))
    made[position] = objects[item]
    return made


@operation("wrap")
def wrap(slot: int, how: str, size: int, position: int, item: int) -> None:
    put(slot, way_to(how)(elements(size, position, item), position))
