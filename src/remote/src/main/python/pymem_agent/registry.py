"""The operations that this Python can perform, and why it cannot perform the others."""

import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable, Container, TypeVar

    Handler = TypeVar("Handler", bound=Callable[..., Any])

NAME = sys.implementation.name if hasattr(sys, "implementation") else "python"
IS_CPYTHON = NAME == "cpython"

# A handler returns None, a boolean, an integer, a string that is JSON already, or MemoryError.
handlers: "dict[str, Callable[..., Any]]" = {}
reasons: "dict[str, str]" = {}
# The operations that --observers supplies. Their handlers return plain values.
observed: "list[str]" = []
# What the parts do at start-up, and then in three stages at the end of each session.
preparations: "list[Callable[[], None]]" = []
departures: "list[Callable[[], None]]" = []
resets: "list[Callable[[], None]]" = []
settlements: "list[Callable[[], None]]" = []
# None, or a function of an operation's name and its handler that gives the handler to use instead.
interceptors: "list[Any]" = [None]


class Unsupported(Exception):
    """This Python cannot do or observe it."""


class Refused(Exception):
    """The runtime itself rejected the operation."""


def operation(name: str, lacking: str = "") -> "Callable[[Handler], Handler]":
    """Registers a handler, unless `lacking` says why it cannot work here."""

    def register(handler: "Handler") -> "Handler":
        if lacking:
            reasons[name] = lacking
        elif name not in observed:
            handlers[name] = handler
        return handler

    return register


def at_close(reset: "Callable[[], None]") -> "Callable[[], None]":
    """Registers what to undo at the end of each session."""
    resets.append(reset)
    return reset


def known(word: str, words: "Container[str]") -> str:
    """The word, if it is one of these. A later kit may send others."""
    if word not in words:
        raise Unsupported(f"the Python agent does not know the word {word}")
    return word


def holds(trial: "Callable[[], object]") -> bool:
    """Whether the trial comes out true. One that raises does not."""
    try:
        return bool(trial())
    except Exception:
        return False


def unless(trial: "Callable[[], object]", reason: str) -> str:
    """The reason, unless the trial holds. Some Pythons have functions that return a constant."""
    return "" if holds(trial) else reason


OWN_CALLS_SHOW = unless(
    lambda: not IS_CPYTHON or sys.version_info >= (3, 11),
    "before CPython 3.11 a call allocates a frame object, so the agent's own calls would count",
)
