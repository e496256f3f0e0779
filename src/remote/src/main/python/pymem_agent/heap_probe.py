"""The C probe of probe/heap.c, which is built and loaded when a scenario first needs it."""

import sys

from .registry import IS_CPYTHON, Unsupported, unless

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

LACKING = unless(
    lambda: IS_CPYTHON and sys.version_info >= (3, 11),
    "this needs a C probe, which is written for CPython 3.11 and later",
)
# The probe, or why it could not be built.
_outcome: "list[Any]" = []


def probe() -> "Any":
    """The probe as a module. The first call disturbs free lists and counts."""
    if not _outcome:
        from . import probe_build

        try:
            _outcome.append(probe_build.load("heap", "Python.h"))
        except Unsupported as reason:
            _outcome.append(str(reason))
    if isinstance(_outcome[0], str):
        raise Unsupported(_outcome[0])
    return _outcome[0]
