"""Starts further processes of this interpreter, and says how they ended."""

from __future__ import annotations

import contextlib
import os
import sys

from . import installer
from .link import Link

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import IO, Callable

_NAME = sys.implementation.name
# Other runtimes take seconds to start, and other adapters may be embedded in any program.
SPAWNS = (
    _NAME in ("cpython", "pypy")
    and sys.platform not in ("emscripten", "wasi")
    and "pymem_agent" in sys.modules
)
# Elsewhere the system's libraries may not survive a fork.
FORKS = SPAWNS and sys.platform == "linux" and hasattr(os, "fork")
POISONS = SPAWNS and _NAME == "cpython"
POISON = {"PYTHONMALLOC": "debug"}
# Whether the use of a freed table crashes depends on the hashes of its keys.
_SAME_HASHES = {"PYTHONHASHSEED": "0"}

_MOST_OUTPUT = 2000
_BOOT = """
import marshal, os, sys
def read(length):
    data = b""
    while len(data) < length:
        data += os.read(0, length - len(data)) or os._exit(0)
    return data
sys.path[:], texts = marshal.loads(read(int.from_bytes(read(4), "little")))
exec(texts["installer.py"])
install("pymem_trial", texts)
__import__("pymem_trial.host").host.main()
"""


def _own_flags() -> list[str] | None:
    """The interpreter's flags, or None if a program of the user's started the agent."""
    words = getattr(sys, "orig_argv", [])
    flags: list[str] = words[1:-1]
    wrapped = any(flag in ("-c", "-m") or flag.endswith(".py") for flag in flags)
    return flags if words[-1:] == sys.argv and not wrapped else None


def command() -> list[str]:
    return [sys.executable, *(_own_flags() or [])]


def ending(code: int) -> str:
    """What an exit code says. A negative one is a signal's number."""
    import signal

    with contextlib.suppress(ValueError):
        if code < 0:
            return f"the interpreter was killed by {signal.Signals(-code).name}"
    return f"the interpreter exited with status {code}"


def wait_for(child: int) -> int:
    status = os.waitpid(child, 0)[1]
    return -os.WTERMSIG(status) if os.WIFSIGNALED(status) else os.WEXITSTATUS(status)


def scratch_file() -> IO[bytes]:
    if hasattr(os, "memfd_create"):
        return open(os.memfd_create("output"), "w+b", buffering=0)
    import tempfile

    return tempfile.TemporaryFile(buffering=0)


def take_output(file: IO[bytes]) -> str:
    """The end of what was written to the file, which is then empty."""
    file.seek(max(0, file.seek(0, os.SEEK_END) - _MOST_OUTPUT))
    text = file.read().decode("utf-8", "replace")
    file.seek(0)
    file.truncate()
    return text.strip()


class HostProcess:
    """A process that runs `host.main`. Raises OSError if there can be none."""

    def __init__(self, poisoned: bool) -> None:
        self.errors = scratch_file()
        (requests, to_host), (from_host, replies) = os.pipe(), os.pipe()
        self.link = Link(from_host, to_host)
        streams = (requests, replies, self.errors.fileno())
        self._wait: Callable[[], int] = int
        self._boot: object = None
        try:
            # A new process owes nothing to earlier scenarios, but would lack what a wrapper set up.
            if poisoned or not FORKS or _own_flags() is not None:
                self._spawn(streams, poisoned)
            else:
                self._fork(streams)
        except OSError:
            if poisoned or not FORKS:
                self.close()
                raise
            self._fork(streams)
        finally:
            os.close(requests)
            os.close(replies)

    def _spawn(self, streams: tuple[int, int, int], poisoned: bool) -> None:
        import subprocess

        self._wait = subprocess.Popen(
            [*command(), "-c", _BOOT],
            stdin=streams[0],
            stdout=streams[1],
            stderr=streams[2],
            env={**_SAME_HASHES, **os.environ, **POISON} if poisoned else None,
        ).wait
        self._boot = ([each for each in sys.path if each], installer.sources())

    def _fork(self, streams: tuple[int, int, int]) -> None:
        child = os.fork()
        if child:
            self._wait = lambda: wait_for(child)
            return
        try:
            for number, stream in enumerate(streams):
                os.dup2(stream, number)
            os.closerange(3, 1024)
            __import__("pymem_trial.host").host.main()
        finally:
            os._exit(1)

    def greet(self, greeting: object) -> None:
        if self._boot:
            self.link.send(self._boot)
        self.link.send(greeting)

    def close(self) -> dict[str, str]:
        """Hangs up, waits for the process, and says how it ended."""
        os.close(self.link.outgoing)
        os.close(self.link.incoming)
        with self.errors:
            return {"ending": ending(self._wait()), "output": take_output(self.errors)}
