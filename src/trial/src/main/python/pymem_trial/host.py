"""A process that loads a group of files once, and then has a worker ready for each request.

A worker is a forked copy of the host, which ends as soon as it may have been spoilt. Where there
can be no copy, the host is its own worker, and ends in the same way.
"""

from __future__ import annotations

import contextlib
import gc
import os
import sys
import threading

from . import processes, progress
from .link import Link
from .loading import Library
from .worker import Worker

# Exit codes that a subject is unlikely to choose by itself.
_RETIRED = 112
_HUNG_UP = 113
# High, so that no stray close() finds them.
_INCOMING, _OUTGOING = 196, 197


def _claim_pipes() -> Link:
    """Moves the pipes out of the way of what subjects read and print."""
    os.dup2(0, _INCOMING, inheritable=False)
    os.dup2(1, _OUTGOING, inheritable=False)
    nothing = os.open(os.devnull, os.O_RDWR)
    os.dup2(nothing, 0)
    os.dup2(nothing, 1)
    os.close(nothing)
    sys.stdout = open(1, "w", encoding="utf-8", errors="replace", closefd=False)
    return Link(_INCOMING, _OUTGOING)


def _has_threads() -> bool:
    """A copy would lack them. Some libraries stop theirs at a fork, so one is made first."""
    if threading.active_count() > 1:
        return True
    processes.wait_for(os.fork() or os._exit(0))
    try:
        return len(os.listdir("/proc/self/task")) > 1
    except OSError:
        return False


def _serve(link: Link, worker: Worker) -> int:
    progress.report_to(link.send)
    try:
        while True:
            request = link.receive()
            record = worker.perform(request)
            link.send({"number": request["number"], "record": record, "stays": worker.stays})
            if not worker.stays:
                return _RETIRED
    except (EOFError, BrokenPipeError):
        return _HUNG_UP


def main() -> None:
    link = _claim_pipes()
    with contextlib.suppress(ImportError):
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    greeting = link.receive()
    library = Library(greeting["files"])
    if greeting["forks"]:
        library.load_all()
        # Every worker would otherwise import it for its timers.
        __import__("signal")
    forks = greeting["forks"] and not _has_threads()
    worker = Worker(library, isolated=True, is_cheap=forks)
    gc.collect()
    getattr(gc, "freeze", int)()
    link.send({"forks": forks})
    while forks and (child := os.fork()):
        code = processes.wait_for(child)
        if code == _HUNG_UP:
            os._exit(0)
        if code != _RETIRED:
            link.send({"ending": processes.ending(code)})
    os._exit(_serve(link, worker))
