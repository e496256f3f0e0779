"""Watches and finalisers."""

import gc

from . import counts, rawmemory, spares, weak, wire
from .containers import Instance, filled
from .registry import Unsupported, operation, resets, unless
from .slots import EMPTY, objects, put

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

try:
    from _weakref import ref as _weak
except ImportError:
    try:
        from weakref import ref as _weak
    except ImportError:
        _weak = None  # type: ignore[assignment, misc]


class _Session:
    """What finalisers write to. A late one of an earlier session writes where nobody looks."""

    def __init__(self) -> None:
        self.open = True
        self.log: list[int] = []
        self.watches: dict[int, Any] = {}
        self.resurrected: dict[int, object] = {}
        self.nested: dict[int, int] = {}
        self.reached: dict[int, int] = {}
        self.spied_on: dict[int, int] = {}
        self.spied: dict[int, str] = {}
        self.counted_slots: dict[int, int] = {}
        self.counted: dict[int, int] = {}


class _Finalisable(Instance):
    __slots__ = ("action", "tag", "writes_to")
    action: str
    tag: int
    writes_to: "list[_Session]"

    def __del__(self) -> None:
        session = self.writes_to[0]
        if not session.open:
            return
        session.log.append(self.tag)
        if self.tag in session.spied_on:
            session.spied[self.tag] = rawmemory.head_at(session.spied_on[self.tag])
        if self.tag in session.counted_slots:
            session.counted[self.tag] = counts.reference_count(session.counted_slots[self.tag])
        if self.action == "resurrect":
            session.resurrected[self.tag] = self
        elif self.action == "collect":
            cycle: Any = filled(Instance())
            cycle.a = cycle
            del cycle
            session.nested[self.tag] = gc.collect()
        elif self.action == "raise":
            raise weak.Deliberate
        elif self.action == "explore":
            session.reached[self.tag] = _other_instances(self)
        elif self.action == "leave-weak-reference":
            me: Any = self
            me.a.a = _weak(self)


def _neighbours(holder: "Any") -> "list[object]":
    if isinstance(holder, Instance):
        return [getattr(holder, field, None) for field in "abcd"]
    if isinstance(holder, dict):
        return list(holder.values())
    if isinstance(holder, (tuple, list)):
        return list(holder)
    return [holder()] if _weak and isinstance(holder, _weak) else []  # type: ignore[truthy-function]


def _other_instances(start: Instance) -> int:
    met: list[object] = [start]
    for holder in met:
        met.extend(each for each in _neighbours(holder) if not any(each is old for old in met))
    return sum(isinstance(each, Instance) for each in met) - 1


_current = [_Session()]


def _new_finalisable(tag: int, action: str) -> object:
    made = _Finalisable()
    made.tag = tag
    made.action = action
    made.writes_to = _current
    return filled(made)


def _finalisers_run() -> bool:
    # Several, since a conservative collector may find a stale pointer to any one of them.
    for tag in range(8):
        _new_finalisable(tag, "nothing")
    for _ in range(4):
        if not _current[0].log:
            gc.collect()
    return bool(_current[0].log)


def _weak_references_work() -> bool:
    target = Instance()
    return _weak(target)() is target


def _telltale() -> "Any":
    from . import telltale

    return telltale


_NO_FINALISERS = unless(_finalisers_run, "this Python was not seen to run __del__")
_NO_WEAK_REFERENCES = unless(_weak_references_work, "this Python has no weak references")
_NO_WATCHES = _NO_WEAK_REFERENCES and unless(lambda: _telltale().works(), _NO_WEAK_REFERENCES)
_new_watch = _telltale().Telltale if _NO_WEAK_REFERENCES and not _NO_WATCHES else _weak


@operation("watch", _NO_WATCHES)
def watch(number: int, slot: int) -> None:
    spares.lend_arguments()
    _current[0].watches[number] = _new_watch(objects[slot])
    spares.reclaim_arguments()


@operation("isAlive", _NO_WATCHES)
def is_alive(number: int) -> bool:
    return _current[0].watches[number]() is not None


@operation("finalisable", _NO_FINALISERS)
def finalisable(slot: int, tag: int, action: str) -> None:
    if action not in _ACTIONS:
        raise Unsupported(f"the Python agent has no finaliser that does {action}")
    # The scanner's string would count as a block of the object's.
    put(slot, _new_finalisable(tag, _ACTIONS[action]))


_ACTIONS = {
    action: action
    for action in ("nothing", "resurrect", "collect", "raise", "explore", "leave-weak-reference")
}


@operation("finalisableThat", _NO_FINALISERS)
def finalisable_that(slot: int, tag: int, deed: str) -> None:
    if deed == "leave-weak-reference" and _NO_WEAK_REFERENCES:
        raise Unsupported(_NO_WEAK_REFERENCES)
    finalisable(slot, tag, deed)


@operation("instancesReached", _NO_FINALISERS)
def instances_reached(tag: int) -> int:
    return _current[0].reached[tag]


@operation("finaliserLog", _NO_FINALISERS)
def finaliser_log() -> str:
    return wire.array(_current[0].log)


@operation("takeResurrected", _NO_FINALISERS)
def take_resurrected(slot: int, tag: int) -> bool:
    put(slot, _current[0].resurrected.pop(tag, EMPTY))
    return objects[slot] is not EMPTY


@operation("nestedCollectionResult", _NO_FINALISERS)
def nested_collection_result(tag: int) -> int:
    return _current[0].nested[tag]


@operation("spyOnHead", _NO_FINALISERS or rawmemory.NO_HEADS)
def spy_on_head(tag: int, slot: int) -> None:
    _current[0].spied_on[tag] = rawmemory.head_address(slot)


@operation("spiedHead", _NO_FINALISERS or rawmemory.NO_HEADS)
def spied_head(tag: int) -> str:
    return _current[0].spied[tag]


@operation("spyOnCount", _NO_FINALISERS or counts.LACKING)
def spy_on_count(tag: int, slot: int) -> None:
    _current[0].counted_slots[tag] = slot


@operation("spiedCount", _NO_FINALISERS or counts.LACKING)
def spied_count(tag: int) -> int:
    return _current[0].counted[tag]


def _silence_finalisers() -> None:
    """Cuts the finalisers that exist off from the next session."""
    global _current
    _current[0].open = False
    _current[0].resurrected.clear()
    _current = [_Session()]


# The trial above has written to the log.
_silence_finalisers()
# Before any other reset lets go of an object.
resets.insert(0, _silence_finalisers)
