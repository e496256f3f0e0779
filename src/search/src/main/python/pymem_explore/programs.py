"""A holder in the making, and a quick look at whether it deserves the kit's judgement."""

import contextlib
import gc
import signal
import sys

from pymem_trial import journal, repeating
from pymem_trial.trial import COUNTS_REFERENCES, Trial

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Iterator

_SECONDS_FOR_A_CALL = 2
_REPEATS = 12


class Program:
    """Statements that leave a holder in the variable `held`."""

    def __init__(self, annotation: str, statements: "tuple[str, ...]", callee: str = "") -> None:
        self.annotation, self.statements, self.callee = annotation, statements, callee

    @staticmethod
    def read(line: str) -> "Program":
        callee, annotation, *statements = line.split("\t")
        return Program(annotation, tuple(statements), callee)

    def __str__(self) -> str:
        return "\t".join([self.callee, self.annotation, *self.statements])

    def then(self, statement: str, callee: str) -> "Program":
        return Program(self.annotation, (*self.statements, statement), callee)

    def function(self) -> str:
        body = "".join(f"    {statement}\n" for statement in self.statements)
        return f"def holder(x):\n    held = None\n{body}    return held\n"


def attempted(statement: str) -> str:
    return f"with contextlib.suppress(Exception): {statement}"


class Bench:
    """Runs programs. The journal always holds the one that is running."""

    def __init__(self, heading: str, watchdog: bool) -> None:
        self._heading, self._watchdog = heading, watchdog
        self._trials: "dict[str, Trial]" = {}
        self._compiled: "dict[str, Any]" = {}

    def trial(self, annotation: str) -> Trial:
        if annotation not in self._trials:
            source = self._heading + Program("", ()).function()
            self._trials[annotation] = Trial(source, "explored.py", "holder", annotation, [])
        return self._trials[annotation]

    def announce(self, program: Program) -> None:
        journal.write(str(program))
        if self._watchdog:
            # With no handler, the signal ends a copy of the interpreter that is stuck in C too.
            signal.setitimer(signal.ITIMER_REAL, _SECONDS_FOR_A_CALL)

    def rest(self) -> None:
        if self._watchdog:
            signal.setitimer(signal.ITIMER_REAL, 0)

    def variables(self, annotation: str) -> "dict[str, Any]":
        trial = self.trial(annotation)
        return {**trial.namespace, "x": trial.new_marked(), "held": None}

    def performs(self, statement: str, variables: "dict[str, Any]") -> bool:
        """Whether the statement runs to its end."""
        try:
            if statement not in self._compiled:
                self._compiled[statement] = compile(statement, "explored.py", "exec")
            exec(self._compiled[statement], variables)
        except BaseException:
            return False
        return True

    def replay(self, program: Program) -> "dict[str, Any] | None":
        variables = self.variables(program.annotation)
        done = all(self.performs(statement, variables) for statement in program.statements)
        return variables if done else None

    def symptom(self, program: Program) -> str:
        """Something that tells faults apart, or nothing if the program looks sound."""
        self.announce(program)
        trial = self.trial(program.annotation)
        try:
            with _journal_left_alone():
                return _symptom(trial, program.function())
        except BaseException:
            return ""


@contextlib.contextmanager
def _journal_left_alone() -> "Iterator[None]":
    journal.paused.append(None)
    try:
        yield
    finally:
        journal.paused.pop()


def _symptom(trial: Trial, function: str) -> str:
    trial.take(function)
    trial.give(refer_back=False)
    trial.let_go_of_holder(in_a_cycle=True)
    if trial.damage(0):
        return "cleared in use"
    trial.give(refer_back=True)
    trial.let_go_of_object()
    if trial.damage(0):
        return "cleared"
    trial.let_go_of_holder(in_a_cycle=False)
    if trial.survivors() and trial.survivors():
        trial.displace(0, 1)
        trial.others_alive()
        if trial.survivors():
            return "kept" if trial.leaks_without_cycle(0) else "cycle " + trial.where_lost(0)
    if COUNTS_REFERENCES:
        for times in (_REPEATS, 10 * _REPEATS):
            _, *moves, kind = repeating.drifts(trial, times).split("\t")
            if all(2 * abs(int(move)) < times for move in moves):
                return ""
        return "drift " + kind
    return ""


def references_to(x: object) -> int:
    return sys.getrefcount(x) if COUNTS_REFERENCES else 0


def forget_the_past() -> None:
    """Keeps collections short."""
    gc.collect()
    getattr(gc, "freeze", int)()
