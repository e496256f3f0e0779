"""The user's own functions for operations, from --observers. They import what they need here."""

from . import parts, refusal
from .registry import Refused, Unsupported, at_close, handlers, observed
from .slots import objects
from .slots import put as fill

__all__ = ["Refused", "Unsupported", "fill", "objects"]


def load() -> None:
    """Puts them in place of the agent's. Refused says what is wrong with the file."""
    try:
        module = __import__("pymem_observers")
    except BaseException as problem:
        reason = refusal.describe("pymem_observers.py", problem)
        raise Refused("--observers: " + reason.replace("pymem_observers.py, ", "")) from None
    if hasattr(module, "NONE_WERE_GIVEN"):
        return
    for name in dir(module):
        function = getattr(module, name)
        if not callable(function) or name.startswith("_"):
            continue
        if name in parts.part_with:
            handlers[name] = function
            observed.append(name)
        elif name == "close":
            at_close(function)
        elif getattr(function, "__globals__", None) is module.__dict__:
            raise Refused(
                f"--observers: {name} is no operation that a file can supply. `list operations` "
                + "has their names, and the name of a helper starts with _"
            )
    if not observed:
        raise Refused("--observers: the file has no function that is named after an operation")
