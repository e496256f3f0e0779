"""Real frames, halted between instructions. Each runs on a thread of its own.

Thread 0 is the one that collects, so a frame on it runs the collections while it is halted.
"""

import gc
import sys

from . import collector
from .registry import IS_CPYTHON, Unsupported, at_close, known, operation, unless
from .slots import objects, put

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_LACKING = unless(
    lambda: IS_CPYTHON and sys.version_info >= (3, 14),
    "LOAD_FAST_BORROW and deferred counts need CPython 3.14 or later",
)
# A global is loaded as FromPyObjectNew would give it, which an argument or an item is not.
_passing: object = None
_SOURCES = {
    "type": "class Made: pass",
    "method": "class Owner:\n def Made(self): pass\nMade = Owner.Made\ndel Owner.Made",
}
_running: "dict[int, _Frame]" = {}


class _Frame:
    def __init__(self) -> None:
        import queue
        import threading

        # An order is an instruction, or a generation to collect.
        self._orders: queue.SimpleQueue[str | int] = queue.SimpleQueue()
        self._halts: queue.SimpleQueue[int] = queue.SimpleQueue()
        self.loaded_by = ""
        self._thread = threading.Thread(target=_body, args=(self,), daemon=True)
        self._thread.start()
        self._halts.get()

    def halt(self) -> str:
        self._halts.put(0)
        order = self._orders.get()
        while isinstance(order, int):
            self._halts.put(gc.collect(order))
            order = self._orders.get()
        return order

    def order(self, order: "str | int") -> int:
        self._orders.put(order)
        return self._halts.get()

    def leave(self) -> None:
        if self.order in collector.collectors:
            collector.collectors.remove(self.order)
        if self.loaded_by:
            self.order("pop")
        self._orders.put("leave")
        self._thread.join()


def _body(frame: _Frame) -> None:
    local = _passing
    while True:
        order = frame.halt()
        if order == "load-fast-borrow":
            # The left operand waits on the stack while the right one halts.
            _ = local is frame.halt()
        elif order == "load-fast":
            # The local may be cleared meanwhile, so the compiler cannot borrow it.
            _ = local is (frame.halt() == "clear" and (local := None) is frame.halt())
        elif order == "clear":
            local = None
        else:
            return


@operation("deferredObject", _LACKING)
def deferred_object(slot: int, kind: str) -> None:
    scope: dict[str, Any] = {}
    exec(_SOURCES[known(kind, _SOURCES)], scope)
    put(slot, scope.pop("Made"))


@operation("enterFrame", _LACKING)
def enter_frame(frame: int, thread: int, slot: int) -> None:
    global _passing
    _passing = objects[slot]
    try:
        _running[frame] = _Frame()
    finally:
        _passing = None
    if thread == 0:
        collector.collectors.append(_running[frame].order)


@operation("loadLocal", _LACKING)
def load_local(frame: int, instruction: str) -> None:
    known(instruction, ("load-fast", "load-fast-borrow"))
    if _running[frame].loaded_by:
        raise Unsupported("the Python agent's frames hold one value on their stack")
    _running[frame].order(instruction)
    _running[frame].loaded_by = instruction


@operation("clearLocal", _LACKING)
def clear_local(frame: int) -> None:
    if _running[frame].loaded_by == "load-fast-borrow":
        raise Unsupported("no compiler clears a local while a borrow of it is on the stack")
    _running[frame].order("clear")


@operation("popTop", _LACKING)
def pop_top(frame: int) -> None:
    if not _running[frame].loaded_by:
        raise Unsupported("no compiler pops an empty stack")
    _running[frame].order("pop")
    _running[frame].loaded_by = ""


@operation("leaveFrame", _LACKING)
def leave_frame(frame: int) -> None:
    _running.pop(frame).leave()


@at_close
def _reset() -> None:
    while _running:
        _running.popitem()[1].leave()
