"""Proposes values for a parameter: by its annotation, by its name, and then one of each kind."""

from __future__ import annotations

import ast
import itertools
import re
from typing import Any, Iterable, NamedTuple

from .programs import Value
from .signatures import Parameter


def _values(*texts: str) -> list[Value]:
    return [Value(text) for text in texts]


_JSON, _XML = """'{"a": [1, 2.5, "text", null]}'""", """'<a b="c"><a>text</a><b/></a>'"""
_TEXT = _values("'abcd'", "'a'", _JSON, _XML, "'1'", "'utf-8'")
_BYTES = _values("b'abcdefgh'", "b" + _JSON, "b" + _XML, "bytearray(16)", "bytes(32)")
_FUNCTIONS = _values(*(f"lambda *args: {each}" for each in ("1", "True", "x", "'a'", "None")))
_FILES = [
    *_values("io.StringIO()", "io.BytesIO()"),
    *_values(f"io.StringIO({_JSON})", f"io.BytesIO(b{_XML})"),
]
_GRID = "[[1.0, 2.0], [3.0, 4.0]]"
_ARRAYS = [
    Value(f"__import__('numpy').array({each})")
    for each in (_GRID, "[1.0, 2.0]", "[1, 2]", "[[False] * 2] * 2")
]
ANYTHING = _values("x", "1", "'abcd'")
NESTS = _values("[x, x]", "[1000, 2.5, 'text', [None]]", "{'a': x}", "{'a': [1000, 2.5, 'text']}")
_ONE_OF_EACH = [
    *(*ANYTHING, _BYTES[0], *_values("0", "2", "[x]", "[1, 2]", "1.5"), _FUNCTIONS[0]),
    *_values("{'a': x}", "{'a': 'b'}", "(1, 2)", "['a', 'b']", "[(0, 1)]", "None", "True"),
    *(*_TEXT[1:], *_FILES, *_BYTES[1:], *_values("iter([x])", "int", "_Plain", _GRID, "[]")),
]
# Too long for a buffer on the stack.
LONG = _values("'abcd' * 300", "b'abcd' * 300")
# What takes a call down another branch, or makes it fail half way.
ODD = _values(
    *("-1", "0", "300", "1 << 70", "2.5", "float('nan')", "None", "True", "''", "b''", "[]", "{}"),
    *(r"'\xe9\u20ac'", r"'\ud800'", r"'a\0'", r"b'\xff'"),
    *("object()", "[1, object()]", "list(range(300))", "lambda *args: 1 / 0"),
)

_BY_TYPE = {
    "int|SupportsInt|SupportsIndex": _values("1", "0", "2", "4"),
    "float|complex|SupportsFloat": _values("1.5", "0.5"),
    "bool": _values("True", "False"),
    "str|AnyStr|Text|.*Path.*": _TEXT,
    "bytes|bytearray|memoryview|.*Buffer": _BYTES,
    ".*IO|Supports(Read|Write).*": _FILES,
    "(?i).*array.*": _ARRAYS,
    "[tT]ype": _values("_Plain", "int"),
    ".*Exception": _values("ValueError(x)"),
    "None": _values("None"),
}
_BY_NAME = {
    "[nijk]|.*(count|size|index|length|number|node|start|stop|level|depth).*": "int",
    "s|.*(text|name|string|tag|path|encoding|pattern)": "str",
    "b|.*(data|bytes|buffer)": "bytes",
    "f|.*(fn|func|function|callback|callable|hook|predicate|default)": "Callable",
    "fp|.*(file|stream|source)": "IO",
    "seq|.*(list|items|iterable|sequence)": "list",
    ".*(dict|mapping)": "dict",
}
_CONTAINERS = {
    "[lL]ist|(Mutable)?Sequence|Iterable|Collection": "[{}, {}]",
    "Iterator|Generator": "iter([{}, {}])",
    "(Abstract|Mutable)?[sS]et": "{{{}, {}}}",
    "[fF]rozen[sS]et": "frozenset([{}, {}])",
}
_MOST_OF_A_PART = 4
_MOST_OWN = 24
_DEEPEST_ALIAS = 6


class Made(NamedTuple):
    """A value that the modules' own code gave."""

    value: Value
    kind: type
    is_own: bool


