"""Installs the package from its text, as the kit does."""

import json
import pathlib
import sys
import textwrap
import types

import pytest

SOURCES = pathlib.Path(__file__).parents[2] / "main/python/pymem_trial"
TEXTS = {file.name: file.read_text("utf-8") for file in SOURCES.glob("*.py")}

# Only under the agent does a trial start further processes.
sys.modules["pymem_agent"] = types.ModuleType("pymem_agent")
installer = {}
exec(TEXTS["installer.py"], installer)
installer["install"]("pymem_trial", TEXTS)

GROWTH = dict(
    warmUp=2,
    screen=12,
    first=8,
    cache=200,
    largestCache=5000,
    cycles=20,
    mebibytes=64,
    collections=2,
)


@pytest.fixture
def texts():
    return TEXTS


@pytest.fixture
def load(tmp_path):
    from pymem_trial.loading import File

    def loaded(text, bundled=False):
        return File(str(tmp_path / "mine.py"), textwrap.dedent(text), bundled)

    yield loaded
    sys.modules.pop("mine", None)


@pytest.fixture
def subject(load):
    from pymem_trial.subject import Subject

    return lambda text: Subject(load(text), "f")


@pytest.fixture
def trial(tmp_path, monkeypatch):
    """Sends one request about the function f, and gives its record."""
    from pymem_trial import dispatch, processes

    monkeypatch.setattr(processes, "_own_flags", list)

    def record(text, experiment, variation="as written", **more):
        file = dict(path=str(tmp_path / "mine.py"), text=textwrap.dedent(text), bundled=False)
        request = dict(
            file,
            group=file["path"] + text,
            files=[file],
            line=1,
            name="f",
            definition="",
            variation=variation,
            experiment=experiment,
            bounds={**GROWTH, "callbacks": 6},
            moves=["let_go_of_object", "let_go_of_holder"],
            unless=[],
            mayBeEndless=True,
            poisoned=experiment in ("callbacks", "shortage"),
        )
        answer = json.loads(dispatch.ask(json.dumps({**request, **more})))
        while answer.get("working"):
            answer = json.loads(dispatch.resume())
        return answer

    return record
