"""What an experiment tells the dispatcher while it runs."""

from __future__ import annotations

import time

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable, Collection

# Only so that the kit can tell a long experiment from a hang. No verdict rests on it.
_SECONDS_BETWEEN_PULSES = 0.25


# A case that is made to fail may instead compute or wait for ever, as a factorial of too large a
# size does. These timers end the worker, and the trial goes on without that case.
ENDLESS = {"SIGPROF": ("ITIMER_PROF", 1.0), "SIGALRM": ("ITIMER_REAL", 4.0)}


class Again(BaseException):
    """What was seen may come from an earlier trial, so this one needs a fresh worker."""


class _State:
    send: Callable[[object], object] = id
    next_pulse = 0.0
    is_fresh = True
    is_careful = False
    is_spoilt = False
    may_be_endless = is_timed = False
    crashed: Collection[str] = ()


state = _State()


def report_to(send: Callable[[object], object]) -> None:
    state.send = send


def start(is_fresh: bool, crashed: Collection[str] | None) -> None:
    """`crashed` is given once the trial has crashed: every step is then announced."""
    state.next_pulse = time.monotonic() + _SECONDS_BETWEEN_PULSES
    state.is_fresh, state.is_spoilt = is_fresh, False
    state.is_careful, state.crashed = crashed is not None, crashed or ()


def begin(step: str) -> bool:
    """Names what a crash would be blamed on. False if it has crashed before, and is left out."""
    if step in state.crashed:
        return False
    if state.is_careful:
        state.send({"step": step})
    if step and state.may_be_endless and not state.is_timed:
        _set_timers(True)
    pulse()
    return True


def pulse() -> None:
    if time.monotonic() > state.next_pulse:
        state.next_pulse = time.monotonic() + _SECONDS_BETWEEN_PULSES
        state.send({"pulse": True})
        if state.is_timed:
            _set_timers(True)


def _set_timers(on: bool) -> None:
    import signal

    state.is_timed = on
    for timer, seconds in ENDLESS.values() if hasattr(signal, "setitimer") else ():
        signal.setitimer(getattr(signal, timer), seconds * on)


def stop() -> None:
    if state.is_timed:
        _set_timers(False)


def paced(function: Callable[[Any], Any]) -> Callable[[Any], Any]:
    def call(x: object) -> object:
        pulse()
        return function(x)

    return call


def suspect() -> None:
    """Something looks wrong. Only a fresh worker goes on, and it serves no later trial."""
    state.is_spoilt = True
    if not state.is_fresh:
        raise Again
