import pytest
from pymem_explore.examples import examples_in


def test_only_the_modules_own_public_code_is_counted(sample):
    searches = sample("""
        import enum
        from os import getcwd
        class Oops(Exception): pass
        class Colour(enum.Enum): RED = 1
        class Base:
            def shared(self): pass
            def _hidden(self): pass
        class Child(Base):
            @classmethod
            def make(cls): pass
    """)

    expected = ["Base", "Base.shared", "Child", "Child.make"]
    assert sorted(searches.callables()) == [f"sample.{each}" for each in expected]


def test_a_native_function_that_names_no_module_is_counted_where_it_is_found(sample):
    searches = sample("""
        import sys
        nameless = str.maketrans
        borrowed = sys.stderr.isatty
    """)

    assert searches.callables() == ["sample.nameless"]


def test_code_from_another_library_is_not_called_and_its_module_is_named(sample):
    searches = sample("from pytest import approx\nfrom os import getcwd")

    assert searches.callables() == []
    [neighbour] = searches.ask("survey", word="neighbour")
    assert neighbour["name"].startswith("_pytest.")


def test_a_call_that_always_raises_is_not_reached_and_says_why(sample):
    searches = sample("def door(key): raise KeyError('locked')")

    assert searches.reach() == set()
    assert searches.ask("reach", "sample.door", "unreached")[0]["text"] == "KeyError: 'locked'"


def test_a_method_is_not_reached_through_a_subclass_that_replaces_it(sample):
    searches = sample("""
        class Base:
            def __init__(self): raise TypeError
            def act(self): pass
        class Child(Base):
            def __init__(self): pass
            def act(self): pass
    """)

    assert searches.reach() == {"sample.Child", "sample.Child.act"}


def test_a_stub_gives_the_shape_of_an_argument(sample):
    searches = sample(
        """
        def paint(*args):
            [(_, (a, b))], mode = args[0].items(), args[1]
            assert (type(a), type(b), mode) == (float, bytes, "wet")
        """,
        """
        Strokes = dict[str, tuple[float, bytes]]
        def paint(strokes: Strokes, mode: Literal["wet"]) -> None: ...
        """,
    )

    assert searches.reach() == {"sample.paint"}


def test_an_example_gives_an_argument_that_nobody_could_guess(sample):
    searches = sample('''
        def unlock(word):
            """
            >>> word = "open sesame"
            >>> unlock(word)
            """
            assert word == "open sesame"
    ''')

    assert searches.reach() == {"sample.unlock"}


@pytest.mark.parametrize("text", ["https://a.invalid/", "/etc/motd", "../up", "~/a", "a.org"])
def test_an_example_that_leads_outside_is_not_taken(text):
    assert examples_in([f">>> fetch({text!r}, 3)"]) == {"fetch": [{2: "3"}]}


def test_complaints_lead_to_each_argument_in_turn(sample):
    searches = sample("""
        def mix(*args):
            if len(args) != 3:
                raise TypeError("mix() takes exactly 3 arguments")
            for at, kind in enumerate([bytes, float, dict]):
                if type(args[at]) is not kind:
                    raise TypeError(f"argument {at} is wrong: got {type(args[at]).__name__}")
    """)

    assert searches.reach() == {"sample.mix"}


def test_two_arguments_that_draw_one_complaint_are_mended_together(sample):
    searches = sample("""
        def swap(p, q):
            if {type(p), type(q)} != {bytes}:
                raise TypeError("bytes are wanted")
    """)

    assert searches.reach() == {"sample.swap"}


RESULTS = """
    class _Stack(list):
        def push(self, item): self.append(item)
        def top(self): return self[1]
    def new(): return _Stack()
    def seal(): return b"sealed 7"
    def break_open(what): assert what == b"sealed 7"
"""


def test_results_are_filled_and_passed_on_and_their_methods_counted(sample):
    searches = sample(RESULTS)

    assert searches.reach() == set(searches.callables()) >= {"sample._Stack.top"}


def test_a_new_session_learns_all_from_the_facts(sample):
    first = sample(RESULTS)
    first.reach()

    second = sample(RESULTS)

    assert second.ask("survey", word="start", facts=first.facts) == first.ask(
        "survey", word="start"
    )
