"""Makes variations by changing a holder's own source."""

import ast
import copy

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Iterator

    from .trial import Trial

# A wrong type, a missing value, a number out of range and text that cannot be encoded.
_WRONG = ("object()", "None", "-1", "'\\ud800'")
_MOST_WRONG_CASES = 60


def takes_addresses(trial: "Trial") -> bool:
    """Whether a wrong number or index may crash a sound interpreter."""
    return "ctypes" in trial.source or "cffi" in trial.source


def _function(trial: "Trial") -> "Any":
    """The holder's tree, renamed to `varied`."""
    function = [
        node
        for node in ast.parse(trial.source).body
        if isinstance(node, ast.FunctionDef) and node.name == trial.name
    ][-1]
    function.name = "varied"
    return function


def _expression(source: str) -> ast.expr:
    return ast.parse(source, mode="eval").body


def _calls(function: ast.AST) -> "list[ast.Call]":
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


def constructions(trial: "Trial") -> "Iterator[Construction]":
    holder = _function(trial)
    for number, call in enumerate(_calls(holder)):
        if not _is_dotted_name(call.func):
            continue
        try:
            kind = eval(ast.unparse(call.func), trial.namespace)
        except (NameError, AttributeError):
            continue
        if isinstance(kind, type) and not (kind is type and len(call.args) == 1):
            yield Construction(holder, number, kind)


def with_between_statements(trial: "Trial", statement: str) -> str:
    holder = _function(trial)
    holder.body = [each for own in holder.body for each in (ast.parse(statement).body[0], own)]
    return ast.unparse(holder) + "\n"


def _spoilt(call: ast.Call, parameter: str) -> "Iterator[None]":
    """Spoils one argument of the call at a time, but never the object itself."""
    lists: "list[list[Any]]" = [call.args]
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


def _guarded(trial: "Trial") -> "tuple[Any, list[ast.Call]]":
    """The holder with any exception caught, and its calls."""
    holder = _function(trial)
    guard: "Any" = ast.parse("with contextlib.suppress(Exception): pass").body[0]
    guard.body, holder.body = holder.body, [guard]
    return holder, [call for statement in guard.body for call in _calls(statement)]


def with_a_call_left_out(trial: "Trial") -> "Iterator[str]":
    """For each call, the holder with an exception in its place."""
    holder, calls = _guarded(trial)
    for call in calls:
        own, call.func = call.func, _expression("interrupt")
        yield ast.unparse(holder) + "\n"
        call.func = own


def with_wrong_arguments(trial: "Trial", spared: "list[int]") -> "list[str]":
    """The holder with one call made to fail, unless that call's number is among the spared."""
    if takes_addresses(trial):
        return []
    holder, calls = _guarded(trial)
    parameter = next(node.arg for node in ast.walk(holder.args) if isinstance(node, ast.arg))
    cases = [
        ast.unparse(holder) + "\n"
        for number, call in enumerate(calls)
        if number not in spared
        for _ in _spoilt(call, parameter)
    ]
    return cases[:_MOST_WRONG_CASES]
