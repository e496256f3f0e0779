"""Looks at an object that is still reachable after a collection of each generation."""

from __future__ import annotations

from . import gauges, moves, paths, progress
from .subject import AS_WRITTEN, passing_over

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .gauges import Function
    from .subject import Subject


def _generations(request: dict[str, Any]) -> int:
    """Without counts there is one kind of collection, and each takes the whole heap."""
    return int(request["bounds"]["generations"]) if gauges.COUNTS_REFERENCES else 1


def _harm(subject: Subject, function: Function, request: dict[str, Any]) -> tuple[bool, Any]:
    """Whether the object was reachable, and what harm it came to."""
    live = moves.life_of(request["moves"])
    in_use = "let_go_of_object" not in request["moves"]
    reached = []

    def noting_its_path(x: object) -> object:
        held = function(x)
        reached.append(gauges.COUNTS_REFERENCES and paths.leads(held, x))
        return held

    harm = gauges.harm_done(function, live, [subject.new_marked()], _generations(request))
    if in_use or not harm or harm[1] == "emptied":
        return True, harm
    # Whether a holder leads to its object can vary by call, as the first item of a set does.
    harm = gauges.harm_done(noting_its_path, live, [subject.new_marked()], _generations(request))
    return reached[0], harm if reached[0] else None


def run(subject: Subject, cases: list[str], request: dict[str, Any]) -> dict[str, Any]:
    """`harms` has the first case whose object did not come through whole."""
    tried = False
    for case in filter(progress.begin, cases):
        with passing_over(case):
            reachable, harm = _harm(subject, subject.function_of(case), request)
            tried = tried or reachable or case == AS_WRITTEN
            if harm:
                progress.suspect()
                seen = {"source": case, "generation": harm[0], "state": harm[1]}
                return {"tried": True, "harms": [seen]}
    return {"tried": tried}


def script(request: dict[str, Any]) -> str:
    return f"""
harm = harm_done(CASE, live, [new_marked()], {_generations(request)})
if harm:
    sys.exit("BUG: a collection of generation %d %s an object that is in use" % harm)
"""
