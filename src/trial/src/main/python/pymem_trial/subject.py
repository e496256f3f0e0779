"""One holder in one trial: its marked objects, and the functions that its cases stand for.

A case is the source of a function. The empty case is the holder as written. One that defines
`varied` runs among the kit's globals, and calls the holder as `HOLDER`. One that defines
`rewritten` is the holder's own source with a change.
"""

from __future__ import annotations

import ast
import contextlib
import copy
import functools
import gc
import inspect
import itertools
import pickle
import sys
import types

from . import aids, calls, excerpt, gauges, markers, mischief, paths, progress, starving
from .loading import File
from .problems import Unsupported

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable, Iterator

    Function = Callable[[Any], Any]

AS_WRITTEN = ""
_MODULE = "pymem_holders"
_SPARE_REFERENCES = 16
_KIT = {
    **{
        name: value
        for module in (aids, mischief, starving)
        for name, value in vars(module).items()
        if not name.startswith("_")
    },
    **{module.__name__: module for module in (copy, itertools, pickle)},
}
# What would crash if it were released, such as more references than their object's count says.
never_released: list[object] = []


@functools.lru_cache(2000)
def _compiled(source: str) -> types.CodeType:
    if "def rewritten(" in source:
        # A closure gives it the kit, and leaves the holder's globals as they are.
        source = f"def make(KIT):\n{source}\nreturn rewritten".replace("\n", "\n ")
    return compile(source, "<variation>", "exec", dont_inherit=True)


@functools.lru_cache(8)
def _marker(function: Any, file: File) -> tuple[type, str]:
    return markers.marker_for(function, file)


def _awaited(function: Function) -> Function:
    import asyncio

    return lambda x: asyncio.run(function(x))


@contextlib.contextmanager
def passing_over(case: str) -> Iterator[None]:
    """A variation may propose more than a holder can do, so a derived case may raise."""
    try:
        yield
    except BaseException as problem:
        if case == AS_WRITTEN or isinstance(problem, progress.Again):
            raise


class Subject:
    def __init__(self, file: File, name: str) -> None:
        self.file, self.name = file, name
        self.written = vars(file.module)[name]
        self.is_call = file.bundled and bool(file.definition) and name == calls.NAME
        self.is_async = inspect.iscoroutinefunction(self.written)
        self.holder: Function = _awaited(self.written) if self.is_async else self.written
        self.base, self.marker_source = _marker(self.written, file)
        # Pickling looks a class's module up.
        self.kit: Any = types.ModuleType(_MODULE)
        sys.modules[_MODULE] = self.kit
        vars(self.kit).update(_KIT, HOLDER=self.holder, BASE=self.base, KIT=self.kit)
        self.over_releasing: list[str] = []
        self.start_afresh()

    def start_afresh(self) -> None:
        """Later marked objects are of a new class, and only they are watched."""
        aids.watches.clear()
        exec(_compiled(self.marker_source), vars(self.kit))
        self.marked_class: type = self.kit.Marked
        self.new_marked: Callable[[], Any] = self.kit.new_marked

    def function_of(self, case: str) -> Function:
        if case == AS_WRITTEN:
            return self.holder
        made: dict[str, Any] = {}
        rewritten = "def rewritten(" in case
        exec(_compiled(case), vars(self.file.module if rewritten else self.kit), made)
        function: Function = made["make"](self.kit) if rewritten else made["varied"]
        return function

    def source(self) -> str:
        """Of the function itself, or nothing if that cannot be run apart from its file."""
        function = inspect.unwrap(self.written)
        code = getattr(function, "__code__", None)
        if self.is_async or not code or code.co_freevars or inspect.ismethod(function):
            return ""
        return self.file.source_of(code)

    def tree(self) -> Any:
        """The function's syntax tree, renamed to `rewritten`, or None."""
        if not hasattr(ast, "unparse"):
            raise Unsupported("this variation needs ast.unparse, which came with Python 3.9")
        source = self.source()
        try:
            nodes = ast.walk(ast.parse("if 1:\n" + source if source[:1].isspace() else source))
        except SyntaxError:
            return None
        for node in nodes:
            if isinstance(node, ast.Lambda):
                function: Any = ast.parse("def rewritten(): return 0").body[0]
                function.args, function.body[0].value = node.args, node.body
                return function
            if isinstance(node, ast.FunctionDef):
                node.name = "rewritten"
                return excerpt.plain(node)
        return None

    def takes_addresses(self) -> bool:
        """Whether a wrong number or index may crash a sound interpreter."""

        def mentions_them(source: str) -> bool:
            return any(word in source for word in ("ctypes", "cffi", "pthread_"))

        code, library = self.file.definition or self.name, self.file.text
        needed = excerpt.needed_by(code, library) if mentions_them(library) else ""
        return mentions_them(self.file.definition + needed)

    def sample(self) -> Any:
        return self.holder(self.new_marked())

    def behaviour(self) -> str:
        """What the holder as written does with its object: keeps, drops, or returns None."""
        held = self.sample()
        if held is None:
            return "returns None"
        gc.collect()
        return "keeps" if aids.watches[0]() is not None or self.shows_path(self.holder) else "drops"

    def shows_path(self, function: Function) -> bool:
        """Whether a new holder leads to its object, even if a collection would clear that."""
        x = self.new_marked()
        return gauges.COUNTS_REFERENCES and paths.leads(function(x), x)

    def can(self, case: str, **variables: object) -> bool:
        """Whether a case runs to its end."""
        vars(self.kit).update(variables)
        return progress.begin(case) and self._runs(case, self.new_marked())

    def _runs(self, case: str, x: object) -> bool:
        with contextlib.suppress(BaseException):
            self.function_of(case)(x)
            return True
        return False

    def can_safely(self, case: str) -> bool:
        """As `can`, but a case that drops a reference which it does not own is noted instead."""
        if not gauges.COUNTS_REFERENCES:
            return self.can(case)
        x = self.new_marked()
        spares = [x] * _SPARE_REFERENCES
        before = sys.getrefcount(x)
        ran = progress.begin(case) and self._runs(case, x)
        if sys.getrefcount(x) < before:
            never_released.append(spares)
            progress.suspect()
            self.over_releasing.append(case)
            return False
        return ran

    def over_releases(self, case: str) -> bool:
        """Whether a case would free its object in use, and so pass, crash or hang by chance."""
        if gauges.COUNTS_REFERENCES:
            self.can_safely(case)
        if progress.state.is_careful:
            # A crash that its garbage causes is then laid to this case.
            gc.collect()
        return case in self.over_releasing

    def leaks(self, case: str) -> bool:
        """Whether the object outlives one run of a case."""
        aids.watches.clear()
        self.can(case)
        gc.collect()
        return gauges.count_watched() > 0
