"""Reads the commands of a page, with what the page says that they print.

A block of `sh` has one command a line, which succeeds unless it ends in `# exits N`. A block of
`text` has lines that the last command prints, in which `...` stands for any text.
"""

import re
from dataclasses import dataclass, field

from conftest import ROOT


@dataclass
class Command:
    line: str
    exit_code: int
    prints: list = field(default_factory=list)

    def run(self, shell):
        printed = shell.run(self.line, self.exit_code)
        for line in self.prints:
            pattern = ".*".join(map(re.escape, line.strip().split("...")))
            assert re.search(f"(?m)^ *{pattern}$", printed), f"{line!r} is not in:\n{printed}"
        return printed


def read(page):
    return (ROOT / page).read_text()


def blocks(text):
    """Pairs of language and content."""
    return re.findall(r"(?ms)^```(\w*)\n(.*?)^```$", text)


def commands(text):
    found = []
    for language, block in blocks(text):
        if language == "sh":
            for line in block.splitlines():
                typed, _, comment = line.partition("  # ")
                code = re.match(r"exits (\d)", comment)
                found.append(Command(typed.strip(), int(code[1]) if code else 0))
        elif language == "text":
            found[-1].prints += block.splitlines()
    return found
