"""The loop that reads requests and writes replies."""

from . import parts, pipes, wire
from .registry import Refused, Unsupported, handlers, interceptors, observed, reasons


class Leave(Exception):
    """Ends the loop, and leaves the request for the caller to answer."""


def serve() -> None:
    """Answers requests until the input ends. Replies to a burst of requests go out together."""
    while True:
        text = pipes.receive()
        if not text:
            return
        replies = ""
        at = 0
        while at < len(text):
            try:
                at = wire.scan(text, at)
                replies += pipes.MARK + _perform()
            except wire.Malformed as problem:
                at = text.index("\n", at) + 1
                replies += pipes.MARK + _excuse("error", str(problem))
            wire.forget()
        pipes.send(replies)


def send(reply: str) -> None:
    """Answers a request from inside its handler."""
    pipes.send(pipes.MARK + reply)


def _perform() -> str:
    values = wire.values
    name = values[0] if values else None
    if not isinstance(name, str):
        return _excuse("error", "the request names no operation")
    if name not in handlers:
        parts.load_for(name)
    if name not in handlers:
        return _excuse("unsupported", reasons.get(name, f"the Python agent has no {name}"))
    handler = handlers[name]
    count = len(values)
    try:
        if interceptors[0]:
            handler = interceptors[0](name, handler)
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
        if name in observed and answer is not None:
            answer = wire.encode(answer)
    except Leave:
        wire.forget()
        raise
    except Unsupported as reason:
        return _excuse("unsupported", str(reason))
    except Refused as reason:
        return _excuse("refused", str(reason))
    except Exception as problem:
        return _failure(name, problem)
    if answer is None:
        return "{}\n"
    if answer is MemoryError:
        return '{"refused":"MemoryError"}\n'
    if answer is True or answer is False:
        answer = "true" if answer else "false"
    return '{"value":' + f"{answer}" + "}\n"


def _failure(name: str, problem: Exception) -> str:
    if hasattr(problem, "whole_message"):
        return _excuse("error", str(problem))
    if _shows_no_threads(problem):
        return _excuse("unsupported", f"this Python has no threads: {problem}")
    return _excuse("error", f"{name} raised {type(problem).__name__}: {problem}")


def _shows_no_threads(problem: Exception) -> bool:
    """Not tried at start-up, since a first thread changes how some builds count references."""
    if isinstance(problem, ImportError):
        return "thread" in str(problem)
    return isinstance(problem, RuntimeError) and "can't start new thread" in str(problem)


def _excuse(kind: str, reason: str) -> str:
    return '{"' + kind + '":' + wire.quote(reason) + "}\n"
