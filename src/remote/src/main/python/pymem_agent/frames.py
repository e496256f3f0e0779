"""Real frames, halted between instructions. Each runs on a thread of its own."""

import sys

from .registry import IS_CPYTHON, Unsupported, at_close, operation, unless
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
_running: "dict[int, _Frame]" = {}


class _Frame:
    def __init__(self) -> None:
        import queue
        import threading

        self._orders: queue.SimpleQueue[str] = queue.SimpleQueue()
        self._halts: queue.SimpleQueue[None] = queue.SimpleQueue()
        self.stack_is_empty = True
        self._thread = threading.Thread(target=_body, args=(self,), daemon=True)
        self._thread.start()
        self._halts.get()

    def halt(self) -> str:
        self._halts.put(None)
        return self._orders.get()

    def order(self, order: str) -> None:
        self._orders.put(order)
        self._halts.get()

    def leave(self) -> None:
        if not self.stack_is_empty:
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
    exec("class Made: pass" if kind == "type" else "def Made(self): pass", scope)
    put(slot, scope.pop("Made"))


@operation("enterFrame", _LACKING)
def enter_frame(frame: int, thread: int, slot: int) -> None:
    global _passing
    _passing = objects[slot]
    _running[frame] = _Frame()
    _passing = None


@operation("loadLocal", _LACKING)
def load_local(frame: int, instruction: str) -> None:
    if not _running[frame].stack_is_empty:
        raise Unsupported("the Python agent's frames hold one value on their stack")
    _running[frame].order(instruction)
    _running[frame].stack_is_empty = False


@operation("clearLocal", _LACKING)
def clear_local(frame: int) -> None:
    _running[frame].order("clear")


@operation("popTop", _LACKING)
def pop_top(frame: int) -> None:
    _running[frame].order("pop")
    _running[frame].stack_is_empty = True


@operation("leaveFrame", _LACKING)
def leave_frame(frame: int) -> None:
    _running.pop(frame).leave()


@at_close
def _reset() -> None:
    while _running:
        _running.popitem()[1].leave()
