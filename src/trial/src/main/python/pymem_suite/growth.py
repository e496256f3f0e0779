"""Repeats a test for as long as some gauge has moved the same way in every round.

A block that nothing in memory points at is lost, and so is a reference that no pointer stands for.
That settles a leak at once. What is still pointed at may be in a cache, and is waited for.
"""

from __future__ import annotations

import time
from typing import Any, Callable

from pymem_trial import gauges

from .subject import Subject
from .watching import SHORT_ROUND, Record, Watch

WARM_UP = 2
_FIRST_LONG_ROUND = 16
_QUICK_SECONDS = 0.03
# No cache explains a count that falls.
_RUNS_OF_A_FALL = 60
_RUNS_OF_A_LOSS = 30


def cause_of(finding: Record) -> str:
    """The same for every test that shows this growth."""
    where = finding.get("frames") or finding.get("calls") or finding.get("keeper")
    if finding["gauge"] != "class":
        where = where or finding.get("place")
    return repr((finding["gauge"], finding.get("type"), where))


def _family(gauge: Any) -> str:
    """Each family of gauges is settled by itself, since each is another rule's."""
    return gauge.split()[0] if str(gauge).startswith(("own", "malloc")) else "python"


def _is_settled(finding: Record, runs: int) -> bool:
    if finding["gauge"] == "own":
        return True
    return bool(finding["lost"]) or (finding["each"] < 0 and runs >= _RUNS_OF_A_FALL)


def _settle(watch: Watch, runs: int, known: dict[str, bool]) -> tuple[list[Record], Record]:
    """Stops watching the families that need no more rounds. Gives their findings, and the rest."""
    found = watch.findings()
    settled: list[Record] = []
    for family in dict.fromkeys(map(_family, found)):
        all_of = [each for gauge in found if _family(gauge) == family for each in found[gauge]]
        certain = [each for each in all_of if _is_settled(each, runs)]
        if not certain and all(cause_of(each) in known for each in all_of):
            certain = [{**each, "unfinished": known[cause_of(each)]} for each in all_of]
        if certain or not all_of:
            settled += certain
            watch.moving = [gauge for gauge in watch.moving if _family(gauge) != family]
    return settled, found


def lost_in(
    subject: Subject, run: Callable[[], object], traced: Callable[[], object], screen: int
) -> list[Record]:
    """What these runs are soon seen to lose. Nothing is waited for."""
    if subject.is_still(run, screen):
        return []
    watch = Watch(subject)
    least = min(screen, SHORT_ROUND)
    goes_on = watch.round(run, screen) and watch.round(run, least, screen + 1)
    goes_on = goes_on and watch.trace(traced, least, screen + 2)
    while goes_on:
        runs = subject.runs - watch.first_run
        lost, _ = _settle(watch, runs, {})
        lost = [each for each in lost if each["gauge"] != "own"]
        # Stale pointers may lead to the first few blocks, or stand for the first few references.
        if lost or not watch.moving or runs > _RUNS_OF_A_LOSS:
            return lost
        goes_on = watch.round(run, runs)
    return []


def run(subject: Subject, request: Record) -> Record:
    """`growths` has what kept moving. One is `unfinished` if time ran out while it was waited for.

    The request's `known` has the causes that were waited for in earlier tests, and how it ended.
    """
    bounds, screen = request["bounds"], request["bounds"]["screen"]
    subject.warm_up(WARM_UP)
    # A slow test's runs cost more than the census that a glance may spare.
    if subject.latest < _QUICK_SECONDS and subject.is_still(subject.run, screen):
        return {}
    watch, growths = Watch(subject), []
    goes_on = (
        watch.round(subject.run, screen)
        and watch.round(subject.run, SHORT_ROUND, screen + 1)
        and watch.trace(subject.run_traced, SHORT_ROUND, screen + 2)
    )
    size, peak = _FIRST_LONG_ROUND, gauges.peak_mebibytes()
    deadline = time.monotonic() + bounds["seconds"]
    while goes_on:
        settled, found = _settle(watch, subject.runs, request["known"])
        growths += settled
        if not watch.moving:
            break
        outlasted = subject.runs > bounds["cache"]
        outlasted = outlasted or gauges.peak_mebibytes() - peak > bounds["mebibytes"]
        if outlasted or time.monotonic() > deadline:
            innocent = watch.given_back()
            growths += [
                {**each, "unfinished": not outlasted, "cause": cause_of(each)}
                for gauge in watch.moving
                for each in found[gauge]
                if gauge not in innocent
            ]
            break
        # A short round after each long one shows soonest that a cache is full.
        goes_on = watch.round(subject.run, size) and watch.round(
            subject.run, SHORT_ROUND, screen + 1
        )
        size = min(size * 3 // 2, max(bounds["cache"] - subject.runs, size // 8))
    return {"growths": growths}
