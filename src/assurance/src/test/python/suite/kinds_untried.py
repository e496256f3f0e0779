"""Tests that can be no pass."""

import itertools

import pytest

runs = itertools.count()
kept = []


def test_fails():
    assert 1 + 1 == 3


def test_skipped():
    pytest.skip("not today")


@pytest.mark.xfail(reason="not yet")
def test_expected_to_fail():
    raise ValueError


def test_passes_once():
    assert next(runs) == 0


def test_hoards():
    kept.append([])
