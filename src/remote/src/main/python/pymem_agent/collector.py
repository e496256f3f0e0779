"""The collector, as the gc module shows it."""

import gc

from . import spares, wire
from .containers import Instance
from .registry import OWN_CALLS_SHOW, Refused, at_close, operation, settlements, unless
from .slots import objects, put

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

_UNTRACKED = -1
_OLDEST = 2
_PERMANENT = 3
_BALLAST = 64
_ballast: "list[object]" = []
_callback_log: "list[str]" = []
_numbers: "list[int]" = []
_froze = [False]
# The last of these runs the collections that the kit asks for. A frame on thread 0 adds its own.
collectors: "list[Callable[[int], int]]" = []


def _tracking_tells() -> bool:
    return gc.is_tracked([[]]) and not gc.is_tracked(1)


def _thresholds_change() -> bool:
    before = gc.get_threshold()
    gc.set_threshold(before[0] + 1)
    changed = gc.get_threshold()[0] == before[0] + 1
    gc.set_threshold(*before)
    return changed


def _counts_move() -> bool:
    gc.collect()
    before = gc.get_count()[0]
    held = [Instance() for _ in range(600)]
    return gc.get_count()[0] > before and len(held) > 0


def _statistics_move() -> bool:
    before = gc.get_stats()[2]["collections"]
    gc.collect()
    return bool(gc.get_stats()[2]["collections"] > before)


def _callbacks_run() -> bool:
    heard = []
    gc.callbacks.append(lambda phase, info: heard.append(phase))
    try:
        gc.collect()
    finally:
        gc.callbacks.pop()
    return bool(heard)


_NO_TRACKING = unless(_tracking_tells, "gc.is_tracked is missing or returns a constant")
_NO_THRESHOLDS = unless(_thresholds_change, "gc.get_threshold is missing or returns a constant")
_NO_COUNTS = _NO_THRESHOLDS or unless(_counts_move, "gc.get_count is missing or does not count")
_NO_STATISTICS = _NO_COUNTS or unless(_statistics_move, "gc.get_stats is missing or constant")
_NO_GENERATIONS = _NO_TRACKING or _NO_COUNTS
_NO_FREEZING = _NO_GENERATIONS or unless(lambda: gc.freeze, "this Python has no gc.freeze")
_NO_CALLBACKS = unless(_callbacks_run, "this Python does not call gc.callbacks")
_NO_SAVE_ALL = _NO_GENERATIONS or unless(lambda: gc.DEBUG_SAVEALL, "gc has no DEBUG_SAVEALL")
_DEFAULT_THRESHOLDS = None if _NO_THRESHOLDS else gc.get_threshold()


def _triple(read: "Callable[[], tuple[int, int, int]]") -> "list[int]":
    _numbers.clear()
    spares.lend_tuple(3)
    found = read()
    _numbers.append(found[0])
    _numbers.append(found[1])
    _numbers.append(found[2])
    del found
    spares.reclaim_tuple(3)
    return _numbers


def _quietly(read: "Callable[[Any], Any]", argument: object, dicts: int) -> "Any":
    """Makes a reading that allocates containers, and then puts the young count back."""
    automatic = gc.isenabled()
    gc.disable()
    before = _triple(gc.get_count)[0]
    spares.lend_list_and_dicts(dicts)
    answer = read(argument)
    spares.reclaim_list_and_dicts(dicts)
    drift = _triple(gc.get_count)[0] - before
    while drift > 0 and _ballast:
        _ballast.pop()
        drift -= 1
    while drift < 0:
        _ballast.append(Instance())
        drift += 1
    _numbers.clear()
    if automatic:
        gc.enable()
    return answer


def _as_json(read: "Callable[[], tuple[int, int, int]]") -> str:
    # Without a spare, the tuple that is read could be the object that starts a collection.
    automatic = gc.isenabled()
    gc.disable()
    text = wire.array(_triple(read))
    _numbers.clear()
    if automatic:
        gc.enable()
    return text


@operation("collectAll", unless(lambda: gc.collect, "this Python has no gc.collect"))
def collect_all() -> None:
    if collectors:
        collectors[-1](_OLDEST)
    else:
        gc.collect()


