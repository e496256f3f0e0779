"""Stack references, through the C probe."""

import sys

from .build import NO_DEBUG_TABLE
from .registry import (
    IS_CPYTHON,
    Refused,
    Unsupported,
    at_close,
    operation,
    preparations,
    reasons,
    unless,
)
from .slots import EMPTY, is_full, objects, put

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_LACKING = unless(
    lambda: IS_CPYTHON and sys.version_info >= (3, 14),
    "tagged stack references need the headers of CPython 3.14 or later",
)
# The probe, or why it could not be built.
_outcome: "list[Any]" = []


def load_probe() -> None:
    """Called at start-up, since the imports that this takes leave garbage behind."""
    if not _LACKING and not _outcome:
        from . import probe_build

        try:
            _outcome.append(probe_build.load("probe", "internal/pycore_stackref.h"))
        except Unsupported as reason:
            _outcome.append(str(reason))


def _apply(name: str, ref: int, number: int = 0, target: object = EMPTY) -> "Any":
    load_probe()
    if isinstance(_outcome[0], str):
        raise Unsupported(_outcome[0])
    try:
        if target is EMPTY:
            return _outcome[0].apply(name, ref, number)
        return _outcome[0].apply(name, ref, number, target)
    except AssertionError as refusal:
        raise Refused(str(refusal)) from None
    except NotImplementedError:
        raise Unsupported(f"this CPython's pycore_stackref.h has no {name}") from None


@operation("refFromObject", _LACKING)
def from_object(ref: int, slot: int, how: str) -> None:
    _apply("from-" + how, ref, 0, objects[slot] if is_full(slot) else EMPTY)
    if how == "steal":
        objects[slot] = EMPTY


operation("refBits", _LACKING)(lambda ref: _apply("bits", ref))
operation("refSize", _LACKING)(lambda: _apply("size", 0))
operation("refConstant", _LACKING)(lambda ref, which: _apply(which, ref))
operation("refCheck", _LACKING)(lambda ref, check: _apply(check, ref))
operation("refOwnsCount", _LACKING)(lambda ref: _apply("refcount-on-object", ref))
operation("refAsObjectBorrow", _LACKING)(lambda ref: _apply("as-borrow", ref))
operation("refAsObjectNew", _LACKING)(lambda slot, ref: put(slot, _apply("as-new", ref)))
operation("refAsObjectSteal", _LACKING)(lambda slot, ref: put(slot, _apply("as-steal", ref)))
operation("refDup", _LACKING)(lambda ref, source: _apply("dup", ref, source))
operation("refBorrow", _LACKING)(lambda ref, source: _apply("borrow", ref, source))
operation("refMakeHeapSafe", _LACKING)(lambda ref: _apply("make-heap-safe", ref))
operation("refClose", _LACKING)(lambda ref: _apply("close", ref))
operation("refXclose", _LACKING)(lambda ref: _apply("xclose", ref))
operation("refClear", _LACKING)(lambda ref: _apply("clear", ref))
operation("refTagInt", _LACKING)(lambda ref, value: _apply("tag-int", ref, value))
operation("refUntagInt", _LACKING)(lambda ref: _apply("untag-int", ref))
operation("refIncrement", _LACKING)(lambda ref: _apply("increment", ref))

preparations.append(load_probe)

for _name in ("atLine", "openReferences", "checkForLeaks", "debugReports", "fatalErrorRaised"):
    reasons[_name] = NO_DEBUG_TABLE


@at_close
def _reset() -> None:
    if _outcome and not isinstance(_outcome[0], str):
        _apply("reset", 0)
