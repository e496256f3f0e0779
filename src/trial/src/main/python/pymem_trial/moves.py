"""What a scenario's steps do with the objects and their holders. A script has the same lines."""

from __future__ import annotations

import gc

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

    from .gauges import Life


def refer_back(objects: list[Any], holders: list[Any]) -> None:
    list(map(setattr, objects, ["holder"] * len(objects), holders))


def let_go_of_object(objects: list[Any], holders: list[Any]) -> None:
    objects.clear()


def collect(objects: list[Any], holders: list[Any]) -> None:
    gc.collect()


def let_go_of_holder(objects: list[Any], holders: list[Any]) -> None:
    holders.clear()


def leave_holder_in_a_cycle(objects: list[Any], holders: list[Any]) -> None:
    cycle = holders[:]
    cycle.append(cycle)
    holders.clear()


def life_of(names: list[str], after_collecting: Callable[[], object] = int) -> Life:
    """The moves with these names, one after the other."""

    def live(objects: list[Any], holders: list[Any]) -> None:
        for name in names:
            globals()[name](objects, holders)
            if name == "collect":
                after_collecting()

    return live
