"""A quick look at what programs leave behind. It only picks out suspects, for the kit to judge."""

from __future__ import annotations

import array
import gc
import sys
from typing import AbstractSet, Callable, Sequence

from pymem_trial import aids, drift, gauges, paths
from pymem_trial.problems import Unsupported
from pymem_trial.subject import never_released

from .bench import Bench
from .programs import Program

KEPT, BLOCKS, MALLOC, NONE, CLASS = "kept", "blocks", "malloc", "None", "class "
_SPARE_REFERENCES = 100_000


def _malloc_reader() -> Callable[[], int]:
    try:
        return drift.malloc_reader()
    except Unsupported:
        return int


class Meter:
    def __init__(self, bench: Bench) -> None:
        self._bench, self._malloc = bench, _malloc_reader()
        self._modules = 0
        self._classes: list[type] = []
        if gauges.COUNTS_REFERENCES:
            never_released.append([None] * _SPARE_REFERENCES)

    def _hide_the_past(self) -> None:
        """Keeps collections short, whatever has been imported or has leaked."""
        gc.collect()
        if self._modules != len(sys.modules):
            self._modules = len(sys.modules)
            self._classes = paths.native_classes() if gauges.COUNTS_REFERENCES else []
            never_released.append(self._classes * 1000)
        getattr(gc, "freeze", int)()

    def _read(self, into: array.array[int]) -> None:
        if not gauges.COUNTS_REFERENCES:
            gc.collect()
            into[0] = gauges.count_watched()
            return
        gauges.settle()
        into[1], into[2] = sys.getallocatedblocks(), self._malloc()
        # Each marked object has a witness, and that has a reference to its class.
        into[0] = sys.getrefcount(aids.Witness)
        into[3] = -sys.getrefcount(None)
        into[4:] = array.array("q", map(sys.getrefcount, self._classes))

    def _name(self, at: int) -> str:
        if at < 4:
            return (KEPT, BLOCKS, MALLOC, NONE)[at]
        return CLASS + paths.name_of(self._classes[at - 4])

    def growth(
        self, programs: Sequence[Program], rounds: Sequence[int], known: AbstractSet[str]
    ) -> set[str]:
        """The readings, other than the known, that move in each round of so many runs."""
        self._hide_the_past()
        before, after = (array.array("q", bytes(8 * (4 + len(self._classes)))) for _ in range(2))
        steady: set[tuple[str, bool]] | None = None
        for runs in rounds:
            for into, times in ((before, 0), (after, runs)):
                self._run(programs, times)
                self._read(into)
            moved = {
                (self._name(at), after[at] > was)
                for at, was in enumerate(before)
                if after[at] > was or (at >= 4 and after[at] < was)
            }
            steady = {each for each in moved if each[0] not in known} & (steady or moved)
            if not steady:
                break
        return {name for name, _ in steady or ()}

    def _run(self, programs: Sequence[Program], times: int) -> None:
        for _ in range(times):
            for program in programs:
                self._bench.run(program)
