"""The three requests that frame a session, and the agent's start."""

import sys

from . import (  # noqa: F401  Importing a module registers its operations.
    collector,
    containers,
    counts,
    frames,
    freelists,
    interpreters,
    lifetime,
    rawmemory,
    scalars,
    server,
    source,
    stackrefs,
    wire,
    wrappers,
)
from .registry import Unsupported, operation, resets

_PROTOCOL = 1


def _is_free_threaded() -> bool:
    return "t" in getattr(sys, "abiflags", "")


@operation("hello")
def hello(protocol: int) -> str:
    name = sys.implementation.name
    version = ".".join(str(sys.implementation.version[index]) for index in range(3))
    build = "free-threaded" if _is_free_threaded() else ""
    fields = f'"protocol":{_PROTOCOL},"name":{wire.quote(name)},"version":{wire.quote(version)}'
    return "{" + fields + f',"build":"{build}"' + "}"


@operation("open")
def open_session(mode: str) -> None:
    if mode == "free-threaded":
        if not _is_free_threaded():
            raise Unsupported("this needs a free-threaded build, such as python3.14t")
    elif mode != "default":
        raise Unsupported(stackrefs.NO_DEBUG_TABLE)


@operation("close")
def reset() -> None:
    """Leaves nothing of a session behind."""
    lifetime.silence_finalisers()
    for undo in resets:
        undo()
    collector.settle()


def main() -> None:
    """Serves the kit until it closes the pipe."""
    stackrefs.load_probe()
    rawmemory.find_sentinels()
    reset()
    server.serve()
