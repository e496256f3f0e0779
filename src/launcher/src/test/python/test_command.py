"""The installed command, as a user types it."""

import json
import os
import re
import signal
import time

import pytest
from conftest import ROOT, VENV

SLOW_FEATURE = '''
Feature: Waiting
  @WAIT-1 @language
  Rule: Time passes
    Scenario Outline: For <seconds> seconds
      When this Python runs:
        """
        import os, time
        os.mkdir(f"pid-<seconds>-{os.getpid()}")
        time.sleep(<seconds>)
        done = True
        """
      Then in Python, "done" is True

      Examples:
        | seconds |
        | 10      |
        | 100     |
'''


def rerun_line(printed):
    return re.search("rerun: (.*)", printed)[1]


def test_the_reference_passes_and_every_report_has_the_label(shell):
    printed = shell.run("pymem-tck run --edition 1 --strict --allure --label night-42")
    shell.run("pymem-tck report reports/latest")

    assert "The gate passed" in printed and "night-42" in printed
    reports = shell.folder / "reports/latest"
    for name in "results.json junit.xml summary.md badge.svg allure-report.html".split():
        assert "night-42" in (reports / name).read_text(), name
    assert "night-42" in (reports / "site/index.html").read_text()


def test_a_python_is_checked_and_its_build_is_named(shell):
    shell.run("pymem-tck run --python python --rule TUP-4,GC-7,REF-3,RUN-1 --strict --out out")

    for name in ("results.json", "junit.xml", "summary.md"):
        assert "64-bit" in (shell.folder / "out" / name).read_text(), name


@pytest.mark.parametrize("command", ["pymem-tck", "'my tools/kit'"])
def test_a_rerun_line_names_the_command_as_typed_and_fails_again(shell, command):
    (shell.folder / "my tools").mkdir()
    (shell.folder / "my tools/kit").symlink_to(VENV / "bin/pymem-tck")

    printed = shell.run(f"{command} run --python python --profile documented --rule SGL-3", 1)

    assert rerun_line(printed).startswith(f"{command} run ")
    assert "FAILED SGL-3" in shell.run(rerun_line(printed), 1)


def test_bad_input_exits_2(shell):
    assert "See: pymem-tck run --help" in shell.run("pymem-tck run --no-such-flag", 2)


def test_a_java_that_cannot_start_exits_2_and_leaves_no_report(shell):
    run = "pymem-tck run --rule INT-2 --allure --out out"
    shell.run(run)
    (shell.folder / "out/badge.svg").write_text("not the kit's")

    assert "heap" in shell.with_variables(JAVA_TOOL_OPTIONS="-Xmx1k").run(run, 2)

    left = [file.name for file in (shell.folder / "out").rglob("[!.]*") if file.is_file()]
    assert left == ["badge.svg"]


def test_the_other_subcommands(shell):
    assert "INT-1" in shell.run("pymem-tck list rules")
    assert "tuple list depth = 2000" in shell.run("pymem-tck discover --python python")
    assert "No difference" in shell.run("pymem-tck diff --python python --programs 5")
    shell.run("pymem-tck run --rule TUP-4 --out old")
    shell.run("pymem-tck run --rule TUP-4 --out new --python python --profile documented", 1)
    assert "TUP-4" in shell.run("pymem-tck compare old new", 1)


def test_a_jvm_runtime_runs_on_the_wheels_java(shell):
    classes = ROOT / "reference-impl/target/classes"

    shell.run(f"pymem-tck run --classpath {classes} --rule TUP-4 --strict")


def test_paths_may_have_accents_under_the_plainest_locale(shell):
    shell.with_variables(LC_ALL="C").run("pymem-tck run --rule INT-2 --out 'mes résultats'")

    assert json.loads((shell.folder / "mes résultats/results.json").read_text())["scenarios"]


def test_a_slow_run_shows_progress_in_a_log_and_ctrl_c_ends_it(shell):
    (shell.folder / "slow.feature").write_text(SLOW_FEATURE)
    options = "--python python --features slow.feature --rule WAIT-1 --jobs 1 --timeout 200"

    with shell.start(f"exec pymem-tck run {options} --out out") as kit:
        printed = [kit.stdout.readline(), kit.stdout.readline()]
        assert printed[1].startswith("1 of 2 scenarios"), printed
        while not (sleeper := next(shell.folder.glob("pid-100-*"), None)):
            assert kit.poll() is None, kit.stdout.read()
            time.sleep(0.02)
        os.killpg(kit.pid, signal.SIGINT)
        assert "Traceback" not in kit.stdout.read()

    assert kit.returncode == 130
    assert not (shell.folder / "out/results.json").exists()
    with pytest.raises(ProcessLookupError):
        os.kill(int(sleeper.name.split("-")[-1]), 0)


def test_ctrl_c_during_the_first_start_leaves_nothing(shell):
    cache = shell.folder / "pymem-tck"

    with shell.with_variables(XDG_CACHE_HOME=str(shell.folder)).start("exec pymem-tck run") as kit:
        while not any(cache.glob("*/classes")):
            assert kit.poll() is None, kit.stdout.read()
            time.sleep(0.02)
        os.killpg(kit.pid, signal.SIGINT)
        assert kit.stdout.read() == ""

    assert kit.returncode == 130
    assert list(cache.iterdir()) == []


def test_a_ci_job_spends_no_time_on_the_archive_of_classes(shell):
    shell.with_variables(XDG_CACHE_HOME=str(shell.folder), CI="true").run("pymem-tck list profiles")

    assert list(shell.folder.rglob("*.jsa")) == []


def test_a_cache_folder_that_cannot_be_made_stops_nothing(shell):
    (shell.folder / "file").touch()

    shell.with_variables(XDG_CACHE_HOME=str(shell.folder / "file")).run("pymem-tck list profiles")
