"""What this Python says about how it was built."""

import sys

from .registry import IS_CPYTHON, holds


def _gil_is_disabled() -> bool:
    if hasattr(sys, "abiflags"):
        return "t" in sys.abiflags
    # Only Unix has those flags. CPython's version text names such a build everywhere.
    return "free-threading" in sys.version


def _word_size() -> int:
    try:
        return int(__import__("_struct" if IS_CPYTHON else "struct").calcsize("P"))
    except Exception:
        return 8 if sys.maxsize >> 32 else 4


IS_FREE_THREADED = holds(_gil_is_disabled)
WORD_SIZE = _word_size()


def describe() -> str:
    """Such as "x86_64-linux-gnu, 64-bit, debug"."""
    platform = getattr(sys.implementation, "_multiarch", "") or sys.platform
    debug = ", debug" if hasattr(sys, "gettotalrefcount") else ""
    # The kit turns it off, but -E and -I make Python overlook that.
    jit = ", JIT on" if holds(lambda: __import__("sys")._jit.is_enabled()) else ""
    return f"{platform}, {8 * WORD_SIZE}-bit{debug}{jit}"
