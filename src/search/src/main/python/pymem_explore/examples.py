"""Takes the literal arguments out of the examples in docstrings. No example is ever run."""

from __future__ import annotations

import ast
import contextlib
import re
import warnings
from typing import Any, Dict, Iterable, Iterator, Union

# The source of each literal argument, by its position from 1 or by its keyword.
Example = Dict[Union[int, str], str]

_LONGEST_STATEMENT = 8
_MOST_EXAMPLES = 4
_LONGEST_LITERAL = 400
# An address, or a path that leads out of the working folder.
_OUTSIDE = re.compile(
    r"""://|\.\.[/\\]|['"](\.\.['"]|[/\\~]|[A-Za-z]:[/\\])|localhost|\d+\.\d+\.\d+\.\d+|::1\b"""
    r"""|['"][\w.@-]+\.(com|org|net|edu|gov|io|dev)\b"""
)


def _statements(docstring: str) -> Iterator[ast.AST]:
    lines = [re.sub(r"^\s*(>>>|\.\.\.)? ?", "", line) for line in docstring.splitlines()]
    for start, line in enumerate(lines):
        if re.match(r"[\w.]+(\(| = )", line):
            for end in range(start + 1, start + _LONGEST_STATEMENT):
                with contextlib.suppress(SyntaxError, ValueError):
                    yield from ast.parse("\n".join(lines[start:end])).body
                    break


def _literal(node: Any, variables: dict[str, str]) -> str:
    if isinstance(node, ast.Name):
        return variables.get(node.id, "")
    try:
        text = ascii(ast.literal_eval(node))
    except (ValueError, TypeError):
        return ""
    return "" if len(text) > _LONGEST_LITERAL or _OUTSIDE.search(text) else text


def examples_in(docstrings: Iterable[object]) -> dict[str, list[Example]]:
    """By the last part of the name that is called."""
    found: dict[str, list[Example]] = {}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for docstring in dict.fromkeys(each for each in docstrings if isinstance(each, str)):
            variables: dict[str, str] = {}
            for statement in _statements(docstring):
                for call in (each for each in ast.walk(statement) if isinstance(each, ast.Call)):
                    name = getattr(call.func, "attr", None) or getattr(call.func, "id", "")
                    _add(call, variables, found.setdefault(str(name), []))
                if isinstance(statement, ast.Assign):
                    target = getattr(statement.targets[0], "id", "")
                    variables[target] = _literal(statement.value, variables)
    return found


def _add(call: ast.Call, variables: dict[str, str], examples: list[Example]) -> None:
    nodes: list[Any] = [*enumerate(call.args, 1), *((e.arg, e.value) for e in call.keywords)]
    literals = {place: _literal(node, variables) for place, node in nodes if place}
    # A heading has only defaults, which teach nothing.
    is_heading = any(isinstance(each, ast.Name) and each.id not in variables for each in call.args)
    example = {place: text for place, text in literals.items() if text}
    if any(isinstance(place, int) for place in example) or (example and not is_heading):
        if example not in examples and len(examples) < _MOST_EXAMPLES:
            examples.append(example)
