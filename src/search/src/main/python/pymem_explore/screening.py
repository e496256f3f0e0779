"""Picks out the programs that deserve the kit's judgement, shrinks them, and says what to blame."""

from __future__ import annotations

import re
from typing import Any, Callable, Sequence

from pymem_trial import damage, leaks, paths
from pymem_trial.subject import AS_WRITTEN

from .bench import Outcome, references_to
from .growth import BLOCKS, CLASS, KEPT, MALLOC, NONE, Meter
from .knowledge import Knowledge
from .programs import Program, Step

_TOGETHER = (1, 2, 3)
_ALONE = (6, 9, 12)
# Enough to meet a leak that comes once in a hundred calls.
_AT_LENGTH = (100, 110, 120)
_QUICK_LOOK = {
    **{"screen": 2, "first": 8, "collections": 2, "generations": 1, "mebibytes": 64},
    **dict.fromkeys(["cache", "largestCache", "cycles"], 16),
}
_VARIABLE = re.compile(r"^(\w+) = ")


class OverReleases(Exception):
    """To go on with this callee would corrupt the heap."""


class Screen:
    def __init__(self, known: Knowledge) -> None:
        self._known, self._bench, self._meter = known, known.bench, Meter(known.bench)
        self._symptoms: dict[Program, set[str]] = {}
        self._reported: set[tuple[str, str]] = set()
        # A class whose count drifts does so in every call that makes one.
        self._classes: set[str] = set()

    def _suspect(self, symptom: str, blamed: str, program: Program, **more: str) -> None:
        if (symptom, blamed + more.get("field", "")) not in self._reported:
            self._reported.add((symptom, blamed + more.get("field", "")))
            if not self._bench.attempt(program).returned:
                program = program.with_steps(*program.steps[:-1], program.steps[-1].attempted())
            self._known.note("suspect", symptom=symptom, name=blamed, text=program.line(), **more)

    def _shrunk(self, program: Program, shows: Callable[[Program], bool]) -> Program:
        """The last step that is left is the one to blame."""
        for at in reversed(range(len(program.steps))):
            simpler = program.with_steps(*program.steps[:at], *program.steps[at + 1 :])
            if simpler.steps and self._runs(simpler) and shows(simpler):
                return self._shrunk(simpler, shows)
        plain = program._replace(annotation="")
        return plain if program.annotation and self._runs(plain) and shows(plain) else program

    def _runs(self, program: Program) -> bool:
        outcome = self._bench.attempt(program)
        return outcome.is_set_up and not outcome.complaint.startswith("NameError")

    def attempt(self, program: Program) -> Outcome:
        outcome = self._bench.attempt(program)
        if outcome.left < 0:
            program = self._shrunk(program, lambda each: self._bench.attempt(each).left < 0)
            self._suspect("fell", program.callee, program)
            raise OverReleases
        return outcome

    def symptoms(self, program: Program, rounds: Sequence[int] = _ALONE) -> set[str]:
        if rounds != _ALONE:
            return self._meter.growth([program], rounds, set())
        if program not in self._symptoms:
            is_safe = self._bench.attempt(program).left >= 0
            found = self._meter.growth([program], rounds, set()) if is_safe else set()
            self._symptoms[program] = found
        return self._symptoms[program]

    def for_growth(self, programs: list[Program], at_length: bool = False) -> None:
        """Most programs are sound, and one reading of them all shows that sooner."""
        self._symptoms.clear()
        seen = set(self._classes)
        while programs and (rising := self._meter.growth(programs, _TOGETHER, seen)):
            culprit = next((each for each in programs if self.symptoms(each) & rising), None)
            if not culprit:
                break
            self._report(culprit, self.symptoms(culprit) - seen, _ALONE)
            seen |= self.symptoms(culprit)
        if at_length and programs and not seen - self._classes:
            self._report(
                programs[0], self._meter.growth(programs[:1], _AT_LENGTH, seen), _AT_LENGTH
            )

    def _report(self, program: Program, symptoms: set[str], rounds: Sequence[int]) -> None:
        leaks_objects = symptoms & {KEPT, BLOCKS}
        for symptom in (NONE, KEPT, BLOCKS, MALLOC, *sorted(symptoms)):
            # An instance that leaks takes a reference to its class with it.
            if symptom not in symptoms or (symptom.startswith(CLASS) and leaks_objects):
                continue
            symptoms = symptoms - {symptom}

            def shows(each: Program, symptom: str = symptom) -> bool:
                return symptom in self.symptoms(each, rounds)

            small = self._shrunk(program, shows)
            if symptom.startswith(CLASS):
                self._classes.add(symptom)
                self._suspect("class", symptom[len(CLASS) :], small)
            elif symptom == NONE:
                self._suspect("fell", small.callee, small)
            else:
                self._report_leak(symptom, small, shows)

    def _report_leak(self, gauge: str, program: Program, shows: Callable[[Program], bool]) -> None:
        if (gauge, program.callee) in self._reported:
            return
        looped = self._own_cycle(program, shows)
        if looped:
            self._suspect("own cycle", looped, program)
            return
        program = self._as_made_first(program, shows)
        blamed = (gauge == KEPT and self._never_letting_go(program)) or program.callee
        self._suspect(gauge, blamed, program)

    def _class_of(self, program: Program, variable: str) -> str:
        item = self._bench.run(program._replace(holder=variable))
        return self._known.subjects.name_of(type(item))

    def _own_cycle(self, program: Program, shows: Callable[[Program], bool]) -> str:
        """The class of an object that leaks only when it is given itself."""
        for at, (callee, statement) in enumerate(program.steps):
            for variable in _variables(program.steps[:at]):
                first, *rest = re.split(rf"\b{variable}\b", _VARIABLE.sub("", statement))
                if len(rest) > 1:
                    apart = Step(callee, first + variable + "_Plain()".join(rest))
                    steps = (*program.steps[:at], apart, *program.steps[at + 1 :])
                    if not shows(program.with_steps(*steps)):
                        return self._class_of(program, variable)
        return ""

    def _as_made_first(self, program: Program, shows: Callable[[Program], bool]) -> Program:
        """If every object of a class leaks, the first way to make one stands for all the others."""
        kind = type(self._bench.run(program))
        for made in self._known.pool.made:
            if made.is_own and made.kind is kind and made.value.blocks:
                first = Program(made.value.steps())
                return self._shrunk(first, shows) if shows(first) else program
        return program

    def _never_letting_go(self, program: Program) -> str:
        """The class of an object that holds x rightly, and does not drop it when it dies."""
        for variable in _variables(program.steps):
            x = self._bench.new_marked(program)
            before = references_to(x)
            held = [self._bench.run(program._replace(holder=variable), x)]
            name = self._known.subjects.name_of(type(held[0]))
            held.append([])
            dies = references_to(held[0]) == references_to(held[1])
            if dies and self._known.subjects.owns(held[0]):
                holds = paths.search(held[0], x, paths.members_and_fields_of)[0] is not None
                alive = references_to(x)
                held.clear()
                if holds and references_to(x) == alive == before + 1:
                    return name
        return ""

    def _experiment(self, program: Program, experiment: Any, *moves: str) -> Any:
        self._bench.announce(program)
        subject = self._bench.subject(program.annotation)
        subject.holder = lambda x: self._bench.run(program, x)
        request = {"experiment": "", "moves": moves, "bounds": _QUICK_LOOK}
        return experiment.run(subject, [AS_WRITTEN], request)

    def _as_holder(self, program: Program) -> tuple[str, str, str]:
        """A symptom, and the type and field at which the collector loses its way."""
        if self._bench.run(program) is None:
            return "", "", ""
        if "harms" in self._experiment(program, damage, "leave_holder_in_a_cycle"):
            return "cleared by", "", ""
        if "harms" in self._experiment(program, damage, "refer_back", "let_go_of_object"):
            return "cleared in", "", ""
        moves = ("refer_back", "let_go_of_object", "collect", "let_go_of_holder")
        for leak in self._experiment(program, leaks, *moves)["leaks"]:
            if leak["rounds"] and leak["rounds"][-1]["moved"] and not leak["withoutCycle"]:
                is_hidden = leak.get("tracked", False)
                return "cycle", leak.get("type", ""), leak["field"] if is_hidden else ""
        return "", "", ""

    def for_cycles(self, program: Program) -> bool:
        """Whether the collector deals rightly with the program's holder."""
        found = self._as_holder(program)
        if found[0]:
            program = self._shrunk(program, lambda each: self._as_holder(each) == found)
            is_own = self._known.subjects.owns(self._bench.run(program))
            blamed = self._class_of(program, program.holder) if is_own else program.callee
            self._suspect(found[0], found[1] or blamed, program, field=found[2])
        return not found[0]


def _variables(steps: Sequence[Step]) -> list[str]:
    return [name for step in steps for name in _VARIABLE.findall(step.statement)]
