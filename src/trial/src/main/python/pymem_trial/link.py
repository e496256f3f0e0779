"""Messages between two processes of one interpreter, over a pair of pipes."""

from __future__ import annotations

import marshal
import os

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_HEADER = 4


class Link:
    """It reads no byte ahead, so processes can take turns at the same end."""

    def __init__(self, incoming: int, outgoing: int) -> None:
        self.incoming, self.outgoing = incoming, outgoing

    def send(self, message: Any) -> None:
        body = marshal.dumps(message)
        data = len(body).to_bytes(_HEADER, "little") + body
        while data:
            data = data[os.write(self.outgoing, data) :]

    def receive(self) -> Any:
        """Raises EOFError when the other end is gone."""
        return marshal.loads(self._read(int.from_bytes(self._read(_HEADER), "little")))

    def _read(self, length: int) -> bytes:
        data = b""
        while len(data) < length:
            more = os.read(self.incoming, length - len(data))
            if not more:
                raise EOFError
            data += more
        return data
