"""Rounds of runs of one test, and what the gauges that move in all of them have to say."""

from __future__ import annotations

import collections
import reprlib
import sys
from typing import Any, Callable, Dict

from pymem_trial import paths

from .subject import Subject, Survivor

Record = Dict[str, Any]

_OWN = "own"
_ON_BLOCKS = {"python": ("blocks", "bytes"), "malloc": ("malloc blocks", "malloc bytes")}
_MOST_COUNTS = 16
SHORT_ROUND = 3
_DEFERRED = 1 << 40


class Watch:
    """The rounds of one test, and the gauges that have moved in them all."""

    def __init__(self, subject: Subject) -> None:
        self._subject = subject
        self.first_run = subject.runs + 1
        self._traced = range(0)
        self._is_stale = True
        self.sites: dict[int, Any] = {}
        subject.notes.append(self)
        self._rounds: list[tuple[int, dict[Any, int]]] = []
        self._objects: dict[int, object] = {}
        self.moving: list[Any] = []

    def round(self, run: Callable[[], object], least: int, most: int = 0) -> bool:
        """Goes on to `most` runs if the first leave any gauge where it was."""
        moved: collections.Counter[Any] = collections.Counter()
        done = 0
        # Every reading is taken from here, so that the kit's own variables are the same in each.
        for runs in [0] * self._is_stale + [least] + [most - least] * (most > least):
            collections.deque((run() for _ in range(runs)), 0)
            done += runs
            moved.update(self._subject.read())
            if self._is_stale:
                self._is_stale = False
                moved.clear()
                continue
            if self._rounds and all(self._goes_on(each, moved) for each in self.moving):
                break
        if self._rounds:
            self.moving = [each for each in self.moving if self._goes_on(each, moved)]
        else:
            self.moving = [each for each in moved if moved[each] > 0 or isinstance(each, int)]
        self._rounds.append((done, moved))
        if len(self._rounds) == 2:
            self._take_objects()
        return bool(self.moving)

    def _goes_on(self, gauge: Any, moved: dict[Any, int]) -> bool:
        return moved.get(gauge, 0) * self._rounds[0][1][gauge] > 0

    def _take_objects(self) -> None:
        """Those whose counts fall come first, then classes, then those that moved furthest."""
        last = self._rounds[-1][1]
        objects = {at: self._subject.probe.object_at(at) for at in self._addresses()}
        objects = {at: thing for at, thing in objects.items() if id(thing) == at}
        order = sorted(
            objects, key=lambda at: (last[at] > 0, not isinstance(objects[at], type), -last[at])
        )
        self._objects = {at: objects[at] for at in order[:_MOST_COUNTS]}
        self.moving = [each for each in self.moving if isinstance(each, str)] + [*self._objects]
        falling = [thing for at, thing in self._objects.items() if last[at] < 0]
        if falling:
            self._subject.cushion(falling)
        self._subject.tracer.watch([*self._objects.values()])
        self._is_stale = bool(falling)

    def _addresses(self) -> list[int]:
        return [each for each in self.moving if isinstance(each, int)]

    def trace(self, run: Callable[[], object], least: int, most: int) -> bool:
        """A round that says where its blocks come from, after a run that sets tracing up."""
        self._subject.probe.plan(0, 0)
        run()
        self._is_stale = True
        first = self._subject.runs + 1
        goes_on = self.round(run, least, most)
        self._traced = range(first, self._subject.runs + 1)
        self.sites = self._subject.probe.visited_sites()
        return goes_on

    def given_back(self) -> list[Any]:
        """The gauges that return to where they were once the tests' own objects have gone."""
        self._subject.let_go()
        back = self._subject.read()
        return [each for each in self.moving if -2 * back.get(each, 0) > self._total(each) > 0]

    def _total(self, gauge: Any) -> int:
        return sum(moved.get(gauge, 0) for _, moved in self._rounds)

    def _rounds_of(self, gauge: Any) -> list[Record]:
        return [{"calls": runs, "moved": moved.get(gauge, 0)} for runs, moved in self._rounds]

    def findings(self) -> dict[Any, list[Record]]:
        """What there is to say of each gauge that still moves, by the gauge."""
        addresses = self._addresses()
        pointers = self._subject.search(addresses)
        found: dict[Any, list[Record]] = {each: [] for each in self.moving}
        # First, since each survivor refers to its class.
        for address, count in zip(addresses, pointers):
            found[address] = [self._count(address, count)]
        survivors = self._subject.survivors(self.first_run)
        own = [each for each in survivors if 0 < each.root < self._subject.first_library]
        if _OWN in self.moving and own:
            keeper = collections.Counter(each.root for each in own).most_common(1)[0][0]
            found[_OWN] = [
                {
                    "gauge": _OWN,
                    "keeper": self._subject.labels[keeper],
                    "rounds": self._rounds_of(_OWN),
                }
            ]
        survivors = [each for each in survivors if not 0 < each.root < self._subject.first_library]
        for allocator, names in _ON_BLOCKS.items():
            for gauge in [each for each in names if each in self.moving][:1]:
                blocks = [each for each in survivors if each.from_malloc == (allocator == "malloc")]
                found[gauge] = [
                    {**each, "gauge": allocator, "rounds": self._rounds_of(gauge)}
                    for each in self._leaks(blocks)
                ]
        return found

    def _leaks(self, blocks: list[Survivor]) -> list[Record]:
        lost = [each for each in blocks if not each.held]
        # The last run alone may leave something that the next would have freed.
        is_lost = len({each.run for each in lost}) >= SHORT_ROUND
        traced = [each for each in blocks if each.run in self._traced]
        # Memory that is neither an object nor the extension's is the interpreter's own affair.
        traced = [
            each
            for each in traced
            if each.kind or each.site or (is_lost and each.line and each.from_malloc)
        ]
        origins: dict[Any, list[Survivor]] = collections.defaultdict(list)
        for each in [each for each in traced if not each.inner] or traced:
            origins[each.kind, each.site, 0 if each.site else each.line].append(each)
        if is_lost:
            # A stale pointer may lead to any one block, so an origin is judged by all of its own.
            kinds = {each.kind for each in lost}
            sure = {
                key: all_of
                for key, all_of in origins.items()
                if not all(each.held for each in all_of)
            }
            origins = sure or {key: all_of for key, all_of in origins.items() if key[0] in kinds}
        # What came off a free list may have no line.
        placed = {kind for kind, site, line in origins if site or line}
        origins = {
            key: all_of for key, all_of in origins.items() if any(key[1:]) or key[0] not in placed
        }
        sites, tracer = self.sites, self._subject.tracer
        leaks = []
        for (kind, site, _), alike in sorted(origins.items(), key=lambda each: -len(each[1])):
            sample = alike[-1]
            leaks.append(
                {
                    "lost": is_lost,
                    "type": paths.name_of(kind) if kind else "",
                    "size": sum(each.size for each in alike) // len(alike),
                    "each": len(alike) / len(self._traced),
                    "keeper": self._subject.labels[sample.root] if sample.root > 0 else "",
                    "place": tracer.place(sample.line),
                    "site": sites[site][0] if site in sites else 0,
                    "frames": sites[site][2] if site in sites else [],
                    "calls": tracer.takers(sample.takers),
                }
            )
        return leaks

    def _count(self, address: int, pointers: int) -> Record:
        thing, tracer = self._objects[address], self._subject.tracer
        moved = self._total(address)
        count = (
            sys.getrefcount(thing) - 2
        )  # The variable's and the argument's came after the search.
        unfounded = (count if count < _DEFERRED else moved) - pointers
        by_line = tracer.moves[[*self._objects].index(address)]
        lines = [line for line, move in by_line.items() if move * moved > 0]
        calling = {line for on in tracer.calls.values() for line in on}
        is_class = isinstance(thing, type)
        line = next((each for each in lines if each in calling and not is_class), 0)
        line = line or next(iter(lines), 0)
        return {
            "gauge": "class" if is_class else "count",
            "rounds": self._rounds_of(address),
            "lost": moved > 0 and unfounded >= max(SHORT_ROUND, moved // 2),
            "type": paths.name_of(thing if isinstance(thing, type) else type(thing)),
            "value": _shown(thing),
            "each": moved / sum(runs for runs, _ in self._rounds),
            "place": tracer.place(line),
            "calls": [name for name, on in tracer.calls.items() if line in on and not is_class],
        }


def _shown(thing: object) -> str:
    """Only a plain value, whose repr runs no code of the user's."""
    return reprlib.repr(thing) if type(thing) in (str, bytes, int, float, bool, type(None)) else ""
