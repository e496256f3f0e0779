"""Goes on from an object: each attribute and method once, and then random sequences of them."""

from __future__ import annotations

import contextlib
import random
from typing import Iterator

from pymem_trial import paths

from .knowledge import Knowledge
from .programs import Call, Program, Step, Value
from .screening import OverReleases, Screen
from .subjects import attributes_of
from .sweeps import kinds_for
from .values import ODD

_STORES = ("{} = x", "{}['a'] = x", "{}.append(x)", "{}.add(x)")
_SEQUENCES = 12
_LONGEST_SEQUENCE = 8
_NEXT = "result"


class Uses:
    def __init__(self, known: Knowledge, screen: Screen, start: Program) -> None:
        self._known, self._screen, self._start = known, screen, start
        self._variable = start.holder
        item = known.bench.run(start)
        # What is stored in an object that all share is rightly kept.
        is_fresh = item is not known.bench.run(start) and not paths.is_shared(item)
        self._class = known.subjects.name_of(type(item))
        self._attributes = [*attributes_of(item), "extra"] if is_fresh else []
        self._methods = [
            call
            for name, call in known.calls.items()
            if is_fresh and isinstance(item, known.subjects.entries[name].owner or ())
        ]

    def _calling(self, program: Program, call: Call) -> Program:
        value = call.given(0, Value(self._variable)).value()
        making = [step for step in value.steps() if step not in program.steps]
        return program.with_steps(*program.steps, *making).then(
            call.callee, f"{_NEXT} = {value.text}"
        )

    def each_once(self) -> None:
        for name in self._attributes:
            with contextlib.suppress(OverReleases):
                self._screen.for_growth(list(self._of_attribute(name)))
        for call in self._methods if self._start.uses_x() else ():
            with contextlib.suppress(OverReleases):
                program = self._calling(self._start, call)
                if self._screen.attempt(program).returned:
                    self._screen.for_cycles(program._replace(holder=_NEXT))
                self._screen.for_growth([program])

    def _of_attribute(self, name: str) -> Iterator[Program]:
        callee, field = f"{self._class}.{name}", f"{self._variable}.{name}"
        programs = [self._start.then(callee, f"{_NEXT} = {field}")]
        programs.append(self._start.then(callee, f"del {field}"))
        bare = self._start if self._start.annotation else self._start.without_x()
        for store in _STORES:
            for kind in [bare.annotation] if bare.annotation else kinds_for(self._known, name):
                stored = bare._replace(annotation=kind).then(callee, store.format(field))
                outcome = self._screen.attempt(stored)
                if outcome.returned and outcome.gained > 0:
                    self._screen.for_cycles(stored)
                    later = (store.format(field), f"{_NEXT} = {field}", f"del {field}")
                    programs += [stored, *(stored.then(callee, each) for each in later)]
                    break
                if outcome.complaint.startswith("AttributeError"):
                    break
                programs += [stored] if outcome.left else []
        values = [*(each.text for each in ODD), f"({self._variable}, x)", self._variable]
        if self._screen.attempt(programs[1]).returned:
            programs += [self._calling(programs[1], call) for call in self._methods]
        programs += [self._start.then(callee, f"{field} = {each}") for each in values]
        return (each for each in programs if self._screen.attempt(each).is_set_up)

    def _random_step(self, program: Program, dice: random.Random) -> Program:
        def argument() -> str:
            return dice.choice(["x", "x", "[x]", "{'a': x}", self._variable, dice.choice(ODD).text])

        if self._methods and dice.random() < 0.7:
            call = dice.choice(self._methods)
            for place in call.places():
                call = call.given(place, Value(argument())) if dice.random() < 0.3 else call
            return self._calling(program, call)
        name = dice.choice(self._attributes)
        field = f"{self._variable}.{name}"
        statements = [f"{field} = {argument()}"] * 2 + [f"del {field}", field, "gc.collect()"]
        return program.then(f"{self._class}.{name}", dice.choice(statements))

    def _sequence(self, dice: random.Random) -> Program:
        program = self._start
        for _ in range(dice.randint(2, _LONGEST_SEQUENCE)):
            longer = self._random_step(program, dice)
            outcome = self._screen.attempt(longer)
            if outcome.returned:
                program = longer
            elif outcome.is_set_up and dice.random() < 0.3:
                last: Step = longer.steps[-1]
                program = longer.with_steps(*longer.steps[:-1], last.attempted())
        return program

    def at_random(self, seed: int) -> None:
        dice = random.Random(seed)
        with contextlib.suppress(OverReleases):
            programs = [self._sequence(dice) for _ in range(_SEQUENCES if self._attributes else 0)]
            self._screen.for_growth(programs)
            for program in filter(Program.uses_x, programs):
                self._screen.for_cycles(program)
