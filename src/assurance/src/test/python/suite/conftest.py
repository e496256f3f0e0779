import os

import pytest


@pytest.fixture(scope="session")
def journal():
    """Grows with every test, and says when it is torn down."""
    yield []
    with open(os.path.join(os.path.dirname(__file__), "torn-down"), "w"):
        pass


@pytest.fixture(autouse=True)
def note_each_test(journal, request):
    journal.append([request.node.name])
