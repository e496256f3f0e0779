"""Variations that make a call fail half way, where it must give back what it has taken."""

from __future__ import annotations

import ast
import inspect
import os
import sys

from . import aids, callbacks, places, rewriting

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Iterator

    from .subject import Subject

_LOOPS = ("range", "pow", "ipow", "factorial")
_MOST_LENGTHS = 24
_MOST_CALLBACKS = 3


def _may_fail(subject: Subject, source: places.Source) -> bool:
    """A call that undoes a registration keeps the object by failing, and rightly so."""
    if subject.takes_addresses():
        return False
    if source.call:
        return not subject.leaks(source.edited([(source.call.func, "KIT.interrupt")]))
    return not any(map(subject.leaks, rewriting.with_a_call_left_out(subject)))


def _fails(subject: Subject, case: str) -> bool:
    """A call that takes the bad input may rightly keep it."""
    aids.excuses.clear()
    return subject.can(case) and bool(aids.excuses)


def _values(subject: Subject, source: places.Source) -> Iterator[tuple[Any, Any]]:
    """Each argument's node, with the value that it has in an ordinary call."""
    arguments = source.arguments()
    seen = {}

    def note(number: int, value: object) -> object:
        is_text = isinstance(value, (str, bytes, bytearray))
        seen[number] = value[:] if is_text else 0 if type(value) is int else None  # type: ignore[index]
        return value

    edits = [(each, f"KIT.note({number}, {{}})") for number, each in enumerate(arguments)]
    subject.can(source.edited(edits), note=note)
    return ((arguments[number], value) for number, value in seen.items())


def _lengths(text: Any) -> list[int]:
    """None for what may be a path, since a shorter one would name another file."""
    name = os.fsdecode(bytes(text)) if not isinstance(text, str) else text
    if name[:1] in ("/", "\\", ".", "~") or name[1:2] == ":":
        return []
    lengths = range(0, len(text), len(text) // _MOST_LENGTHS + 1)
    return [] if any(os.path.lexists(name[:each]) for each in [*lengths, None]) else [*lengths]


def _counts_turns(subject: Subject, source: places.Source) -> list[Any]:
    """Numbers that say how long to go on. Too large a one is not refused, and takes for ever."""
    found = [each.right for each in source.nodes if type(getattr(each, "op", 0)) is ast.Pow]
    for call in source.calls:
        name: str = getattr(call.func, "id", "") or getattr(call.func, "attr", "")
        if name in _LOOPS or inspect.isfunction(vars(subject.file.module).get(name)):
            found += call.args
    return found


def _bad_inputs(node: Any, value: Any) -> Iterator[str]:
    yield "object()"
    if isinstance(node, (ast.List, ast.Tuple)):
        yield "{}[:-1]"
    if isinstance(value, int):
        yield from (str(sys.maxsize), "1 << 70")
    elif isinstance(value, str):
        yield from (r"{} + '\ud800'", r"{} + '\0'")
    elif value is None:
        yield "[]"
    if isinstance(value, (str, bytes, bytearray)):
        yield from (f"({{}})[:{length}]" for length in _lengths(value))


def given_bad_input(subject: Subject) -> Iterator[str]:
    """One argument at a time is of the wrong type, too large, or cut short."""
    source = places.Source(subject)
    if _may_fail(subject, source):
        copies = callbacks.copies(subject, source)
        turns = _counts_turns(subject, source)
        for node, value in _values(subject, source):
            for bad in _bad_inputs(node, None if value == 0 and node in turns else value):
                case = source.edited([*copies, (node, bad)], ["KIT.excused"])
                yield from [case] if _fails(subject, case) else []


def refused(subject: Subject) -> Iterator[str]:
    """An audit hook raises, or a callback of an operand does, or answers with the wrong type."""
    source = places.Source(subject)
    if not _may_fail(subject, source):
        return
    copies = callbacks.copies(subject, source)
    ways = [(copies, ("armed", "audited"))] if hasattr(sys, "addaudithook") else []
    hooks = [each for each in source.places if type(each) is ast.Lambda]
    callers = dict.fromkeys([*source.arguments(), *hooks])
    ways += [([*copies, (each, "KIT.stand_in({})")], ("armed",)) for each in callers]  # type: ignore[misc]
    for edits, wrappers in ways:
        count = callbacks.count_callbacks(subject, callbacks.armed(source, edits, *wrappers))
        answers = [(n, "KIT.interrupt") for n in callbacks.numbers_up_to(count, _MOST_CALLBACKS)]
        answers += [(1, "object")] if count and "audited" not in wrappers else []
        for nth, answer in answers:
            plan = f"KIT.plan({nth}, None, {answer})"
            yield "@KIT.excused\n" + callbacks.armed(source, edits, *wrappers, first=plan)
