"""Takes the kit's requests, and sees each through to a record, whatever happens to a worker.

Work is written as generators, which yield when the kit should hear that it is still going on.
"""

from __future__ import annotations

import atexit
import importlib.util
import json
import linecache
import marshal
import os
import select
import shutil
import subprocess
import sys
import tempfile
from typing import Any, Dict, Generator

from pymem_trial import installer, processes
from pymem_trial.link import Link
from pymem_trial.requests import answering

from . import symbols

Record = Dict[str, Any]
Work = Generator[None, None, Record]

_BOOT = """
import importlib.util, marshal, os, sys
with open(sys.argv.pop(), "rb") as file:
    start = marshal.load(file)
probe = importlib.util.spec_from_file_location("pymem_watch", start["probe"])
probe = importlib.util.module_from_spec(probe)
probe.install()
probe.set_run(1)  # So the garbage of the imports is wiped, and leaves no pointers behind.
sys.path[:] = [each or os.getcwd() for each in sys.path]
exec(start["packages"]["pymem_trial"]["installer.py"])
for package in start.pop("packages").items():
    install(*package)
__import__("pymem_suite.host").host.main(start, probe)
"""
_SECONDS_BETWEEN_PULSES = 0.25
# Imports are no operation of the kit's, and some take long.
_PULSES_OF_AN_IMPORT = 240
_MOST_CRASHES = 24
_MOST_OUTPUT = 1 << 16


class _Refusal(Exception):
    """No test can be tried, for this reason."""


def _probe() -> str:
    if sys.implementation.name != "cpython" or sys.version_info < (3, 10) or not processes.FORKS:
        raise _Refusal("tests are tried only on CPython 3.10 or later, on Linux")
    if importlib.util.find_spec("pytest") is None:
        raise _Refusal(f"{sys.executable} has no pytest. Name the Python that runs your tests.")
    agent: Any = __import__("pymem_agent.probe_build")
    try:
        return str(agent.probe_build.load("watch", "Python.h").__file__)
    except agent.registry.Unsupported as reason:
        raise _Refusal(f"the tests are watched by a C probe, but {reason}") from None


class _Host:
    """A process that runs `host.main`."""

    def __init__(self, paths: list[str]) -> None:
        probe = _probe()
        # The kit removes the agent's folder, even if it has had to kill us all.
        home = os.path.dirname(sys.modules["pymem_agent"].__path__[0])
        self._scratch = tempfile.mkdtemp(dir=home if os.access(home, os.W_OK) else None)
        self._output = open(os.path.join(self._scratch, "output"), "a+b", buffering=0)
        (requests, to_host), (from_host, replies) = os.pipe(), os.pipe()
        self._link = Link(from_host, to_host)
        self.forks = self.is_used = self.is_gone = False
        # LD_PRELOAD cannot hold a path with a space in it, as that of the user's cache may be.
        start: Record = {"probe": shutil.copy(probe, self._scratch), "scratch": self._scratch}
        start.update(paths=paths, pipes=(requests, replies))
        start["preload"] = os.environ.get("LD_PRELOAD", "")
        own: Any = __spec__.loader
        start["packages"] = {"pymem_trial": installer.sources(), "pymem_suite": dict(own.sources)}
        with open(os.path.join(self._scratch, "start"), "wb") as file:
            marshal.dump(start, file)
        # With one seed, tests that are made from a set have the same ids in every process.
        environment = {"PYTHONHASHSEED": "0", **os.environ}
        environment["LD_PRELOAD"] = f"{start['preload']} {start['probe']}"
        self._process = subprocess.Popen(
            [*processes.command(), "-c", _BOOT, file.name],
            stdin=subprocess.DEVNULL,
            stdout=self._output,
            stderr=self._output,
            pass_fds=start["pipes"],
            env=environment,
        )
        os.close(requests)
        os.close(replies)
        self.tests: list[Record] = []

    def collect(self) -> Work:
        message: Record = {"pulse": True}
        try:
            while "pulse" in message:
                for _ in range(_PULSES_OF_AN_IMPORT):
                    if select.select([self._link.incoming], [], [], _SECONDS_BETWEEN_PULSES)[0]:
                        break
                    yield
                message = self._link.receive()
        except EOFError:
            message = {}
        if "tests" not in message:
            ending, output = self.close()
            said = message.get("problems") or output.strip().splitlines()[-8:]
            said += [] if message else [ending]
            raise _Refusal("\n".join(["pytest could not collect the tests:", *said]))
        self.tests, self.forks = message["tests"], message["forks"]
        self._take_output()
        return {}

    def exchange(self, request: Record) -> Work:
        """A worker's record, or under `crash` how it died."""
        step = None
        try:
            self._link.send(request)
            while True:
                message = self._link.receive()
                step = message.get("step", step)
                if "pulse" in message:
                    yield
                elif "ending" in message:
                    self.is_used = False
                    return {"crash": (message["ending"], self._take_output(), step)}
                elif "record" in message:
                    self.is_used = message["stays"]
                    self._take_output() if self.is_used or self.forks else self.close()
                    return dict(message["record"])
        except (EOFError, OSError):
            return {"crash": (*self.close(), step)}

    def _take_output(self) -> str:
        self._output.seek(max(0, self._output.seek(0, os.SEEK_END) - _MOST_OUTPUT))
        text = self._output.read().decode("utf-8", "replace")
        self._output.truncate(0)
        return text

    def close(self) -> tuple[str, str]:
        """Hangs up, and waits while the fixtures are torn down. Gives the ending and the output."""
        self.is_gone = True
        os.close(self._link.outgoing)
        os.close(self._link.incoming)
        with self._output:
            last = processes.ending(self._process.wait()), self._take_output()
        shutil.rmtree(self._scratch, ignore_errors=True)
        return last


