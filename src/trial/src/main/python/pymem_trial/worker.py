"""Performs requests, one after the other, for as long as none of them can have spoilt it."""

from __future__ import annotations

import contextlib
import gc
import os
import sys
import threading
import warnings

from . import (
    aids,
    callbacks,
    calls,
    damage,
    drift,
    leaks,
    listing,
    nesting,
    problems,
    progress,
    proof,
    scripts,
    shortage,
)
from .subject import AS_WRITTEN, Subject
from .variations import BY_NAME

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Dict, Iterator

    from .loading import File, Library

    Record = Dict[str, Any]

_EXPERIMENTS: dict[str, Any] = {
    "leaks": leaks,
    "drift": drift,
    "malloc": drift,
    "damage": damage,
    "nest": nesting,
    "callbacks": callbacks,
    "shortage": shortage,
    "remains": shortage,
}
_SWAYED_BY_HISTORY = ("nest", "shortage", "remains")


@contextlib.contextmanager
def quietly() -> Iterator[None]:
    """No collection starts by itself, and no report of a warning keeps an object."""
    hook, enabled = getattr(sys, "unraisablehook", None), gc.isenabled()
    thread_hook = getattr(threading, "excepthook", None)
    sys.unraisablehook = lambda report: None
    threading.excepthook = lambda report: None
    gc.disable()
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    finally:
        sys.unraisablehook = hook  # type: ignore[assignment]
        threading.excepthook = thread_hook  # type: ignore[assignment]
        if enabled:
            gc.enable()
        aids.watches.clear()


@contextlib.contextmanager
def working_in(folder: str | None) -> Iterator[None]:
    """What a call leaves in the working or the temporary folder then goes with that folder."""
    if not folder:
        yield
        return
    usual = os.getcwd(), os.environ.get("TMPDIR")
    _move_to(folder, folder)
    try:
        yield
    finally:
        _move_to(*usual)


def _move_to(working: str, temporary: str | None) -> None:
    os.chdir(working)
    os.environ.update(TMPDIR=temporary) if temporary else os.environ.pop("TMPDIR", None)
    if "tempfile" in sys.modules:
        vars(sys.modules["tempfile"])["tempdir"] = None


def _needs_a_fresh_worker(request: Record) -> bool:
    """A user's holder may change anything. And what ran earlier changes which allocations a call
    makes, and how much stack and memory a nest finds ready."""
    return not request.get("bundled", True) or request.get("experiment") in _SWAYED_BY_HISTORY


class Worker:
    def __init__(self, library: Library, isolated: bool, is_cheap: bool) -> None:
        """`isolated` if it is a process of its own, and `is_cheap` if another is one fork away."""
        self._library, self._isolated, self._is_cheap = library, isolated, is_cheap
        self.stays = True
        self._is_fresh = True
        # A rough trial may change what its holder shares, so only that holder is tried after it.
        self._kept_for = ""
        self._behaviours: dict[str, str] = {}
        self._modules = len(sys.modules)
        if is_cheap:
            drift.native_classes(self._modules)

    def perform(self, request: Record) -> Record:
        subject = f"{request.get('path')}:{request.get('line')}:{request.get('name')}"
        is_fresh, self._is_fresh = self._is_fresh or not self._isolated, False
        progress.start(is_fresh, request.get("crashed"))
        progress.state.may_be_endless = self._isolated and request.get("mayBeEndless", False)
        try:
            if self._kept_for not in ("", subject):
                progress.suspect()
            if "run" in request or "crashed" in request:
                progress.suspect()
            if self._is_cheap and _needs_a_fresh_worker(request):
                progress.suspect()
            if request.get("rough"):
                self._kept_for = subject
            with quietly(), working_in(request.get("folder")):
                record = self._answer(request)
        except progress.Again:
            record = {"again": True}
        progress.stop()
        self.stays = not progress.state.is_spoilt
        return {**record, "isolated": self._isolated}

    def _answer(self, request: Record) -> Record:
        if "run" in request:
            return proof.in_this_interpreter(request["run"])
        if "path" not in request:
            return nesting.control(request["bounds"]) if self._isolated else {}
        file = self._library.file(None if request.get("definition") else request["path"])
        try:
            with file.surroundings():
                if "name" not in request:
                    return self._list(file)
                if file.failure:
                    raise file.failure.with_traceback(file.failure.__traceback__)
                name, definition = request["name"], request["definition"]
                if request.get("isCall"):
                    name, definition = calls.NAME, calls.definition_of(definition, file.own_names)
                if definition:
                    file = file.with_definition(request["path"], request["line"], definition)
                self._hide_imports()
                return self._try(Subject(file, name), request)
        except progress.Again:
            raise
        except BaseException as problem:
            raised = problems.describe(problem, file)
        if not raised["gap"]:
            progress.suspect()
        return {"raised": raised}

    def _list(self, file: File) -> Record:
        raised = file.failure and problems.describe(file.failure, file)
        return {"raised": raised} if raised and not raised["gap"] else listing.subjects_of(file)

    def _hide_imports(self) -> None:
        """Keeps collections short."""
        if self._isolated and self._modules != len(sys.modules):
            self._modules = len(sys.modules)
            gc.collect()
            getattr(gc, "freeze", int)()

    def _try(self, subject: Subject, request: Record) -> Record:
        experiment = _EXPERIMENTS[request["experiment"]]
        subject.is_call = subject.is_call or bool(request.get("inItsLastCall"))
        if "finding" in request:
            return {"scripts": scripts.drafts(subject, experiment, request)}
        key = f"{subject.file.path}:{subject.name}:{subject.file.definition}"
        if key not in self._behaviours:
            self._behaviours[key] = subject.behaviour()
        record: Record = {"behaviour": self._behaviours[key]}
        if record["behaviour"] in request["unless"]:
            return record
        cases = [AS_WRITTEN]
        if request["variation"] != "as written":
            cases = list(dict.fromkeys(BY_NAME[request["variation"]](subject)))
        if request.get("rough") and not request["mayBeEndless"]:
            cases = [case for case in cases if not subject.over_releases(case)]
        if cases:
            record.update(experiment.run(subject, cases, request))
        return {**record, "overReleasing": next(iter(subject.over_releasing), "")}
