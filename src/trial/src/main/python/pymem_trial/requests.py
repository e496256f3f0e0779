"""The two functions that the kit calls, over work that yields to say that it is still going on."""

from __future__ import annotations

import json

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable, Iterator


def answering(
    work: Callable[[str], Iterator[None]],
) -> tuple[Callable[[str], str], Callable[[], str]]:
    """`ask` gives a record as JSON. While that says `working`, `resume` gives the next."""
    under_way: list[Iterator[None]] = []

    def ask(request: str) -> str:
        under_way[:] = [work(request)]
        return resume()

    def resume() -> str:
        try:
            next(under_way[0])
        except StopIteration as finished:
            return json.dumps(finished.value, separators=(",", ":"))
        return '{"working":true}'

    return ask, resume
