"""Weak references and their callbacks."""

import gc
import sys

from . import spares
from .containers import Instance
from .registry import Unsupported, at_close, known, operation, unless
from .slots import objects, put

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def _reference_class() -> "Any":
    try:
        from _weakref import ref
    except ImportError:
        from weakref import ref

    class Reference(ref):  # type: ignore[type-arg]
        """Unlike a plain one, it is never shared with another weak reference to its object."""

        __slots__ = ("log", "tag")

    return Reference


_NO_REFERENCES = unless(_reference_class, "this Python has no weakref.ref that can be subclassed")
Reference: "Any" = None if _NO_REFERENCES else _reference_class()
# A late callback of an earlier session writes to that session's log.
_log: "list[list[str]]" = [[]]
_usual_hook = getattr(sys, "unraisablehook", None)


class Deliberate(Exception):
    """What a finaliser or a callback raises when the kit asks it to."""


def _pass_over_deliberate(unraisable: "Any") -> None:
    if _usual_hook and unraisable.exc_type is not Deliberate:
        _usual_hook(unraisable)


def _note(reference: "Any") -> None:
    cleared = "true" if reference() is None else "false"
    reference.log.append(f'{{"tag":{reference.tag},"cleared":{cleared}}}')


def _note_and_raise(reference: object) -> None:
    _note(reference)
    raise Deliberate


def _callbacks_run() -> bool:
    heard: list[object] = []
    # Several, since a conservative collector may find a stale pointer to any one of them.
    references = [Reference(Instance(), heard.append) for _ in range(8)]
    for _ in range(4):
        if not heard:
            gc.collect()
    return bool(heard and references)


_NO_CALLBACKS = _NO_REFERENCES or unless(
    _callbacks_run, "this Python was not seen to call a weak reference back"
)
# Printed, these exceptions would pass for the cause of a later crash.
if _usual_hook:
    sys.unraisablehook = _pass_over_deliberate


@operation("weakReference", _NO_REFERENCES)
def weak_reference(slot: int, target: int, tag: int, reaction: str) -> None:
    if known(reaction, ("none", "log", "raise")) != "none" and _NO_CALLBACKS:
        raise Unsupported(_NO_CALLBACKS)
    spares.lend_arguments()
    if reaction == "none":
        made = Reference(objects[target])
    else:
        made = Reference(objects[target], _note if reaction == "log" else _note_and_raise)
    spares.reclaim_arguments()
    made.tag = tag
    made.log = _log[0]
    put(slot, made)


@operation("dereference", _NO_REFERENCES)
def dereference(slot: int, reference: int) -> bool:
    target = objects[reference]()
    if target is not None:
        put(slot, target)
    return target is not None


@operation("weakCallbackLog", _NO_CALLBACKS)
def weak_callback_log() -> str:
    return "[" + ",".join(_log[0]) + "]"


@at_close
def _reset() -> None:
    _log[0] = []
