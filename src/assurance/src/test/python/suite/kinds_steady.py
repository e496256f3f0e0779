"""Tests of many kinds, none of which leaks."""

import logging
import os
import subprocess
import sys
import threading
import unittest
import warnings
from unittest import mock

import pytest
import words

log = logging.getLogger(__name__)


@pytest.fixture(scope="module", params=["a b", "A/B"])
def phrase(request):
    return request.param


@pytest.fixture(scope="module")
def spy():
    return mock.Mock()


def test_wide_fixtures(phrase, spy):
    spy(words.twice([phrase]))


def test_output(capsys, caplog, recwarn):
    print(words.snake_case("a b"))
    log.warning("%s", words.twice(object()))
    warnings.warn("old", DeprecationWarning, stacklevel=1)
    assert capsys.readouterr().out == "a_b\n"
    assert len(caplog.records) == len(recwarn) == 1


def test_unheard_warning_and_property(record_property):
    warnings.warn(f"old {object()}", UserWarning, stacklevel=1)
    record_property("size", words.utf8_size("tea"))


@pytest.mark.filterwarnings("error")
def test_marks_apply():
    with pytest.raises(UserWarning):
        warnings.warn("old", UserWarning, stacklevel=1)


def test_files_and_environment(tmp_path, tmp_path_factory, monkeypatch):
    assert not os.listdir(tmp_path)
    (tmp_path / "file").write_text("tea")
    monkeypatch.chdir(tmp_path)
    # The C library keeps every value that a variable ever had.
    monkeypatch.setenv("FOLDER", str(tmp_path_factory.mktemp("other")))


def test_thread_and_child():
    thread = threading.Thread(target=words.twice, args=([],))
    thread.start()
    thread.join()
    subprocess.run(["sh", "-c", 'test -z "$LD_PRELOAD"'], check=True)


def test_cycles_and_classes():
    class Local:
        pass

    item = Local()
    item.itself = words.twice(item)


def test_native_cache():
    words.remember([sys.maxsize])


def test_native_cache_of_one_constant():
    words.remember("the same text")


class TestFreshInstance:
    def test_method(self):
        assert not hasattr(self, "seen")
        self.seen = words.twice(self)


class Case(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.shared = []

    def setUp(self):
        self.items = [[], []]
        self.addCleanup(self.items.clear)

    def test_subtests(self):
        while self.items:
            with self.subTest():
                self.shared.append(words.twice(self.items.pop()))
