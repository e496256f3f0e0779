"""The recipes of docs/ci.md, with their shell steps run as GitHub and GitLab would run them."""

import json
import os
import re
import shutil
from dataclasses import replace
from pathlib import Path

import pytest
import yaml
from conftest import INTERPRETERS, ROOT, VENV, Shell
from guide import blocks, commands, read

# The first edition's scenarios try a recipe as well as all of them would, and are a tenth as many.
PAGE = read("docs/ci.md").replace("./python --", "./python --edition 1 --")
RECIPES = dict(re.findall(r"(?ms)^## ([^\n]*)\n(?:(?!^## ).)*?^```yaml\n(.*?)^```$", PAGE))
*WRITE, EMPTY, CATCH, ALLOW = commands(PAGE)

# MicroPython stands for the user's runtime: it is quick, and has much for a baseline to list.
MAKEFILE = f"""
python:
\techo '#!/bin/sh' > $@
\techo 'exec {INTERPRETERS}/micropython/bin/micropython -X heapsize=64M "$$@"' >> $@
\tchmod +x $@
"""
SETUP = """
from setuptools import Extension, setup
setup(name="boxes", py_modules=[], ext_modules=[Extension("boxes", ["boxes.c"])])
"""


class Pipeline:
    """Gives each job a new copy of the project and no kit, and keeps the artifacts."""

    def __init__(self, shell, project):
        self.shell = shell.with_variables(CI="true")
        self.project = self.base = project
        self.artifacts = shell.folder / "artifacts"
        self.summary = shell.folder / "step-summary"
        self.jobs = 0

    def _job(self, **variables):
        self.jobs += 1
        self.shell.run("pip uninstall --quiet --yes pymem-tck")
        assert not (VENV / "bin/pymem-tck").exists()
        folder = self.shell.folder / f"job-{self.jobs}"
        folder.mkdir()
        return replace(self.shell, folder=folder).with_variables(**variables)

    def github(self, recipe):
        for job in yaml.safe_load(recipe)["jobs"].values():
            shards = job.get("strategy", {}).get("matrix", {}).get("shard", [None])
            for shard in shards:
                steps = yaml.safe_dump(job["steps"], width=1000)
                steps = steps.replace("${{ matrix.shard }}", str(shard))
                steps = steps.replace("${{ strategy.job-total }}", str(len(shards)))
                shell = self._job(GITHUB_STEP_SUMMARY=str(self.summary))
                for step in yaml.safe_load(steps):
                    if "run" in step:
                        shell.with_variables(**step.get("env", {})).run(step["run"])
                    else:
                        self._action(step["uses"].split("@")[0], step.get("with", {}), shell.folder)

    def _action(self, name, given, folder):
        if name == "actions/checkout":
            copy(self.base if "ref" in given else self.project, folder / given.get("path", ""))
        elif name == "actions/upload-artifact":
            shutil.copytree(folder / given["path"], self.artifacts / given["name"])
        elif name == "actions/download-artifact":
            for artifact in self.artifacts.glob(given["pattern"]):
                copy(artifact, folder / given["path"] / artifact.name)
        else:
            assert name == "actions/setup-python"

    def gitlab(self, recipe):
        for job in filter(lambda each: "script" in each, yaml.safe_load(recipe).values()):
            total = job.get("parallel", 1)
            for index in range(1, total + 1):
                shell = self._job(CI_NODE_INDEX=str(index), CI_NODE_TOTAL=str(total))
                copy(self.project, shell.folder)
                if "needs" in job:
                    copy(self.artifacts, shell.folder)
                shell.run("\n".join(job["script"]))
                for path in job["artifacts"]["paths"]:
                    copy(shell.folder / path, self.artifacts / path)
                for pattern in job["artifacts"].get("reports", {}).values():
                    assert any(shell.folder.glob(pattern))


def copy(source, target):
    shutil.copytree(source, target, dirs_exist_ok=True)


