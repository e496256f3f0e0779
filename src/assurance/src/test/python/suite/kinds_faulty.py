"""Faults of kinds that the example extension lacks, made through ctypes."""

import ctypes
import itertools

import pytest

turns = itertools.count()
SHARED = ["shared"]
SPARE = [SHARED] * 200


def test_crashes():
    ctypes.string_at(1)


def test_leaks_once_in_seven_runs():
    if next(turns) % 7 == 0:
        ctypes.pythonapi.Py_IncRef(ctypes.py_object(bytearray(10)))


def test_leaks_a_cycle():
    ring = []
    ring.append(ring)
    ctypes.pythonapi.Py_IncRef(ctypes.py_object(ring))


def test_drops_a_reference():
    ctypes.pythonapi.Py_DecRef(ctypes.py_object(SHARED))


@pytest.fixture(scope="module")
def settings():
    return {"mode": "fast"}


def test_leaks_a_reference_to_a_fixture(settings):
    ctypes.pythonapi.Py_IncRef(ctypes.py_object(settings))
