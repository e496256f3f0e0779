"""Values, calls and programs, all as source, so that whatever is found can be written down."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

RESULT = "held"
_ATTEMPT = "with contextlib.suppress(Exception): "
_MARKED = re.compile(r"""(?<![\w.'"])x(?![\w='"])""")


class Step(NamedTuple):
    """A statement, and the function, method or attribute that answers for it."""

    callee: str
    statement: str

    @property
    def is_attempt(self) -> bool:
        return self.statement.startswith(_ATTEMPT)

    def attempted(self) -> Step:
        bare = re.sub(r"^\w+ = ", "", self.statement)
        return Step(self.callee, _ATTEMPT + bare)


class Program(NamedTuple):
    """The body of a function of the marked object `x`, whose class derives from the annotation."""

    steps: tuple[Step, ...]
    annotation: str = ""
    holder: str = RESULT

    def line(self) -> str:
        return "\t".join([self.annotation, self.holder, *map("\t".join, self.steps)])

    @staticmethod
    def read(line: str) -> Program:
        annotation, holder, *rest = line.split("\t")
        return Program(tuple(map(Step, rest[::2], rest[1::2])), annotation, holder)

    @property
    def callee(self) -> str:
        return self.steps[-1].callee

    def with_steps(self, *steps: Step) -> Program:
        return Program(steps, self.annotation, self.holder)

    def then(self, callee: str, statement: str) -> Program:
        return self.with_steps(*self.steps, Step(callee, statement))

    def uses_x(self) -> bool:
        return any(_MARKED.search(step.statement) for step in self.steps)

    def without_x(self) -> Program:
        return self.with_steps(*map(_without_x, self.steps))


def _without_x(step: Step) -> Step:
    return Step(step.callee, _MARKED.sub("_Plain()", step.statement))


class Value(NamedTuple):
    """An expression. Each block of steps makes a variable that it needs."""

    text: str
    blocks: tuple[tuple[Step, ...], ...] = ()

    @staticmethod
    def read(data: Any) -> Value:
        return Value(data[0], tuple(tuple(Step(*step) for step in block) for block in data[1]))

    @staticmethod
    def of(pattern: str, *parts: Value) -> Value:
        blocks = dict.fromkeys(block for part in parts for block in part.blocks)
        return Value(pattern.format(*(part.text for part in parts)), tuple(blocks))

    def steps(self) -> tuple[Step, ...]:
        return tuple(step for block in self.blocks for step in block)

    def without_x(self) -> Value:
        blocks = tuple(tuple(map(_without_x, block)) for block in self.blocks)
        return Value(_MARKED.sub("_Plain()", self.text), blocks)


class Call(NamedTuple):
    """`values[0]` is the receiver of a method, or else the module or class that has the function.
    `keywords` has a name for each value, which is empty for one that is given by position."""

    callee: str
    values: tuple[Value, ...]
    keywords: tuple[str, ...]
    annotation: str = ""

    @staticmethod
    def read(data: Any) -> Call:
        return Call(data[0], tuple(map(Value.read, data[1])), tuple(data[2]))

    def given(self, place: int | str, value: Value) -> Call:
        """With a value at a position or under a keyword. A gap before it is filled with ones."""
        values, keywords = list(self.values), list(self.keywords)
        if isinstance(place, str):
            if place not in keywords:
                values.append(value)
                keywords.append(place)
            place = keywords.index(place)
        else:
            while keywords.count("") <= place:
                values.insert(keywords.count(""), Value("1"))
                keywords.insert(0, "")
        values[place] = value
        return Call(self.callee, tuple(values), tuple(keywords), self.annotation)

    def places(self) -> list[int | str]:
        return [keyword or index for index, keyword in enumerate(self.keywords)][1:]

    def without_x(self) -> Call:
        return self._replace(values=tuple(each.without_x() for each in self.values))

    def value(self) -> Value:
        owner = "{}." if self.values[0].text else "{}"
        arguments = ", ".join(f"{name}={{}}" if name else "{}" for name in self.keywords[1:])
        return Value.of(f"{owner}{self.callee.rpartition('.')[2]}({arguments})", *self.values)

    def program(self) -> Program:
        value = self.value()
        last = Step(self.callee, f"{RESULT} = {value.text}")
        return Program((*value.steps(), last), self.annotation)
