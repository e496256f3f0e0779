"""Holders in each form that the release documents."""

import collections
import json
import string
from collections.abc import Callable


def _wrapped(x):
    return [x]


def deque_iterator(x):
    return iter(collections.deque(_wrapped(x)))


def formatter(x: str):
    return string.Formatter().parse(x)


def factory(x: Callable):
    return collections.defaultdict(x)


def dumps(x) -> None:
    json.dumps([x], default=lambda _: 0)
