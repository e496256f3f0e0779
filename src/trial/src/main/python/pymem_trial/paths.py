"""Finds the chain of references from a holder to its object, and where the collector loses it."""

from __future__ import annotations

import gc
import sys
import types

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable, Iterable, Iterator

    # An object on the way, and the attribute that leads on if the collector is not shown it.
    Link = tuple[object, str]

_MOST_OBJECTS = 3000
_ATOMS = (str, bytes, int, float, complex, bool, type(None), object)
_HAVE_GC = 1 << 14
_HEAP_TYPE = 1 << 9


def fields_of(item: object) -> list[str]:
    """The attributes that its type stores or computes natively. Reading one runs no Python."""
    kinds = (types.MemberDescriptorType, types.GetSetDescriptorType)
    names = {
        name
        for kind in type(item).__mro__
        for name, member in vars(kind).items()
        if isinstance(member, kinds)
    }
    return sorted(names - {"__class__", "__weakref__"})


def members_of(item: Any) -> Iterator[tuple[object, str]]:
    """What a tuple or a dict holds, whether or not it shows that to the collector."""
    if isinstance(item, tuple):
        for index, member in enumerate(tuple.__iter__(item)):
            yield member, f"[{index}]"
    if isinstance(item, dict):
        for value in list(dict.values(item)):
            yield value, "a value"


def members_and_fields_of(item: Any) -> Iterator[tuple[object, str]]:
    """A field may stand for a weak reference, so a way through one proves no ownership."""
    yield from members_of(item)
    for name in fields_of(item):
        try:
            yield getattr(item, name), name
        except Exception:
            continue


def is_shared(item: object) -> bool:
    """Whether it outlives every trial, and leads to the whole heap."""
    if isinstance(item, dict):
        name = dict.get(item, "__name__")
        return isinstance(name, str) and getattr(sys.modules.get(name), "__dict__", None) is item
    if isinstance(item, type):
        module = sys.modules.get(getattr(item, "__module__", ""))
        return getattr(module, item.__name__, None) is item or not item.__flags__ & _HEAP_TYPE
    if isinstance(item, types.FrameType):
        return str(item.f_globals.get("__name__")).startswith("pymem_trial")
    return type(item) in _ATOMS


def search(
    start: object,
    goal: object,
    hidden_in: Callable[[Any], Iterable[tuple[object, str]]] = lambda item: (),
) -> tuple[list[Link] | None, list[object]]:
    """The shortest chain that ends at the goal, if there is one, and all that was reached."""
    chains: list[tuple[object, list[Link]]] = [(start, [])]
    seen = {id(start)}
    for item, chain in chains:
        if item is goal:
            return chain, []
        if len(chains) > _MOST_OBJECTS:
            continue
        onward = [(each, "") for each in gc.get_referents(item)]
        for each, name in [*onward, *hidden_in(item)]:
            if id(each) not in seen and (each is goal or not is_shared(each)):
                seen.add(id(each))
                chains.append((each, [*chain, (item, name)]))
    return None, [item for item, _ in chains]


def all_classes() -> list[type]:
    found: list[type] = [object]
    seen = set()
    for kind in found:
        for subclass in type.__subclasses__(kind):
            if id(subclass) not in seen:
                seen.add(id(subclass))
                found.append(subclass)
    return found


def native_classes() -> list[type]:
    """The classes that C code made at run time. Each instance owes its class one reference."""
    methods = (types.WrapperDescriptorType, types.MethodDescriptorType, types.BuiltinMethodType)
    is_pure = set(map(id, methods)).isdisjoint
    return [
        kind
        for kind in all_classes()
        if kind.__flags__ & _HEAP_TYPE and not is_pure(map(id, map(type, vars(kind).values())))
    ]


def name_of(kind: type) -> str:
    """A class's name as its repr gives it."""
    return type.__repr__(kind).split("'")[1]


def _described(kind: type) -> str:
    """A subclass that a variation made is known by its base."""
    made_here = kind.__module__ == "pymem_trial.aids"
    return f"subclass of {name_of(kind.__mro__[1])}" if made_here else name_of(kind)


def _suspect(reached: list[object]) -> object:
    """With no chain to follow: the nearest object that is not one of the plain containers."""
    for item in reached:
        kind = type(item)
        native = not kind.__flags__ & _HAVE_GC and kind is not types.CodeType
        if native or not kind.__module__.startswith(("builtins", "pymem_")):
            return item
    return reached[0]


def leads(held: object, x: object) -> bool:
    """Whether there is a way from a holder to its object."""
    try:
        return search(held, x, members_of)[0] is not None
    except Exception:
        return False


def where_lost(holder: object, x: object, references: int) -> dict[str, Any]:
    """A type, whether it is tracked, and the field that it hides. Empty if all looks well.
    The type is `guessed` where no chain leads through it. The holder has taken so many
    references to the object."""
    chain, reached = search(holder, x)
    if chain is not None:
        # Any way to the object will do for a leak, and not only the shortest.
        reached = search(holder, object())[1]
        untracked = [each for each in reached if not gc.is_tracked(each)]
        chain += [(item, "") for item in untracked if search(item, x)[0]]
        if sum(each is x for each in gc.get_referents(*reached)) < references:
            chain.append((_suspect(reached), "?"))
    else:
        chain = search(holder, x, members_and_fields_of)[0] or [(_suspect(reached), "?")]
    lost = [(item, attribute) for item, attribute in chain if attribute or not gc.is_tracked(item)]
    if not lost:
        return {}
    # A tuple or a dict is rightly untracked when what it holds is not collectable.
    item, attribute = min(lost, key=lambda link: type(link[0]) in (tuple, dict))
    field = attribute.strip("?")
    seen = {"type": _described(type(item)), "tracked": gc.is_tracked(item), "field": field}
    return {**seen, "guessed": attribute == "?"}
