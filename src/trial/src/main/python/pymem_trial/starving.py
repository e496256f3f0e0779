"""Fails one allocation of a call. A failure's script copies the functions that it uses."""

from __future__ import annotations

import contextlib
import gc
import itertools
import types

from .aids import drained

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable, Iterator

supply = types.SimpleNamespace(hooks=None, nth=0, is_enough=False, tries_again=False)


def short_of_memory(call: Callable[[], object]) -> object:
    """What the call returns or raises when the allocation with the number `supply.nth` fails."""
    failing, rest = (supply.nth, supply.nth + 1), itertools.repeat(None, supply.nth + 1)
    outcome: object = None
    # This empties the free lists, which would spare the call its allocations.
    gc.collect()
    supply.hooks.set_nomemory(*failing)
    try:
        try:
            outcome = drained(call())
        except Exception as problem:
            outcome = problem
        for _ in rest:
            object()
    except MemoryError:
        supply.is_enough = True
    except SystemError as problem:
        outcome = problem
    finally:
        supply.hooks.remove_mem_hooks()
    if supply.tries_again and isinstance(outcome, MemoryError):
        with contextlib.suppress(Exception):
            drained(call())
    return outcome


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
            function(x)

    return call


def in_place_of_memory_error(outcome: Any) -> str:
    """The exception, unless it is a MemoryError or names one as its cause."""
    problem: Any = outcome if isinstance(outcome, Exception) and outcome.__traceback__ else None
    for _ in range(9):
        if problem is None or supply.is_enough:
            break
        if "MemoryError" in f"{type(problem)} {problem}" and not isinstance(outcome, SystemError):
            return ""
        if not (problem := problem.__cause__ or problem.__context__):
            return f"{type(outcome).__name__}: {outcome}"
    return ""
