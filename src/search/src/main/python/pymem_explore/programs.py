"""A holder in the making, and a quick look at whether it deserves the kit's judgement."""

import gc
import signal
import sys

from pymem_trial import damage, drift, leaks
from pymem_trial.gauges import COUNTS_REFERENCES
from pymem_trial.loading import File
from pymem_trial.subject import AS_WRITTEN, Subject

from . import journal

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_SECONDS_FOR_A_CALL = 2
# Only to pick out suspects. The kit's own bounds then judge them.
_QUICK_LOOK = {
    **{"screen": 2, "first": 8, "collections": 2, "generations": 1, "mebibytes": 64},
    **dict.fromkeys(["cache", "largestCache", "cycles"], 16),
}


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
        self._file, self._watchdog = File("explored.py", heading, bundled=True), watchdog
        self._subjects: "dict[str, Subject]" = {}
        self._compiled: "dict[str, Any]" = {}

    def subject(self, annotation: str) -> Subject:
        if annotation not in self._subjects:
            function = f"def holder(x: {annotation or 'object'}): pass"
            file = self._file.with_definition("explored.py", 1, function)
            self._subjects[annotation] = Subject(file, "holder")
        return self._subjects[annotation]

    def announce(self, program: Program) -> None:
        journal.write(str(program))
        if self._watchdog:
            # With no handler, the signal ends a copy of the interpreter that is stuck in C too.
            signal.setitimer(signal.ITIMER_REAL, _SECONDS_FOR_A_CALL)

    def rest(self) -> None:
        if self._watchdog:
            signal.setitimer(signal.ITIMER_REAL, 0)

    def variables(self, annotation: str) -> "dict[str, Any]":
        x = self.subject(annotation).new_marked()
        return {**vars(self._file.module), "x": x, "held": None}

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
        subject = self.subject(program.annotation)
        try:
            exec(program.function(), vars(self._file.module))
            subject.holder = vars(self._file.module)["holder"]
            return _symptom(subject)
        except BaseException:
            return ""


def _symptom(subject: Subject) -> str:
    def seen(experiment: "Any", *moves: str) -> "Any":
        request = {"experiment": "", "moves": moves, "bounds": _QUICK_LOOK}
        return experiment.run(subject, [AS_WRITTEN], request)

    if "harms" in seen(damage, "leave_holder_in_a_cycle"):
        return "cleared in use"
    if "harms" in seen(damage, "refer_back", "let_go_of_object"):
        return "cleared"
    record = seen(leaks, "refer_back", "let_go_of_object", "collect", "let_go_of_holder")
    for each in record["leaks"] or (seen(drift)["drifts"] if COUNTS_REFERENCES else []):
        if each.pop("rounds")[-1]["moved"]:
            return str(each)
    return ""


def references_to(x: object) -> int:
    return sys.getrefcount(x) if COUNTS_REFERENCES else 0


def forget_the_past() -> None:
    """Keeps collections short."""
    gc.collect()
    getattr(gc, "freeze", int)()
