import ast

import pytest
from pymem_trial import mischief, places, refusals, starving


def test_places_are_arguments_items_keys_and_indices_but_not_what_a_lambda_holds(subject):
    source = places.Source(subject("def f(x): g([x, 'é'], k={1: 2})[3]; h(lambda: i(4))"))
    assert sorted(map(ast.unparse, source.places)) == sorted(
        ["[x, 'é']", "x", "'é'", "{1: 2}", "1", "2", "3", "lambda: i(4)"]
    )


def test_edits_nest_and_a_replacement_swallows_those_inside_it(subject):
    source = places.Source(subject("def f(x): return g('é', [x], [1])"))
    node = {ast.unparse(each): each for each in source.places}
    edits = [("x", "a({})"), ("x", "b({})"), ("[x]", "c({})"), ("1", "d({})"), ("[1]", "None")]
    edited = source.edited([(node[text], edit) for text, edit in edits], ["outer"], "first()")
    assert edited.splitlines() == [
        "@outer",
        "def rewritten(x):",
        "    first()",
        "    return g('é', c([b(a(x))]), None)",
    ]


def test_only_bad_input_that_is_refused_is_a_case(subject):
    cases = "".join(
        refusals.given_bad_input(subject("import json\ndef f(x): json.loads('[1]'), repr(5)"))
    )
    assert "[:2]" in cases and "json.loads(object())" in cases
    assert "repr(object())" not in cases


@pytest.mark.parametrize("path", ["/nowhere/file", "./file", "C:file", "folder-of-mine"])
def test_what_may_name_another_file_is_not_cut_short(subject, tmp_path, monkeypatch, path):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "folder").mkdir()
    cases = "".join(refusals.given_bad_input(subject(f"def f(x): [{path!r}].index({path!r})")))
    assert "object()" in cases and ")[:" not in cases


def test_a_call_that_undoes_a_registration_is_not_made_to_fail(subject):
    registering = subject("kept = []\ndef f(x): kept.append(x); kept.pop(0)")
    assert list(refusals.given_bad_input(registering)) == []


@pytest.mark.parametrize("cast", [mischief.stand_in, mischief.lookalike])
def test_a_stand_in_answers_as_its_value_and_strikes_at_the_planned_callback(cast):
    for nth, left in ((1, []), (9, [3, 7])):
        items = [3, 7]
        mischief.plan(nth, mischief.emptied)
        mischief.operand(items)
        assert mischief.armed(hash)(cast(7)) == 7
        assert items == left


def test_what_many_objects_share_is_no_operand():
    mischief.operands.clear()
    for shared in (globals(), ast, int, lambda: 0):
        mischief.operand(shared)
    assert mischief.operands == []


def test_poison_is_seen_in_a_result_and_in_an_exception():
    def raising(x):
        raise ValueError(x)

    assert mischief.poison_after(bytes, b"a\xdd\xdd\xdd\xdd")
    assert mischief.poison_after(raising, -572662307)
    assert not mischief.poison_after(bytes, b"a\xdd")


def test_an_error_that_names_the_lack_of_memory_has_not_lost_it():
    wrapping, lost = ValueError("no"), SystemError("a result with an exception set")
    wrapping.__context__ = lost.__cause__ = MemoryError()
    assert starving.unless_of_memory(wrapping) == starving.unless_of_memory(None) == ""
    assert starving.unless_of_memory(lost).startswith("SystemError")
    assert starving.unless_of_memory(KeyError(1)) == "KeyError: 1"
