"""The loop that reads requests and writes replies."""

import sys

from . import wire
from .registry import Refused, Unsupported, handlers, reasons

try:
    from os import read as _read
    from os import write as _write
except ImportError:

    def _read(descriptor: int, length: int) -> bytes:  # type: ignore[misc]
        return sys.stdin.readline().encode()

    def _write(descriptor: int, data: bytes) -> int:  # type: ignore[misc]
        sys.stdout.write(data.decode())
        if hasattr(sys.stdout, "flush"):
            sys.stdout.flush()
        return len(data)


class Leave(Exception):
    """Ends the loop, and leaves the request for the caller to answer."""


def serve() -> None:
    """Answers requests until the input ends. Replies to a burst of requests go out together."""
    while True:
        text = _receive()
        if not text:
            return
        replies = ""
        at = 0
        while at < len(text):
            try:
                at = wire.scan(text, at)
                replies += _perform()
            except wire.Malformed as problem:
                at = text.index("\n", at) + 1
                replies += _excuse("error", str(problem))
            finally:
                wire.forget()
        send(replies)


def send(replies: str) -> None:
    """Writes whole lines."""
    data = replies.encode()
    written = _write(1, data)
    while written < len(data):
        written += _write(1, data[written:])


def _receive() -> str:
    data = _read(0, 16384)
    while data and data[-1] != 10:
        more = _read(0, 16384)
        if not more:
            return ""
        data += more
    return data.decode()


def _perform() -> str:
    values = wire.values
    name = values[0] if values else None
    if not isinstance(name, str):
        return _excuse("error", "the request names no operation")
    if name not in handlers:
        return _excuse("unsupported", reasons.get(name, f"the Python agent has no {name}"))
    handler = handlers[name]
    count = len(values)
    try:
        # Spelt out, because handler(*values) would build a tuple.
        if count == 2:
            answer = handler(values[1])
        elif count == 3:
            answer = handler(values[1], values[2])
        elif count == 1:
            answer = handler()
        elif count == 4:
            answer = handler(values[1], values[2], values[3])
        elif count == 5:
            answer = handler(values[1], values[2], values[3], values[4])
        else:
            answer = handler(values[1], values[2], values[3], values[4], values[5])
    except Leave:
        raise
    except Unsupported as reason:
        return _excuse("unsupported", str(reason))
    except Refused as reason:
        return _excuse("refused", str(reason))
    except Exception as problem:
        return _excuse("error", f"{name} raised {type(problem).__name__}: {problem}")
    if answer is None:
        return "{}\n"
    if answer is True or answer is False:
        answer = "true" if answer else "false"
    return '{"value":' + f"{answer}" + "}\n"


def _excuse(kind: str, reason: str) -> str:
    return '{"' + kind + '":' + wire.quote(reason) + "}\n"
