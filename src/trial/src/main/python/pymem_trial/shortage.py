"""Fails a subject's first allocation, then its second, and so on until it needs no more."""

from __future__ import annotations

import ast
import gc
import importlib.util

from . import callbacks, drift, places, progress, starving
from .problems import Unsupported
from .subject import AS_WRITTEN

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .subject import Subject

_WHOLE = "def varied(x):\n    return short_of_memory(lambda: HOLDER(x))\n"
_LOADING = """spec = importlib.util.spec_from_file_location("pymem_heap", {!r})
supply.hooks = importlib.util.module_from_spec(spec)"""


def _hooks(request: dict[str, Any]) -> str:
    """Statements that put in what fails allocations: CPython's test module, or the kit's probe."""
    if "lacking" in request["probe"]:
        raise Unsupported(request["probe"]["lacking"])
    path = request["probe"].get("path")
    loading = _LOADING.format(path) if path else 'supply.hooks = __import__("_testcapi")'
    return f"{loading}\nsupply.hooks.set_nomemory{starving.NO_ALLOCATION}"


def _case(subject: Subject) -> str:
    """A line's operands are made first, so that only the allocations of its last call fail."""
    if not subject.is_call:
        return _WHOLE
    source = places.Source(subject)
    function: Any = ast.parse(source.edited(callbacks.copies(subject, source))).body[0]
    call = function.body.pop().value
    slots = [(call, "func"), *((each, "value") for each in call.keywords)]
    call.args = [each if type(each) is ast.Starred else ast.Expr(each) for each in call.args]
    slots[1:1] = [(each, "value") for each in call.args]
    lines = []
    for number, (node, field) in enumerate(slots):
        name = f"argument{number}" if number else "function"
        lines.append(f"{name} = {ast.unparse(getattr(node, field))}")
        setattr(node, field, ast.Name(name))
    call.args = [each.value if type(each) is ast.Expr else each for each in call.args]
    lines.append(f"return KIT.short_of_memory(lambda: KIT.drained({ast.unparse(call)}))")
    function.body += ast.parse("\n".join(lines)).body
    return ast.unparse(function) + "\n"


def _outcomes(subject: Subject, case: str, is_last: bool) -> dict[str, Any]:
    function = subject.function_of(case)
    wrong: dict[str, object] = {}
    starving.supply.tries_again = False
    for nth in starving.allocations():
        step = f"{case}# Allocation {nth + 1} fails.\n"
        if not progress.begin(step):
            # A further crash would lose what came before the first.
            if is_last:
                return {"tried": True, "wrongErrors": list(wrong.values())}
            continue
        raised = function(subject.new_marked())
        if starving.supply.is_enough:
            # It raises this with no failure too.
            wrong.pop(raised.partition(":")[0], None)
        elif raised:
            wrong.setdefault(raised.partition(":")[0], {"source": step, "raised": raised})
        if progress.state.is_careful:
            gc.collect()
    gc.collect()
    if wrong:
        progress.suspect()
    return {"tried": starving.supply.nth > 1, "wrongErrors": list(wrong.values())}


def _remains(subject: Subject, case: str, request: dict[str, Any]) -> dict[str, Any]:
    # Only one call may count as endless. All of them together can rightly take seconds.
    starving.supply.pulse = progress.pulse
    record = drift.run(subject, ["@KIT.at_each_allocation\n" + case], request)
    if any(each["rounds"][-1]["moved"] for each in record["drifts"]):
        control = drift.run(subject, [AS_WRITTEN], request)["drifts"]
        if control and control[0]["rounds"][-1]["moved"]:
            raise Unsupported("it leaves something behind even when no allocation fails")
    return {**record, "tried": record["tried"] and starving.supply.nth > 1}


def run(subject: Subject, cases: list[str], request: dict[str, Any]) -> dict[str, Any]:
    """`wrongErrors` has what was raised in place of MemoryError, or `drifts` what was left."""
    exec(_hooks(request), {"supply": starving.supply, "importlib": importlib})
    callbacks.require_poison()
    case = _case(subject)
    if request["experiment"] == "shortage":
        return _outcomes(subject, case, request.get("isLast", False))
    return _remains(subject, case, request)


def script(request: dict[str, Any]) -> str:
    opening = f"{_hooks(request)}\nHOLDER(new_marked())\ngc.freeze()\n"
    if request["experiment"] != "shortage":
        return opening + drift.script(request)
    kind = request["finding"].get("raised", "").partition(":")[0]
    check = f'    if wrong.startswith("{kind}:"):\n        sys.exit(f"BUG: {{wrong}}")\n'
    return f"""{opening}for _ in allocations():
    wrong = CASE(new_marked())
{check if kind else ""}gc.collect()
"""
