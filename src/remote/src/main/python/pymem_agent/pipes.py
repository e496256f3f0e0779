"""The two pipes to the kit, kept out of the way of what other code reads and prints."""

import sys

from .registry import holds

try:
    import os
except ImportError:
    os = None  # type: ignore[assignment]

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
    if _read is _read_line or _write is _print:
        return False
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


_input = getattr(sys, "stdin", None)


def _read_line(descriptor: int, length: int) -> bytes:
    try:
        line: str = _input.readline() if _input else input() + "\n"
    except EOFError:
        line = ""
    return line.encode()


def _print(descriptor: int, data: bytes) -> int:
    print(data.decode(), end="")
    holds(lambda: sys.stdout.flush())
    return len(data)


_read = getattr(os, "read", _read_line)
_write = getattr(os, "write", _print)


def receive() -> str:
    """One or more whole lines, or nothing at the end of the input."""
    data: bytes = _read(_requests, 16384)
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
