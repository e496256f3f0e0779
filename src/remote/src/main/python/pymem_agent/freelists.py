"""The allocator's block count, and the lengths of free lists."""

import os
import sys

from .build import IS_UNPACKED
from .registry import OWN_CALLS_SHOW, Unsupported, at_close, operation, unless

_ALL_BUT_ZERO = bytes(range(1, 256))
_TUPLE_LINES = [f" free {size}-sized PyTupleObjects".encode() for size in range(257)]
_DICT_LINE = b" free PyDictObjects"
_KEYS_LINE = b" free PyDictKeysObjects"
_CALLS_TAKE_TUPLES = sys.version_info < (3, 9)
_integers: "list[int]" = []


def _blocks_move() -> bool:
    before = sys.getallocatedblocks()
    held = [object() for _ in range(500)]
    return sys.getallocatedblocks() - before > len(held) // 2


_NO_BLOCKS = unless(_blocks_move, "sys.getallocatedblocks is missing or does not count")


_clear_lookups = getattr(sys, "_clear_internal_caches", getattr(sys, "_clear_type_cache", int))


class _Statistics:
    """What sys._debugmallocstats prints, caught in a file."""

    def __init__(self) -> None:
        folder = os.path.dirname(__file__)
        if not IS_UNPACKED:
            folder = os.environ.get("TMPDIR") or os.environ.get("TEMP") or "/tmp"
        path = f"{folder}/pymem-tck-statistics-{os.getpid()}-{id(self)}"
        flags = os.O_RDWR | os.O_CREAT | os.O_EXCL | os.O_APPEND
        if sys.platform == "win32":  # An open file cannot be unlinked there.
            self._file = os.open(path, flags | os.O_BINARY | os.O_TEMPORARY, 0o600)
        else:
            self._file = os.open(path, flags, 0o600)
            os.unlink(path)
        self._standard_error = os.dup(2)

    def read(self) -> bytes:
        os.ftruncate(self._file, 0)
        os.dup2(self._file, 2)
        try:
            sys._debugmallocstats()
        finally:
            os.dup2(self._standard_error, 2)
        os.lseek(self._file, 0, os.SEEK_SET)
        return os.read(self._file, 1 << 16)


_statistics: "list[_Statistics]" = []


def _lists_are_printed() -> bool:
    _statistics.append(_Statistics())
    return _DICT_LINE in _statistics[0].read()


_NO_LISTS = unless(_lists_are_printed, "sys._debugmallocstats is missing or shows no free lists")
_KEYS_ARE_PRINTED = not _NO_LISTS and _KEYS_LINE in _statistics[0].read()


def _number_before(line: bytes) -> int:
    whole = _statistics[0].read()
    # bytes.index would take its arguments in a tuple, and `in` makes one for an inner exception.
    text = whole.replace(line, b"\0")
    if len(text) == len(whole):
        return 0
    at = len(text) - len(text.lstrip(_ALL_BUT_ZERO)) - 1
    number = 0
    weight = 1
    while 48 <= text[at] <= 57:
        number += weight * (text[at] - 48)
        weight *= 10
        at -= 1
    return number


class _KeysGauge:
    """Counts the kept keys tables by taking them until the allocator is asked for one."""

    def __init__(self) -> None:
        self.unused: list[dict[str, int]] = [{} for _ in range(1024)]
        self.filled: list[dict[str, int]] = [{}] * 250
        # The table that ends a reading is held to the end of the session: letting go of it would
        # lengthen the list.
        self.held: list[dict[str, int]] = [{}]

    def read(self) -> int:
        if len(self.unused) < len(self.filled):
            raise Unsupported("this Python's keys list can be read only so often in one scenario")
        blocks = sys.getallocatedblocks()
        blocks = sys.getallocatedblocks()
        kept = 0
        while kept < len(self.filled):
            self.unused[-1]["a"] = 0
            if sys.getallocatedblocks() > blocks:
                self.held.append(self.unused.pop())
                break
            self.filled[kept] = self.unused.pop()
            kept += 1
        index = kept
        while index > 0:
            index -= 1
            self.filled[index].clear()
            self.unused.append(self.filled[index])
        return kept


_gauge = None if _NO_LISTS or _NO_BLOCKS or _KEYS_ARE_PRINTED else _KeysGauge()


@operation("allocatedBlocks", _NO_BLOCKS or OWN_CALLS_SHOW)
def allocated_blocks() -> int:
    # The cache of attribute lookups can be a name's last holder, and frees it when it is evicted.
    _clear_lookups()
    # The agent's own integers pass through a free list. Filled to the brim, it counts the same
    # at every reading.
    while len(_integers) < 200:
        _integers.append(1_000_000 + len(_integers))
    _integers.clear()
    return sys.getallocatedblocks() - (len(_gauge.held) if _gauge else 0)


@operation("tupleListLength", _NO_LISTS)
def tuple_list_length(size: int) -> int:
    if size == 1 and _CALLS_TAKE_TUPLES:
        raise Unsupported("before Python 3.9 the agent's own calls pass through this list")
    return _number_before(_TUPLE_LINES[size]) if size < len(_TUPLE_LINES) else 0


@operation("dictListLength", _NO_LISTS)
def dict_list_length() -> int:
    return _number_before(_DICT_LINE)


@operation("keysListLength", _NO_LISTS or ("" if _KEYS_ARE_PRINTED else _NO_BLOCKS))
def keys_list_length() -> int:
    return _gauge.read() if _gauge else _number_before(_KEYS_LINE)


@at_close
def _reset() -> None:
    if not _NO_BLOCKS:
        _clear_lookups()
    while _gauge and len(_gauge.held) > 1:
        _gauge.held[-1].clear()
        _gauge.unused.append(_gauge.held.pop())
