"""Writes a finding as plain Python, from the same functions that measured it.

A script prints OK, or else exits with 1 and a line that begins with BUG, or crashes.
"""

from __future__ import annotations

import ast
import importlib.machinery
import os
import re

from . import excerpt, installer

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable, Iterator

    from .subject import Subject

_LENT = ("aids.py", "gauges.py", "mischief.py", "starving.py")
_IDLE = "drained|copy_of|watched"
_MODULES = (
    "import copy\nimport importlib.util\nimport itertools\nimport os\nimport pickle\nimport runpy\n"
)
_POISONING = """if os.environ.get("PYTHONMALLOC") != "debug":
    command = [sys.executable, *getattr(sys, "orig_argv", ["", *sys.argv])[1:]]
    environment = {"PYTHONHASHSEED": "0", **os.environ, "PYTHONMALLOC": "debug"}
    os.execve(sys.executable, command, environment)
"""


def shown(case: str, holder: str) -> str:
    """A case as a reader sees it."""
    return re.sub(r"\n+", "\n", case.replace("HOLDER", holder).replace("KIT.", "")).strip()


def _life(names: list[str]) -> str:
    moves = installer.sources()["moves.py"]
    lines = [line for name in names for line in excerpt.body_of(name, moves)] or ["pass"]
    return "def live(objects, holders):\n" + "".join(f"    {line}\n" for line in lines)


def _base(subject: Subject) -> tuple[str, list[str]]:
    """How to spell the class that marked objects derive from, and what that needs imported."""
    base = subject.base
    if base.__module__ in ("builtins", subject.file.name):
        return base.__qualname__, []
    return f"{base.__module__}.{base.__qualname__}", [f"import {base.__module__}"]


def _imports_from(folders: list[str], statements: list[str]) -> bool:
    """Whether the statements import a module that lies in one of these folders."""
    names = re.findall(r"^\s*(?:import|from) (\w+)", "\n".join(statements), re.MULTILINE)
    return any(importlib.machinery.PathFinder.find_spec(name, folders) for name in names)


def _sources_of_holder(subject: Subject, code: str, lent: str) -> Iterator[tuple[list[str], str]]:
    """Statements that give the code the names of the holder's file, and the holder's name then."""
    file, name = subject.file, subject.name
    folders = [os.path.abspath(each) for each in file.folders]
    where = f"sys.path += {folders!r}" if file.shadows_a_module else f"sys.path[:0] = {folders!r}"
    copied = excerpt.statements_for(code.replace("HOLDER", name), f"{file.text}\n{file.definition}")
    own = [each for each in copied if not each.startswith(("import ", "from "))]
    clashes = excerpt.bound_by(ast.parse("\n".join(own))) & excerpt.bound_by(ast.parse(lent))
    if not clashes and not subject.is_async and not _imports_from(folders, copied):
        yield copied, name
    if file.bundled:
        return
    if not clashes and not subject.is_async:
        # Inside a block, so that its imports stay after the line that says where to look.
        yield [where, *(f" {each}" for each in copied)], name
    if file.module.__package__ and not file.path.endswith("__init__.py"):
        loading = f"own = vars(__import__({file.name!r}, fromlist=['_']))"
    else:
        loading = f"own = runpy.run_path({os.path.abspath(file.path)!r})"
    wanted = excerpt.used_by(ast.parse(code)) - excerpt.bound_by(ast.parse(lent))
    names = [f"{each} = own[{each!r}]" for each in sorted(wanted & set(vars(file.module)))]
    holder = f"own[{name!r}]"
    if subject.is_async:
        names, holder = ["import asyncio", *names], f"(lambda x: asyncio.run({holder}(x)))"
    yield ["import runpy", where, loading, *names], holder


def _lean(code: str, main: str) -> str:
    """Without the calls that most faults do not need. Each gives back what it is given."""
    idle = "drained|copy_of" if "count_watched" in main or "harm_done" in main else _IDLE
    unwrapped = re.sub(rf"(?<!def )\b(?:{idle})\(", "(", code)
    if unwrapped == code or not hasattr(ast, "unparse"):
        return code
    return ast.unparse(ast.parse(re.sub(r"(?m)^ +drop_spent\(\)\n", "", unwrapped)))


def _drafts(
    subject: Subject, main: str, request: dict[str, Any], trim: Callable[[str, str], str]
) -> Iterator[str]:
    case = trim(shown(request["finding"].get("source", ""), "HOLDER"), main)
    defined = re.findall(r"^def (\w+)", case, re.MULTILINE)
    base, imports = _base(subject)
    marker = trim(subject.marker_source.replace("BASE", base), main)
    life = _life(request["moves"]) if "live" in main else ""
    main = main.replace("CASE", defined[0] if defined else "HOLDER").strip() + '\nprint("OK")'
    parts = [marker, case, life, re.sub(r"\n(?=def |before = )", "\n\n", main)]
    library = _MODULES + "".join(installer.sources()[name] for name in _LENT)
    wants_poison = [True] if request.get("poisoned") else [False, True]
    for poisoned in wants_poison if request.get("crashes") else wants_poison[:1]:
        opening = [_POISONING] if poisoned else []
        code = "\n".join(["sys", *opening, *parts])
        lent = excerpt.statements_for(code, library)
        if (trimmed := trim("\n".join(lent), main)) != "\n".join(lent):
            lent = excerpt.statements_for(code, trimmed)
        rewritten = case if "rewritten" in defined else ""
        needs = f"{rewritten}\n{base}\n{'' if rewritten and 'HOLDER' not in main else 'HOLDER'}"
        for own, holder in _sources_of_holder(subject, needs, "\n".join([*lent, *parts])):
            text = excerpt.joined([*opening, *own, *imports, *lent, *filter(None, parts)])
            yield f"# {request['claim']}\n{text.replace('HOLDER', holder)}"


def drafts(subject: Subject, experiment: Any, request: dict[str, Any]) -> list[str]:
    """Scripts that may show the finding, the best for a bug report first."""
    main = experiment.script(request)
    brief = getattr(experiment, "CRASH_SCRIPT", main) if request.get("crashes") else main
    lean = _drafts(subject, brief, request, _lean)
    whole = _drafts(subject, main, request, lambda code, main: code)
    return list(dict.fromkeys([*lean, *whole]))
