"""The three searches: the calls of one callable, one step from a holder, and random sequences.

Each gives lines of a word and a program: `start` for a holder to go on from, `value` for an
expression that makes one of the modules' objects, and `suspect` for a program to be judged.
"""

import random
import time

from pymem_trial import paths
from pymem_trial.gauges import COUNTS_REFERENCES
from pymem_trial.worker import quietly

from . import subjects
from .programs import Bench, Program, attempted, forget_the_past, references_to

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable, Iterable, Iterator

_KINDS = ("", "Callable", "Iterator", "str", "bytes", "bytearray", "int", "float", "tuple")
_RARER_KINDS = ("list", "dict", "Exception", "type")
_FILLERS = ("1", "'a'", "b'a'", "None", "()", "len")
_WRAPPED = ("[x]", "(x,)", "{'a': x}", "[('a', x)]")
_MOST_OWN = 8
_MOST_STARTS = 3
_MOST_ARGUMENTS = 8
_LONGEST_SEQUENCE = 8
# A search returns well within the time that one request may take.
_SECONDS_FOR_A_SEARCH = 4


class Explorer:
    def __init__(self, heading: str, modules: "list[str]") -> None:
        self.subjects = subjects.Subjects(modules)
        self._heading = heading
        self._bench = Bench(heading, watchdog=False)
        self._kinds = [*_KINDS, *_RARER_KINDS]
        self._fillers = list(_FILLERS)
        self._banned: "list[str]" = []
        self._lines: "dict[object, str]" = {}
        self._deadline = 0.0

    def search(
        self,
        name: str,
        subject: str,
        seed: int,
        *,
        classes: "list[str]",
        values: "list[str]",
        banned: "list[str]",
        seconds: float,
        isolated: bool,
    ) -> str:
        self._bench = Bench(self._heading, watchdog=isolated)
        self._kinds = [*_KINDS, *_RARER_KINDS, *classes[:_MOST_OWN]]
        self._fillers = [*_FILLERS, *values[:_MOST_OWN]]
        self._banned, self._lines = banned, {}
        # On a busy machine a search takes longer, and still gets as far.
        self._deadline = time.process_time() + min(seconds, _SECONDS_FOR_A_SEARCH)
        searches: "dict[str, Callable[[], None]]" = {
            "calls": lambda: self._calls(Program("", ()), subject, subject),
            "plain": lambda: self._plain(subject),
            "steps": lambda: self._steps(Program.read(subject)),
            "sequences": lambda: self._sequences(Program.read(subject), random.Random(seed)),
        }
        with quietly():
            forget_the_past()
            searches[name]()
        self._bench.rest()
        return "\n".join(self._lines.values())

    def _in_time(self) -> bool:
        return time.process_time() < self._deadline

    def _note(self, word: str, program: Program, key: object) -> None:
        self._lines.setdefault((word, key), f"{word}\t{program}")

    def _examine(self, program: Program) -> bool:
        """Notes the program if it is a suspect, and says whether it looks sound."""
        symptom = self._bench.symptom(program)
        if symptom:
            self._note("suspect", program, (symptom, program.callee))
        return not symptom

    def _plain_calls(self, before: Program, function: str, callee: str) -> "Iterator[str]":
        """Arguments without the marked object that the function accepts, fewest first."""
        for count in range(4):
            for filler in self._fillers if count else ("",):
                arguments = ", ".join([filler] * count)
                program = before.then(f"held = {function}({arguments})", callee)
                self._bench.announce(program)
                if self._bench.replay(program) is not None:
                    yield arguments

    def _plain(self, function: str) -> None:
        """Finds a way to make one of the modules' objects, and whether it can be subclassed."""
        for arguments in self._plain_calls(Program("", ()), function, function):
            program = Program("", (f"held = {function}({arguments})",), function)
            variables = self._bench.replay(program) or {}
            if self._examine(program) and self.subjects.owns(variables.get("held")):
                self._note("start", program, "")
                self._note("value", Program("", (f"{function}({arguments})",), function), "")
            break
        if function in self.subjects.classes():
            self._bench.announce(Program("", (), function))
            try:
                self._bench.subject(function).new_marked()
            except Exception:
                return
            self._note("class", Program("", (function,), function), "")

    def _shapes(self, before: Program, function: str, callee: str) -> "Iterator[tuple[str, str]]":
        """Argument lists with a {} for the marked object, each with a name for that place."""
        yield "0", "{}"
        for count in (2, 3):
            for place in range(count):
                for filler in self._fillers:
                    filler = filler.replace("{", "{{").replace("}", "}}")
                    yield (
                        str(place),
                        ", ".join("{}" if at == place else filler for at in range(count)),
                    )
        for place in range(3, _MOST_ARGUMENTS):
            yield str(place), "1, " * place + "{}"
        variables = self._bench.replay(before) or {}
        if self._bench.performs(f"held = {function}", variables):
            accepted = next(self._plain_calls(before, function, callee), "")
            for name in subjects.keywords_of(variables["held"]):
                for arguments in dict.fromkeys([accepted, ""]):
                    yield name, f"{arguments}, {name}={{}}".lstrip(", ")

    def _calls(self, before: Program, function: str, callee: str) -> None:
        """Tries each kind of marked object at each place of a call."""
        if callee in self._banned:
            return
        target = "held = held, " if before.statements else "held = "
        kinds = [before.annotation] if "x" in _names(before) else self._kinds
        gifts = [(kind, "x") for kind in kinds] + [(kinds[0], wrapped) for wrapped in _WRAPPED]
        settled: "set[object]" = set()
        starts = 0
        for place, shape in self._shapes(before, function, callee):
            for kind, gift in gifts:
                # What takes any object needs no trial of each kind.
                if not self._in_time() or {(place, kind, gift), (place, "", "x")} & settled:
                    continue
                statement = f"{target}{function}({shape.format(gift)})"
                program = Program(kind, before.statements).then(statement, callee)
                ran, keeps, held = self._try(program)
                if keeps and not ran:
                    self._examine(
                        Program(kind, before.statements).then(attempted(statement), callee)
                    )
                elif ran and (keeps or (place, "ran") not in settled):
                    settled.add((place, kind, gift) if keeps else (place, "ran"))
                    sound = self._examine(program)
                    if sound and keeps and starts < _MOST_STARTS and not before.statements:
                        starts += 1
                        self._note("start", program, (type(held), starts))

    def _try(self, program: Program) -> "tuple[bool, bool, object]":
        """Whether the last statement runs, whether it gives the object a reference, and `held`."""
        self._bench.announce(program)
        variables = self._bench.replay(Program(program.annotation, program.statements[:-1]))
        if variables is None:
            return False, False, None
        before = references_to(variables["x"])
        ran = self._bench.performs(program.statements[-1], variables)
        gained = references_to(variables["x"]) != before if COUNTS_REFERENCES else ran
        return ran, gained, variables["held"]

    def _stores(self, held: object) -> "Iterator[tuple[str, str]]":
        for name in [*subjects.attributes_of(held), "extra"]:
            callee = f"{type(held).__name__}.{name}"
            for store in ("held.{} = x", "held.{}['a'] = x", "held.{}.append(x)", "held.{}.add(x)"):
                if callee not in self._banned:
                    yield store.format(name), callee

    def _steps(self, start: Program) -> None:
        """Tries each attribute and each method of a holder once."""
        self._bench.announce(start)
        held = (self._bench.replay(start) or {}).get("held")
        for statement, callee in self._stores(held):
            for kind in [start.annotation] if "x" in _names(start) else self._kinds:
                program = Program(kind, start.statements).then(statement, callee)
                ran, keeps, _ = self._try(program)
                if ran and keeps:
                    if self._examine(program):
                        self._examine(program.then(statement, callee))
                    break
        for name in self.subjects.methods_of(held):
            callee = f"{type(held).__name__}.{name}"
            if callee not in self._banned and self._in_time():
                program = start.then(f"held = held.{name}()", callee)
                if self._try(program)[0]:
                    self._examine(program)
                self._calls(start, f"held.{name}", callee)

    def _random_step(self, held: "Any", dice: random.Random) -> "tuple[str, str]":
        def argument() -> str:
            return dice.choice(dice.choice([["x"], ["x", "held"], _WRAPPED, self._fillers]))

        methods = self.subjects.methods_of(held)
        if methods and dice.random() < 0.5:
            name = dice.choice(methods)
            arguments = ", ".join(argument() for _ in range(dice.choice([0, 1, 1, 2, 2, 3])))
            statement = dice.choice(["", "", "held = "]) + f"held.{name}({arguments})"
        else:
            name = dice.choice([*subjects.attributes_of(held), "extra", "other"])
            statement = dice.choice(
                [
                    f"held.{name} = {argument()}",
                    f"held.{name} = {argument()}",
                    f"held.{name}[{argument()}] = {argument()}",
                    f"del held.{name}",
                    f"held = held.{name}",
                    f"held.{name}",
                    dice.choice(["held = iter(held)", "next(held)", "gc.collect()"]),
                ]
            )
        return statement, f"{type(held).__name__}.{name}"

    def _sequence(self, start: Program, dice: random.Random) -> Program:
        kind = start.annotation if "x" in _names(start) else dice.choice(["", *self._kinds])
        program = Program(kind, start.statements, start.callee)
        self._bench.announce(program)
        variables = self._bench.replay(program) or {}
        length = len(start.statements) + dice.randint(2, _LONGEST_SEQUENCE)
        for _ in range(5 * _LONGEST_SEQUENCE if variables else 0):
            held, before = variables["held"], references_to(variables["x"])
            statement, callee = self._random_step(held, dice)
            if callee in self._banned or len(program.statements) >= length:
                continue
            self._bench.announce(program.then(statement, callee))
            if not self._bench.performs(statement, variables):
                if references_to(variables["x"]) != before:
                    program = program.then(attempted(statement), callee)
            elif paths.is_shared(variables["held"]) or variables["held"] is variables["x"]:
                variables["held"] = held
            else:
                program = program.then(statement, callee)
        return program

    def _sequences(self, start: Program, dice: random.Random) -> None:
        for _ in range(25):
            if self._in_time() and len(self._lines) < 2:
                self._examine(self._sequence(start, dice))


def _names(program: Program) -> "Iterable[str]":
    return compile("\n".join(program.statements), "explored.py", "exec").co_names
