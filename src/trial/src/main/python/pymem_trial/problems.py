"""Describes an exception that stopped a trial, and whose it is."""

from __future__ import annotations

import sys
import traceback

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_GAPS = (ImportError, NameError, SyntaxError, NotImplementedError)
# How unittest and pytest say that something optional is missing.
_SKIPS = ("SkipTest", "Skipped")


class Unsupported(Exception):
    """The kit cannot make this trial here."""


def _is_gap(problem: BaseException) -> bool:
    """Whether it looks like something that this Python lacks."""
    if isinstance(problem, AttributeError):
        return "no attribute" in str(problem) and not str(problem).startswith("'Marked'")
    return isinstance(problem, _GAPS) or str(problem) == "can't start new thread"


def describe(problem: BaseException, file: Any) -> dict[str, Any]:
    """Its `text`, the `line` of the file to blame or 0, its `traceback` from the file on, and
    whether it only shows a `gap` in this Python. In a user's file nothing but a skip does."""
    path = file.path if file else ""
    frames = traceback.extract_tb(problem.__traceback__)
    own = [number for number, frame in enumerate(frames) if frame.filename == path]
    line = frames[own[-1]].lineno if own else 0
    if isinstance(problem, SyntaxError) and problem.filename == path:
        line = problem.lineno
    problem = file.cause_of(problem) if file else problem
    kinds = [kind.__name__ for kind in type(problem).__mro__]
    if isinstance(problem, Unsupported) or any(kind in _SKIPS for kind in kinds):
        return {"text": str(problem), "line": line, "traceback": "", "gap": True}
    # The kit's own code asks for more than a small Python has, but never for more than CPython.
    may_lack = file.bundled if file and line else sys.implementation.name != "cpython"
    shown = traceback.format_list(frames[own[0] :] if own else [] if line else frames)
    message = problem.msg if isinstance(problem, SyntaxError) else str(problem)
    return {
        "text": f"{kinds[0]}: {message}",
        "line": line or 0,
        "traceback": "".join(["Traceback (most recent call last):\n", *shown]) if shown else "",
        "gap": may_lack and _is_gap(problem),
    }
