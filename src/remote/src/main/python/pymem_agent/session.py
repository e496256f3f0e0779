"""The three requests that frame a session, and the agent's start."""

import sys

from . import build, observers, parts, server, wire
from .registry import (
    NAME,
    Refused,
    Unsupported,
    departures,
    holds,
    known,
    observed,
    operation,
    preparations,
    resets,
    settlements,
)

_PROTOCOL = 1
_EDITION = 3
_obstacles: "list[str]" = []


def _version() -> str:
    numbers = sys.implementation.version if hasattr(sys, "implementation") else sys.version_info
    return f"{numbers[0]}.{numbers[1]}.{numbers[2]}"


@operation("hello")
def hello(protocol: int) -> str:
    if _obstacles:
        raise Refused(_obstacles[0])
    platform = build.describe() + (", with observers" if observed else "")
    fields = [
        f'"protocol":{_PROTOCOL}',
        f'"name":{wire.quote(NAME)}',
        f'"version":{wire.quote(_version() if holds(_version) else "0")}',
        '"build":' + wire.quote("free-threaded" if build.IS_FREE_THREADED else ""),
        f'"edition":{_EDITION}',
        f'"platform":{wire.quote(platform)}',
    ]
    return "{" + ",".join(fields) + "}"


@operation("open")
def open_session(mode: str) -> None:
    if known(mode, ("default", "free-threaded", "debug", "close-debug")) == "free-threaded":
        if not build.IS_FREE_THREADED:
            raise Unsupported("this needs a free-threaded build, such as python3.14t")
    elif mode != "default":
        raise Unsupported(build.NO_DEBUG_TABLE)


@operation("close")
def close_session() -> None:
    """Resets the agent, or replaces its process where no reset would do."""
    for depart in departures:
        depart()
    reset()


def reset() -> None:
    """Leaves nothing of a session behind."""
    for undo in resets:
        undo()
    for settle in settlements:
        settle()


def _references_are_counted() -> bool:
    held = [object()]
    before = sys.getrefcount(held[0])
    held.append(held[0])
    return sys.getrefcount(held[0]) > before


def load() -> None:
    """Loads what cannot wait until it is needed."""
    # Where references are counted, an import in mid-session would show in free lists and counts.
    if holds(_references_are_counted):
        parts.load_all()
    try:
        observers.load()
    except Refused as obstacle:
        _obstacles.append(str(obstacle))


def main() -> None:
    """Serves the kit until it closes the pipe."""
    load()
    for prepare in preparations:
        prepare()
    reset()
    server.serve()
