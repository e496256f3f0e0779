"""Takes the kit's requests. Each names a search and its subject, and is answered with notes."""

from __future__ import annotations

import functools
import json
from typing import Callable

from pymem_trial.worker import quietly

from .bench import Bench, TooSlow
from .knowledge import Knowledge
from .programs import Program
from .reach import Reach
from .registries import keeper_of
from .screening import Screen
from .signatures import Stubs
from .subjects import Subjects
from .sweeps import Sweep
from .uses import Uses


@functools.lru_cache(1)
def prepare(*modules: str) -> Stubs:
    """Imports the modules and reads their stubs, once for all copies of the interpreter."""
    Subjects(list(modules))
    return Stubs(list(modules))


class Explorer:
    def __init__(self, heading: str, modules: list[str], is_isolated: bool) -> None:
        self._bench = Bench(heading, has_watchdog=is_isolated)
        self._known = Knowledge(modules, self._bench, prepare(*modules))
        self._reach, self._screen = Reach(self._known), Screen(self._known)

    def _survey(self, _: str) -> None:
        """Lists what there is to call, which grows as calls give objects of unnamed classes."""
        known = self._known
        for entry in known.subjects.entries.values():
            word = "special" if entry.is_special else "callable"
            known.note(word, name=entry.name, text=entry.module)
        for made in known.pool.made:
            if made.is_own and made.value.blocks:
                start = Program(made.value.steps(), holder=made.value.text)
                known.note("start", name=known.subjects.name_of(made.kind), text=start.line())
        for name in known.subjects.neighbours():
            known.note("neighbour", name=name)

    def _sweep(self, name: str) -> None:
        if name in self._known.calls:
            Sweep(self._known, self._screen, name).run()

    def _keeper(self, line: str) -> None:
        self._known.note("keeper", text=keeper_of(self._known, Program.read(line)))

    def _uses(self, line: str) -> Uses:
        return Uses(self._known, self._screen, Program.read(line))

    def search(self, text: str) -> str:
        request = json.loads(text)
        searches: dict[str, Callable[[str], None]] = {
            "survey": self._survey,
            "constants": self._reach.constants,
            "reach": self._reach.call,
            "fill": self._reach.fill,
            "sweep": self._sweep,
            "keeper": self._keeper,
            "uses": lambda line: self._uses(line).each_once(),
            "sequences": lambda line: self._uses(line).at_random(request["seed"]),
        }
        notes = self._known.notes = []
        with quietly():
            for fact in request["facts"]:
                self._bench.begin([])
                self._known.learn(fact)
            self._bench.begin(request["banned"])
            try:
                searches[request["search"]](request["subject"])
            except TooSlow:
                self._known.note("cut short", text="its calls take too long")
        seconds, computed = self._bench.end()
        return json.dumps({"notes": notes, "seconds": seconds, "computed": computed})
