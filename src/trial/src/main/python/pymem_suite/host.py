"""The user's pytest, which collects the tests once and then has a worker ready for each request.

A worker is a forked copy of the host. It keeps the wider fixtures from one test to the next, and
ends as soon as it may have been spoilt. A host with threads is its own worker.
"""

from __future__ import annotations

import contextlib
import faulthandler
import gc
import os
import resource
import threading
from typing import Any, Iterator

import pytest
from pymem_trial import processes, progress
from pymem_trial.link import Link

from . import growth, shortage, tracing
from .owners import Owners
from .runs import Runner
from .subject import Stopped, Subject
from .watching import Record

_EXPERIMENTS: dict[str, Any] = {"growth": growth, "shortage": shortage}
# Exit codes that a test is unlikely to choose by itself.
_RETIRED = 112
_HUNG_UP = 113
_MOST_NEW_OBJECTS = 1_000_000
# Whatever would run tests elsewhere or in another order, stop for a person, or write a report.
_SETTINGS = {
    "numprocesses": 0,
    "dist": "no",
    "tx": [],
    "looponfail": False,
    "randomly_reorganize": False,
    "random_order_enabled": False,
    "usepdb": False,
    "trace": False,
    "xmlpath": None,
    "htmlpath": None,
    "collectonly": False,
    "no_cov": True,
    "cov_source": [],
}


def _settle_options(options: object) -> None:
    vars(options).update({name: it for name, it in _SETTINGS.items() if hasattr(options, name)})


def _key_of(item: Any) -> str:
    """Unlike a node id, it does not depend on the root folder."""
    return f"{tracing.shown(str(item.path))}::{item.nodeid.partition('::')[2] or item.name}"


def _has_threads() -> bool:
    """A copy would lack them. Some libraries stop theirs at a fork, so one is made first."""
    if threading.active_count() > 1:
        return True
    processes.wait_for(os.fork() or os._exit(0))
    return len(os.listdir("/proc/self/task")) > 1


class _Worker:
    def __init__(self, probe: Any, session: Any, skipped: dict[str, str]) -> None:
        self._probe, self._skipped = probe, skipped
        self._items = {_key_of(item): item for item in session.items}
        self._owners, self._runner = Owners(probe, session), Runner()
        # Last, so that it comes before every other plugin that runs tests.
        session.config.pluginmanager.register(self._runner)
        probe.set_run(0)
        gc.collect()
        probe.forget_blocks()
        roots, _, first_library, stops = self._owners.roots()
        self._objects = probe.census(roots, first_library, stops)[0]
        probe.pin()
        gc.freeze()

    def serve(self, link: Link) -> int:
        progress.report_to(link.send)
        pid = os.getpid()
        try:
            while True:
                request = link.receive()
                record, stays = self._perform(request)
                if os.getpid() != pid:  # A test forked, and its copy came back here.
                    os._exit(0)
                if not stays:
                    self._runner.end_fixtures()
                link.send({"record": record, "stays": stays})
                if not stays:
                    return _RETIRED
        except (EOFError, BrokenPipeError):
            self._runner.end_fixtures()
            return _HUNG_UP

    def _perform(self, request: Record) -> tuple[Record, bool]:
        key = request["test"]
        if key not in self._items:
            state = "skipped" if key in self._skipped else "missing"
            return {"stopped": {"state": state, "text": self._skipped.get(key, ""), "run": 1}}, True
        subject = Subject(self._probe, self._owners, self._runner, self._items[key])
        try:
            record = _EXPERIMENTS[request["experiment"]].run(subject, request)
        except Stopped as stopped:
            return {"stopped": stopped.record}, stopped.record["state"] != "failed"
        # What pytest keeps of each run makes every census slower.
        stays = not subject.is_spoilt and subject.objects <= self._objects + _MOST_NEW_OBJECTS
        return {**record, "seesMalloc": self._probe.sees_malloc()}, stays


class _Plugin:
    def __init__(self, link: Link, probe: Any) -> None:
        self._link, self._probe = link, probe
        self._skipped: dict[str, str] = {}
        self.problems: list[str] = []
        self.has_served = False

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_load_initial_conftests(self, early_config: Any) -> Iterator[None]:
        _settle_options(early_config.known_args_namespace)
        yield

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_cmdline_main(self, config: Any) -> Iterator[None]:
        _settle_options(config.option)
        yield

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_make_collect_report(self, collector: Any) -> Iterator[None]:
        self._link.send({"pulse": True})
        made: Any = yield
        report, file = made.get_result(), tracing.shown(str(collector.path))
        if report.skipped:
            self._skipped[f"{file}::"] = str(report.longrepr[2]).replace("Skipped: ", "", 1)
        elif report.failed:
            lines = str(report.longrepr).strip().splitlines()
            causes = [line[1:].strip() for line in lines if line.startswith("E ")]
            self.problems.append(f"{file}: {(causes or lines)[-1]}")

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtestloop(self, session: Any) -> bool:
        if self.problems:
            return True
        self.has_served = True
        tests = [
            {"key": _key_of(item), "line": (item.location[1] or 0) + 1} for item in session.items
        ]
        tests += [{"key": key, "line": 1} for key in self._skipped]
        last_words = os.dup(2)
        faulthandler.enable(last_words, all_threads=False)
        self._probe.report_crashes(last_words)
        worker = _Worker(self._probe, session, self._skipped)
        forks = not _has_threads()
        self._link.send({"tests": tests, "forks": forks})
        while forks:
            code = processes.wait_for(os.fork() or self._be_worker(worker))
            if code == _HUNG_UP:
                return True
            if code != _RETIRED:
                self._link.send({"ending": processes.ending(code)})
        worker.serve(self._link)
        return True

    def _be_worker(self, worker: _Worker) -> int:
        try:
            os._exit(worker.serve(self._link))
        except BaseException:
            import traceback

            os.write(2, traceback.format_exc().encode())
            os._exit(1)


def main(start: Record, probe: Any) -> None:
    link = Link(*start["pipes"])
    for descriptor in start["pipes"]:
        os.set_inheritable(descriptor, False)
    # What the tests start is not watched.
    os.environ["LD_PRELOAD"] = start["preload"]
    if not start["preload"]:
        del os.environ["LD_PRELOAD"]
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    plugin, scratch = _Plugin(link, probe), start["scratch"]
    # A folder for each run would make every later one slower, so a run that passes leaves none.
    options = [
        "--capture=sys",
        f"--basetemp={scratch}/tmp",
        "-q",
        "-o",
        f"cache_dir={scratch}/cache",
    ]
    options += ["-o", "tmp_path_retention_policy=failed", "-o", "log_file=", "-o", "log_cli=false"]
    pytest.main([*options, *start["paths"]], plugins=[plugin])
    if not plugin.has_served:
        with contextlib.suppress(BrokenPipeError):
            link.send({"problems": plugin.problems})