@operation("isTracked", _NO_TRACKING)
def is_tracked(slot: int) -> bool:
    return gc.is_tracked(objects[slot])


@operation("collect", _NO_COUNTS)
def collect(generation: int) -> int:
    if collectors and 0 <= generation <= _OLDEST:
        return collectors[-1](generation)
    try:
        return gc.collect(generation)
    except ValueError as refusal:
        raise Refused(str(refusal)) from None


@operation("thresholds", _NO_THRESHOLDS)
def thresholds() -> str:
    return _as_json(gc.get_threshold)


@operation("setThresholds", _NO_THRESHOLDS)
def set_thresholds(values: "list[int]") -> None:
    spares.lend_tuple(3)
    gc.set_threshold(values[0], values[1], values[2])
    spares.reclaim_tuple(3)


@operation("generationCounts", _NO_COUNTS or OWN_CALLS_SHOW)
def generation_counts() -> str:
    return _as_json(gc.get_count)


def _collections(key: str) -> str:
    statistics = gc.get_stats()
    return f"[{statistics[0][key]},{statistics[1][key]},{statistics[2][key]}]"


@operation("collectionsRun", _NO_STATISTICS)
def collections_run() -> object:
    return _quietly(_collections, "collections", 3)


def _search_generations(target: object) -> int:
    generation = 0
    while generation < _PERMANENT:
        members = gc.get_objects(generation)
        index = len(members) - 1
        while index >= 0:
            if members[index] is target:
                return generation
            index -= 1
        del members
        generation += 1
    return _PERMANENT


@operation("generationOf", _NO_GENERATIONS or unless(lambda: gc.get_objects(0), "no generations"))
def generation_of(slot: int) -> object:
    if not gc.is_tracked(objects[slot]):
        return _UNTRACKED
    return _quietly(_search_generations, objects[slot], 0)


@operation("setAutomatic", unless(lambda: gc.disable, "this Python has no gc.disable"))
def set_automatic(enabled: bool) -> None:
    if enabled:
        gc.enable()
    else:
        gc.disable()


@operation("freeze", _NO_FREEZING)
def freeze() -> None:
    _froze[0] = True
    gc.freeze()


@operation("unfreeze", _NO_FREEZING)
def unfreeze() -> None:
    gc.unfreeze()


def _hear(phase: str, info: "dict[str, int]") -> None:
    fields = f'"phase":"{phase}","generation":{info["generation"]},"collected":{info["collected"]}'
    _callback_log.append("{" + fields + "}")


@operation("addCallback", _NO_CALLBACKS)
def add_callback() -> None:
    gc.callbacks.append(_hear)


@operation("callbackLog", _NO_CALLBACKS)
def callback_log() -> str:
    return "[" + ",".join(_callback_log) + "]"


@operation("setSaveAll", _NO_SAVE_ALL)
def set_save_all(enabled: bool) -> None:
    gc.set_debug(gc.DEBUG_SAVEALL if enabled else 0)


@operation("takeGarbage", _NO_SAVE_ALL)
def take_garbage(slot: int) -> int:
    taken = 0
    while taken < len(gc.garbage):
        put(slot + taken, gc.garbage[taken])
        taken += 1
    gc.garbage.clear()
    return taken


@at_close
def _reset() -> None:
    if not _NO_CALLBACKS:
        gc.callbacks.clear()
    _callback_log.clear()
    if not _NO_SAVE_ALL:
        gc.set_debug(0)
        gc.garbage.clear()
    if _DEFAULT_THRESHOLDS:
        gc.set_threshold(*_DEFAULT_THRESHOLDS)
    if _froze[0]:
        gc.unfreeze()
        _froze[0] = False


def _settle() -> None:
    """Collects what a session left, and hides the agent's own objects from the next one."""
    while len(_ballast) < _BALLAST:
        _ballast.append(Instance())
    if hasattr(gc, "enable"):
        gc.enable()
    if not _NO_FREEZING:
        gc.collect()
        gc.freeze()
    elif not _NO_COUNTS:
        gc.collect()


settlements.append(_settle)
