"""Turns the Python of a scenario that failed into a script, and sees that the script fails too."""

from __future__ import annotations

import keyword
import re

from . import excerpt, processes, proof

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Generator, Iterator


def _drafts(program: str, tools: str) -> Iterator[str]:
    """First with only the tools that it names, which it may do inside a string."""
    if tools:
        names = {word for word in re.findall(r"\w+", program) if word.isidentifier()}
        needed = excerpt.needed_by("\n".join(sorted(names - set(keyword.kwlist))), tools)
        yield f"{needed}\n{program}".lstrip()
    yield f"{tools}\n{program}".lstrip()


def script_of(request: dict[str, Any]) -> Generator[None, None, dict[str, Any]]:
    """The shortest `script` that stops with the `exception`, or that crashes if none is given."""
    exception = request["exception"]
    for script in _drafts(request["program"], request["tools"]) if processes.SPAWNS else ():
        ending = yield from proof.in_a_new_interpreter(script, None)
        raised = ending.get("exit", 0) != 0 and exception in ending.get("output", "")
        if raised if exception else proof.shows_fault(ending, crashes=True):
            return {"script": script}
    return {}
