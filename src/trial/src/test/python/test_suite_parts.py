"""The parts of pymem_suite that need no probe. OwnTestsTest runs the whole on an extension."""

import pathlib
import subprocess

import pytest

SOURCES = pathlib.Path(__file__).parents[2] / "main/python/pymem_suite"


@pytest.fixture(scope="module", autouse=True)
def package():
    from pymem_trial import installer

    texts = {file.name: file.read_text("utf-8") for file in SOURCES.glob("*.py")}
    installer.install("pymem_suite", texts)


def test_every_site_loses_its_first_and_last_allocation_however_many_there_are():
    from pymem_suite.shortage import points_of

    points = points_of([(7, 1000, ["b"]), (5, 1, ["a"]), (9, 3, ["c"])], 8)

    assert [point[:2] for point in points] == [
        (5, 1), (7, 1), (7, 1000), (9, 1), (9, 3), (7, 2), (9, 2), (7, 3),
    ]  # fmt: skip
    assert len(points_of([(key, 5, []) for key in range(10)], 8)) == 20


@pytest.mark.parametrize(
    "project, chosen",
    [("fast-json-1.0", ["fast_json._c"]), ("other", ["fast_json._c", "numpy._core"])],
)
def test_the_extension_is_the_one_that_the_project_names_or_else_all(project, chosen):
    from pymem_suite.owners import choose_extensions

    installed = {name: f"/v/site-packages/{name}.so" for name in ("fast_json._c", "numpy._core")}

    assert list(choose_extensions(installed, project)) == chosen


def test_a_module_that_is_built_in_place_is_the_extension():
    from pymem_suite.owners import choose_extensions

    native = {"mine": "/project/mine.so", "numpy._core": "/v/site-packages/numpy/_core.so"}

    assert list(choose_extensions(native, "")) == ["mine"]


def test_a_crash_gives_its_frames_and_the_line_of_the_test():
    from pymem_suite.symbols import read_crash

    crash = read_crash(
        "free(): invalid pointer\n\npymem: frame 4660 (walk) /my libs/a.so\n"
        "Fatal Python error: Aborted\n\nStack (most recent call first):\n"
        '  File "/lib/json.py", line 3 in load\n  File "/t/test_a.py", line 9 in test_b\n',
        "/t/test_a.py",
    )

    assert crash == {
        "frames": [("/my libs/a.so", 4660, "walk")],
        "line": 9,
        "output": "free(): invalid pointer",
        "excused": False,
    }


@pytest.mark.parametrize(
    "output, excused",
    [
        ("pymem: not returned\n", True),
        ("memory allocation of 32 bytes failed\n", True),
        ("terminate called after throwing 'std::bad_alloc'\npymem: not returned\n", False),
    ],
)
def test_a_crash_that_the_extension_could_not_prevent_is_excused(output, excused):
    from pymem_suite.symbols import read_crash

    assert read_crash(output, "test_a.py")["excused"] is excused


def test_a_function_is_named_only_where_the_symbols_name_it(tmp_path):
    from pymem_suite.symbols import functions

    (tmp_path / "a.c").write_text("int shown(void) { return 1; }\nstatic int hidden(void) { }\n")
    for name, flag in ("full", "-g"), ("bare", "-s"):
        subprocess.run(["cc", "-shared", flag, "a.c", "-o", f"{name}.so"], cwd=tmp_path, check=True)
    table = subprocess.check_output(["nm", "full.so"], cwd=tmp_path, text=True).splitlines()
    offset = next(int(line.split()[0], 16) for line in table if line.endswith(" hidden"))

    assert functions([(str(tmp_path / "full.so"), offset, "")]) == [
        {"name": "hidden", "source": "a.c:2"}
    ]
    assert functions([(str(tmp_path / "bare.so"), offset, "")])[0]["name"] == f"bare+{offset:#x}"


def test_one_cache_is_one_cause_whichever_test_fills_it():
    from pymem_suite.growth import cause_of

    growth = {"gauge": "python", "type": "str", "frames": [("a.so", 1, "")], "place": {"line": 1}}

    assert cause_of(growth) == cause_of({**growth, "place": {"line": 2}})
    assert cause_of(growth) != cause_of({**growth, "frames": [("a.so", 2, "")]})
