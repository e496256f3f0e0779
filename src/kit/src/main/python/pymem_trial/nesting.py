"""Nests a holder in its own kind, and releases the nest on a stack of a chosen size."""

import gc
import sys
import threading
import time

from . import aids
from .trial import Trial

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

# For each stack size in KiB that was tried in this process, whether plain nests survived it.
fair_stacks: "dict[int, bool]" = {}


class _Plain:
    inner: object


def ordinary(x: object) -> object:
    made = _Plain()
    made.inner = {"key": [(x,)]}
    return made


def listed(x: object) -> object:
    return [x]


def allows_stack(kib: int) -> bool:
    try:
        threading.stack_size(threading.stack_size(kib * 1024))
    except (ValueError, RuntimeError):
        return False
    return True


def _peak_mib() -> int:
    """The most memory that this process has had, or 0 where that cannot be read."""
    try:
        import resource

        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    except (ImportError, AttributeError, OSError):
        return 0
    return peak >> (20 if sys.platform == "darwin" else 10)


class Nest:
    def __init__(self, trial: Trial, function: "Callable[[Any], Any]") -> None:
        self._trial, self._function = trial, function
        self._peak_before = _peak_mib()
        with trial.quietly():
            self._outermost = [trial.new_marked()]
            self._innermost = aids.watches[-1]
        # A collection walks the whole nest, which would make building quadratic.
        gc.disable()

    def deepen(self, levels: int) -> str:
        """The mebibytes so far, and the microseconds for each of these levels. Empty if the holder
        does not take one of its own kind."""
        started = time.process_time()
        with self._trial.quietly():
            try:
                for _ in range(levels):
                    self._outermost.append(self._function(self._outermost.pop()))
            except Exception:
                return ""
        pace = (time.process_time() - started) * 1e6 / levels
        return f"{_peak_mib() - self._peak_before}\t{pace:.0f}"

    def holds_innermost(self) -> bool:
        gc.collect()
        return self._innermost() is not None

    def release(self, stack_kib: int) -> None:
        """On a thread with a stack of that size, or on this thread for 0."""
        with self._trial.quietly():
            if not stack_kib:
                return self._drop()
            usual = threading.stack_size(stack_kib * 1024)
            try:
                thread = threading.Thread(target=self._drop)
                thread.start()
                thread.join()
            finally:
                threading.stack_size(usual)

    def _drop(self) -> None:
        self._outermost.clear()
        gc.collect()
