"""Writes the class of the object that a holder is given, as source that a script can repeat."""

from __future__ import annotations

import ast
import contextlib
import inspect
import typing

from . import aids
from .listing import signature_of
from .loading import File
from .problems import Unsupported

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Iterator

# Arguments for the types that take some, or whose default value is false.
_ARGUMENTS = (
    (type, '"Made", (), {}'),
    (str, '"marked"'),
    (bytes, 'b"marked"'),
    (bytearray, 'b"marked"'),
    (int, "7"),
    (float, "1.5"),
    (tuple, "(1, 2)"),
    (list, "(1, 2)"),
)
_GUESSES = ("", "2000, 1, 1", '"marked"', "1", "()", "len")

_NEXT = """
    def __next__(self):
        self.turn = (getattr(self, "turn", 0) + 1) % 4
        if not self.turn:
            raise StopIteration
        return offspring_of(self)
"""
_ABSTRACT = {
    "__next__": _NEXT,
    "__iter__": "iter([offspring_of(self) for _ in range(3)])",
    "__await__": "iter([None])",
    "__aiter__": "self",
    "__len__": "3",
    "__getitem__": "[offspring_of(self) for _ in range(3)][args[0]]",
    "__contains__": "True",
    "__hash__": "7",
    "__index__": "7",
    "__fspath__": '"marked"',
}


def _method(name: str) -> str:
    body = _ABSTRACT.get(name, "offspring_of(self)")
    if body.startswith("\n"):
        return body
    return f"\n    def {name}(self, /, *args, **kwargs):\n        return {body}\n"


def _evaluated(annotation: str, file: File) -> object:
    """Imports that the file keeps for type checkers are made only if the annotation needs them.
    What only a type checker can resolve asks for any object."""
    names = dict(vars(file.module))
    with contextlib.suppress(Exception):
        return eval(annotation, names)
    for each in ast.parse(file.text).body:
        if isinstance(each, ast.If) and "TYPE_CHECKING" in ast.dump(each.test):
            for statement in each.body:
                with contextlib.suppress(Exception):
                    exec(compile(ast.Module([statement], []), file.path, "exec"), names)
    with contextlib.suppress(Exception):
        return eval(annotation, names)
    return object


def _classes(annotation: Any, file: File) -> Iterator[type]:
    """The classes of which an instance would fit the annotation, the likeliest first."""
    annotation = getattr(annotation, "__forward_arg__", annotation)
    origin = typing.get_origin(annotation)
    if annotation in (inspect.Parameter.empty, typing.Any):
        yield object
    elif isinstance(annotation, str):
        yield from _classes(_evaluated(annotation, file), file)
    elif isinstance(annotation, typing.TypeVar):
        for each in annotation.__constraints__ or [annotation.__bound__ or object]:
            yield from _classes(each, file)
    elif origin is typing.Union or getattr(origin, "__name__", "") == "UnionType":
        for each in annotation.__args__:
            yield from _classes(each, file)
    elif isinstance(annotation, type) and origin is None:
        yield annotation
    else:
        # Annotated and a generic, a NewType, and the alias of a `type` statement.
        for wrapped in ("__origin__", "__supertype__", "__value__"):
            if hasattr(annotation, wrapped):
                yield from _classes(getattr(annotation, wrapped), file)
                break


def _sources(base: Any) -> Iterator[str]:
    names = {*getattr(base, "__abstractmethods__", ())}
    if getattr(base, "_is_protocol", False):
        names.update(name for name, each in vars(base).items() if _is_stub(name, each))
    methods = "".join(map(_method, sorted(names))) or "\n    pass\n"
    heading = "class Marked:" if base is object else "class Marked(BASE):"
    known = [arguments for kind, arguments in _ARGUMENTS if issubclass(base, kind)]
    for arguments in (*known, *_GUESSES):
        yield f"{heading}{methods}\ndef new_marked():\n    return watched(Marked({arguments}))\n"


def _is_stub(name: str, member: object) -> bool:
    return inspect.isfunction(member) and name not in ("__init__", "__subclasshook__")


def marker_for(function: Any, file: File) -> tuple[type, str]:
    """The class `BASE` that a holder's annotation asks for, and source that defines its subclass
    `Marked` and the function `new_marked`."""
    try:
        annotation = next(iter(signature_of(function).parameters.values())).annotation
    except (StopIteration, ValueError):
        annotation = object
    for base in _classes(annotation, file):
        for source in _sources(base):
            scratch = {**vars(aids), "BASE": base}
            try:
                if base is not object:
                    exec(source + "new_marked()", scratch)
            except Exception:
                continue
            return base, source
    raise Unsupported(
        f"the kit cannot make an instance of a subclass of {inspect.formatannotation(annotation)}."
        " Annotate with a subclass of your own that takes no arguments."
    )
