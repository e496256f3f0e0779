"""Whole requests, through a host and its workers."""

import textwrap

import pytest


def last_round(findings):
    return findings[0]["rounds"][-1]["moved"]


def test_a_leak_on_one_call_in_seven_grows_in_every_round(trial):
    leaking = """
    import itertools
    turns, kept = itertools.count(), []
    def f(x):
        if next(turns) % 7 == 0:
            kept.append(x)
    """
    assert all(each["moved"] > 0 for each in trial(leaking, "leaks")["leaks"][0]["rounds"])


def test_a_bounded_cache_stands_still(trial):
    caching = "import collections\nkept = collections.deque(maxlen=999)\ndef f(x): kept.append(x)"
    assert last_round(trial(caching, "leaks")["leaks"]) == 0


def test_a_drift_names_its_gauge(trial):
    drifts = trial("kept = []\ndef f(x): kept.append(object())", "drift")["drifts"]
    assert drifts[0]["gauge"] == "blocks" and last_round(drifts) > 0


def test_what_lasts_only_as_long_as_the_measurement_is_no_drift(trial):
    record = trial("import sys\ndef f(x): sys._getframe(3)", "drift")
    assert (record["tried"], record["drifts"]) == (True, [])


def test_a_crashing_case_hides_no_other(trial):
    crashing = """
    import os
    kept = []
    class Box:
        def __init__(self, x): self.x = x
        def __repr__(self): os.abort()
        def __len__(self): return kept.append(self.x) or 0
    def f(x): return Box(x)
    """
    record = trial(crashing, "leaks", "used")
    assert "SIGABRT" in record["crashes"][0]["ending"]
    assert "repr(held)" in record["crashes"][0]["source"]
    assert "len(held)" in record["leaks"][0]["source"]


OVER_RELEASING = """
import ctypes
class Box:
    def __init__(self, x): self.x = x
    def drop(self): ctypes.pythonapi.Py_DecRef(ctypes.py_object(self.x))
    def __repr__(self):
        {}
        return "box"
def f(x): return Box(x)
"""
ON_AN_ERROR = "try: repr(self.x)\n        except BaseException: self.drop()"


@pytest.mark.parametrize("experiment", ["leaks", "drift"])
@pytest.mark.parametrize(
    ("variation", "mistake"),
    [("used", "self.drop()"), ("entered again", "self.drop()"), ("failing", ON_AN_ERROR)],
)
def test_a_case_that_would_free_its_object_is_named_and_left_out(
    trial, experiment, variation, mistake
):
    asking = dict(rough=True, mayBeEndless=False)
    record = trial(OVER_RELEASING.format(mistake), experiment, variation, **asking)
    assert "repr(held)" in record["overReleasing"]
    assert not record.get("crashes")
    assert not trial(OVER_RELEASING.format(""), experiment, variation, **asking)["overReleasing"]


def test_a_count_that_falls_is_measured_with_no_crash(trial):
    record = trial(OVER_RELEASING.format("self.drop()"), "drift", "used", poisoned=True)
    assert record["drifts"][0]["gauge"] == "object" and last_round(record["drifts"]) < 0
    assert not record.get("crashes")


def test_a_case_that_computes_for_ever_is_left_out_and_is_no_crash(trial):
    counting = "import itertools\ndef f(x): sum(itertools.repeat(True, 3))"
    record = trial(counting, "drift", "given bad input")
    assert (record["endless"], record["crashes"], record["tried"]) == (True, [], True)


def test_harms_that_never_end_do_not_keep_a_trial_from_its_verdict(trial):
    timed_out = """
    import signal
    from pymem_trial import mischief
    def time_out_if_harmed():
        if mischief.plot.harm:
            signal.raise_signal(signal.SIGPROF)
    def f(x):
        [x, 1].index(1)
        time_out_if_harmed()
    """
    record = trial(timed_out, "callbacks")
    assert (record["endless"], record["crashes"], record["tried"]) == (True, [], True)


def test_a_call_with_no_callback_is_not_counted_as_tried(trial):
    assert trial("def f(x): return [x, 1].index(1)", "callbacks")["tried"]
    assert not trial("def f(x): return None", "callbacks")["tried"]


@pytest.mark.parametrize(("handler", "wrong"), [("raise", []), ("pass", ["KeyError: 'lost'"])])
def test_an_error_in_place_of_memory_error_is_recorded(trial, handler, wrong):
    pytest.importorskip("_testcapi")
    losing = f"""
    def f(x):
        try:
            return bytearray(99)
        except MemoryError:
            {handler}
        raise KeyError("lost")
    """
    assert [each["raised"] for each in trial(losing, "shortage")["wrongErrors"]] == wrong


