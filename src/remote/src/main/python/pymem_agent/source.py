"""Runs Python source in the session's namespace. Temporaries are allowed here."""

from . import wire
from .refusal import traceback_of
from .registry import at_close, operation
from .slots import objects, put

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_namespace: "dict[str, Any]" = {}

_NOTHING_RAISED = ',"raised":"","message":"","traceback":"","line":0}'

# The kit asks the same few things of every holder. A user's code is never kept.
_KITS_FILE = "<pymem-tck>"
_MOST_KEPT = 200
_kits_expressions: "dict[str, Any]" = {}


def _expression(source: str, file: str) -> "Any":
    if file != _KITS_FILE:
        return compile(source, file, "eval")
    if source not in _kits_expressions:
        if len(_kits_expressions) == _MOST_KEPT:
            _kits_expressions.clear()
        _kits_expressions[source] = compile(source, file, "eval")
    return _kits_expressions[source]


def _last_line_in(file: str, traceback: str) -> int:
    _, found, rest = traceback.rpartition('File "' + file + '", line ')
    digits = rest.split("\n")[0].split(",")[0]
    return int(digits) if found and digits.isdigit() else 0


def _ending(source: str, file: str, mode: str) -> str:
    if not _namespace:
        _namespace["__name__"] = "scenario"
    value = raised = message = traceback = ""
    try:
        if mode == "eval":
            value = str(eval(_expression(source, file), _namespace))
        else:
            exec(compile(source, file, mode), _namespace)
    except BaseException as problem:
        raised, message, traceback = type(problem).__name__, str(problem), traceback_of(problem)
    if not raised:
        return '{"value":' + wire.quote(value) + _NOTHING_RAISED
    texts = {"value": value, "raised": raised, "message": message, "traceback": traceback}
    fields = "".join(f'"{name}":{wire.quote(text)},' for name, text in texts.items())
    return "{" + fields + f'"line":{_last_line_in(file, traceback)}' + "}"


@operation("runSource")
def run_source(source: str, file: str) -> str:
    return _ending(source, file, "exec")


@operation("evaluate")
def evaluate(source: str, file: str) -> str:
    return _ending(source, file, "eval")


@operation("setVariable")
def set_variable(name: str, slot: int) -> None:
    _namespace[name] = objects[slot]


@operation("takeVariable")
def take_variable(slot: int, name: str) -> bool:
    if name not in _namespace:
        return False
    put(slot, _namespace.pop(name))
    return True


@at_close
def _reset() -> None:
    _namespace.clear()
