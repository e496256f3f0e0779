"""Tells what a registry keeps on purpose from what is lost."""

from __future__ import annotations

import collections
import gc
import re
from typing import Iterator

from pymem_trial import aids
from pymem_trial.subject import never_released

from .bench import Bench, references_to
from .knowledge import Knowledge
from .programs import Program, Step, Value

_CALLS = 8
_CONTAINERS = (list, dict, set, collections.deque)
_REGISTERS = re.compile(
    r"(?i)(^|_)(register|subscribe|at_?exit|intern($|_))|^add.*(hook|callback|listener|handler)"
)
_MOST_UNDOERS = 200


def _has_grown(bench: Bench, program: Program) -> bool:
    """Whether one container, which was there before, gains an item with each call."""
    bench.run(program)
    gc.collect()
    containers = [
        (each, kind, kind.__len__(each))
        for each in gc.get_objects()
        if issubclass(type(each), _CONTAINERS)
        for kind in _CONTAINERS
        if issubclass(type(each), kind) and each is not aids.watches
    ]
    for _ in range(_CALLS):
        bench.run(program)
    gc.collect()
    return any(kind.__len__(each) - size >= _CALLS for each, kind, size in containers)


def _unexplained_references(bench: Bench, program: Program) -> int:
    """Those to the object that nothing shows to the collector."""
    x = bench.new_marked(program)

    def hidden() -> int:
        gc.collect()
        shown = sum(each is x for each in gc.get_referents(*gc.get_referrers(x)))
        return references_to(x) - shown

    before = hidden()
    bench.run(program, x)
    return hidden() - before


def _left_by(bench: Bench, program: Program) -> int:
    x = bench.new_marked(program)
    never_released.append([x] * _CALLS)
    before = references_to(x)
    bench.run(program, x)
    gc.collect()
    return references_to(x) - before


def _undoers(known: Knowledge, program: Program) -> Iterator[Step]:
    """Calls of the other functions with nothing, the object, the result, or the same arguments."""
    same = program.steps[-1].statement.partition("(")[2][:-1]
    functions = [each for each in known.subjects.entries.values() if not each.owner]
    functions.sort(key=lambda each: not re.search("un|re|clear|del|drop", each.own_name))
    for entry in functions[:_MOST_UNDOERS]:
        texts = ["", "x", "held", same, same.partition(",")[0]]
        for text in dict.fromkeys(texts) if entry.name != program.callee else ():
            yield Step(entry.name, f"{entry.name}({text})")
        if entry.name in known.calls and entry.name != program.callee:
            call: Value = known.calls[entry.name].value()
            yield from [] if call.blocks else [Step(entry.name, call.text)]


def keeper_of(known: Knowledge, program: Program) -> str:
    """Why what a call leaves behind looks meant, or nothing if it looks lost."""
    bench = known.bench
    if program.steps[-1].is_attempt or not bench.attempt(program).returned:
        return ""
    getattr(gc, "unfreeze", int)()
    try:
        if _has_grown(bench, program):
            is_lost = _unexplained_references(bench, program) > 0
            return "" if is_lost else "one container that outlives the call has it all"
    finally:
        getattr(gc, "freeze", int)()
    kept = _left_by(bench, program)
    for step in _undoers(known, program) if kept > 0 else ():
        left = _left_by(bench, program.then(*step))
        # What drops a reference that it never had undoes nothing.
        if left < kept and _left_by(bench, program.with_steps(step)) == 0:
            return "" if left else f"{step.callee} lets it go"
    return "its name says so" if _REGISTERS.search(program.callee.rpartition(".")[2]) else ""
