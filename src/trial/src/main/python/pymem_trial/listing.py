"""Finds the holders of a file that has been run, and names what only looks like one."""

from __future__ import annotations

import ast
import functools
import inspect

from . import excerpt
from .loading import File

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)


def signature_of(function: Any) -> inspect.Signature:
    """From 3.14 an annotation is evaluated when it is read, unless its text is asked for."""
    try:
        return inspect.signature(function)
    except NameError:
        as_text: Any = {"annotation_format": __import__("annotationlib").Format.STRING}
        return inspect.signature(function, **as_text)


def _why_not(value: object) -> str:
    """Why it cannot be called as a holder is, or nothing."""
    if not callable(value):
        return "is not a function once it is decorated"
    if inspect.isasyncgenfunction(inspect.unwrap(value)):
        return "is an asynchronous generator, whose body would never run"
    try:
        signature_of(value).bind(None)
    except TypeError:
        return "cannot be called with one argument"
    except ValueError:
        pass
    return ""


def _is_made_here(value: Any, file: File) -> bool:
    if isinstance(value, type) or not callable(value):
        return False
    inner = inspect.unwrap(value)
    code = getattr(inner, "__code__", None)
    return code is not None and code.co_filename == file.path


def _returns_none(function: Any) -> bool:
    try:
        return signature_of(function).return_annotation in (None, "None")
    except (TypeError, ValueError):
        return False


def subjects_of(file: File) -> dict[str, Any]:
    """The `subjects` in the order of the file, and what is `passedOver`, each with its reason."""
    values = vars(file.module)
    bindings: dict[str, ast.AST] = {}
    passed_over: list[dict[str, Any]] = []

    def pass_over(name: str, node: Any, reason: str) -> None:
        if not name.startswith("_"):
            passed_over.append({"name": name, "line": node.lineno, "reason": reason})

    tree = ast.parse(file.text)
    outright = {id(statement) for statement in tree.body}
    for name, node in excerpt.bindings_in(tree):
        earlier = bindings.get(name)
        if isinstance(earlier, _FUNCTIONS) and not earlier.decorator_list and id(node) in outright:
            if isinstance(node, _FUNCTIONS):
                pass_over(name, earlier, f"is replaced by the function on line {node.lineno}")
        if not (isinstance(earlier, _FUNCTIONS) and isinstance(node, ast.Name)):
            bindings[name] = node
    subjects = []
    for name in dict.fromkeys([*bindings, *values]):
        node, value = bindings.get(name, tree), values.get(name)
        is_defined, is_assigned = isinstance(node, _FUNCTIONS), isinstance(node, ast.Name)
        if name.startswith("_") or not name.isidentifier():
            continue
        if name not in values and not file.failure:
            if is_defined:
                pass_over(name, node, "is not defined when the file has run on this Python")
        elif name not in values:
            subjects += [(name, node, None)] if is_defined else []
        elif is_defined or _is_made_here(value, file) or _is_partial(value, is_assigned):
            node = node if node is not tree else ast.Pass(lineno=_first_line(value))
            reason = _why_not(value)
            pass_over(name, node, reason) if reason else subjects.append((name, node, value))
        elif is_assigned and inspect.isroutine(value) and not _why_not(value):
            pass_over(name, node, "is a function of another module: call it from a def")
        elif is_assigned and _stands_for_a_function(name, value, file) and not _why_not(value):
            pass_over(name, node, "can be called, but is no function: call it from a def")
        elif isinstance(node, ast.ClassDef):
            for method in _static_holders(node, value):
                pass_over(f"{name}.{method.name}", method, "is inside a class: call it from a def")
    rows = [
        {"name": name, "line": getattr(node, "lineno", 1), "operation": _returns_none(value)}
        for name, node, value in subjects
    ]
    return {"subjects": rows, "passedOver": passed_over}


def _is_partial(value: object, is_assigned: bool) -> bool:
    return is_assigned and isinstance(value, functools.partial)


def _stands_for_a_function(name: str, value: object, file: File) -> bool:
    """As in `box = native.Box`, or an instance of one of the file's classes."""
    if isinstance(value, type):
        return name[0].islower()
    return callable(value) and type(value).__module__ == file.name


def _static_holders(definition: ast.ClassDef, made: object) -> list[Any]:
    return [
        each
        for each in definition.body
        if isinstance(each, _FUNCTIONS)
        and not each.name.startswith("_")
        and isinstance(inspect.getattr_static(made, each.name, None), staticmethod)
        and not _why_not(getattr(made, each.name))
    ]


def _first_line(function: Any) -> int:
    return int(inspect.unwrap(function).__code__.co_firstlineno)
