"""Ordinary tests, which pass on both builds. None of them looks for a leak."""

import boxes
import pytest
import words


def test_twice():
    assert words.twice("tick tock") == ("tick tock", "tick tock")


@pytest.mark.parametrize("text, size", [("tea", 3), ("thé", 4)])
def test_utf8_size(text, size):
    assert words.utf8_size(text) == size


def test_first_word():
    assert words.first_word("green tea") == "green"
    with pytest.raises(ValueError):
        words.first_word(" ")


def test_snake_case():
    assert words.snake_case("green tea") == "green_tea"


def test_underline():
    assert words.underline("tea") == "---"


def test_both_cases():
    assert words.both_cases("Tea") == ("tea", "TEA")


def test_distinct_bytes():
    assert words.distinct_bytes("green") == 4


def test_remember():
    assert words.remember(["tea"]) is None


def test_clingy():
    assert boxes.Clingy("tea").item == "tea"
