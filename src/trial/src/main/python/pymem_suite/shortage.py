"""Fails the allocations that the extension makes in a test, one in each run."""

from __future__ import annotations

import functools
import itertools
from typing import Any, NamedTuple

from pymem_trial import progress

from . import growth
from .subject import Subject
from .watching import Record, Watch

_MOST_LEAKS = 4
# A reading may be one block off, which would hide what a single run leaks.
_SCREEN = 2


class Point(NamedTuple):
    """One allocation: a site is a way in which the extension comes to allocate."""

    site: int
    visit: int
    frames: list[Any]


def points_of(sites: list[tuple[int, int, list[Any]]], most: int) -> list[Point]:
    """Each site's first and last allocation, and of those between as many as make up `most`."""
    ordered = sorted(sites, key=lambda site: (site[2], site[0]))
    ends = [
        Point(key, visit, frames)
        for key, visits, frames in ordered
        for visit in dict.fromkeys([1, visits])
    ]
    between = [
        Point(key, visit, frames)
        for visit in range(2, most)
        for key, visits, frames in ordered
        if visit < visits
    ]
    return ends + list(itertools.islice(between, max(0, most - len(ends))))


class _Shortage:
    def __init__(self, subject: Subject) -> None:
        self._subject = subject
        self.refused = False
        self.mishaps: dict[str, Record] = {}
        subject.notes.append(self)

    def run(self, point: Point) -> None:
        progress.state.send({"step": {"site": point.site, "frames": point.frames}})
        self._subject.probe.plan(point.site, point.visit)
        outcome = self._subject.run_traced()
        if self._subject.probe.was_refused():
            self.refused = True
            if outcome.raised == "SystemError":
                mishap = {"text": outcome.text, "failed": point.frames}
                self.mishaps.setdefault(repr(point.frames[0]), mishap)


def _origin(leak: Record) -> object:
    return leak["type"], leak.get("value"), leak.get("frames") or leak.get("size")


def _is_the_interpreters(leak: Record, point: Point) -> bool:
    """The function that was refused left it, before the extension had any say."""
    return bool(leak.get("frames", [])[:1] == point.frames[:1] and leak["site"] != point.site)


def run(subject: Subject, request: Record) -> Record:
    """`refused` says whether any allocation was failed. `mishaps` has the runs that ended in a
    SystemError, and `growths` what they lost and other runs do not."""
    subject.warm_up(growth.WARM_UP)
    subject.probe.plan(0, 0)
    subject.run_traced()
    sites = [*subject.probe.visited_sites().values()]
    points = [
        point
        for point in points_of(sites, request["bounds"]["points"])
        if not any(
            point.site == crash["site"] or point.frames[:1] == crash["call"]
            for crash in request["crashed"]
        )
    ]
    shortage = _Shortage(subject)
    record: Record = {"extensions": sorted(subject.owners.extensions), "growths": []}
    if points:
        subject.is_spoilt = True
        usual = growth.lost_in(
            subject, subject.run, subject.run_traced, request["bounds"]["screen"]
        )
        seen = [_origin(each) for each in usual]

        def fail_each() -> None:
            for point in points:
                shortage.run(point)

        fail_each()
        is_clean = not usual and (
            subject.is_still(fail_each, _SCREEN) or not Watch(subject).round(fail_each, _SCREEN)
        )
        for point in [] if is_clean else points:
            subject.notes[:] = [shortage, record, seen]
            failing = functools.partial(shortage.run, point)
            for leak in growth.lost_in(subject, failing, failing, _SCREEN):
                if _origin(leak) not in seen and not _is_the_interpreters(leak, point):
                    seen.append(_origin(leak))
                    record["growths"].append({**leak, "failed": point.frames})
            if len(record["growths"]) >= _MOST_LEAKS:
                break
    return {**record, "refused": shortage.refused, "mishaps": [*shortage.mishaps.values()]}