@pytest.fixture(scope="module")
def runtime(variables, tmp_path_factory):
    shell = Shell(tmp_path_factory.mktemp("runtime"), variables).with_variables(CI="true")
    (shell.folder / "Makefile").write_text(MAKEFILE)
    for command in WRITE:
        command.run(shell)
    shell.run("rm -r python reports")
    return shell.folder


def test_every_recipe_has_a_test():
    assert len(RECIPES) == [language for language, _ in blocks(PAGE)].count("yaml")
    assert [title for title in RECIPES if f'"{title}"' not in Path(__file__).read_text()] == []


def test_the_guide_catches_a_regression_and_allows_an_improvement(shell, runtime):
    copy(runtime, shell.folder)
    shell = shell.with_variables(CI="true")
    shell.run("make")
    EMPTY.run(shell)
    CATCH.run(shell)

    scenarios = json.loads((shell.folder / "reports/latest/results.json").read_text())["scenarios"]
    mended = next(each["id"] for each in scenarios if each["status"] == "passed")
    shell.run(f"echo {mended} failed >> tck.baseline")
    assert f"{mended} now passes" in ALLOW.run(shell)


def test_a_pull_request_gets_a_comment(shell, runtime):
    base, programs = shell.folder / "base", shell.folder / "bin"
    base.mkdir()
    (base / "Makefile").write_text(f"python:\n\tln -s {INTERPRETERS}/cpython-3.14/bin/python $@")
    programs.mkdir()
    (programs / "gh").write_text(f'#!/bin/sh\ncp "$5" "{shell.folder}/comment"')
    (programs / "gh").chmod(0o755)
    pipeline = Pipeline(shell.with_variables(PATH=f"{programs}:{shell.variables['PATH']}"), runtime)
    pipeline.base = base

    pipeline.github(RECIPES["A pull request's changes on GitHub"])

    assert "Something got worse." in (shell.folder / "comment").read_text()
    assert "Something got worse." in pipeline.summary.read_text()


def test_a_runtime_on_github(shell, runtime):
    pipeline = Pipeline(shell, runtime)

    pipeline.github(RECIPES["3. Run it on GitHub Actions"])

    assert "micropython" in pipeline.summary.read_text()
    assert (pipeline.artifacts / "tck-results/results.json").exists()


def test_a_runtime_on_gitlab(shell, runtime):
    pipeline = Pipeline(shell, runtime)

    pipeline.gitlab(RECIPES["A runtime on GitLab CI"])

    assert "micropython" in (pipeline.artifacts / "tck-results/junit.xml").read_text()


@pytest.mark.parametrize(
    "service, title",
    [(Pipeline.github, "Shards on GitHub Actions"), (Pipeline.gitlab, "Shards on GitLab CI")],
)
def test_shards_are_joined_into_a_site(shell, runtime, service, title):
    pipeline = Pipeline(shell, runtime)

    service(pipeline, RECIPES[title])

    assert pipeline.jobs == 3
    assert "micropython" in (pipeline.artifacts / "tck-site/index.html").read_text()


def test_an_extension_on_github(shell):
    project = shell.folder / "project"
    project.mkdir()
    shutil.copy(ROOT / "examples/c-extension/boxes.c", project)
    shutil.copy(ROOT / "examples/c-extension/mine.py", project / "holders.py")
    (project / "setup.py").write_text(SETUP)
    pipeline = Pipeline(shell, project)

    pipeline.github(RECIPES["An extension on GitHub Actions"])

    assert "HOLD-1/holders.opaque" in (pipeline.artifacts / "tck-results/junit.xml").read_text()


@pytest.mark.parametrize("title", [title for title in RECIPES if "GitHub" in title])
def test_actionlint_accepts_the_workflow(shell, title):
    actionlint = shutil.which("actionlint") or shutil.which(INTERPRETERS / "tools/bin/actionlint")
    if not actionlint:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("actionlint is not on the PATH")
    (shell.folder / "tck.yml").write_text(RECIPES[title])

    shell.run(f"'{actionlint}' tck.yml")
