"""Failing one allocation of a call, in this process."""

import ctypes
import importlib.util
import os
import pathlib
import shutil
import subprocess
import sysconfig

import pytest
from pymem_trial import shortage, starving

PROBE = pathlib.Path(__file__).parents[4] / "remote/src/main/python/probe/heap.c"
OBJECT_DOMAIN = 2


def allocator():
    fields = (ctypes.c_void_p * 5)()
    ctypes.pythonapi.PyMem_GetAllocator(OBJECT_DOMAIN, fields)
    return list(fields)


def built_probe(folder):
    if not shutil.which("cc"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("cc is not on the PATH")
    built, headers = folder / "pymem_heap.so", sysconfig.get_path("include")
    subprocess.run(["cc", "-shared", "-fPIC", "-I", headers, "-o", built, PROBE], check=True)
    return {"path": str(built)}


@pytest.fixture(params=["_testcapi", "probe"])
def supply(request, monkeypatch, tmp_path):
    probe = built_probe(tmp_path) if request.param == "probe" else {}
    if not probe:
        pytest.importorskip("_testcapi")
    monkeypatch.setattr(starving.supply, "hooks", None)
    monkeypatch.setattr(starving.supply, "nth", 1000)
    monkeypatch.setattr(starving.supply, "is_enough", False)
    exec(shortage._hooks({"probe": probe}), {"supply": starving.supply, "importlib": importlib})
    yield starving.supply
    # An attempt ends by taking the probe's hooks out.
    starving.supply.hooks.attempt(int) if probe else starving.supply.hooks.remove_mem_hooks()


def test_the_allocator_does_not_change_under_a_thread_that_may_be_running(supply):
    before, during = allocator(), []
    starving.short_of_memory(lambda: during.extend(allocator()))
    assert supply.is_enough
    assert before == during == allocator()


def test_no_allocation_fails_after_a_call_that_ends_early(supply):
    def leave():
        raise SystemExit

    with pytest.raises(SystemExit):
        starving.short_of_memory(leave)
    assert len([object() for _ in range(2 * supply.nth)]) == 2 * supply.nth
