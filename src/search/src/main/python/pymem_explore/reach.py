"""Looks for a call of each callable that returns, and keeps what it gives for other calls."""

from __future__ import annotations

import contextlib
import inspect
import itertools
import re
from typing import Iterator

from .bench import Outcome, TooSlow
from .knowledge import Knowledge, program_of
from .programs import Call, Program, Step, Value
from .signatures import Parameter, signatures_of
from .subjects import Entry, attributes_of

_ATTEMPTS = 500
_MOST_ARGUMENTS = 8
_MOST_OF_A_CLASS = 3
_MOST_PRODUCTS = 12
_LONGEST_MAKING = 16
_FILLS = re.compile("(add|append|insert|push|put|set|update|extend|feed|write)(_.*)?|__setitem__")
_MOST_FILLERS = 3
_WRONG_NUMBER = re.compile(
    r"TypeError.*(takes|expected|missing|requires|required|at most|at least).*\b(arg|param)"
    r"|TypeError.*(keyword|given\))"
)
_SEEN_IN_COMPLAINTS = re.compile(r"(?<!argument )'[^']*'|\b(not|got|type|found) [\w.<]+|0x\w+")


def is_misshapen(outcome: Outcome) -> bool:
    """Whether the call has the wrong number of arguments, or an unknown keyword."""
    return bool(_WRONG_NUMBER.match(outcome.complaint))


def _progress(outcome: Outcome) -> int:
    """A call that fails for a value has got further than one that fails for a type."""
    if not outcome.is_set_up or is_misshapen(outcome) or outcome.complaint.startswith("NameError"):
        return 0
    return 1 if outcome.complaint.startswith(("TypeError", "AttributeError")) else 2


class Guesser:
    """Changes one argument at a time, and follows each change that brings a new complaint."""

    def __init__(self, known: Knowledge, entry: Entry, receivers: list[Value]) -> None:
        self._known, self._entry, self._receivers = known, entry, receivers
        self.signatures = signatures_of(entry, known.stubs)
        self._candidates: dict[int | str, list[Value]] = {0: receivers}
        self.nearest: tuple[int, Call | None, str] = (-1, None, "")

    def parameter(self, place: int | str) -> Parameter:
        for signature in self.signatures:
            for at, each in enumerate(signature, 1):
                if place == each.name or (place == at and each.by_position):
                    return each
        return Parameter(place if isinstance(place, str) else "")

    def candidates(self, place: int | str) -> list[Value]:
        if place not in self._candidates:
            self._candidates[place] = self._known.pool.candidates(self.parameter(place))
        return self._candidates[place]

    def optional(self, call: Call) -> list[int | str]:
        """The places that the signature has beyond those of the call."""
        signature = self.signatures[0] if self.signatures else []
        places = [each.name if each.by_keyword else at for at, each in enumerate(signature, 1)]
        unused = places[call.keywords.count("") - 1 :]
        return [each for each in unused if each not in call.keywords]

    def _starts(self) -> Iterator[Call]:
        bare = Call(self._entry.name, (self._receivers[0],), ("",))
        pool, shaped = self._known.pool, []
        for signature in self.signatures:
            call = bare
            for at, each in enumerate(signature, 1):
                if each.is_required:
                    values = pool.candidates(each)
                    # Two numbers are more often wanted different than alike.
                    value = values[at % 2 if values[0].text == "1" and len(signature) > 1 else 0]
                    call = call.given(at if each.by_position else each.name, value)
            shaped.append(call)
        for example in self._known.examples(self._entry.own_name):
            call = (shaped or [bare])[0]
            for place, text in example.items():
                call = call.given(place, Value(text))
            yield call
        yield from shaped
        for count in range(_MOST_ARGUMENTS + 1):
            for text in ("x", "1", "'abcd'") if count else ("",):
                yield Call(bare.callee, (*bare.values, *[Value(text)] * count), ("",) * (count + 1))

    def _changes(self, call: Call) -> Iterator[Call]:
        for places in ([0, *call.places()], self.optional(call)):
            columns = [[(place, each) for each in self.candidates(place)] for place in places]
            for row in itertools.zip_longest(*columns):
                yield from (call.given(*change) for change in row if change)
        # Two wrong arguments may draw the same complaint, so mending one shows no progress.
        for first in range(1, call.keywords.count("") - 1):
            for value in self.candidates(first):
                alike = [value] * (call.keywords.count("") - first)
                values = (*call.values[:first], *alike, *call.values[first + len(alike) :])
                yield call._replace(values=values)

    def find(self, tried: dict[Call, Outcome]) -> Call | None:
        """`tried` spares a later search the calls that an earlier one has made."""
        limit, heard = len(tried) + _ATTEMPTS, set()
        # Of the leads that have got furthest, the newest is followed first.
        leads: list[tuple[int, Iterator[Call]]] = [(3, self._starts())]
        while leads and len(tried) < limit:
            level, calls = leads[-1]
            call = next(calls, None)
            if call is None:
                leads.pop()
                continue
            if call not in tried:
                tried[call] = self._known.bench.attempt(call.program())
            outcome = tried[call]
            if outcome.returned:
                return call
            progress = _progress(outcome)
            if progress > self.nearest[0]:
                self.nearest = progress, call, outcome.complaint
            complaint = (call.keywords, _SEEN_IN_COMPLAINTS.sub("", outcome.complaint))
            if progress and (level == 3 or complaint not in heard):
                heard.add(complaint)
                lower = sum(each[0] < progress + (level != 3) for each in leads)
                leads.insert(lower, (progress, self._changes(call)))
        return None


