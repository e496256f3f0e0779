"""What the searches have found out. It travels as notes, so that it outlives a crash."""

from __future__ import annotations

import json
from typing import Any

from .bench import Bench
from .examples import examples_in
from .programs import Call, Program, Step, Value
from .signatures import Stubs
from .subjects import Subjects
from .values import Made, Pool


def program_of(value: Value, callee: str = "") -> Program:
    """One whose holder is the value."""
    return Program(value.steps() or (Step(callee, "pass"),)).then(callee, f"held = {value.text}")


class Knowledge:
    def __init__(self, modules: list[str], bench: Bench, stubs: Stubs) -> None:
        self.bench, self.stubs = bench, stubs
        self.subjects = Subjects(modules)
        self.pool = Pool(stubs.aliases)
        # For each callee a call that returned, or else the one that came nearest to that.
        self.calls: dict[str, Call] = {}
        self.reached: set[str] = set()
        # The modules' classes of which a marked object can be an instance.
        self.kinds: list[str] = []
        self.notes: list[dict[str, Any]] = []
        self._examples: Any = None

    def examples(self, name: str) -> list[dict[Any, str]]:
        if self._examples is None:
            members = [each.member for each in self.subjects.entries.values()]
            documented = [*members, *self.subjects.modules.values()]
            self._examples = examples_in(getattr(each, "__doc__", "") for each in documented)
        return list(self._examples.get(name, []))

    def note(self, word: str, **fields: object) -> None:
        self.notes.append({"word": word, **fields})

    def establish(self, *fact: object) -> None:
        """Learns it now, and has the kit tell it to every later session."""
        text = json.dumps(fact)
        self.learn(text)
        self.note("fact", text=text)

    def learn(self, text: str) -> None:
        word, *fact = json.loads(text)
        if word == "kind":
            self.kinds += fact
        elif word == "made":
            self._add_to_pool(Value.read(fact[0]), fact[1])
        else:
            call = Call.read(fact[0])
            self.calls[call.callee] = call
            self.reached.update([call.callee] if word == "reached" else [])

    def _add_to_pool(self, value: Value, module: str) -> None:
        item = self.bench.run(program_of(value))
        if item is not None:
            self.pool.made.append(Made(value, type(item), self.subjects.owns(item)))
            self.subjects.add_methods(type(item), module)
