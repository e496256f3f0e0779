"""Notes what is about to run, in a file's memory, which outlives a crash."""

from __future__ import annotations

_SIZE = 1 << 16

try:
    import mmap

    with open(".pymem-tck-journal", "a+b") as _file:
        _file.truncate(_SIZE)
        _page: mmap.mmap | bytearray = mmap.mmap(_file.fileno(), _SIZE)
except (ImportError, OSError):
    _page = bytearray(_SIZE)


def write(text: str) -> None:
    data = text.encode("utf-8", "replace")[: _SIZE - 1] + b"\0"
    _page[: len(data)] = data


def take() -> str:
    text = bytes(_page[:]).split(b"\0")[0].decode("utf-8", "replace")
    write("")
    return text
