"""Runs programs. The journal always holds the one that is running."""

from __future__ import annotations

import functools
import signal
import sys
import time
from typing import Any, NamedTuple

from pymem_trial.gauges import COUNTS_REFERENCES
from pymem_trial.loading import File
from pymem_trial.subject import Subject, never_released

from . import journal
from .programs import RESULT, Program

# With no handler, these signals end a copy of the interpreter that is stuck in C too. The one that
# counts processor time is the shorter, so that a busy machine makes nothing look like a hang.
_WATCHDOGS = {"ITIMER_PROF": 2.0, "ITIMER_REAL": 8.0}
_PROCESSOR_SECONDS_FOR_A_SEARCH = 5
# Well within the time that one request may take.
_SECONDS_FOR_A_SEARCH = 40
_SECONDS_BETWEEN_LOOKS = 0.1
_SPARE_REFERENCES = 32


class TooSlow(BaseException):
    """One search has had all the time that it may take."""


class Outcome(NamedTuple):
    """`complaint` is what the last statement raised. `gained` counts the references to x that this
    statement took, and `left` those that remain once the variables are gone."""

    is_set_up: bool
    complaint: str
    gained: int
    left: int

    @property
    def returned(self) -> bool:
        return self.is_set_up and not self.complaint


@functools.lru_cache(20_000)
def _compiled(statement: str) -> Any:
    return compile(statement, "explored.py", "exec", dont_inherit=True)


def references_to(x: object) -> int:
    return sys.getrefcount(x) if COUNTS_REFERENCES else 0


class Bench:
    def __init__(self, heading: str, has_watchdog: bool) -> None:
        self._file, self._has_watchdog = File("explored.py", heading, bundled=True), has_watchdog
        self._names = dict(vars(self._file.module))
        self._subjects: dict[str, Subject] = {}
        self.banned: set[str] = set()
        self._began = self._began_computing = self._next_look = 0.0

    def begin(self, banned: list[str]) -> None:
        """`banned` has the statements and the callees that have stopped an earlier try."""
        self.banned = set(banned)
        self._began, self._began_computing = time.monotonic(), time.process_time()
        self._next_look = 0.0

    def end(self) -> tuple[float, float]:
        """The seconds since `begin`, on the clock and on the processor."""
        self._wind_watchdogs(0)
        journal.write("")
        return time.monotonic() - self._began, time.process_time() - self._began_computing

    def _wind_watchdogs(self, share: int) -> None:
        for timer, seconds in _WATCHDOGS.items() if self._has_watchdog else ():
            signal.setitimer(getattr(signal, timer), seconds * share)

    def announce(self, program: Program) -> None:
        journal.write(program.line())
        now = time.monotonic()
        if now > self._next_look:
            self._next_look = now + _SECONDS_BETWEEN_LOOKS
            self._wind_watchdogs(1)
            computed = time.process_time() - self._began_computing
            if (
                computed > _PROCESSOR_SECONDS_FOR_A_SEARCH
                or now - self._began > _SECONDS_FOR_A_SEARCH
            ):
                raise TooSlow

    def subject(self, annotation: str) -> Subject:
        if annotation not in self._subjects:
            function = f"def holder(x: {annotation or 'object'}): pass"
            file = self._file.with_definition("explored.py", 1, function)
            self._subjects[annotation] = Subject(file, "holder")
        return self._subjects[annotation]

    def new_marked(self, program: Program) -> Any:
        self.announce(program)
        return self.subject(program.annotation).new_marked()

    def _perform(self, steps: Any, variables: dict[str, Any]) -> BaseException | None:
        try:
            for callee, statement in steps:
                if callee in self.banned or statement in self.banned:
                    return NameError(callee)
                exec(_compiled(statement), variables)
        except BaseException as problem:
            return problem.with_traceback(None)
        return None

    def run(self, program: Program, x: object = None) -> Any:
        """Its holder, or None if it raises before it has one."""
        variables = {**self._names, "x": self.new_marked(program) if x is None else x}
        self._perform(program.steps, variables)
        held = variables.get(program.holder)
        # A lambda has these as its globals, which in a function it would not.
        variables.clear()
        return held

    def attempt(self, program: Program) -> Outcome:
        """Safe even if the program drops a reference to x that it does not own."""
        x = self.new_marked(program)
        spares = [x] * _SPARE_REFERENCES
        at_first = references_to(x)
        variables = {**self._names, "x": x}
        is_set_up = self._perform(program.steps[:-1], variables) is None
        before = references_to(x)
        problem = self._perform(program.steps[-1:], variables) if is_set_up else None
        gained = references_to(x) - before if COUNTS_REFERENCES else 1
        if variables.get(RESULT) is NotImplemented:
            problem = TypeError("it answers NotImplemented")
        variables.clear()
        complaint = "" if problem is None else _first_line(problem)
        del problem
        left = references_to(x) - at_first
        if left < 0:
            never_released.append(spares)
        return Outcome(is_set_up, complaint, gained, left)


def _first_line(problem: BaseException) -> str:
    try:
        return f"{type(problem).__name__}: {problem}".splitlines()[0][:200]
    except Exception:
        return type(problem).__name__
