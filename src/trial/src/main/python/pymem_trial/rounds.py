"""How long growth is watched. A leak goes on in every round. A cache fills up, and stands still."""

from __future__ import annotations

import collections
import contextlib
import functools
import gc
import re

from . import gauges

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Iterator

    from .loading import File

_CACHED_FUNCTION = type(functools.lru_cache(1)(id))
_POWER = re.compile(r"\b(\d{1,2}) ?(\*\*|<<) ?(\d{1,2})\b")


def sizes(first: int, cache: int, most_mebibytes: int) -> Iterator[int]:
    """The calls of each round. The last round starts when a cache of that size would be full.

    No two are alike, so a cache that empties itself when it is full shrinks in one of them.
    """
    calls, size, peak = 0, first, gauges.peak_mebibytes()
    while calls < cache and gauges.peak_mebibytes() - peak < most_mebibytes:
        yield size
        calls, size = calls + size, size * 3 // 2 + 1
    yield min(size, 4 * first)


def _sizes_of_caches() -> Iterator[object]:
    frozen = getattr(gc, "get_freeze_count", int)()
    getattr(gc, "unfreeze", int)()
    for each in gc.get_objects() if gauges.COUNTS_REFERENCES else ():
        if type(each) is collections.deque:
            yield each.maxlen
        elif type(each) is _CACHED_FUNCTION:
            yield each.cache_info().maxsize
    if frozen:
        gc.collect()
        gc.freeze()


def _numbers_in(text: str) -> Iterator[int]:
    for digits in re.findall(r"\b\d[\d_]{3,9}\b", text):
        with contextlib.suppress(ValueError):
            yield int(digits)
    for left, operator, right in _POWER.findall(text):
        yield int(left) ** int(right) if operator == "**" else int(left) << int(right)


def largest_cache(file: File, bounds: dict[str, Any]) -> int:
    """The usual size, or a larger one that the file names or a cache in the process has."""
    usual, most = bounds["cache"], bounds["largestCache"]
    named = [*_sizes_of_caches(), *_numbers_in(file.text)] if most > usual else []
    return int(max([usual, *(each for each in named if isinstance(each, int) and each <= most)]))
