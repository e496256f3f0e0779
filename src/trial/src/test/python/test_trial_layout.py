import ast
import pathlib
import re

import graphlib
import pytest
from pymem_trial import listing
from pymem_trial.loading import File

CATALOGUE = pathlib.Path(__file__).parents[5] / "features/holders/catalogue"


def imports_of(text):
    for node in ast.walk(ast.parse(text)):
        if isinstance(node, ast.ImportFrom) and node.level:
            yield from [node.module] if node.module else (each.name for each in node.names)


def test_no_file_of_the_package_imports_itself_through_others(texts):
    graph = {name[:-3]: set(imports_of(text)) for name, text in texts.items()}
    assert set(graphlib.TopologicalSorter(graph).static_order()) == set(graph)


@pytest.mark.parametrize("path", sorted(CATALOGUE.glob("*.py")), ids=lambda path: path.stem)
def test_the_headings_that_java_lists_are_the_holders_that_python_finds(path):
    text = path.read_text("utf-8")
    headings = re.findall(r"(?m)^def ([a-z]\w*)\(x\b.*?\)( -> None)?:", text)
    found = listing.subjects_of(File(str(path), text, True))
    assert found["passedOver"] == []
    assert [(each["name"], each["operation"]) for each in found["subjects"]] == [
        (name, bool(returns_none)) for name, returns_none in headings
    ]
