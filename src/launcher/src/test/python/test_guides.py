"""Follows the README and the guides. test_recipes.py follows docs/ci.md."""

import os
import re
import shutil

import pytest
from conftest import ROOT, VENV
from guide import blocks, commands, read

# These need a JDK, so CI itself runs them in its fresh clone, under these words.
RUN_BY_CI = {"./tck run": "./tck run --strict", "mvn verify": '"${maven[@]}" verify'}

# The languages of the blocks that each page may have. A command in any other would go unrun.
TESTED_BLOCKS = {
    "README.md": {"sh", "text"},
    "docs/adapters.md": {"sh", "text"},
    "docs/ci.md": {"sh", "text", "yaml", "java"},
    "docs/site.md": {"sh", "text"},
    "docs/extensions.md": {"sh", "text", "python"},
}


@pytest.fixture
def checkout(shell):
    """What the pages use of a checkout, with the wheel's command for ./tck, and pytest."""
    (shell.folder / "tck").symlink_to(VENV / "bin/pymem-tck")
    example = "examples/c-extension"
    shutil.copytree(ROOT / example, shell.folder / example, ignore=shutil.ignore_patterns("*.so"))
    return shell.with_variables(PYTHONPATH=os.environ["TCK_TOOLS"])


def test_every_guide_is_followed_and_hides_no_command():
    guides = re.findall(r"Guide: \[.*?]\((.*?)\)", read("README.md"))

    assert {"README.md", *guides} == set(TESTED_BLOCKS)
    for page, tested in TESTED_BLOCKS.items():
        assert {language for language, _ in blocks(read(page))} <= tested, page


def test_the_readme(checkout):
    for command in commands(read("README.md")):
        if command.line in RUN_BY_CI:
            assert RUN_BY_CI[command.line] in read(".ci/run").splitlines()
        else:
            command.run(checkout)


def test_checking_a_runtime_from_an_empty_folder(shell):
    *start, verdict = commands(read("docs/adapters.md"))
    for command in start:
        command.run(shell)

    # The example stands for the functions that the reader fills in.
    shell.run(f"cp {ROOT}/examples/c-runtime/* mine && make -C mine")

    assert verdict.run(shell).count("(as documented)") == 4


def test_reading_the_site(checkout):
    for command in commands(read("docs/site.md")):
        command.run(checkout)

    front = (checkout.folder / "reports/latest/site/index.html").read_text()
    assert "Tuple free lists at work" in front and "Rules by run" in front


def test_checking_an_extension(checkout):
    page = read("docs/extensions.md")
    (holders,) = [block for language, block in blocks(page) if language == "python"]
    (checkout.folder / "mine.py").write_text(holders)

    for command in commands(page):
        printed = command.run(checkout)
        if " explore " in command.line:
            assert "FAILED HOLD-" in checkout.run(re.search("rerun: (.*)", printed)[1], 1)
