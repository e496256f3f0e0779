"""Stand-ins that call back, and what they then do. A failure's script copies what it uses."""

from __future__ import annotations

import contextlib
import functools
import sys
import types
import weakref

from .aids import drained

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

plot = types.SimpleNamespace(armed=False, calls=0, nth=0, harm=None, answer=None, took=False)
operands: list[Any] = []
survivors: list[Any] = []
listening: list[bool] = []


def plan(nth: int, harm: object, answer: object = None) -> None:
    """The callback with this number does the harm, and then gives the answer if there is one."""
    plot.nth, plot.harm, plot.answer = nth, harm, answer


def strike() -> Any:
    plot.calls += plot.armed
    if plot.armed and plot.calls == plot.nth:
        while operands:
            with contextlib.suppress(AttributeError, TypeError):
                plot.harm(operands.pop(0))
                plot.took = True
        return plot.answer


def armed(function: Callable[..., Any]) -> Callable[..., Any]:
    def call(*args: object, **kwargs: object) -> object:
        drop_spent()
        plot.armed, plot.calls, tracer = True, 0, sys.gettrace()
        try:
            return drained(function(*args, **kwargs))
        finally:
            plot.armed, operands[:] = False, []
            # A stand-in for a trace function would go on to trace the kit.
            if sys.gettrace() is not tracer:
                sys.settrace(tracer)
            survivors[:] = [getattr(function, "__self__", None), *args] if plot.harm else []

    return call


def drop_spent() -> None:
    """What nothing else holds would keep its items from being finalised. A function is a harm."""
    counts = list(map(getattr(sys, "getrefcount", id), [*operands, operands[:0]]))
    operands[:] = [
        each
        for each, count in zip(operands, counts)
        if count != counts[-1] + 1 or isinstance(each, types.FunctionType)
    ]


def operand(value: Any) -> Any:
    is_shared = value is sys.modules or (type(value) is dict and "__name__" in value)
    if not (is_shared or isinstance(value, (type, types.ModuleType, types.FunctionType))):
        drop_spent()
        operands.append(value)
    return value


def hooked(method: Callable[..., Any]) -> Callable[..., Any]:
    def hook(*args: object, **kwargs: object) -> object:
        answer = strike()
        return answer() if answer else method(*args, **kwargs)

    return hook


def methods_of(kind: type) -> list[str]:
    plain = ("__init__", "__getattribute__", "__setattr__", "__delattr__", "__release_buffer__")
    kinds = (types.WrapperDescriptorType, types.MethodDescriptorType, types.FunctionType)
    return [n for n in dir(kind) if n not in plain and isinstance(getattr(kind, n, None), kinds)]


class Proxy:
    value = NotImplemented
    __getattr__ = hooked(lambda self, name: passed_on(getattr(self.value, name)))
    __bool__ = hooked(lambda self: bool(self.value))


def passed_on(attribute: Any) -> Any:
    return hooked(attribute) if callable(attribute) else attribute


def forwarding(name: str) -> Callable[..., Any]:
    def method(self: Proxy, *args: Any, **kwargs: object) -> object:
        values = [each.value if isinstance(each, Proxy) else each for each in args]
        result = getattr(type(self.value), name)(self.value, *values, **kwargs)
        return stand_in(result) if name == "__iter__" else result

    return hooked(method)


@functools.lru_cache(256)
def proxy_class(kind: type) -> Any:
    hooks = {name: forwarding(name) for name in methods_of(kind) if name.startswith("__")}
    if issubclass(kind, (str, bytes)):
        hooks["__fspath__"] = hooked(lambda self: self.value)
    return type("StandIn", (Proxy,), {**hooks, "__del__": hooked(id)})


def stand_in(value: Any) -> Any:
    """An object of another type that behaves as the value does."""
    made = proxy_class(type(value))()  # type: ignore[arg-type]
    made.value = value
    return made


@functools.lru_cache(256)
def hooked_subclass(kind: type) -> Any:
    hooks = {name: hooked(getattr(kind, name)) for name in methods_of(kind)}
    return type("Hooked", (kind,), {**hooks, "__del__": hooked(id)})


def lookalike(value: Any) -> Any:
    """An equal instance of a subclass, where the value is of a built-in type."""
    for kind in (int, float, str, bytes, bytearray, tuple, list, dict, set):
        if isinstance(value, kind) and not isinstance(value, bool):
            return hooked_subclass(kind)(value)
    return value if value is None or isinstance(value, (bool, type)) else stand_in(value)


def handed_over(items: list[Any]) -> object:
    """An iterator that keeps none of the items that it has given."""
    left = items[::-1]
    return (left.pop() for _ in range(len(left)))


