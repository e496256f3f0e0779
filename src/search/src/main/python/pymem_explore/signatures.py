"""Learns a callable's parameters from its stub, its signature or the heading of its docstring."""

from __future__ import annotations

import ast
import contextlib
import inspect
import keyword
import pathlib
import re
import sys
from typing import Any, Iterator, NamedTuple

from .subjects import Entry

_MOST_STUBS = 40
_MOST_OVERLOADS = 3


class Parameter(NamedTuple):
    name: str
    annotation: ast.expr | None = None
    is_required: bool = True
    by_position: bool = True
    by_keyword: bool = True


def _parameters(arguments: ast.arguments) -> list[Parameter]:
    positional = [*arguments.posonlyargs, *arguments.args]
    required = len(positional) - len(arguments.defaults)
    found = [
        Parameter(each.arg, each.annotation, at < required, True, at >= len(arguments.posonlyargs))
        for at, each in enumerate(positional)
    ]
    for each, default in zip(arguments.kwonlyargs, arguments.kw_defaults):
        found.append(Parameter(each.arg, each.annotation, default is None, by_position=False))
    return found[1:] if found and found[0].name in ("self", "cls") else found


def _stub_files(module: str) -> Iterator[pathlib.Path]:
    """Those beside the module or inside its package, and those of a package of stubs."""
    top = module.partition(".")[0]
    file = pathlib.Path(getattr(sys.modules[top], "__file__", None) or "")
    is_package = file.name.startswith("__init__.")
    if file.name:
        yield from file.parent.rglob("*.pyi") if is_package else file.parent.glob(f"{top}.pyi")
    for folder in sys.path:
        yield from pathlib.Path(folder, f"{top}-stubs").rglob("*.pyi")


class Stubs:
    def __init__(self, modules: list[str]) -> None:
        self.aliases: dict[str, ast.expr] = {}
        self._functions: dict[tuple[str, str], list[list[Parameter]]] = {}
        for module in modules:
            name = module.rpartition(".")[2]
            files = sorted(_stub_files(module), key=lambda each: (_distance(each, name), each))
            for file in files[:_MOST_STUBS]:
                with contextlib.suppress(OSError, SyntaxError, ValueError):
                    self._read(ast.parse(file.read_bytes()).body, "")

    def _read(self, statements: list[Any], owner: str) -> None:
        for each in statements:
            if isinstance(each, ast.FunctionDef):
                self._functions.setdefault((owner, each.name), []).append(_parameters(each.args))
            elif isinstance(each, ast.ClassDef):
                self._read(each.body, each.name)
            elif isinstance(each, ast.If):
                self._read([*each.body, *each.orelse], owner)
            elif not owner and isinstance(getattr(each, "value", None), ast.expr):
                target = getattr(each, "targets", None) or [
                    getattr(each, "target", None) or getattr(each, "name", None)
                ]
                self.aliases.setdefault(getattr(target[0], "id", ""), each.value)

    def of(self, entry: Entry) -> list[list[Parameter]]:
        path, name = entry.name.rpartition(".")[::2]
        keys = [("" if path == entry.module else path.rpartition(".")[2], name)]
        if inspect.isclass(entry.member):
            keys = [(name, "__init__"), (name, "__new__")]
        return [each for key in keys for each in self._functions.get(key, [])]


def _distance(file: pathlib.Path, module: str) -> tuple[bool, int]:
    name = file.parent.name if file.stem == "__init__" else file.stem
    return name.lstrip("_") != module, len(file.parts)


def _inspected(entry: Entry) -> list[list[Parameter]]:
    try:
        own = list(inspect.signature(entry.member).parameters.values())
    except Exception:
        return []
    found = []
    for each in own[1:] if entry.owner else own:
        annotation = None
        if each.annotation is not each.empty:
            is_text = isinstance(each.annotation, str)
            text = each.annotation if is_text else inspect.formatannotation(each.annotation)
            with contextlib.suppress(SyntaxError):
                annotation = ast.parse(text, mode="eval").body
        if each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD):
            ways = each.kind != each.KEYWORD_ONLY, each.kind != each.POSITIONAL_ONLY
            found.append(Parameter(each.name, annotation, each.default is each.empty, *ways))
    is_vague = not found and len(own) > bool(entry.owner)
    return [] if is_vague else [found]


def _documented(member: object, name: str) -> Iterator[list[Parameter]]:
    """From `name(a, b=1)`, with annotations as pybind11 writes them, or from `name(a[, b])`."""
    heading = rf"(?m)^\s*(?:\d+\. |\w+\.)?{re.escape(name)}\(((?:[^()]|\([^()]*\))*)\)"
    for inside in re.findall(heading, str(getattr(member, "__doc__", ""))):
        try:
            function: Any = ast.parse(f"def f({re.sub('<[^>]*>', '...', inside)}): 0").body[0]
            yield _parameters(function.args)
        except (SyntaxError, ValueError):
            required = re.split(r"\[|\w+\s*=", inside)[0]
            names = re.findall(r"(?:^|[,\[])\s*([A-Za-z_]\w*)", inside)
            if not re.search("['\"]", required):
                yield [
                    Parameter(each, None, each in re.findall(r"\w+", required)) for each in names
                ]


def signatures_of(entry: Entry, stubs: Stubs) -> list[list[Parameter]]:
    """The best known first. Empty if nothing tells."""
    found = [*stubs.of(entry), *_inspected(entry), *_documented(entry.member, entry.own_name)]
    if inspect.isclass(entry.member):
        found += _documented(entry.member.__init__, "__init__")
    return found[:_MOST_OVERLOADS]


def keywords_of(entry: Entry, signatures: list[list[Parameter]]) -> list[str]:
    """Likely keywords. A class that tells none often takes its attributes."""
    names = [each.name for signature in signatures for each in signature if each.by_keyword]
    if inspect.isclass(entry.member):
        names += [name for name, own in vars(entry.member).items() if inspect.isdatadescriptor(own)]
    usable = [name for name in dict.fromkeys(names) if not keyword.iskeyword(name)]
    return [name for name in usable if not name.startswith("__")]
