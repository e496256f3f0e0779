"""Classes, functions, code and modules, made from source at run time."""

import sys

from .registry import Unsupported, operation
from .slots import put

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_CLASS = "class made:\n    def method(self):\n        return 1\nmade().method()\n"
_FUNCTION = "def made():\n    return 1\nmade()\n"


def _run(source: str) -> object:
    scope: dict[str, Any] = {}
    exec(source, scope)
    return scope.pop("made")


def _code() -> object:
    code = compile("len('made')", "made", "eval")
    eval(code, {})
    return code


def _module() -> object:
    try:
        module = type(sys)("made")
    except TypeError:
        raise Unsupported("this Python cannot make a module but by importing it") from None
    exec(_FUNCTION, module.__dict__)
    return module


@operation("define")
def define(slot: int, kind: str) -> None:
    if kind == "class" or kind == "function":
        put(slot, _run(_CLASS if kind == "class" else _FUNCTION))
    elif kind == "code" or kind == "module":
        put(slot, _code() if kind == "code" else _module())
    else:
        raise Unsupported(f"the Python agent cannot define a {kind}")
