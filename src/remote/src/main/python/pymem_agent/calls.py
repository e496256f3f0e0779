"""Generators that are finished, and functions that lose a local while they use its value."""

import sys

from .registry import Unsupported, known, operation
from .slots import EMPTY, objects, put

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable, Generator

    Steps = Generator[None, "bool | None", object]


class _Ended(Exception):
    pass


def _go_on(raises: object) -> None:
    if raises:
        raise _Ended


def _plain(local: object, box: "list[object]") -> "Steps":
    # The left operand waits on the stack while the right one yields.
    return box.pop() is _go_on((yield))  # type: ignore[func-returns-value]


def _guarded(local: object, box: "list[object]") -> "Steps":
    try:
        return box.pop() is _go_on((yield))  # type: ignore[func-returns-value]
    finally:
        box.clear()


@operation("generator")
def generator(slot: int, progress: str, local: int, operand: int) -> None:
    known(progress, ("unstarted", "at-yield", "in-try"))
    body = _guarded if progress == "in-try" else _plain
    steps = body(objects[local], [objects[operand]])
    if progress != "unstarted":
        next(steps)
    put(slot, steps)


@operation("finishGenerator")
def finish_generator(slot: int, how: str) -> None:
    steps = objects[slot]
    try:
        if how == "close":
            steps.close()
        elif how == "throw":
            steps.throw(_Ended())
        elif how == "raise":
            steps.send(True)
        elif how == "return":
            next(steps, None)
            next(steps, None)
        else:
            raise Unsupported(f"the Python agent does not know the finish {how}")
    except _Ended:
        pass


def _rebound(box: "list[object]") -> object:
    x = box.pop()
    return (x, x := None)[0]


def _deleted(box: "list[object]") -> object:
    x = box.pop()
    y = x
    del x
    return y


def _returned(box: "list[object]") -> object:
    x = box.pop()
    return x


def _yielding(x: object) -> "Generator[object, None, None]":
    yield x


def _passed_to_generator(box: "list[object]") -> object:
    x = box.pop()
    return _yielding(x)


def _own_frame(x: object) -> object:
    if not hasattr(sys, "_getframe"):
        raise Unsupported("this Python has no frame objects")
    return sys._getframe()


def _passed_to_kept_frame(box: "list[object]") -> object:
    x = box.pop()
    box.append(_own_frame(x))
    # That frame keeps this one, whose locals must hold neither it nor the object.
    del x
    return box.pop()


_LOSSES: "dict[str, Callable[[list[object]], object]]" = {
    "rebound": _rebound,
    "deleted": _deleted,
    "returned": _returned,
    "passed-to-generator": _passed_to_generator,
    "passed-to-kept-frame": _passed_to_kept_frame,
}


@operation("callLosingLocal")
def call_losing_local(slot: int, how: str, source: int) -> None:
    if how not in _LOSSES:
        raise Unsupported(f"the Python agent does not know the loss {how}")
    box = [objects[source]]
    objects[source] = EMPTY
    put(slot, _LOSSES[how](box))