def test_the_time_that_makes_a_call_endless_starts_anew_at_each_allocation(trial):
    pytest.importorskip("_testcapi")
    impatient = """
    import signal
    from pymem_trial import progress, starving
    since_the_last_pulse = set()
    progress.pulse = since_the_last_pulse.clear
    def f(x):
        since_the_last_pulse.add(starving.supply.nth)
        if len(since_the_last_pulse) > 2:
            signal.raise_signal(signal.SIGPROF)
        return [[x], [x], [x], [x]]
    """
    assert trial(impatient, "remains", poisoned=True).get("drifts") == []


@pytest.mark.parametrize(
    ("experiment", "seen"),
    [("leaks", "returns None"), ("nest", "keeps"), ("shortage", "keeps"), ("remains", "keeps")],
)
def test_nests_and_shortages_see_nothing_of_an_earlier_trial(trial, experiment, seen):
    text = f"""
    earlier = []  # Each {experiment} has a group of its own.
    def change(x): earlier.append(1)
    def f(x): return None if earlier else [x]
    """
    file = dict(path="ours.py", text=textwrap.dedent(text), bundled=True)
    asking = dict(path="ours.py", files=[file], bundled=True, poisoned=False, mayBeEndless=False)
    trial(text, "leaks", name="change", unless=["returns None"], **asking)
    record = trial(text, experiment, unless=["keeps", "returns None"], **asking)
    assert record["behaviour"] == seen


def test_a_script_is_offered_only_if_it_shows_the_fault(trial):
    asking = dict(claim="It should be freed.", finding={"source": ""})
    assert "BUG" in trial("kept = []\ndef f(x): kept.append(x)", "leaks", **asking)["script"]
    assert "script" not in trial("def f(x): [x]", "leaks", **asking)


@pytest.mark.parametrize(("seed", "used"), [(None, "0"), ("7", "7")])
def test_poisoned_trials_and_their_scripts_have_one_hash_seed(trial, monkeypatch, seed, used):
    monkeypatch.delenv("PYTHONHASHSEED", raising=False)
    if seed:
        monkeypatch.setenv("PYTHONHASHSEED", seed)
    text = f"""
    import os
    kept = []
    def f(x):
        if os.environ.get("PYTHONHASHSEED") == "{used}":
            kept.append(x)
            return [x]
    """
    assert trial(text, "leaks", poisoned=True)["behaviour"] == "keeps"
    asking = dict(claim="It should be freed.", finding={"source": ""}, poisoned=True)
    assert "BUG" in trial(text, "leaks", **asking)["script"]


@pytest.mark.parametrize(("step", "nest"), [("x", "released"), ("hash(x) and x", "too costly")])
def test_a_nest_whose_every_level_walks_those_below_is_given_up(trial, step, nest):
    bounds = dict(depth=40_000, stackKib=0, mebibytes=768)
    assert trial(f"def f(x): return ({step},)", "nest", bounds=bounds)["nest"] == nest


@pytest.mark.parametrize(
    ("early", "lately", "given_up"),
    [(1e-3, 5e-3, True), (2e-3, 4e-3, False), (1e-6, 1e-5, False), (1e-6, 1e-4, True)],
)
def test_a_nest_with_costly_levels_is_given_up_sooner(early, lately, given_up):
    from pymem_trial import nesting

    assert nesting._has_slowed([early] * 8 + [lately] * 4, 25_000) == given_up


def test_chunks_in_the_c_allocators_cache_are_no_growth():
    import ctypes

    from pymem_trial import gauges

    libc = ctypes.CDLL(None)
    if not hasattr(libc, "mallinfo2"):
        pytest.skip("this needs glibc")
    libc.malloc.restype, libc.free.argtypes = ctypes.c_void_p, [ctypes.c_void_p]
    read = gauges.malloc_reader()
    chunks = [0] * 1000
    read()
    before = read()
    for at in range(len(chunks)):
        chunks[at] = libc.malloc(at + 1)
    held = read()
    for chunk in chunks:
        libc.free(chunk)
    assert held - before > 500_000
    assert abs(read() - before) < 1040


def test_a_poisoned_result_hides_no_other_harm(trial):
    reading_freed_memory = r"""
    def f(x):
        items = list([1, 2, 3])
        int(1000)
        return b"\xdd" * 8 * (len(items) != 3)
    """
    steps = [each["source"] for each in trial(reading_freed_memory, "callbacks")["poisons"]]
    assert all(any(harm in step for step in steps) for harm in ("emptied", "shrunk", "grown"))
