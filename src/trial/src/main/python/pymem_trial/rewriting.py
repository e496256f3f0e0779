"""Makes cases by changing a holder's own source.

Such a case runs among the holder's own globals, so it names what it takes from the kit as `KIT.x`.
"""

from __future__ import annotations

import ast
import copy

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Iterator

    from .subject import Subject

# A wrong type, a missing value, a number out of range and text that cannot be encoded.
_WRONG = ("object()", "None", "-1", "'\\ud800'")
_MOST_WRONG_CASES = 60


def _expression(source: str) -> ast.expr:
    return ast.parse(source, mode="eval").body


def _calls(function: ast.AST) -> list[ast.Call]:
    return [node for node in ast.walk(function) if isinstance(node, ast.Call)]


def _become(node: ast.AST, other: ast.AST) -> None:
    vars(node).update(vars(other))


class Construction:
    """A call of a class in a holder."""

    def __init__(self, holder: ast.AST, number: int, kind: type) -> None:
        call = _calls(holder)[number]
        self._holder, self._number, self.kind = holder, number, kind
        self.function = ast.unparse(call.func)
        self.arguments = ", ".join(ast.unparse(each) for each in [*call.args, *call.keywords])

    def replaced_by(self, call: str) -> str:
        holder = copy.deepcopy(self._holder)
        _become(_calls(holder)[self._number], _expression(call))
        return ast.unparse(holder) + "\n"


def _is_dotted_name(node: ast.AST) -> bool:
    return (
        _is_dotted_name(node.value)
        if isinstance(node, ast.Attribute)
        else isinstance(node, ast.Name)
    )


def constructions(subject: Subject) -> Iterator[Construction]:
    holder = subject.tree()
    for number, call in enumerate(_calls(holder) if holder else []):
        if not _is_dotted_name(call.func):
            continue
        try:
            kind = eval(ast.unparse(call.func), vars(subject.file.module))
        except (NameError, AttributeError):
            continue
        if isinstance(kind, type) and not (kind is type and len(call.args) == 1):
            yield Construction(holder, number, kind)


def with_between_statements(subject: Subject, statement: str) -> Iterator[str]:
    if holder := subject.tree():
        extra = ast.parse(statement).body[0]
        holder.body = [each for own in holder.body for each in (extra, own)]
        yield ast.unparse(holder) + "\n"


def _spoilt(call: ast.Call, parameter: str) -> Iterator[None]:
    """Spoils one argument of the call at a time, but never the object itself."""
    lists: list[list[Any]] = [call.args]
    lists += [each.elts for each in call.args if isinstance(each, (ast.Tuple, ast.List))]
    for items in lists:
        items.append(_expression("object()"))
        yield None
        items.pop()
        for index, own in enumerate(items):
            names = {node.id for node in ast.walk(own) if isinstance(node, ast.Name)}
            for wrong in () if parameter in names else _WRONG:
                items[index] = _expression(wrong)
                yield None
            items[index] = own
    for keyword in call.keywords:
        own, keyword.value = keyword.value, _expression("object()")
        yield None
        keyword.value = own
    call.keywords.append(ast.keyword("unexpected", _expression(parameter)))
    yield None
    call.keywords.pop()


def _guarded(subject: Subject) -> tuple[Any, list[ast.Call]]:
    """The holder with any exception caught, and its calls."""
    holder = subject.tree()
    if not holder:
        return None, []
    guard: Any = ast.parse("with KIT.contextlib.suppress(Exception): pass").body[0]
    guard.body, holder.body = holder.body, [guard]
    return holder, [call for statement in guard.body for call in _calls(statement)]


def with_a_call_left_out(subject: Subject) -> Iterator[str]:
    """For each call, the holder with an exception in its place."""
    holder, calls = _guarded(subject)
    for call in calls:
        own, call.func = call.func, _expression("KIT.interrupt")
        yield ast.unparse(holder) + "\n"
        call.func = own


def with_wrong_arguments(subject: Subject, spared: list[int]) -> list[str]:
    """The holder with one call made to fail, unless that call's number is among the spared."""
    holder, calls = _guarded(subject)
    if not calls or subject.takes_addresses():
        return []
    parameter = next(node.arg for node in ast.walk(holder.args) if isinstance(node, ast.arg))
    cases = [
        ast.unparse(holder) + "\n"
        for number, call in enumerate(calls)
        if number not in spared
        for _ in _spoilt(call, parameter)
    ]
    return cases[:_MOST_WRONG_CASES]
