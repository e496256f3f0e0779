"""The machine of a user who has no Java. scripts/check-wheel prepares it and runs these tests."""

import os
import shutil
import signal
import subprocess
from dataclasses import dataclass, replace
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[5]
INTERPRETERS = Path(os.environ["PYMEM_INTERPRETERS"])
VENV = Path(os.environ["TCK_VENVS"], os.environ.get("PYTEST_XDIST_WORKER", "gw0"))


@dataclass(frozen=True)
class Shell:
    folder: Path
    variables: dict

    def with_variables(self, **more):
        return replace(self, variables={**self.variables, **more})

    def start(self, line):
        """In a process group of its own, as a terminal would start it."""
        return subprocess.Popen(
            ["bash", "-eo", "pipefail", "-c", line],
            cwd=self.folder,
            env=self.variables,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            start_new_session=True,
            # A process that was started in the background would otherwise ignore SIGINT.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )

    def run(self, line, expect=0):
        """What it printed, which must hold no stack trace and no warning of Java's."""
        with self.start(line) as process:
            printed = process.stdout.read()
        assert process.returncode == expect, f"{line}\n{printed}"
        assert "\tat " not in printed and "WARNING: " not in printed, printed
        return printed


@pytest.fixture(scope="session")
def variables(tmp_path_factory):
    programs = tmp_path_factory.mktemp("bin")
    for folder in map(Path, os.get_exec_path()):
        for program in folder.glob("*"):
            link = programs / program.name
            if not program.name.startswith(("java", "mvn", "pymem-tck")) and not link.is_symlink():
                link.symlink_to(program)
    path = f"{VENV / 'bin'}{os.pathsep}{programs}"
    assert shutil.which("java", path=path) is None
    kept = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith(("JAVA", "JDK", "PYTHON")) and name != "CI"
    }
    return {**kept, "PATH": path, "XDG_CACHE_HOME": str(tmp_path_factory.mktemp("cache"))}


@pytest.fixture
def shell(variables, tmp_path):
    return Shell(tmp_path, variables)
