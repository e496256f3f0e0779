"""The three requests that frame a session, and the agent's start."""

import os
import sys

from . import (
    build,
    collector,
    isolation,
    lifetime,
    pipes,
    rawmemory,
    server,
    stackrefs,
    threads,
    wire,
)
from .registry import Unsupported, known, operation, resets

_PROTOCOL = 1
_EDITION = 3


def _import_operations() -> None:
    """Importing a module registers its operations. One named _like_this waits to be asked for."""
    for file in sorted(os.listdir(__file__[: -len("session.py")])):
        if file.endswith(".py") and not file.startswith("_") and file != "probe_build.py":
            __import__("pymem_agent." + file[: -len(".py")])


_import_operations()


@operation("hello")
def hello(protocol: int) -> str:
    version = ".".join(str(sys.implementation.version[index]) for index in range(3))
    fields = [
        f'"protocol":{_PROTOCOL}',
        f'"name":{wire.quote(sys.implementation.name)}',
        f'"version":{wire.quote(version)}',
        '"build":' + wire.quote("free-threaded" if build.IS_FREE_THREADED else ""),
        f'"edition":{_EDITION}',
        f'"platform":{wire.quote(build.describe())}',
    ]
    return "{" + ",".join(fields) + "}"


@operation("open")
def open_session(mode: str) -> None:
    if known(mode, ("default", "free-threaded", "debug", "close-debug")) == "free-threaded":
        if not build.IS_FREE_THREADED:
            raise Unsupported("this needs a free-threaded build, such as python3.14t")
    elif mode != "default":
        raise Unsupported(stackrefs.NO_DEBUG_TABLE)


@operation("close")
def close_session() -> None:
    """Resets the agent, or replaces its process where no reset would do."""
    isolation.hand_close_to_original()
    if threads.have_left_traces():
        server.send("{}\n")
        pipes.hand_back()
        os.execv(sys.executable, sys.orig_argv)
    reset()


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
