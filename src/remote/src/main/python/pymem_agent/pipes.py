"""The two pipes to the kit, kept out of the way of what other code reads and prints."""

import os
import sys

from .registry import holds

# Starts each reply, so that the kit can tell it from what was printed before the agent started, or
# on a Python that cannot move descriptors. To a reader of JSON it is white space.
MARK = " \t\r\t"

# Fixed, so that subinterpreters find them, and high, so that no stray close() does.
_requests = 198
_replies = 199


def claim() -> None:
    """Moves the pipes. Standard input is then empty, and standard output is standard error."""
    global _requests, _replies
    if not holds(_move):
        _requests, _replies = 0, 1
        holds(_move_with_libc)


def _move() -> bool:
    os.dup2(0, _requests, inheritable=False)
    os.dup2(1, _replies, inheritable=False)
    nothing = os.open(os.devnull, os.O_RDONLY)
    os.dup2(nothing, 0)
    os.close(nothing)
    os.dup2(2, 1)
    # Unlike standard output, it holds nothing back that a crash would lose.
    sys.stdout = sys.stderr
    return True


def hand_back() -> None:
    """Makes the pipes standard input and output again, for a program that replaces this one."""
    os.dup2(_requests, 0)
    os.dup2(_replies, 1)


def _move_with_libc() -> None:
    """MicroPython has no descriptors in os, but can call C."""
    global _input
    libc = __import__("ffi").open(None)
    _input = open(libc.func("i", "dup", "i")(0))
    with open("/dev/null") as nothing:
        libc.func("i", "dup2", "ii")(nothing.fileno(), 0)


_input = sys.stdin

if hasattr(os, "read"):
    _read, _write = os.read, os.write
else:

    def _read(descriptor: int, length: int) -> bytes:
        return _input.readline().encode()

    def _write(descriptor: int, data: bytes) -> int:  # type: ignore[misc]
        sys.stdout.write(data.decode())
        if hasattr(sys.stdout, "flush"):
            sys.stdout.flush()
        return len(data)


def receive() -> str:
    """One or more whole lines, or nothing at the end of the input."""
    data = _read(_requests, 16384)
    while data and data[-1] != 10:
        more = _read(_requests, 16384)
        if not more:
            return ""
        data += more
    return data.decode()


def send(text: str) -> None:
    data = text.encode()
    written = _write(_replies, data)
    while written < len(data):
        written += _write(_replies, data[written:])
