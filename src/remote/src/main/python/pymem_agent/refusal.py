"""Says which statement a Python refused. Python 2 reads this too, so its types are in comments."""

import sys

_HOME = __file__[: -len("pymem_agent/refusal.py")]


def describe(file, problem):
    # type: (str, BaseException) -> str
    """The file is the one that was being loaded, for a Python that tells no place."""
    try:
        place = _place(problem) or file
    except Exception:
        place = file
    return "this Python refused " + place + " with " + type(problem).__name__ + ": " + str(problem)


def _place(problem):
    # type: (BaseException) -> str
    """The innermost statement that is the agent's."""
    place = ""
    for path, line in _lines_of(problem):
        if path.startswith(_HOME):
            with open(path, "rb") as source:
                statement = source.read().decode("utf-8").split("\n")[line - 1].strip()
            place = "`" + statement + "` (" + path[len(_HOME) :] + ", line " + str(line) + ")"
    return place


def _lines_of(problem):
    # type: (BaseException) -> list[tuple[str, int]]
    """The outermost comes first. A small Python may well lack the traceback module."""
    lines = []
    if hasattr(sys, "print_exception"):
        for entry in traceback_of(problem).split('File "')[2:]:
            path, rest = entry.split('", line ')[:2]
            lines.append((path, int(rest.split("\n")[0].split(",")[0])))
        return lines
    frames = sys.exc_info()[2]
    while frames and frames.tb_next:
        frames = frames.tb_next
        lines.append((frames.tb_frame.f_code.co_filename, frames.tb_lineno))
    if isinstance(problem, SyntaxError) and problem.filename and problem.lineno:
        lines.append((problem.filename, problem.lineno))
    return lines


def traceback_of(problem):
    # type: (BaseException) -> str
    """The exception that is being handled, as Python prints it, without the handler's frame."""
    if hasattr(sys, "print_exception"):
        import io

        text = io.StringIO()
        sys.print_exception(problem, text)
        return text.getvalue()
    import traceback

    frames = sys.exc_info()[2]
    return "".join(traceback.format_exception(type(problem), problem, frames and frames.tb_next))
