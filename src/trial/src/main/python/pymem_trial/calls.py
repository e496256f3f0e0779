"""Turns a line of features/calls into a function of x, which returns what its last call gives."""

from __future__ import annotations

import ast
import builtins

from . import excerpt
from .problems import Unsupported

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Container

NAME = "call"


def definition_of(line: str, fixtures: Container[str]) -> str:
    """With the imports that it needs: a name that nothing else defines is a module's."""
    if not hasattr(ast, "unparse"):
        raise Unsupported("the calls need ast.unparse, which came with Python 3.9")
    try:
        tree = ast.parse(f"def {NAME}(x): {line}")
    except SyntaxError as newer:
        raise Unsupported(f"SyntaxError: {newer.msg}") from None
    *steps, last = map(ast.unparse, tree.body[0].body)  # type: ignore[attr-defined]
    inner = {each.arg for each in ast.walk(tree) if isinstance(each, ast.arg)}
    inner |= {
        each.id
        for each in ast.walk(tree)
        if isinstance(each, ast.Name) and isinstance(each.ctx, ast.Store)
    }
    modules = [
        name
        for name in sorted(excerpt.used_by(tree) - inner)
        if name not in fixtures and not hasattr(builtins, name)
    ]
    body = "".join(f"    {each}\n" for each in [*steps, f"return {last}"])
    return "".join(f"import {name}\n" for name in modules) + f"def {NAME}(x):\n{body}"