class Reach:
    def __init__(self, known: Knowledge) -> None:
        self._known, self._bench = known, known.bench
        self._tried: dict[str, dict[Call, Outcome]] = {}

    def constants(self, _: str) -> None:
        """Module-level objects, and the members of enumerations."""
        for each in self._known.subjects.constants:
            if self._has_room(each.member) and not callable(each.member):
                self._known.establish("made", Value(each.name), each.module)

    def call(self, name: str) -> None:
        known, entry = self._known, self._known.subjects.entries[name]
        receivers = [Value(entry.home)]
        if entry.owner:
            receivers = known.pool.receivers(entry.owner, entry.own_name)
        if not receivers:
            known.note("unreached", name=name, text="no call gave an object that has this method")
            return
        guesser = Guesser(known, entry, receivers)
        call = guesser.find(self._tried.setdefault(name, {}))
        if call:
            del self._tried[name]
            known.establish("reached", call)
            known.note("reached", name=name)
            self._keep(call.value(), name, entry.module, 0)
        else:
            progress, nearest, complaint = guesser.nearest
            if progress > 0:
                known.establish("nearest", nearest)
            known.note("unreached", name=name, text=complaint)
        if inspect.isclass(entry.member) and name not in known.kinds:
            self._bench.announce(Program((Step(name, "pass"),), name))
            with contextlib.suppress(Exception):
                if "pass" not in self._bench.banned:
                    self._bench.subject(name).new_marked()
                    known.establish("kind", name)

    def _has_room(self, item: object) -> bool:
        made = self._known.pool.made
        if self._known.subjects.owns(item):
            return sum(each.kind is type(item) for each in made) < _MOST_OF_A_CLASS
        # Text that one function writes is often what another reads.
        is_text = type(item) in (str, bytes) and bool(item)
        is_product = is_text or type(item).__name__ == "PyCapsule"
        return is_product and sum(not each.is_own for each in made) < _MOST_PRODUCTS

    def _variable_for(self, kind: type) -> str:
        stem = re.sub(r"\W", "", kind.__name__).strip("_").lower()
        return f"{stem}_{len(self._known.pool.made) + 1}"

    def _keep(self, value: Value, callee: str, module: str, depth: int) -> None:
        """Puts it in the pool, and with it the modules' objects that it leads to."""
        program = program_of(value, callee)
        if len(program.steps) > _LONGEST_MAKING or self._bench.attempt(program).left < 0:
            return
        item = self._bench.run(program)
        is_own = self._known.subjects.owns(item)
        is_new = all(each.kind is not type(item) for each in self._known.pool.made)
        is_welcome = is_new or depth == 0 if is_own else depth == 0 and "__" not in callee
        if is_welcome and self._has_room(item):
            variable = self._variable_for(type(item))
            block = (Step(callee, f"{variable} = {value.text}"),)
            value = Value(variable, (*value.blocks, block))
            self._known.establish("made", value, module)
        if depth < 2 and (is_new or not is_own) and not isinstance(item, (str, bytes, type)):
            if hasattr(type(item), "__iter__"):
                self._keep(Value.of("next(iter({}))", value), callee, module, depth + 1)
            for name in attributes_of(item) if is_own else ():
                if not name.startswith("_"):
                    field = f"{self._known.subjects.name_of(type(item))}.{name}"
                    self._keep(Value.of(f"{{}}.{name}", value), field, module, depth + 1)

    def fill(self, name: str) -> None:
        """Adds to an object of a class, since many calls refuse an empty one."""
        known = self._known
        made = next((e for e in known.pool.made if known.subjects.name_of(e.kind) == name), None)
        if not made or not made.value.blocks:
            return
        fillers = [
            each
            for each in known.subjects.entries.values()
            if each.owner
            and _FILLS.fullmatch(each.own_name)
            and made.value in known.pool.receivers(each.owner, each.own_name)
        ]
        fillers = sorted(fillers, key=lambda each: len(each.own_name))[:_MOST_FILLERS]
        value = _renamed(made.value, self._variable_for(made.kind))
        with contextlib.suppress(TooSlow):
            for entry in fillers * 3:
                value = self._filled(value, entry)
        if len(value.blocks[-1]) > 1:
            known.establish("made", value, fillers[0].module)
            # Some calls want numbers in it.
            numbers = _renamed(value, self._variable_for(made.kind), r"(?<=[( ])x(?=[,)])", "1")
            if "x" in re.findall(r"\w+", str(value.blocks[-1])):
                known.establish("made", numbers, fillers[0].module)

    def _filled(self, value: Value, entry: Entry) -> Value:
        call = Guesser(self._known, entry, [value]).find({})
        if not call or any(each.blocks for each in call.values[1:]):
            return value
        block = (*value.blocks[-1], Step(entry.name, call.value().text))
        return Value(value.text, (*value.blocks[:-1], block))


def _renamed(value: Value, variable: str, old: str = "$^", new: str = "") -> Value:
    """A second object, made in the same way but for one replacement."""
    block = tuple(
        Step(callee, re.sub(old, new, re.sub(rf"\b{value.text}\b", variable, statement)))
        for callee, statement in value.blocks[-1]
    )
    return Value(variable, (*value.blocks[:-1], block))
