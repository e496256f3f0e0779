"""Performing operations on other threads, while the one that reads the requests waits."""

import sys

from . import parts, pipes, server
from .build import IS_FREE_THREADED
from .registry import Unsupported, at_close, departures, handlers, operation

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

if IS_FREE_THREADED:
    # In the middle of a session, importing these would draw on the free lists.
    __import__("queue")
    __import__("threading")

# These are about the threads themselves, or end the session.
_ON_THREAD_0 = ("switchThread", "endThread", "close")
_workers: "dict[int, _Worker]" = {}
_own_handlers: "dict[str, Callable[..., Any]]" = {}


class _Worker:
    def __init__(self) -> None:
        import queue
        import threading

        self._tasks: queue.SimpleQueue[Callable[[], Any] | None] = queue.SimpleQueue()
        self._endings: queue.SimpleQueue[Exception | None] = queue.SimpleQueue()
        self._answer: Any = None
        self._thread = threading.Thread(target=self._work, daemon=True)
        self._thread.start()

    def _work(self) -> None:
        for task in iter(self._tasks.get, None):
            try:
                self._answer = task()
                self._endings.put(None)
            except Exception as problem:
                self._endings.put(problem)

    def stand_in(self, handler: "Callable[..., Any]") -> "Callable[..., Any]":
        def perform(*arguments: object) -> "Any":
            self._tasks.put(lambda: handler(*arguments))
            problem = self._endings.get()
            if problem is not None:
                raise problem
            return self._answer

        return perform

    def end(self) -> None:
        self._tasks.put(None)
        self._thread.join()


def _start(thread: int) -> _Worker:
    if thread not in _workers:
        try:
            _workers[thread] = _Worker()
        except (ImportError, RuntimeError) as problem:
            raise Unsupported(f"this Python cannot start a thread: {problem}") from None
    return _workers[thread]


def _have_left_traces() -> bool:
    """Whether other threads have changed a free-threaded process for good.

    The agent's lists are marked as shared once a worker has used them, and their storage is then
    freed late. And from its second thread on, 3.13 makes every class and function immortal.
    """
    if not IS_FREE_THREADED:
        return False
    return bool(_own_handlers) or (
        sys.version_info < (3, 14) and sys.getrefcount(type("Made", (), {})) >= 1 << 30
    )


def _restart_if_changed() -> None:
    if _have_left_traces():
        import os

        server.send("{}\n")
        pipes.hand_back()
        os.execv(sys.executable, sys.orig_argv)


departures.append(_restart_if_changed)


@operation("switchThread")
def switch_thread(thread: int) -> None:
    parts.load_all()
    worker = _start(thread) if thread else None
    if worker and not _own_handlers:
        _own_handlers.update(handlers)
    for name, handler in _own_handlers.items():
        handlers[name] = (
            worker.stand_in(handler) if worker and name not in _ON_THREAD_0 else handler
        )


@operation("endThread")
def end_thread(thread: int) -> None:
    _workers.pop(thread).end()


@at_close
def _reset() -> None:
    if _workers:
        switch_thread(0)
    while _workers:
        _workers.popitem()[1].end()
