"""Fails one allocation of a call. A failure's script copies the functions that it uses."""

from __future__ import annotations

import contextlib
import gc
import itertools
import types

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable, Iterator

supply = types.SimpleNamespace(hooks=None, nth=0, is_enough=False, tries_again=False, pulse=int)
# An empty range. The hooks stay in, as a change of allocator can crash a thread that is running.
NO_ALLOCATION = (1, 1)


def short_of_memory(call: Callable[[], object]) -> str:
    """Fails allocation number `supply.nth`, and says what came in place of MemoryError."""
    failing, rest = (supply.nth, supply.nth + 1), itertools.repeat(None, supply.nth + 1)
    raised: list[Any] = [None]
    # This empties the free lists, which would spare the call its allocations.
    gc.collect()
    supply.hooks.set_nomemory(*failing)
    try:
        try:
            _result = call()
        except Exception as problem:
            raised[0] = problem
        for _ in rest:
            object()
    except MemoryError:
        supply.is_enough = True
    except SystemError as problem:
        raised[0] = problem
    finally:
        supply.hooks.set_nomemory(*NO_ALLOCATION)
    if supply.tries_again and raised[0] is not None:
        with contextlib.suppress(Exception):
            call()
    return unless_of_memory(raised.pop())


def unless_of_memory(problem: Any) -> str:
    """The exception as text, unless it is a MemoryError or names one as its cause."""
    cause = None if isinstance(problem, SystemError) else problem
    while cause is not None and "MemoryError" not in f"{type(cause)} {cause}":
        cause = cause.__cause__ or cause.__context__
    return f"{type(problem).__name__}: {problem}" if problem is not None and cause is None else ""


def allocations() -> Iterator[int]:
    """The first 200, and then a growing stride, until the call needs no more."""
    supply.nth, supply.is_enough = 0, False
    while not supply.is_enough:
        yield supply.nth
        supply.nth += 1 if supply.nth < 200 else supply.nth // 8


def at_each_allocation(function: Callable[[Any], object]) -> Callable[[Any], None]:
    def call(x: object) -> None:
        supply.tries_again = True
        for _ in allocations():
            supply.pulse()
            function(x)

    return call
