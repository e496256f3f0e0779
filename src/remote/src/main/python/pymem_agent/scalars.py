"""Singletons, integers and strings, each worked out afresh so that no compiler folds it."""

from . import spares
from .registry import Unsupported, holds, known, operation
from .slots import objects, put

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

_HUGE = 1 << 100
_NOTHING: "list[Any]" = []
_LATIN1 = [bytes([code]) for code in range(256)]


class _Echo:
    def __getitem__(self, index: object) -> object:
        return index


class _Text(str):
    __slots__ = ()


_ECHO = _Echo()


def _modulus(value: int) -> int:
    return -_HUGE if value < 0 else _HUGE


_NAMED: "dict[str, Callable[[], object]]" = {
    "none": lambda: None,
    "true": lambda: True,
    "false": lambda: False,
    "not-implemented": lambda: NotImplemented,
    "ellipsis": lambda: Ellipsis,
    "empty-tuple": lambda: (),
    "empty-bytes": lambda: b"",
    "empty-frozenset": lambda: frozenset(),
}
_COMPUTED: "dict[str, Callable[[], object]]" = {
    "none": lambda: _NAMED.get(""),
    "true": lambda: len(_NOTHING) == 0,
    "false": lambda: len(_NOTHING) == 1,
    "not-implemented": lambda: _HUGE.__add__(_ECHO),  # type: ignore[operator]
    "ellipsis": lambda: _ECHO[...],
    "empty-tuple": lambda: tuple(_NOTHING),
    "empty-bytes": lambda: bytes(_NOTHING),
    "empty-frozenset": lambda: frozenset(_NOTHING),
}
_INTEGERS: "dict[str, Callable[[int], int]]" = {
    "parse": lambda v: int(str(v)),
    "add-small": lambda v: (v - 1) + 1,
    "divide-small": lambda v: (v * 3) // 3,
    "subtract-huge": lambda v: (_HUGE + v) - _HUGE,
    "divide-huge": lambda v: (v * _HUGE) // _HUGE,
    "modulo-huge": lambda v: (3 * _modulus(v) + v) % _modulus(v),
    "divmod-huge": lambda v: divmod(3 * _modulus(v) + v, _modulus(v))[1],
    "pow-modulo": lambda v: pow(_modulus(v) + v, 1, _modulus(v)),
    "shift": lambda v: (v << 100) >> 100,
    "from-bytes": lambda v: int.from_bytes(v.to_bytes(8, "big", signed=True), "big", signed=True),
    "from-float": lambda v: int(float(v)),
}
_CHARACTERS: "dict[str, Callable[[int], str]]" = {
    "chr": chr,
    "index": lambda code: ("<" + chr(code) + ">")[1],
    "decode-latin1": lambda code: _LATIN1[code].decode("latin-1"),
    "decode-utf8": lambda code: chr(code).encode().decode(),
}


def _is_lacking(way: "Callable[..., object]", value: object) -> bool:
    """Whether the way fails for plain values too. Failing for this one alone is a fault."""
    return value is None or not holds(lambda: [way(plain) for plain in (65, 200)])


def _make(slot: int, ways: "dict[str, Any]", way: str, value: object) -> None:
    if way not in ways:
        raise Unsupported(f"the Python agent does not know the way {way}")
    spares.lend_arguments()
    try:
        put(slot, ways[way]() if value is None else ways[way](value))
    except Exception as problem:
        if not _is_lacking(ways[way], value):
            raise
        raise Unsupported(f"this Python cannot work out {way} in that way: {problem!r}") from None
    finally:
        spares.reclaim_arguments()


@operation("singleton")
def singleton(slot: int, which: str, way: str) -> None:
    known(way, ("named", "computed"))
    _make(slot, _NAMED if way == "named" else _COMPUTED, which, None)


@operation("integer")
def integer(slot: int, value: int, way: str) -> None:
    _make(slot, _INTEGERS, way, value)


@operation("integerValue")
def integer_value(slot: int) -> object:
    return objects[slot]


@operation("character")
def character(slot: int, code_point: int, way: str) -> None:
    if way == "decode-latin1" and code_point >= len(_LATIN1):
        raise Unsupported("Latin-1 ends at U+00FF")
    _make(slot, _CHARACTERS, way, code_point)


@operation("codePoint")
def code_point(slot: int) -> int:
    return ord(objects[slot][0])


@operation("string")
def string(slot: int, text: str) -> None:
    # The scanner built this text at run time, and lets go of it after the request.
    put(slot, text)


@operation("stringSubclass")
def string_subclass(slot: int, text: str) -> None:
    spares.lend_arguments()
    put(slot, _Text(text))
    spares.reclaim_arguments()
