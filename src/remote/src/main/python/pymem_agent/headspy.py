"""Objects that read another's collector head from inside a collection."""

from . import heap_probe, rawmemory
from .registry import operation
from .slots import objects, put

_LACKING = rawmemory.NO_HEADS or heap_probe.LACKING


@operation("headSpy", _LACKING)
def head_spy(slot: int, target: int) -> None:
    put(slot, heap_probe.probe().new_spy(rawmemory.head_address(target)))


@operation("headSpyLog", _LACKING)
def head_spy_log(slot: int) -> str:
    log = heap_probe.probe().spy_log(objects[slot])
    return "[" + ",".join(f'{{"next":{words[0]},"previous":{words[1]}}}' for words in log) + "]"
