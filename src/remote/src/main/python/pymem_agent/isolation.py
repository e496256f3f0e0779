"""Serves part of a session from a forked copy, so that a crash or a corrupted heap ends with it.

The original waits inside `beginIsolation`. When the copy is gone, the original's reply answers
whichever request the copy was given last.
"""

import sys

from .registry import IS_CPYTHON, NAME, departures, handlers, operation

# Elsewhere the system's libraries, or the runtime's own threads, may not survive a fork.
_FORKS = sys.platform == "linux" and (IS_CPYTHON or NAME == "pypy")

# Exit codes that source is unlikely to choose by itself.
_ENDED = 112
_CLOSED = 113

_in_copy = [False]


class Crash(Exception):
    """The copy died."""

    whole_message = True


def _leave(code: int) -> None:
    if _in_copy[0]:
        import os

        os._exit(code)


def _how_it_died(status: int) -> str:
    import os
    import signal

    if os.WIFSIGNALED(status):
        return f"the interpreter was killed by {signal.Signals(os.WTERMSIG(status)).name}"
    return f"the interpreter exited with status {os.WEXITSTATUS(status)}"


@operation("beginIsolation")
def begin_isolation() -> "bool | None":
    if not _FORKS or _in_copy[0]:
        return False
    import os
    import resource

    try:
        copy = os.fork()
    except (AttributeError, OSError, RuntimeError):
        return False
    if copy == 0:
        _in_copy[0] = True
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        return True
    status = os.waitpid(copy, 0)[1]
    code = os.WEXITSTATUS(status) if os.WIFEXITED(status) else None
    if code == _CLOSED:
        handlers["close"]()
    elif code != _ENDED:
        raise Crash(_how_it_died(status))
    return None


@operation("endIsolation")
def end_isolation() -> None:
    _leave(_ENDED)


def _hand_close_to_original() -> None:
    """A copy has nothing to reset, since it ends here."""
    _leave(_CLOSED)


departures.insert(0, _hand_close_to_original)
