"""Subinterpreters. Each runs an agent of its own, which has the pipes while it is current."""

import os
import sys

from . import server
from .registry import IS_CPYTHON, Unsupported, at_close, handlers, operation, reasons, unless
from .slots import objects, put

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

CLOSE = 255
_NEW = 254
_made: "list[Any]" = []
_pipe: "list[int]" = []


def _module() -> "Any":
    return __import__("_interpreters" if sys.version_info >= (3, 13) else "_xxsubinterpreters")


_LACKING = unless(
    lambda: IS_CPYTHON and sys.version_info >= (3, 11),
    "the Python agent drives the subinterpreters of CPython 3.11 and later only",
)


def _run(interpreter: object, code: str) -> None:
    failure = _module().run_string(interpreter, code)
    if failure is not None:
        raise RuntimeError(failure.formatted)


@operation("newInterpreter", _LACKING)
def new_interpreter() -> int:
    try:
        _made.append(_module().create())
    except ImportError as gap:
        raise Unsupported(f"this Python has no module for subinterpreters: {gap}") from None
    if not _pipe:
        _pipe.extend(os.pipe())
    home = os.path.dirname(os.path.dirname(__file__))
    _run(
        _made[-1],
        f"import sys; sys.path.insert(0, {ascii(home)})\n"
        + f"sys.dont_write_bytecode = {sys.dont_write_bytecode}\n"
        + "from pymem_agent import interpreters, session\n"
        + f"session.load(); interpreters.become_guest({_pipe[1]}); session.reset()",
    )
    return len(_made)


@operation("switchInterpreter", _LACKING)
def switch_interpreter(number: int) -> None:
    """Returns when a guest is asked for interpreter 0, or to close. That is what gets answered."""
    reply = "{}\n"
    while number != 0:
        server.send(reply)
        _run(_made[number - 1], "interpreters.visit()")
        wanted = os.read(_pipe[0], 1)[0]
        if wanted == CLOSE:
            handlers["close"]()
            return
        if wanted == _NEW:
            reply = '{"value":' + f"{new_interpreter()}" + "}\n"
        else:
            reply = "{}\n"
            number = wanted


@operation("intern", unless(lambda: sys.intern, "this Python has no sys.intern"))
def intern(slot: int, source: int) -> None:
    put(slot, sys.intern(objects[source]))


def become_guest(pipe: int) -> None:
    """Makes this interpreter's agent hand back the requests that only the first can serve."""
    _pipe.append(pipe)
    handlers["switchInterpreter"] = _hand_back
    handlers["newInterpreter"] = lambda: _hand_back(_NEW)
    handlers["close"] = lambda: _hand_back(CLOSE)


def _hand_back(wanted: int) -> None:
    raise server.Leave(wanted)


def visit() -> None:
    """Serves requests in a guest, and tells the first interpreter what ended the visit."""
    wanted = CLOSE
    try:
        server.serve()
    except server.Leave as leave:
        wanted = leave.args[0]
    os.write(_pipe[0], bytes([wanted]))


for _name in ("finaliseRuntime", "initialiseRuntime"):
    reasons[_name] = "an agent written in Python cannot outlive the runtime that it runs on"


@at_close
def _reset() -> None:
    while _made:
        _module().destroy(_made.pop())
