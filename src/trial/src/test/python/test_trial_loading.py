import pytest
from pymem_trial import calls, excerpt, listing, problems, rounds


def test_whatever_can_be_called_with_one_argument_is_listed_and_the_rest_is_named(load):
    found = listing.subjects_of(
        load("""
        import functools
        def plain(x): return [x]
        def defaults(x, size=3) -> None: pass
        def two(x, y): pass
        def _helper(x): pass
        short = lambda x: (x,)
        bound = functools.partial(two, 1)
        """)
    )
    assert [(each["name"], each["operation"]) for each in found["subjects"]] == [
        ("plain", False),
        ("defaults", True),
        ("short", False),
        ("bound", False),
    ]
    assert [(each["name"], each["line"]) for each in found["passedOver"]] == [("two", 5)]


@pytest.mark.parametrize("slip", ["import absent", "misspelt", "def f(:"])
def test_a_slip_in_a_users_file_is_no_gap_and_has_its_line(load, slip):
    file = load("\n\n" + slip)
    described = problems.describe(file.failure, file)
    assert (described["line"], described["gap"]) == (3, False)


def test_a_skip_is_a_gap(load):
    file = load("import unittest\nraise unittest.SkipTest('no numpy')")
    described = problems.describe(file.failure, file)
    assert (described["text"], described["gap"]) == ("no numpy", True)


def test_the_catalogue_loses_only_what_a_missing_module_binds(load):
    file = load("import absent\ndef f(x): return [x]", bundled=True)
    assert file.failure is None and file.module.f(1) == [1]
    assert isinstance(file.gaps["absent"], ImportError)


def test_a_line_of_the_calls_imports_the_names_that_nothing_else_defines():
    definition = calls.definition_of("a = same([b for b in x]); json.dumps(len(a))", {"same"})
    assert definition.splitlines() == [
        "import json",
        "def call(x):",
        "    a = same([b for b in x])",
        "    return json.dumps(len(a))",
    ]


def test_an_excerpt_has_what_the_code_needs_and_no_more():
    library = (
        "import os, re\nimport sys\nT = {}\nT[1] = sys\ndef a(n: int): return T\ndef b(): pass"
    )
    assert excerpt.statements_for("a(1)", library) == [
        "import sys",
        "T = {}",
        "T[1] = sys",
        "def a(n):\n    return T",
    ]


def test_rounds_outlast_the_cache_and_no_two_are_alike():
    sizes = list(rounds.sizes(32, 1000, 512))
    assert sum(sizes[:-1]) >= 1000
    assert len(set(sizes)) == len(sizes)


def test_a_size_that_the_file_names_is_waited_for(load):
    bounds = {"cache": 100, "largestCache": 70_000}
    assert rounds.largest_cache(load("LIMIT = 2**16\nHUGE = 10**9"), bounds) == 65_536


def test_a_call_whose_module_this_python_lacks_is_unsupported(load):
    with pytest.raises(problems.Unsupported, match="No module named 'absent'"):
        load("", bundled=True).with_definition("a.tsv", 1, calls.definition_of("absent.f(x)", ()))
