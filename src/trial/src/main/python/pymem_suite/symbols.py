"""Names the C functions at addresses, and reads what a process wrote as it crashed."""

from __future__ import annotations

import functools
import mmap
import os
import re
import subprocess
from typing import Any

_FRAME = re.compile(r"(?m)^pymem: frame (\d+) \((.*?)\) (.*)$")
_PYTHON_FRAME = re.compile(r'(?m)^  File "(.*)", line (\d+) in ')
_NOISE = re.compile(
    r"pymem: |  File |  Binary file|Stack \(|Current thread|Extension modules|  <|  \."
)
_RUST_GIVES_UP = re.compile(r"memory allocation of \d+ bytes failed")
_HELPER = re.compile(r"__Pyx_|_?Py\w+ \w+\.h:")
_MOST_LINES = 4


@functools.lru_cache(None)
def _has_symbols(library: str) -> bool:
    """Without them addr2line names the nearest exported function, which is seldom the right one."""
    with open(library, "rb") as file, mmap.mmap(file.fileno(), 0, prot=mmap.PROT_READ) as whole:
        return whole.rfind(b".symtab\0") >= 0


@functools.lru_cache(None)
def _functions_at(library: str, offset: int, exported: str) -> list[dict[str, str]]:
    """The innermost first, where several were inlined."""
    lines: list[str] = []
    try:
        if _has_symbols(library):
            command = ["addr2line", "-fiCs", "-e", library, hex(offset)]
            lines = os.fsdecode(subprocess.run(command, capture_output=True).stdout).splitlines()
    except OSError:
        pass  # The offset still says where, to whoever has the symbols.
    module = os.path.basename(library).partition(".")[0]
    named = [
        {"name": name, "source": re.sub(r".*:[?0]$|.*\?\?.*", "", source.split(" (")[0]) or module}
        for name, source in zip(lines[::2], lines[1::2])
        if name != "??"
    ]
    return named or [{"name": exported or f"{module}+{offset:#x}", "source": ""}]


def functions(frames: Any) -> list[dict[str, str]]:
    """The `name` and `source` of each frame, but for Python's and Cython's helpers."""
    found = [function for frame in frames for function in _functions_at(*frame)]
    return [each for each in found if not _HELPER.match("{name} {source}".format(**each))] or found


def read_crash(output: str, test_file: str) -> dict[str, Any]:
    """Its `frames`, the test's `line`, what else was said, and whether the extension is `excused`.

    It is if a function that it called did not return from the refusal, or if it is written in Rust,
    which ends the process by design.
    """
    frames = [(library, int(offset), name) for offset, name, library in _FRAME.findall(output)]
    lines = [
        int(line)
        for file, line in _PYTHON_FRAME.findall(output)
        if os.path.abspath(file) == os.path.abspath(test_file)
    ]
    said = [line for line in output.splitlines() if line.strip() and not _NOISE.match(line)]
    said = [line for line in said if not re.match(r"Fatal Python error: (Segm|Abor|Bus )", line)]
    not_returned = "pymem: not returned" in output and "terminate called" not in output
    return {
        "frames": frames,
        "line": lines[0] if lines else 0,
        "output": "\n".join(said[-_MOST_LINES:]),
        "excused": not_returned or bool(_RUST_GIVES_UP.search(output)),
    }
