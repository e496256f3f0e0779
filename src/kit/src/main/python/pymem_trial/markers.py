"""Writes the class of the object that a holder is given, as source that a script can repeat."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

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


def _base(annotation: str, namespace: "dict[str, Any]") -> "tuple[str, Any]":
    """The class that an annotation stands for, and how to spell it."""
    base = eval(annotation, namespace) if annotation else object
    if isinstance(base, str):
        return _base(base, namespace)
    if getattr(base, "__module__", "") == "typing" and str(base) == "typing.Any":
        return "object", object
    if hasattr(base, "__origin__"):
        return f"({annotation}).__origin__", base.__origin__
    if not isinstance(base, type):
        raise TypeError(f"the annotation {annotation} is not one class")
    return annotation or "object", base


def source_for(annotation: str, namespace: "dict[str, Any]") -> str:
    """Defines the class `Marked` and the function `new_marked`."""
    spelt, base = _base(annotation, namespace)
    methods = "".join(_method(name) for name in sorted(getattr(base, "__abstractmethods__", ())))
    heading = "class Marked:" if base is object else f"class Marked({spelt}):"
    definition = heading + (methods or "\n    pass\n")
    if base is object:
        return _with_maker(definition, "Marked()")
    scratch = dict(namespace)
    exec(definition, scratch)
    known = [arguments for kind, arguments in _ARGUMENTS if issubclass(base, kind)]
    calls = [f"Marked({arguments})" for arguments in (*known, *_GUESSES)]
    for call in calls:
        try:
            eval(call, scratch)
        except Exception:
            continue
        return _with_maker(definition, call)
    raise TypeError(
        f"cannot make an instance of a subclass of {spelt}: "
        "annotate with a subclass of your own that takes no arguments"
    )


def _with_maker(definition: str, call: str) -> str:
    return f"{definition}\n\ndef new_marked():\n    return watched({call})\n"
