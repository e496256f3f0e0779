"""Takes the kit's requests, and sees each through to a record, whatever happens to a worker.

Work is written as generators, which yield when the kit should hear that it is still going on.
"""

from __future__ import annotations

import contextlib
import itertools
import json

from . import processes, progress, proof
from .requests import answering

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Dict, Generator

    Record = Dict[str, Any]
    Work = Generator[None, None, Record]

_MOST_HOSTS = 6
# After so many a trial has said enough.
_MOST_CRASHES = 4
# More than the harms that callbacks do, since which of those never end depends on hashes.
_MOST_ENDLESS = 16

_groups: dict[str, list[Record]] = {"": []}
_hosts: dict[tuple[str, bool], _Host] = {}
_inline_workers: dict[str, Any] = {}
_remembered: dict[str, Record] = {}
_numbers = itertools.count()


class _Host:
    def __init__(self, group: str, poisoned: bool) -> None:
        self.process = processes.HostProcess(poisoned)
        self.greeting: Record | None = {"files": _groups[group], "forks": processes.FORKS}
        self.forks = self.is_used = self.is_gone = False

    def exchange(self, request: Record) -> Work:
        """A worker's record, or under `crash` how it died."""
        number, step = next(_numbers), ""
        try:
            if self.greeting:
                self.process.greet(self.greeting)
                self.greeting, self.forks = None, self.process.link.receive()["forks"]
            self.process.link.send({**request, "number": number})
            while True:
                message = self.process.link.receive()
                step = message.get("step", step)
                if "pulse" in message:
                    yield
                elif "ending" in message:
                    self.is_used = False
                    output = processes.take_output(self.process.errors)
                    return {"crash": {**message, "output": output, "source": step}}
                elif message.get("number") == number:
                    return self._finish(message)
        except (EOFError, OSError):
            self.is_gone = True
            return {"crash": {**self.process.close(), "source": step}}

    def _finish(self, message: Record) -> Record:
        self.is_used = message["stays"]
        if not self.is_used:
            self.is_gone = not self.forks
            self.process.close() if self.is_gone else processes.take_output(self.process.errors)
        record: Record = message["record"]
        return record


def _host_for(group: str, poisoned: bool) -> _Host | None:
    host = _hosts.pop((group, poisoned), None)
    if host is None or host.is_gone:
        try:
            host = _Host(group, poisoned) if processes.SPAWNS else None
        except OSError:
            host = None
    if host:
        _hosts[group, poisoned] = host
    if len(_hosts) > _MOST_HOSTS:
        oldest = _hosts.pop(next(iter(_hosts)))
        if not oldest.is_gone:
            oldest.process.close()
    return host


def _inline(request: Record) -> Record:
    """Where this interpreter can start no other, it is its own worker."""
    from .loading import Library
    from .worker import Worker

    group = request["group"]
    if group not in _inline_workers:
        _inline_workers[group] = Worker(Library(_groups[group]), isolated=False, is_cheap=False)
    record: Record = _inline_workers[group].perform(request)
    return record


def _attempt(request: Record) -> Work:
    """Whatever goes wrong in a worker that has served before is tried again in a fresh one."""
    while True:
        host = _host_for(request["group"], request.get("poisoned", False))
        if host is None:
            return _inline(request)
        was_used = host.is_used
        record = yield from host.exchange(request)
        may_be_innocent = "crash" in record and not _was_endless(record["crash"])
        if not (was_used and ("again" in record or may_be_innocent)):
            return record


def _trial(request: Record) -> Work:
    """After a crash, goes on without the step that crashed, so that it hides no other."""
    record = yield from _attempt(request)
    if "crash" not in record:
        return record
    unexplained = record["crash"]
    if "crashed" in request or "name" not in request:
        return {"crashes": [unexplained], "isolated": True}
    if "probe" in request and _was_endless(unexplained):
        # It waits for a lock that an earlier failure has left taken, and would do so again.
        return {"endless": True, "isolated": True}
    crashes: list[Record] = []
    steps: list[str] = []
    while len(crashes) < _MOST_CRASHES and len(steps) - len(crashes) < _MOST_ENDLESS:
        yield
        is_last = len(crashes) == _MOST_CRASHES - 1
        record = yield from _attempt({**request, "crashed": steps, "isLast": is_last})
        crash = record.pop("crash", None)
        if not crash or crash["source"] in steps:
            break
        steps.append(crash["source"])
        crashes += [] if _was_endless(crash) else [crash]
        if not crash["source"]:
            break
    if not steps and not _was_endless(unexplained):
        crashes = [unexplained]
    return {**record, "crashes": crashes, "endless": len(steps) > len(crashes), "isolated": True}


def _was_endless(crash: Record) -> bool:
    return bool(crash["ending"].endswith(tuple(progress.ENDLESS)))


def _script(request: Record) -> Work:
    """The first of the worker's scripts that is seen to show the fault."""
    drafts = yield from _attempt(request)
    crashes = bool(request.get("crashes"))
    for script in drafts.get("scripts", ()):
        if drafts["isolated"] and (crashes or not request["bundled"] or request.get("poisoned")):
            ending = yield from proof.in_a_new_interpreter(script, request.get("folder"))
        elif crashes:
            break
        else:
            ending = yield from _attempt(
                {"group": request["group"], "folder": request.get("folder"), "run": script}
            )
        if proof.shows_fault(ending, crashes):
            return {"script": script}
        if not ending:
            # It hangs, as the others would.
            break
    return {}


def _probe() -> Record:
    """The `path` of the probe that fails allocations, or why it is `lacking`. Neither is needed
    where CPython's own test module is there."""
    import importlib.util

    with contextlib.suppress(ImportError, ValueError):
        if processes.POISONS and importlib.util.find_spec("_testcapi"):
            return {}
    if not processes.POISONS:
        return {"lacking": "only CPython's allocations can be made to fail from Python"}
    try:
        heap_probe = importlib.import_module("pymem_agent.heap_probe")
        if heap_probe.LACKING:
            return {"lacking": "without _testcapi, failing an allocation needs CPython 3.11"}
        return {"path": heap_probe.probe().__file__}
    except Exception as reason:
        return {"lacking": str(reason)}


def _on_a_subject(request: Record) -> Work:
    if request.get("experiment") in ("shortage", "remains"):
        request["probe"] = _remembered["probe"] = _remembered.get("probe") or _probe()
    with contextlib.ExitStack() as stack:
        if request.get("bundled") and request["mayBeEndless"]:
            import tempfile

            request["folder"] = stack.enter_context(tempfile.TemporaryDirectory())
        return (yield from (_script if "finding" in request else _trial)(request))


def _work(text: str) -> Work:
    request = json.loads(text)
    if "program" in request:
        from . import replay

        return (yield from replay.script_of(request))
    if "files" in request:
        _groups[request["group"]] = request.pop("files")
    if request["group"] not in _groups:
        return {"lacksFiles": True}
    if request["group"]:
        return (yield from _on_a_subject(request))
    # With no subject, the answer depends on the interpreter alone.
    if text not in _remembered:
        _remembered[text] = yield from _trial(request)
    return _remembered[text]


ask, resume = answering(_work)
