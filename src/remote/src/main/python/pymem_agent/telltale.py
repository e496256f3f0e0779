"""Watches for a Python with no weak references, such as MicroPython.

The watched object is given an open file, which the collector closes when it frees the two.
"""

import gc
import os

from .containers import Instance
from .registry import Unsupported, at_close

_latest_on: "dict[int, Telltale]" = {}


class Telltale:
    """Called as a weak reference is, it gives None once the object is gone."""

    def __init__(self, target: object) -> None:
        try:
            file = open(__file__, "rb")
            setattr(target, f"telltale_{id(self)}", file)
        except (AttributeError, OSError) as problem:
            raise Unsupported(
                f"with no weakref, this object cannot be watched: {problem}"
            ) from None
        self._descriptor = file.fileno()
        _latest_on[self._descriptor] = self

    def __call__(self) -> "bool | None":
        try:
            is_open = os.stat(f"/dev/fd/{self._descriptor}")[1] == os.stat(__file__)[1]
        except OSError:
            return None
        # A descriptor that was closed is given to the next file.
        return (is_open and _latest_on[self._descriptor] is self) or None


def works() -> bool:
    held = Instance()
    living = Telltale(held)
    # Several, since a conservative collector may find a stale pointer to any one of them.
    dying = [Telltale(Instance()) for _ in range(8)]
    gc.collect()
    return bool(living() and held) and not all([each() for each in dying])


@at_close
def _give_descriptors_back() -> None:
    if _latest_on:
        _latest_on.clear()
        gc.collect()
