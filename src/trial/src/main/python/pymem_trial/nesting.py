"""Nests a holder in its own kind, and releases the nest on a stack of a chosen size."""

from __future__ import annotations

import gc
import threading
import time

from . import aids, gauges, progress
from .subject import never_released

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .gauges import Function
    from .subject import Subject

_RELEASING = "releasing the nest"
_LEVELS_AT_ONCE = 64
# Some holders walk all the levels below, so that no deep nest of them can be built. They are given
# up once a level takes many times the work of an early one, and sooner if it is costly by then.
_MOST_SLOWING = 30
_DEPTH_OF_COMPARISON = 20_000
_MOST_SLOWING_IF_COSTLY = 4
_COSTLY_SECONDS = 0.001


class _Plain:
    inner: object


def _ordinary(x: object) -> object:
    made = _Plain()
    made.inner = {"key": [(x,)]}
    return made


def _release(nest: list[Any], stack_kib: int) -> None:
    """On a thread with a stack of that size, or on this thread for 0."""
    if not stack_kib:
        return gauges.release(nest)
    usual = threading.stack_size(stack_kib * 1024)
    try:
        thread = threading.Thread(target=gauges.release, args=(nest,))
        thread.start()
        thread.join()
    finally:
        threading.stack_size(usual)


def control(bounds: dict[str, Any]) -> dict[str, Any]:
    """Releases nests of lists, and of instances, dicts and tuples, on the same stack."""
    try:
        for holder in (lambda x: [x], _ordinary):
            nest: list[Any] = [None]
            gauges.deepen(holder, nest, bounds["depth"])
            _release(nest, bounds["stackKib"])
    except (ValueError, RuntimeError):
        return {}
    return {"nest": "released"}


def _has_slowed(costs: list[float], depth: int) -> bool:
    """The costs are in processor time, for each level."""
    early, lately = min(costs[:8]), min(costs[-4:])
    if lately > _COSTLY_SECONDS:
        return lately > _MOST_SLOWING_IF_COSTLY * early > 0
    return depth > _DEPTH_OF_COMPARISON and lately > _MOST_SLOWING * early > 0


def _outgrows(mebibytes: int, built: int, bounds: dict[str, Any]) -> bool:
    """Whether it takes too much memory, or is plainly on its way to that."""
    most: int = bounds["mebibytes"]
    projected: int = mebibytes * bounds["depth"] // built
    return mebibytes > most or (mebibytes > most // 8 and projected > most * 5 // 4)


def _build(holder: Function, nest: list[Any], bounds: dict[str, Any]) -> str:
    """Why the nest could not be built, or nothing."""
    innermost, peak = aids.watches[-1], gauges.peak_mebibytes()
    built, costs = 0, []
    while built < bounds["depth"]:
        levels = min(bounds["depth"] - built, 3 + built, _LEVELS_AT_ONCE)
        started = time.process_time()
        try:
            gauges.deepen(holder, nest, levels)
        except Exception:
            return "refused"
        costs.append((time.process_time() - started) / levels)
        if _has_slowed(costs, built):
            progress.state.is_spoilt = True
            return "too costly"
        if not built:
            gc.collect()
        built += levels
        progress.pulse()
        if innermost() is None:
            return "refused"
        if _outgrows(gauges.peak_mebibytes() - peak, built, bounds):
            progress.state.is_spoilt = True
            return "too costly"
    gc.collect()
    return "refused" if innermost() is None else ""


def run(subject: Subject, cases: list[str], request: dict[str, Any]) -> dict[str, Any]:
    """`nest` is released, refused or too costly. An overflow leaves no one to say so."""
    nest = [subject.new_marked()]
    obstacle = _build(subject.holder, nest, request["bounds"])
    if obstacle:
        if progress.state.is_spoilt:
            # This process ends now, and releasing half a nest is not the experiment.
            never_released.append(nest)
        return {"nest": obstacle}
    progress.begin(_RELEASING)
    _release(nest, request["bounds"]["stackKib"])
    return {"tried": True, "nest": "released"}


def script(request: dict[str, Any]) -> str:
    return f"""
gc.disable()
nest = [new_marked()]
deepen(CASE, nest, {request["bounds"]["depth"]})
print("built", flush=True)
release(nest)
"""