def audited(function: Callable[..., Any]) -> Callable[..., Any]:
    """Each audit event is then a callback too. A hook cannot be taken away again."""

    def call(*args: object, **kwargs: object) -> object:
        listening.append(True)
        try:
            return function(*args, **kwargs)
        finally:
            listening.pop()

    if not hasattr(plot, "hook"):
        plot.hook = hooked(slice)
        sys.addaudithook(lambda event, details: listening and plot.hook(event))
    return call


def declined() -> object:
    return NotImplemented


def attempt_each(*statements: Callable[[], object]) -> None:
    """Raises TypeError if none of them suits the operand. Any other refusal is an answer."""
    suited = False
    for statement in statements:
        try:
            statement()
            suited = True
        except Exception as problem:
            suited = suited or not isinstance(problem, (AttributeError, TypeError))
    if not suited:
        raise TypeError


def emptied(it: Any) -> None:
    attempt_each(lambda: it.clear(), lambda: it.__delitem__(slice(None)), lambda: it.truncate(0))


def shrunk(it: Any) -> None:
    attempt_each(
        lambda: it.popitem() if isinstance(it, dict) else it.pop(),
        lambda: it.__delitem__(slice(1, None)),
        lambda: it.resize(1),
    )


def grown(it: Any) -> None:
    attempt_each(
        lambda: it.extend(list(it[:1] if hasattr(it, "__setitem__") else [])[:1] * 40 or [1] * 40),
        lambda: it.update(dict.fromkeys(range(2000, 2100))),
        lambda: it.write(bytes(5000)),
        lambda: it.write(" " * 5000),
    )


def closed(it: Any) -> None:
    attempt_each(lambda: it.close(), lambda: it.release())


def hollow(part: object) -> object:
    return type(part)() if type(part) in (tuple, list, dict) else part


def stripped(it: Any) -> None:
    """Drops what it wraps, and what its state and its attributes hold."""
    kinds = (types.MemberDescriptorType, types.GetSetDescriptorType)
    names = [n for n in dir(type(it)) if isinstance(getattr(type(it), n, None), kinds)]
    attempt_each(
        lambda: it.detach(),
        lambda: it.__setstate__(tuple(map(hollow, it.__reduce__()[2]))),
        lambda: vars(it).clear(),
        *(functools.partial(setattr, it, name, None) for name in names),
        *(functools.partial(delattr, it, name) for name in names),
    )


def run_now(again: Callable[[], object]) -> None:
    attempt_each(again)


def initialised_again(function: Any) -> Callable[..., Any]:
    """The harm is a second __init__ of what the call makes, with the same arguments and others.
    A call that sets a hook is made again, which frees what was kept for the first."""

    def call(*args: object, **kwargs: object) -> object:
        made = function(*args, **kwargs)
        given, named = (args, kwargs) if isinstance(function, type) else ((), {})
        if type(made).__init__ is not object.__init__ and not isinstance(made, type):
            # Weakly, so that it can die, and be initialised from its own finaliser's callbacks.
            is_weak = getattr(type(made), "__weakrefoffset__", 0)
            it: Any = weakref.ref(made) if is_weak else lambda kept=made: kept
            operands.append(lambda: it().__init__(*given, **named))
            operands.append(lambda: attempt_each(it().__init__, lambda: it().__init__([])))
        elif made is None and getattr(function, "__name__", "").startswith(("set", "create")):
            operands.append(lambda: function(*args, **kwargs))
        return made

    return call


def entered_again(function: Any) -> Callable[..., Any]:
    """The harm is the same call, while it is under way, or the next item of what it made."""

    def call(*args: object, **kwargs: object) -> object:
        operands[:] = [lambda: drained(function(*args, **kwargs))]
        made = function(*args, **kwargs)
        if hasattr(type(made), "__next__"):
            operands[:] = [lambda: next(made)]
        return made

    return call


def poison_after(function: Callable[[Any], object], x: object) -> str:
    """Calls it, and looks for the bytes that fill freed memory in all that it leaves."""
    try:
        outcome = function(x)
    except Exception as problem:
        outcome = problem.with_traceback(None)
    texts, looked_at, survivors[:] = [], [outcome, *survivors], []
    for each in looked_at:
        with contextlib.suppress(Exception):
            texts.append(ascii(each))
    marks = (r"\xdd" * 4, r"\udddd" * 2, r"\Udddddddd", ", <NULL>", "3722304989", "-572662307")
    marks += ("15987178197214944733", "-2459565876494606883", "-1.4568159901474629e+144")  # type: ignore[assignment]
    return next((text[:200] for text in texts if any(mark in text for mark in marks)), "")
