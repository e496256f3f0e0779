import gc
import json
import pathlib
import sys
import textwrap

import pytest

SOURCES = pathlib.Path(__file__).parents[4]
sys.path[:0] = [str(SOURCES / each / "src/main/python") for each in ("search", "trial")]
HEADING = """import contextlib, gc, io, sample
from collections.abc import Callable, Iterator
class _Plain: pass
"""


class Searches:
    """Asks as the kit does."""

    def __init__(self):
        from pymem_explore import explorer

        explorer.prepare.cache_clear()
        self.explorer = explorer.Explorer(HEADING, ["sample"], False)
        self.facts = []

    def ask(self, search, subject="", word=None, facts=()):
        request = {"search": search, "subject": subject, "seed": 1, "facts": facts, "banned": []}
        notes = json.loads(self.explorer.search(json.dumps(request)))["notes"]
        self.facts += [each["text"] for each in notes if each["word"] == "fact"]
        return [each for each in notes if each["word"] == word]

    def callables(self):
        return [each["name"] for each in self.ask("survey", word="callable")]

    def reach(self):
        reached = set()
        for _ in range(2):
            for name in self.callables():
                if name not in reached and self.ask("reach", name, "reached"):
                    reached.add(name)
            for start in self.ask("survey", word="start"):
                self.ask("fill", start["name"])
        return reached


@pytest.fixture
def sample(tmp_path, monkeypatch):
    """Makes the module `sample` from its source and its stub, and gives the searches in it."""

    def make(source, stub=None):
        (tmp_path / "sample.py").write_text(textwrap.dedent(source))
        if stub:
            (tmp_path / "sample.pyi").write_text(textwrap.dedent(stub))
        monkeypatch.chdir(tmp_path)
        monkeypatch.syspath_prepend(tmp_path)
        return Searches()

    yield make
    sys.modules.pop("sample", None)
    gc.unfreeze()
