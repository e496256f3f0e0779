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
        return 4 if holds(lambda: sys.maxsize >> 32 == 0) else 8


IS_FREE_THREADED = holds(_gil_is_disabled)
WORD_SIZE = _word_size()
# Whether this is the copy that the kit makes for a run. Nothing is written beside any other.
IS_UNPACKED = "pymem-tck-agent-" in __file__
NO_DEBUG_TABLE = "the Python agent cannot read the table of a Py_STACKREF_DEBUG build"


def describe() -> str:
    """Such as "x86_64-linux-gnu, 64-bit, debug"."""
    platform = getattr(getattr(sys, "implementation", None), "_multiarch", "")
    platform = platform or getattr(sys, "platform", "an unknown platform")
    debug = ", debug" if hasattr(sys, "gettotalrefcount") else ""
    # The kit turns it off, but -E and -I make Python overlook that.
    jit = ", JIT on" if holds(lambda: __import__("sys")._jit.is_enabled()) else ""
    return f"{platform}, {8 * WORD_SIZE}-bit{debug}{jit}"
