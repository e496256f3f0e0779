"""Tells the probe which line of the user's is running, and notes the calls of the extension."""

from __future__ import annotations

import gc
import linecache
import os
import sys
import time
import types
from typing import Any

from pymem_trial import progress

from .owners import Owners

_MOST_EMPTYINGS = 200
_MOST_CALLS_READ = 200
_MOST_NAMES = 32


class Tracer:
    """Traces runs of one test. Its lines are numbered from 1, as they are met."""

    def __init__(self, probe: Any, owners: Owners, item: Any) -> None:
        self._probe, self._owners = probe, owners
        code = getattr(getattr(item, "function", None), "__code__", None)
        self._files = {*owners.test_files}
        if code and getattr(item.function, "__module__", "").partition(".")[0] != "hypothesis":
            self._files.add(code.co_filename)
        self._numbers: dict[tuple[str, int], int] = {}
        self._heading = self._number(str(item.path), (item.location[1] or 0) + 1)
        self._lines = [0]
        self._emptied: set[int] = set()
        self._spares: list[object] = []
        self._calls_read = 0
        self._patient_until = 0.0
        # The extension's functions that were called, and on which lines.
        self.calls: dict[str, set[int]] = {}
        # Objects whose counts are read at each line, and how far each line moved them.
        self.watched: list[object] = []
        self.moves: list[dict[int, int]] = []
        self._counts: list[int] = []

    def watch(self, objects: list[object]) -> None:
        self.watched, self.moves = objects, [{} for _ in objects]

    def start(self, patience: float) -> None:
        """Tracing is slow, so for that many seconds the kit hears that the run is going on."""
        self._patient_until = time.monotonic() + patience
        self._lines, self._emptied, self._calls_read = [0], set(), 0
        sys.settrace(self._on_frame)
        sys.setprofile(self._on_native_call)

    def stop(self) -> None:
        sys.settrace(None)
        sys.setprofile(None)
        self._probe.set_line(0)
        self._spares.clear()

    def on_call(self, begins: bool) -> None:
        """Whatever a test calls counts as its own, as a doctest's examples do."""
        self._move_to(self._heading if begins else 0)

    def place(self, number: int) -> dict[str, Any]:
        if not number:
            return {}
        file, line = list(self._numbers)[number - 1]
        return {"file": shown(file), "line": line, "code": linecache.getline(file, line).strip()}

    def takers(self, bits: int) -> list[str]:
        return [name for at, name in enumerate(self.calls) if bits >> at & 1]

    def _number(self, file: str, line: int) -> int:
        return self._numbers.setdefault((file, line), len(self._numbers) + 1)

    def _move_to(self, number: int, left: int = 0) -> None:
        self._probe.set_line(0)
        left, self._lines[-1] = left or self._lines[-1], number
        if self.watched:
            counts = [sys.getrefcount(each) for each in self.watched]
            for moves, was, count in zip(self.moves, self._counts if left else (), counts):
                moves[left] = moves.get(left, 0) + count - was
            self._counts = counts
        if time.monotonic() < self._patient_until:
            progress.pulse()
        # With the free lists empty, each object that the line makes is an allocation.
        if number and number not in self._emptied and len(self._emptied) < _MOST_EMPTYINGS:
            self._emptied.add(number)
            self._empty_free_lists()
        self._probe.set_line(number)

    def _empty_free_lists(self) -> None:
        """A collection does most of it, and its callbacks would undo that."""
        self._spares.append(callbacks := gc.callbacks[:])
        gc.callbacks.clear()
        gc.collect()
        gc.callbacks.extend(callbacks)
        self._probe.take_spares(self._spares)

    def _on_frame(self, frame: types.FrameType, event: str, argument: object) -> Any:
        if frame.f_code.co_filename not in self._files:
            return None
        self._lines.append(self._lines[-1])
        return self._on_line

    def _on_line(self, frame: types.FrameType, event: str, argument: object) -> Any:
        if event == "line":
            self._move_to(self._number(frame.f_code.co_filename, frame.f_lineno))
        elif event == "return" and len(self._lines) > 1:
            left = self._lines.pop()
            self._move_to(self._lines[-1], left)
        return self._on_line

    def _on_native_call(self, frame: types.FrameType, event: str, function: Any) -> None:
        line = self._lines[-1]
        if not line or event[:2] != "c_" or self._calls_read > _MOST_CALLS_READ:
            return
        self._probe.set_line(0)
        if self._owners.is_extensions(function):
            home = function.__module__
            name = f"{home}.{function.__qualname__}" if home else function.__qualname__
            if name in self.calls or len(self.calls) < _MOST_NAMES:
                self.calls.setdefault(name, set()).add(line)
                self._calls_read += 1
                bit = 1 << list(self.calls).index(name)
                self._probe.note_counts(0 if event == "c_call" else bit)
                self._probe.take_spares(self._spares)
        self._probe.set_line(line)


def shown(file: str) -> str:
    """A path from the current folder, if it lies there."""
    here = START + os.sep
    return file[len(here) :] if file.startswith(here) else file


START = os.getcwd()
