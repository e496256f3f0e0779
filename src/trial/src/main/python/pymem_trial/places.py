"""Finds where a function's source hands a value to an operation, and writes it with changes."""

from __future__ import annotations

import ast
import itertools

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Iterable, Iterator, Tuple

    from .subject import Subject

    # A node, and what takes its place, in which {} stands for the node itself.
    Edit = Tuple[Any, str]

DISPLAYS = (ast.List, ast.Tuple, ast.Set, ast.Dict)
_COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
_MUTABLE = (ast.List, ast.Set, ast.Dict, ast.ListComp, ast.SetComp, ast.DictComp)
_DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)
_OPAQUE = (ast.Lambda, ast.JoinedStr, *_COMPREHENSIONS, *_DEFINITIONS)
# These look at the frame that calls them.
_FRAME_READERS = ("super", "locals", "globals", "vars", "dir", "eval", "exec")
_WHOLE_HOLDER = "def varied(x):\n    return HOLDER(x)\n"


def _within(node: ast.AST) -> Iterator[Any]:
    yield node
    if not isinstance(node, _OPAQUE) and type(node).__name__ != "TemplateStr":
        for child in ast.iter_child_nodes(node):
            yield from _within(child)


def _values_given_to(node: Any) -> list[Any]:
    if isinstance(node, ast.Call):
        return [*node.args, *(each.value for each in node.keywords if each.arg)]
    if isinstance(node, ast.Dict):
        return [each for pair in zip(node.keys, node.values) if pair[0] for each in pair]
    if isinstance(node, DISPLAYS) and not isinstance(getattr(node, "ctx", None), ast.Store):
        return list(node.elts)  # type: ignore[union-attr]
    if isinstance(node, ast.Subscript) and not isinstance(node.slice, ast.Tuple):
        return [node.slice]
    if isinstance(node, ast.Slice):
        return [each for each in (node.lower, node.upper, node.step) if each]
    if isinstance(node, ast.Compare):
        return [node.left, *node.comparators]
    if isinstance(node, ast.BinOp):
        return [node.right]
    if isinstance(node, ast.Assign) and not isinstance(node.targets[0], (ast.Name, ast.Tuple)):
        return [node.value]
    return [node.value] if isinstance(node, ast.AugAssign) else []


def places_in(*roots: ast.AST) -> list[Any]:
    """Each argument, operand and index, and each item of a list, tuple, set or dict display."""
    nodes = [node for root in roots for node in _within(root)]
    # A tuple that stands as a statement only puts calls on one line.
    idle = [each.value for each in nodes if isinstance(each, ast.Expr)]
    nodes = [each for each in nodes if not (isinstance(each, ast.Tuple) and each in idle)]
    given = [each for node in nodes for each in _values_given_to(node)]
    return [each for each in given if not isinstance(each, (ast.Starred, ast.Slice))]


class Source:
    """One function. All of it is tried, but of a derived case or a line of the calls only the
    last call is, unless the statements `leading_up` to it are asked for too."""

    def __init__(self, subject: Subject, case: str = "", leading_up: bool = False) -> None:
        own = None if case else subject.tree()
        self._text = (case or (ast.unparse(own) + "\n" if own else _WHOLE_HOLDER)).encode()
        self._starts = [0, *itertools.accumulate(map(len, self._text.splitlines(True)))]
        self.body: list[Any] = ast.parse(self._text).body[0].body  # type: ignore[attr-defined]
        is_one_call = (case or subject.is_call) and not leading_up
        self.call: Any = self.body[-1].value if is_one_call else None
        self.leading = [each for each in self.body if subject.is_call and _does_work(each)]
        tried = [self.call] if self.call else self.body
        tried = [*self.leading, self.body[-1]] if leading_up else tried
        self.places = places_in(*tried)
        self.leaves = [each for each in self.places if not places_in(each)]
        self.nodes = [node for root in tried for node in _within(root)]
        self.calls = [
            each
            for each in self.nodes
            if isinstance(each, ast.Call) and getattr(each.func, "id", "") not in _FRAME_READERS
        ]

    def arguments(self) -> list[Any]:
        """The places, without those that only build the last call's receiver."""
        building = places_in(self.call.func) if self.call else []
        return [each for each in self.places if each not in building]

    def operands(self) -> list[Any]:
        """What the function makes, and what the last call takes from the lines before it."""
        earlier = {each.id for line in self.body[:-1] for each in _within(line) if _is_set(each)}
        receivers = [getattr(each.func, "value", None) for each in self.calls]
        named = [each for each in [*self.places, *receivers] if getattr(each, "id", "") in earlier]
        made: list[Any] = [
            each for each in self.nodes if isinstance(each, _MUTABLE) and _is_read(each)
        ]
        made += [each for each in self.calls if each is not self.call]
        return made + named if self.call else made

    def _span(self, node: Any) -> tuple[int, int]:
        start = self._starts[node.lineno - 1] + node.col_offset
        return start, self._starts[node.end_lineno - 1] + node.end_col_offset

    def edited(self, edits: Iterable[Edit], decorators: Iterable[str] = (), first: str = "") -> str:
        """Of two edits of one node the later goes outside. `first` is a statement to begin with."""
        changes = [(*self._span(node), text) for node, text in edits]
        gone = [(start, end) for start, end, text in changes if "{}" not in text]
        marks = []
        for order, (start, end, text) in enumerate(changes):
            before, keeps, after = text.partition("{}")
            if not (keeps and any(left <= start and end <= right for left, right in gone)):
                marks.append((start, 1, -end, -order, before, start if keeps else end))
                marks.append((end, 0, -start, order, after, end))
        parts, done = [], 0
        for at, _, _, _, text, resume in sorted(marks):
            parts += [self._text[done:at].decode(), text]
            done = resume
        lines = ("".join(parts) + self._text[done:].decode()).splitlines(True)
        if first:
            lines.insert(self.body[0].lineno - 1, f"    {first}\n")
        return "".join([*(f"@{each}\n" for each in decorators), *lines])


def _does_work(statement: Any) -> bool:
    """A call for its own sake: not one that makes an operand, or asks for a version of Python."""
    call = statement.value if isinstance(statement, ast.Expr) else None
    return isinstance(call, ast.Call) and isinstance(call.func, ast.Attribute)


def _is_set(node: ast.AST) -> bool:
    return isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)


def _is_read(node: ast.AST) -> bool:
    return isinstance(getattr(node, "ctx", ast.Load()), ast.Load)
