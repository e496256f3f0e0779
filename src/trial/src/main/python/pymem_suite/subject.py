"""One test in a worker, and the readings that can be taken between its runs."""

from __future__ import annotations

import atexit
import collections
import gc
import time
from typing import Any, Callable, NamedTuple

from pymem_trial import gauges, progress

from .owners import Owners, mappings
from .runs import PASSED, Outcome, Runner
from .tracing import Tracer

# References to spare, so that a count that falls can be read before it is zero.
_SPARE, _MOST_SPARED, _CUSHION = 64, 64, 20_000
_SLOWDOWN_OF_TRACING = 100
_cushions: list[object] = []


class Stopped(Exception):
    """A run did not pass."""

    def __init__(self, outcome: Outcome, run: int) -> None:
        self.record = {**outcome._asdict(), "run": run}


class Survivor(NamedTuple):
    """A block that no tool keeps. It is `held` if anything in memory leads to it, and `inner` if
    another leaked block does. `root` is the place of its owner among the roots, or -1."""

    run: int
    size: int
    from_malloc: bool
    kind: Any
    root: int
    held: bool
    inner: bool
    line: int
    site: int
    takers: int


class Subject:
    def __init__(self, probe: Any, owners: Owners, runner: Runner, item: Any) -> None:
        self.probe, self.owners, self.item, self._runner = probe, owners, item, runner
        self.tracer = Tracer(probe, owners, item)
        self.runs = self.objects = self.first_library = 0
        self.labels: list[str] = []
        self.is_spoilt = False
        # The experiment's own data, which a census must know for the kit's.
        self.notes: list[object] = []
        # The seconds of a run. No verdict rests on them.
        self.latest = 0.0
        self._totals: dict[Any, int] = {}
        code = getattr(getattr(item, "function", None), "__code__", None)
        given = getattr(getattr(item, "callspec", None), "params", {})
        self._spare = [*getattr(code, "co_consts", ()), *given.values()][:_MOST_SPARED] * _SPARE
        self._earlier_runs = runner.runs

    def run(self) -> None:
        """Raises Stopped unless the test passes."""
        started = time.monotonic()
        outcome = self._run()
        self.latest = time.monotonic() - started
        if outcome.state != PASSED:
            raise Stopped(outcome, self.runs)

    def run_traced(self) -> Outcome:
        """A test that looks at the collector or at frames may fail for being traced."""
        self._runner.on_call = self.tracer.on_call
        self.tracer.start(self.latest * _SLOWDOWN_OF_TRACING)
        try:
            return self._run()
        finally:
            self.tracer.stop()
            self._runner.on_call = None

    def _run(self) -> Outcome:
        progress.pulse()
        self.runs += 1
        self.probe.set_run(self._earlier_runs + self.runs)
        try:
            return self._runner.run(self.item)
        finally:
            self.probe.set_run(0)

    def warm_up(self, runs: int) -> None:
        """The first runs import, compile and fill. What they leave is kept out of collections."""
        for _ in range(runs):
            self.run()
        self.owners.refresh()
        gauges.settle()
        gc.freeze()

    def is_still(self, run: Callable[[], object], runs: int) -> bool:
        """Whether these runs leave nothing at all, not even with pytest."""
        for _ in range(2):
            self._glance_after(run, 0)
            moved = self._glance_after(run, runs)
            # What the last run leaves may differ by a block from what an earlier one left.
            if moved != 1:
                break
        return not moved

    def _glance_after(self, run: Callable[[], object], runs: int) -> int:
        # The same variables must be alive at each reading, and hold no number that is counted.
        collections.deque((run() for _ in range(runs)), 0)
        del runs
        gauges.settle()
        return int(self.probe.glance())

    def cushion(self, objects: list[object]) -> None:
        """They are never given back, since their counts may be too low by now."""
        self.is_spoilt = True
        _cushions.append(objects * _CUSHION)

    def read(self) -> dict[Any, int]:
        """How far each gauge has moved since the last reading. A number is an object's address."""
        gauges.settle()
        roots, self.labels, self.first_library, stops = self.owners.roots(self, _cushions)
        self.objects, own, python, c, counts = self.probe.census(roots, self.first_library, stops)
        totals = {"own": own, "blocks": python[0], "bytes": python[1]}
        totals.update({"malloc blocks": c[0], "malloc bytes": c[1]})
        moves = {name: total - self._totals.get(name, 0) for name, total in totals.items()}
        self._totals = totals
        return {**moves, **dict(counts)}

    def search(self, addresses: list[int]) -> list[int]:
        """Searches all memory, straight after a reading. Gives the pointers to each address."""
        writable = [
            address
            for start, end, permissions, file in mappings()
            if permissions.startswith("rw") and not file.startswith("/dev/")
            for address in (start, end)
        ]
        found: list[int] | None = self.probe.search(writable, addresses)
        if found is None:
            raise OSError("/proc/self/mem cannot be read")
        return found

    def survivors(self, first_run: int) -> list[Survivor]:
        base = self._earlier_runs
        found = self.probe.survivors(base + first_run, base + self.runs)
        return [Survivor(run - base, *rest) for run, *rest in found]

    def let_go(self) -> None:
        """Drops what the tests keep of the extension's, which may rightly have grown with them."""
        self.is_spoilt = True
        self._runner.end_fixtures()
        atexit._clear()
        for module in self.owners.tests:
            for name, value in list(vars(module).items()):
                if any(map(self.owners.is_extensions, type(value).__mro__)):
                    del vars(module)[name]
        value = None
        self.probe.unpin()
        gc.unfreeze()
