"""Varies a call that is known: the marked object at each place, and then odd values beside it."""

from __future__ import annotations

import contextlib

from .growth import CLASS
from .knowledge import Knowledge
from .programs import RESULT, Call, Program, Value
from .reach import Guesser, is_misshapen
from .screening import OverReleases, Screen
from .signatures import keywords_of
from .values import LONG, NESTS, ODD

_KINDS = "Callable Iterator str bytes bytearray int float tuple list dict Exception type".split()
_WRAPPED = ("[x]", "(x,)", "{'a': x}", "[('a', x)]", "[(0, 1, x)]", "lambda *args: x")
_MOST_OWN_KINDS = 6
_MOST_PLACES = 16
_MOST_BEYOND = 5
_MOST_CARRIERS = 3
_MOST_LIKELY = 8


def kinds_for(known: Knowledge, name: object) -> list[str]:
    """The annotations to try for a parameter or attribute. A class of that name is likeliest."""
    own = sorted(known.kinds, key=lambda kind: not kind.lower().endswith(str(name).lower()))
    return list(dict.fromkeys(["", *_KINDS, *own[:_MOST_OWN_KINDS]]))


class Sweep:
    def __init__(self, known: Knowledge, screen: Screen, name: str) -> None:
        self._known, self._screen = known, screen
        self._entry, self._base = known.subjects.entries[name], known.calls[name]
        self._receiver = self._base.values[0]
        self._guesser = Guesser(known, self._entry, [self._receiver])
        self._programs: dict[Program, None] = {}
        self._cycles_of_its_own: list[Program] = []
        self._holders: list[Program] = []
        self._carriers: list[Call] = []
        self._accepted: dict[int | str, list[Value]] = {}

    def run(self) -> None:
        if self._known.subjects.first_alias(self._entry) is not self._entry:
            return
        with contextlib.suppress(OverReleases):
            base = self._base.program()
            self._programs[base] = None
            if self._screen.attempt(base).returned and base.uses_x():
                self._holders.append(base)
            places = [place for place in self._places() if self._give_x(place)]
            self._vary(places)
            self._screen.for_growth([*self._programs, *self._cycles_of_its_own], at_length=True)
            for holder in self._holders:
                self._screen_holder(holder)
            if self._entry.is_native and self._entry.name in self._known.reached:
                self._offer_for_rough_use()

    def _places(self) -> list[int | str]:
        base, signatures = self._base, self._guesser.signatures
        given = base.keywords.count("")
        named = {each.name for signature in signatures for each in signature[: given - 1]}
        keywords = [each for each in keywords_of(self._entry, signatures) if each not in named]
        beyond = range(given, given + (1 if signatures else _MOST_BEYOND))
        places = [*base.places(), *self._guesser.optional(base), *keywords]
        return list(dict.fromkeys([*places[:_MOST_PLACES], *beyond]))

    def _try(self, call: Call) -> bool:
        program = call.program()
        self._programs[program] = None
        return self._screen.attempt(program).returned

    def _give_x(self, place: int | str) -> bool:
        """Tries each kind of marked object there. False if the call has no such place."""
        bare, is_taken, holds_anything = self._base.without_x(), False, False
        gifts = [
            (kind, "x") for kind in kinds_for(self._known, self._guesser.parameter(place).name)
        ]
        for kind, gift in [*gifts, *(("", each) for each in _WRAPPED)]:
            call = bare.given(place, Value(gift))._replace(annotation=kind)
            program = call.program()
            outcome = self._screen.attempt(program)
            self._programs[program] = None
            if is_misshapen(outcome) and (kind, gift) == gifts[0]:
                return False
            if outcome.returned and not is_taken:
                self._carriers.append(call)
                is_taken = True
            # What holds any object needs no trial as a holder of each kind.
            if outcome.returned and outcome.gained > 0 and not (holds_anything and kind):
                holds_anything = holds_anything or (kind, gift) == gifts[0]
                self._holders.append(program)
                if self._receiver.blocks:
                    self._programs[program.then(*program.steps[-1])] = None
        for gift in ("({}, x)", "{}") if self._receiver.blocks else ():
            program = bare.given(place, Value.of(gift, bare.values[0])).program()
            if self._screen.attempt(program).returned:
                self._cycles_of_its_own.append(program)
        return True

    def _vary(self, places: list[int | str]) -> None:
        for place in places:
            likely = self._known.pool.likely(self._guesser.parameter(place))[:_MOST_LIKELY]
            samples = likely or self._guesser.candidates(place)[:_MOST_LIKELY]
            self._accepted[place] = [
                each
                for each in [*NESTS, *LONG, *samples]
                if self._try(self._base.given(place, each))
            ]
            for each in ODD:
                self._try(self._base.given(place, each))
        for carrier in self._carriers[:_MOST_CARRIERS]:
            for place, value in zip(carrier.places(), carrier.values[1:]):
                for each in [*ODD, *LONG] if "x" not in value.text else ():
                    self._try(carrier.given(place, each))

    def _screen_holder(self, program: Program) -> None:
        for variable in [RESULT, *([self._receiver.text] if self._receiver.blocks else [])]:
            holder = program._replace(holder=variable)
            item = self._known.bench.run(holder)
            self._screen.for_cycles(holder)
            if self._known.subjects.owns(item):
                name = self._known.subjects.name_of(type(item))
                self._known.note("start", name=name, text=holder.line())

    def _offer_for_rough_use(self) -> None:
        """The plainest call, one with lists and callbacks, and one with dicts and options."""
        calls = [self._base, self._enriched("[", False), self._enriched("{", True)]
        for call in dict.fromkeys(calls):
            program = call.program()
            grows = any(not each.startswith(CLASS) for each in self._screen.symptoms(program))
            word = "leaky call" if grows else "call"
            self._known.note(word, name=self._entry.name, text=program.line())

    def _enriched(self, bracket: str, with_options: bool) -> Call:
        call = self._base
        for number, (place, accepted) in enumerate(self._accepted.items()):
            values = [e for e in accepted if bracket in e.text or (with_options and e in LONG)]
            if number and place not in call.places():
                likely = self._known.pool.likely(self._guesser.parameter(place))
                values = [each for each in likely if with_options or "lambda" in each.text]
            for value in (each for each in values if each in accepted):
                if self._screen.attempt(call.given(place, value).program()).returned:
                    call = call.given(place, value)
                    break
        return call
