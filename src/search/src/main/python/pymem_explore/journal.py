"""Notes what is about to run, in memory that outlives a crash of an isolated session."""

_SIZE = 8192

try:
    import mmap

    _page: "mmap.mmap | bytearray" = mmap.mmap(-1, _SIZE)
except (ImportError, OSError):
    _page = bytearray(_SIZE)


def write(text: str) -> None:
    data = text.encode("utf-8", "replace")[: _SIZE - 1] + b"\0"
    _page[: len(data)] = data


def read() -> str:
    return bytes(_page[:]).split(b"\0")[0].decode("utf-8", "replace")
