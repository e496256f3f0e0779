"""Runs a holders file whole, as an import would."""

from __future__ import annotations

import ast
import contextlib
import copy
import importlib
import importlib.util
import inspect
import linecache
import os
import sys
import types
import warnings

from . import excerpt
from .problems import Unsupported

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Iterator


class File:
    """One file's text, and the module that it gave. A bundled file is the kit's own."""

    def __init__(self, path: str, text: str, bundled: bool) -> None:
        self.path, self.text, self.bundled = path, text, bundled
        self.definition = ""
        self.failure: BaseException | None = None
        # For each name of a bundled file that this Python could not bind, why.
        self.gaps: dict[str, Exception] = {}
        self.folders: list[str] = []
        self.shadows_a_module = False
        stem = os.path.splitext(os.path.basename(path))[0]
        self.name = "pymem_holders_" + stem.replace(".", "_")
        if not bundled:
            self._place(stem)
        self.module = types.ModuleType(self.name)
        self.module.__file__ = path if bundled else os.path.abspath(path)
        self.module.__package__ = self.name.rpartition(".")[0]
        _show_in_tracebacks(path, text)
        with self.surroundings(), warnings.catch_warnings():
            warnings.simplefilter("ignore")
            try:
                self._run()
            except BaseException as problem:
                self.failure = problem
        self.own_names = frozenset(vars(self.module))

    def _place(self, stem: str) -> None:
        """Finds the name that an import would give it, and the folders to import from."""
        folder = root = os.path.dirname(os.path.abspath(self.path))
        parts = [stem]
        while os.path.isfile(os.path.join(root, "__init__.py")) and os.path.basename(root):
            root, package = os.path.split(root)
            parts.insert(0, package)
        self.folders = list(dict.fromkeys([os.getcwd(), root, folder]))
        self.shadows_a_module = _is_taken(stem, folder)
        # A file such as my-holders.py is still part of its package.
        if "." in stem or not all(part.isidentifier() for part in parts[:-1] or parts):
            return
        if len(parts) > 1 and stem == "__init__":
            self.name = ".".join([*parts[:-1], self.name])
        elif len(parts) > 1 or not self.shadows_a_module:
            self.name = ".".join(parts)

    @contextlib.contextmanager
    def surroundings(self) -> Iterator[None]:
        """Its folders come first for imports, unless its own name would then hide a module."""
        at = len(sys.path) if self.shadows_a_module else 0
        sys.path[at:at] = self.folders
        try:
            yield
        finally:
            for folder in self.folders:
                with contextlib.suppress(ValueError):
                    sys.path.remove(folder)

    def _run(self) -> None:
        if self.module.__package__:
            importlib.import_module(self.module.__package__)
        # Pickling and dataclasses look a class's module up.
        sys.modules[self.name] = self.module
        try:
            exec(compile(self.text, self.path, "exec", dont_inherit=True), vars(self.module))
        except Exception:
            if not self.bundled:
                raise
            self._run_what_can_run()

    def _run_what_can_run(self) -> None:
        """No one Python has all that the catalogue imports."""
        for statement in ast.parse(self.text, self.path).body:
            try:
                code = compile(ast.Module([statement], []), self.path, "exec", dont_inherit=True)
                exec(code, vars(self.module))
            except Exception as problem:
                self.gaps.update(dict.fromkeys(excerpt.bound_by(statement), self.cause_of(problem)))

    def with_definition(self, path: str, line: int, definition: str) -> File:
        """The same module with one more function, which stands at that line of that file."""
        extended = copy.copy(self)
        extended.path, extended.definition = path, definition
        text = "\n" * (line - 1) + definition
        _show_in_tracebacks(path, text)
        try:
            exec(compile(text, path, "exec", dont_inherit=True), vars(self.module))
        except ImportError as lacking:
            if not self.bundled:
                raise
            raise Unsupported(f"{type(lacking).__name__}: {lacking}") from None
        return extended

    def source_of(self, code: types.CodeType) -> str:
        """The lines of one of its functions, or nothing for another file's."""
        if code.co_filename != self.path:
            return ""
        lines = linecache.getlines(self.path)[code.co_firstlineno - 1 :]
        return self.definition or "".join(inspect.getblock(lines))

    def cause_of(self, problem: Any) -> Any:
        """For a name that could not be bound, the exception that kept it from that."""
        words = str(problem).split("'") if isinstance(problem, NameError) else []
        return self.gaps.get(words[1], problem) if len(words) > 1 else problem


def _show_in_tracebacks(path: str, text: str) -> None:
    """The interpreter may not be able to read the file itself."""
    linecache.cache[path] = (len(text), None, [line + "\n" for line in text.split("\n")], path)


def _is_taken(name: str, folder: str) -> bool:
    """Whether a module of that name is to be had from somewhere else."""
    try:
        spec = importlib.util.find_spec(name) if name.isidentifier() else None
    except (ImportError, ValueError):
        return True
    return spec is not None and os.path.dirname(spec.origin or "") != folder


class Library:
    """A group of files that are loaded in one process, each when it is first needed."""

    def __init__(self, files: list[dict[str, Any]]) -> None:
        self._texts = {file["path"]: file for file in files}
        self._loaded: dict[str, File] = {}

    def file(self, path: str | None) -> File:
        """The one with this path, or the only one."""
        path = path or next(iter(self._texts))
        if path not in self._loaded:
            self._loaded[path] = File(**self._texts[path])
        return self._loaded[path]

    def load_all(self) -> None:
        for path in self._texts:
            self.file(path)
