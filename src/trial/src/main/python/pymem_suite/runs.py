"""Runs one test once, as pytest would, with fresh fixtures of its own and no report."""

from __future__ import annotations

import copy
import inspect
import sys
from typing import Any, Iterator, NamedTuple

import pytest
from _pytest.runner import runtestprotocol

PASSED = "passed"


class Outcome(NamedTuple):
    """`state` is passed, failed, skipped or xfailed. `raised` names an exception's class."""

    state: str = PASSED
    raised: str = ""
    text: str = ""


def _no_traceback(*arguments: object, **options: object) -> str:
    return ""


def _first_line(problem: BaseException) -> str:
    try:
        return str(problem).strip().partition("\n")[0][:200]
    except Exception:
        return ""


def _is_spent(finalizer: object) -> bool:
    """Whether it would only end a narrower fixture that has ended already."""
    fixture = getattr(getattr(finalizer, "func", None), "__self__", None)
    return type(fixture).__name__ == "FixtureDef" and vars(fixture).get("cached_result") is None


class Runner:
    """A plugin that takes over the protocol. Other plugins' wrappers still run around it."""

    def __init__(self) -> None:
        self._outcome = Outcome()
        self._last: Any = None
        self._globals: dict[str, Any] = {}
        self.on_call: Any = None
        self.runs = 0

    def run(self, item: Any) -> Outcome:
        self.runs += 1
        if item is not self._last:
            self._turn_to(item)
        self._outcome = Outcome()
        sections, properties = len(item._report_sections), len(item.user_properties)
        markers = len(item.own_markers)
        if hasattr(item, "dtest"):
            item.dtest.globs.update(self._globals)
        # A twin as the next test keeps every wider fixture, and ends those of this test.
        item.config.hook.pytest_runtest_protocol(item=item, nextitem=copy.copy(item))
        del item._report_sections[sections:], item.user_properties[properties:]
        if getattr(item, "cls", None):  # The next run gets a new instance.
            vars(item).pop("_instance", None)
            item._obj = None if inspect.ismethod(vars(item).get("_obj")) else item._obj
        del item.own_markers[markers:]
        self._tidy(item)
        for name in ("last_type", "last_value", "last_traceback", "last_exc"):
            vars(sys).pop(name, None)
        return self._outcome

    def _tidy(self, item: Any) -> None:
        """Drops what pytest would pile up. It is no leak, but only a census could tell."""
        reporter = item.config.pluginmanager.get_plugin("terminalreporter")
        getattr(reporter, "stats", {}).clear()
        for definitions in getattr(
            getattr(item, "_fixtureinfo", None), "name2fixturedefs", {}
        ).values():
            for wider in definitions:
                finalizers = getattr(wider, "_finalizers", None)
                if isinstance(finalizers, list) and finalizers:
                    finalizers[:] = [each for each in finalizers if not _is_spent(each)]

    def _turn_to(self, item: Any) -> None:
        self.end_fixtures(keeping_for=item)
        self._last = item
        if hasattr(item, "dtest"):
            self._globals = vars(item).setdefault("_pymem_globals", dict(item.dtest.globs))
        # To write out a traceback takes far longer than most tests do.
        item.repr_failure = item._repr_failure_py = _no_traceback

    def end_fixtures(self, keeping_for: Any = None) -> None:
        """Tears down the fixtures of wider scope, but for those that another test shares."""
        last, self._last = self._last, None
        if last is not None:
            # A fixture's fault is not that of the test that happens to come next.
            pytest.CallInfo.from_call(
                lambda: last.ihook.pytest_runtest_teardown(item=last, nextitem=keeping_for),
                "teardown",
            )
            pytest.CallInfo.from_call(
                lambda: last.session._setupstate.teardown_exact(keeping_for), "teardown"
            )

    def _note(self, state: str, problem: BaseException | None, text: str = "") -> None:
        if self._outcome.state == PASSED:
            raised = type(problem).__name__ if problem is not None else ""
            self._outcome = Outcome(
                state, raised, text if problem is None else _first_line(problem)
            )

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_protocol(self, item: Any, nextitem: Any) -> bool:
        runtestprotocol(item, log=False, nextitem=nextitem)
        return True

    @pytest.hookimpl(hookwrapper=True, trylast=True)
    def pytest_runtest_call(self) -> Iterator[None]:
        if self.on_call:
            self.on_call(True)
        yield
        if self.on_call:
            self.on_call(False)

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_runtest_makereport(self, call: Any) -> Iterator[None]:
        made: Any = yield
        report = made.get_result()
        problem = call.excinfo.value if call.excinfo else None
        if report.skipped and hasattr(report, "wasxfail"):
            self._note("xfailed", None, report.wasxfail)
        elif report.failed:
            self._note("failed", problem, str(report.longrepr or "").partition("\n")[0])
        elif report.skipped and not hasattr(report, "context"):  # Not just one of its subtests.
            self._note("skipped", problem)