class _Suite:
    def __init__(self, paths: list[str]) -> None:
        self._paths = paths
        self._host: _Host | None = None
        # Two rules read each record.
        self._records: dict[str, Record] = {}
        self._waited_for: dict[str, bool] = {}
        atexit.register(self._close)

    def _close(self) -> None:
        if self._host and not self._host.is_gone:
            self._host.close()

    def _ready(self) -> Generator[None, None, _Host]:
        if self._host is None or self._host.is_gone:
            self._host = _Host(self._paths)
            yield from self._host.collect()
        return self._host

    def _attempt(self, request: Record) -> Work:
        """Whatever goes wrong in a worker that has served before is tried again in a fresh one."""
        while True:
            host = yield from self._ready()
            was_used = host.is_used
            record = yield from host.exchange(request)
            failed = record.get("stopped", {}).get("state") == "failed"
            # A test that passes only after its neighbours has shown all that it can.
            if not (was_used and ("crash" in record or (failed and record["stopped"]["run"] == 1))):
                return record

    def _trial(self, request: Record) -> Work:
        """After a crash, goes on without the allocation that led to it, which may hide others."""
        crashed: list[Record] = []
        crashes: list[Record] = []
        while len(crashed) < _MOST_CRASHES:
            record = yield from self._attempt(
                {**request, "crashed": crashed, "known": self._waited_for}
            )
            if "crash" not in record:
                return {**record, "crashes": crashes}
            ending, output, step = record["crash"]
            file = request["test"].partition("::")[0]
            crash = {**symbols.read_crash(output, file), "ending": ending}
            line, excused = crash.pop("line"), crash.pop("excused")
            if line:
                code = linecache.getline(file, line).strip()
                crash["place"] = {"file": file, "line": line, "code": code}
            if not step:
                return {"crashes": [*crashes, crash], "cutShort": True}
            crashed.append({"site": step["site"], "call": [] if excused else step["frames"][:1]})
            crashes += [] if excused else [{**crash, "failed": step["frames"]}]
            yield
        return {"crashes": crashes, "cutShort": True}

    def answer(self, request: Record) -> Work:
        if "test" not in request:
            return {"tests": (yield from self._ready()).tests}
        key = json.dumps(request, sort_keys=True)
        if key not in self._records:
            record = yield from self._trial(request)
            for each in [
                *record["crashes"],
                *record.get("growths", ()),
                *record.get("mishaps", ()),
            ]:
                each.pop("site", None)
                if "cause" in each:
                    self._waited_for[each.pop("cause")] = each["unfinished"]
                for name in {"frames", "failed"} & set(each):
                    each[name] = symbols.functions(each[name])
                    yield
            self._records[key] = record
        return self._records[key]


_suites: dict[tuple[str, ...], _Suite] = {}


def _work(request: Record) -> Work:
    paths = tuple(request.pop("paths"))
    if paths not in _suites:
        _suites[paths] = _Suite(list(paths))
    try:
        return (yield from _suites[paths].answer(request))
    except _Refusal as refusal:
        return {"refusal": str(refusal)}


ask, resume = answering(lambda request: _work(json.loads(request)))