class Pool:
    def __init__(self, aliases: dict[str, ast.expr]) -> None:
        self.made: list[Made] = []
        self._aliases = aliases

    def instances(self, pattern: str) -> list[Value]:
        """Those of the classes whose name fits, the fullest first."""
        fits = re.compile(pattern).fullmatch
        own = [each for each in self.made if each.is_own]
        return _fullest_first(
            [e for e in own if any(fits(k.__name__) for k in e.kind.__mro__[:-1])]
        )

    def receivers(self, owner: type, method: str) -> list[Value]:
        """Those in which no subclass has replaced the method."""

        def definer(kind: type) -> object:
            return next((each for each in kind.__mro__ if method in vars(each)), None)

        return _fullest_first([each for each in self.made if definer(each.kind) is owner])

    def likely(self, parameter: Parameter) -> list[Value]:
        name = parameter.name.strip("_").lower()
        found = self._of_type(parameter.annotation, 0) if parameter.annotation else []
        if not found and len(name) > 2:
            found = self.instances(f"(?i).*({'|'.join(map(re.escape, name.split('_or_')))})")
        for pattern, kind in _BY_NAME.items():
            if not found and re.fullmatch(pattern, name):
                found = self._of_type(ast.Name(kind), 0)
        return found

    def candidates(self, parameter: Parameter) -> list[Value]:
        first_of_each = {each.kind: each.value for each in reversed(self.made) if each.is_own}
        own = list(first_of_each.values())[::-1][:_MOST_OWN]
        products = [each.value for each in self.made if not each.is_own]
        return list(dict.fromkeys([*self.likely(parameter), *_ONE_OF_EACH, *own, *products]))

    def _of_type(self, node: Any, depth: int) -> list[Value]:
        if depth > _DEEPEST_ALIAS:
            return []
        if isinstance(node, ast.BinOp):
            return _in_turn([self._of_type(each, depth) for each in (node.left, node.right)])
        if isinstance(node, ast.Constant):
            return self._of_type(ast.Name(str(node.value).rpartition(".")[2]), depth + 1)
        parts: list[Any] = []
        if isinstance(node, ast.Subscript):
            inside: Any = node.slice
            inside = inside.value if type(inside).__name__ == "Index" else inside
            node, parts = node.value, getattr(inside, "elts", [inside])
        name = str(getattr(node, "attr", None) or getattr(node, "id", ""))
        if name == "Literal":
            return [Value(ascii(each.value)) for each in parts if isinstance(each, ast.Constant)]
        inner = [self._of_type(each, depth + 1)[:_MOST_OF_A_PART] or ANYTHING for each in parts]
        found = _composite(name, inner)
        for pattern, samples in _BY_TYPE.items():
            found = found or (samples if re.fullmatch(pattern, name) else [])
        found = [*self.instances(re.escape(name))[:_MOST_OWN], *found]
        if not found and name in self._aliases:
            return self._of_type(self._aliases[name], depth + 1)
        return found


def _composite(name: str, inner: list[list[Value]]) -> list[Value]:
    first, last = (inner or [ANYTHING])[0], (inner or [ANYTHING])[-1]
    if name in ("Union", "Optional", "Annotated"):
        return _in_turn(inner[:1] if name == "Annotated" else inner)
    if name == "Callable":
        return [*(Value.of("lambda *args: {}", each) for each in last if inner), *_FUNCTIONS]
    if name in ("tuple", "Tuple"):
        # Each place begins with another sample, so that a pair of numbers is no loop.
        parts = inner or [ANYTHING] * 2
        pattern = "(" + ", ".join(["{}"] * len(parts)) + (",)" if len(parts) == 1 else ")")
        return [
            Value.of(pattern, *(part[(at + turn) % len(part)] for at, part in enumerate(parts)))
            for turn in range(2)
        ]
    if re.fullmatch("[dD]ict|(Mutable)?Mapping", name):
        keys = first if inner else _TEXT
        return [*(Value.of("{{{}: {}}}", *pair) for pair in zip(keys, last)), Value("{}")]
    for pattern, shape in _CONTAINERS.items():
        if re.fullmatch(pattern, name):
            pairs = [(first[0], first[1 % len(first)]), *((each, each) for each in first)]
            return [Value.of(shape, *pair) for pair in pairs]
    return []


def _in_turn(lists: Iterable[list[Value]]) -> list[Value]:
    return [each for row in itertools.zip_longest(*lists) for each in row if each]


def _fullest_first(made: list[Made]) -> list[Value]:
    """What was filled after it was made has a last block of several steps."""
    values = [each.value for each in made]
    return sorted(values, key=lambda each: not (each.blocks and len(each.blocks[-1]) > 1))
