"""Runs a script, to see that it shows its fault before anyone is offered it."""

from __future__ import annotations

import contextlib
import io
import os
import sys
import types

from . import processes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Generator

_SECONDS_BETWEEN_PULSES = 0.25
# A script that takes longer than half a minute is of no use in a bug report.
_MOST_PULSES = 120


def in_a_new_interpreter(script: str, folder: str | None) -> Generator[None, None, dict[str, Any]]:
    """Runs it as a user would. Yields now and then, and returns its `exit` code and `output`."""
    import subprocess
    import tempfile

    with contextlib.suppress(OSError), contextlib.ExitStack() as stack:
        path = os.path.join(stack.enter_context(tempfile.TemporaryDirectory()), "the-script.py")
        with open(path, "w", encoding="utf-8", errors="backslashreplace") as file:
            file.write(script)
        output = stack.enter_context(processes.scratch_file())
        child = subprocess.Popen(
            [*processes.command(), path],
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
            cwd=folder,
            env={**os.environ, "TMPDIR": folder} if folder else None,
        )
        stack.enter_context(child)
        stack.callback(child.kill)
        for _ in range(_MOST_PULSES):
            with contextlib.suppress(subprocess.TimeoutExpired):
                code = child.wait(_SECONDS_BETWEEN_PULSES)
                return {"exit": code, "output": processes.take_output(output)}
            yield
    return {}


def in_this_interpreter(script: str) -> dict[str, Any]:
    """Runs it as the main module, which is far quicker. It must not be one that crashes."""
    main, path = sys.modules["__main__"], sys.path[:]
    sys.modules["__main__"] = module = types.ModuleType("__main__")
    try:
        with contextlib.redirect_stdout(io.StringIO()):
            exec(compile(script, "the-script.py", "exec"), vars(module))
    except SystemExit as exit:
        return {"exit": 1, "output": str(exit.code)}
    except BaseException as problem:
        return {"exit": 1, "output": repr(problem)}
    finally:
        sys.modules["__main__"], sys.path[:] = main, path
    return {"exit": 0, "output": ""}


def shows_fault(ending: dict[str, Any], crashes: bool) -> bool:
    """A script crashes, or exits with 1 and a line that begins with BUG."""
    if crashes:
        return ending.get("exit", 0) not in (0, 1)
    lines = ending.get("output", "").splitlines()
    return ending.get("exit", 0) != 0 and any(line.startswith("BUG") for line in lines)
