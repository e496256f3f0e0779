"""What the scenarios that are written in Python have in common.

The step "the observing tools are loaded" runs this file in the scenario's namespace. The tools
make things happen and report what they see. None of them knows what the right answer is.
"""

import gc
import sys
import weakref

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable, Generator

watches: "list[tuple[str, weakref.ref[Any]]]" = []


class Instance:
    """An ordinary object, with the attributes that it is given."""

    def __init__(self, **attributes: object) -> None:
        for name in attributes:
            setattr(self, name, attributes[name])


class Stop(Exception):
    """The exception that scenarios raise on purpose."""


class Pause:
    """Awaiting it suspends a coroutine once."""

    def __await__(self) -> "Generator[None, None, None]":
        yield


def fail(*arguments: object) -> None:
    raise Stop


def attempt(action: "Callable[..., object]", *arguments: object) -> str:
    """Calls the action, and gives the name of the exception that it raised, if any."""
    try:
        action(*arguments)
    except (ImportError, NotImplementedError):
        raise
    except BaseException as problem:
        return type(problem).__name__
    return ""


def define(header: str, body: str) -> "Any":
    """A new function, from a header such as "def f(x)" and its statements."""
    made: dict[str, Any] = {}
    exec(header + ":\n    " + body.replace("\n", "\n    "), globals(), made)
    return made.popitem()[1]


def resumables(body: str) -> "list[tuple[str, Callable[[object], tuple[Any, Any]]]]":
    """The statements as each kind of function that can be suspended, where they say WAIT.

    Each kind comes with a function of x, which gives something to send to, and its frame.
    """

    def starter(function: "Any", frame: str) -> "Callable[[object], tuple[Any, Any]]":
        def start(x: object) -> "tuple[Any, Any]":
            made = function(x)
            return made.asend(None) if frame == "ag_frame" else made, getattr(made, frame)

        return start

    awaiting = body.replace("WAIT", "(await Pause())")
    yielding = awaiting + "\nreturn\nyield"
    kinds = [
        ("coroutine", starter(define("async def f(x)", awaiting), "cr_frame")),
        ("async generator", starter(define("async def f(x)", yielding), "ag_frame")),
    ]
    try:
        generator = define("def f(x)", body.replace("WAIT", "(yield)"))
    except SyntaxError:
        return kinds  # Some statements can await, and cannot yield.
    return kinds + [("generator", starter(generator, "gi_frame"))]


def in_a_cycle(*held: object) -> "list[object]":
    """A list that holds itself and the arguments, so that only a collection frees them."""
    cycle = list(held)
    cycle.append(cycle)
    return cycle


def watched(target: "Any", label: str = "it") -> "Any":
    """Starts to watch an object without keeping it alive, and gives it back."""
    watches.append((label, weakref.ref(target)))
    return target


def alive() -> "list[str]":
    """The labels of the watched objects that are alive now."""
    return sorted({label for label, watch in watches if watch() is not None})


def collect_until(done: "Callable[[], object]") -> None:
    """Collects a few times at most. A host's collector needs one round for each link of a chain."""
    for _ in range(8):
        gc.collect()
        if done():
            return


def survivors() -> "list[str]":
    """The labels of the watched objects that collections do not free."""
    collect_until(lambda: not alive())
    return alive()


def need_finalisers() -> None:
    """Ends the scenario as unsupported unless a finaliser is seen to run."""
    ran = []
    mortal = type("Mortal", (), {"__del__": lambda self: ran.append(True)})
    for _ in range(8):
        mortal()
    if not ran:
        collect_until(lambda: ran)
    if not ran:
        raise NotImplementedError("this Python was not seen to run __del__")


def blocks() -> int:
    """How many blocks the allocator has given out, with no garbage or cached name among them."""
    from sys import getallocatedblocks

    getattr(sys, "_clear_internal_caches", getattr(sys, "_clear_type_cache", int))()
    gc.collect()
    gc.collect()
    if not getallocatedblocks():
        raise NotImplementedError("sys.getallocatedblocks does not count")
    return getallocatedblocks()


def reuse_freed_memory() -> None:
    """Overwrites freed objects and dead frames, so that a stale pointer shows."""

    def descend(depth: int, a: object = 0.5, b: object = 0.5, c: object = 0.5) -> object:
        return [bytes(16 * depth), Instance(), (a, b, c), depth and descend(depth - 1)]

    descend(12)


def on_another_thread(action: "Callable[..., Any]", *arguments: object) -> "Any":
    """Calls the action on a thread that ends with it, and gives its result."""
    with Worker() as worker:
        return worker.call(action, *arguments)


class Worker:
    """A second thread, which waits between the calls that it is given."""

    def __enter__(self) -> "Worker":
        from queue import SimpleQueue
        from threading import Thread

        self._calls: SimpleQueue[Any] = SimpleQueue()
        self._endings: SimpleQueue[Any] = SimpleQueue()
        self._thread = Thread(target=self._serve, daemon=True)
        try:
            self._thread.start()
        except RuntimeError as refusal:
            raise NotImplementedError(f"this Python starts no thread: {refusal}") from None
        return self

    def __exit__(self, *problem: object) -> None:
        self._calls.put(None)
        self._thread.join()
        del self._thread  # It keeps the context that the thread ran in.

    def call(self, action: "Callable[..., Any]", *arguments: object) -> "Any":
        ending: list[Any] = []
        self._calls.put([action, arguments, ending])
        if self._endings.get():
            return ending.pop()
        raise ending.pop()

    def _serve(self) -> None:
        while True:
            call = self._calls.get()
            if call is None:
                return
            try:
                call[2].append(call[0](*call[1]))
                returned = True
            except BaseException as problem:
                call[2].append(problem)
                returned = False
            call.clear()
            self._endings.put(returned)


class Unraisables:
    """Within `with`, lists the names of the exceptions that had nobody to be raised to."""

    def __enter__(self) -> "list[str]":
        from sys import unraisablehook

        heard: list[str] = []
        self._earlier = unraisablehook
        sys.unraisablehook = lambda report: heard.append(report.exc_type.__name__)
        return heard

    def __exit__(self, *problem: object) -> None:
        sys.unraisablehook = self._earlier
