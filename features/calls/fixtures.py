"""What the calls in this folder have in common. A line uses these by their bare names.

Whatever a fixture opens, makes or sets is undone when the fixture dies, so a line keeps it in a
variable for as long as the call needs it. No descriptor blocks, whatever was done to it before.
"""

import os
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def since(major: int, minor: int) -> None:
    """Marks a line whose arguments an older Python does not take."""
    if sys.version_info < (major, minor):
        raise NotImplementedError(f"the call needs Python {major}.{minor}")


def before(major: int, minor: int) -> None:
    """Marks a line that a newer Python refuses."""
    if sys.version_info >= (major, minor):
        raise NotImplementedError(f"Python {major}.{minor} and later refuse the call")


def anything(*arguments: object, **keywords: object) -> None:
    return None


def same(item: object) -> object:
    return item


def first(*items: object) -> object:
    return items[0]


class Later:
    """Makes a call as it dies."""

    def __init__(self, function: "Any", *arguments: object) -> None:
        self.function, self.arguments = function, arguments

    def __del__(self) -> None:
        self.function(*self.arguments)


class Plain:
    def __init__(self, item: object = None) -> None:
        self.item = item

    def method(self, *arguments: object) -> object:
        return self.item


class Slotted:
    __slots__ = ("item",)

    def __init__(self, item: object = None) -> None:
        self.item = item


class Operand:
    """Takes part in any operator and any lookup."""

    def _answer(self, *others: object) -> object:
        return self

    __add__ = __sub__ = __mul__ = __matmul__ = __truediv__ = __floordiv__ = __mod__ = _answer
    __divmod__ = __pow__ = __lshift__ = __rshift__ = __and__ = __xor__ = __or__ = _answer
    __lt__ = __call__ = __getitem__ = __setitem__ = __delitem__ = __contains__ = _answer


class Exporter:
    def __buffer__(self, flags: int) -> memoryview:
        return memoryview(bytearray(b"abcd"))

    def __release_buffer__(self, view: memoryview) -> None:
        view.release()


class Sequence:
    def __init__(self, *items: object) -> None:
        self.items = items

    def __len__(self) -> int:
        return len(self.items)

    def __getitem__(self, index: int) -> object:
        return self.items[index]


def generator(item: object) -> "Any":
    while True:
        try:
            yield item
        except ValueError:
            pass


class Pause:
    def __await__(self) -> "Any":
        return generator(None)


async def coroutine(item: object) -> None:
    await Pause()


async def async_generator(item: object) -> "Any":
    try:
        await Pause()
    except KeyError:
        await Pause()
    yield item


def started(resumable: "Any") -> "Any":
    resumable.send(None)
    return resumable


def waiting_async_generator(item: object) -> "Any":
    """One that stands at a yield, and awaits when a KeyError is thrown in."""

    async def waiting() -> "Any":
        try:
            yield item
        except KeyError:
            await Pause()

    made = waiting()
    try:
        made.asend(None).send(None)
    except StopIteration:
        return made


def frame_of(item: object) -> "Any":
    return sys._getframe()


def raised(error: BaseException) -> BaseException:
    try:
        raise error
    except BaseException as caught:
        return caught
    finally:
        del error


def having(item: object, method: str, *arguments: object) -> "Any":
    """The item, after one of its methods has been called."""
    getattr(item, method)(*arguments)
    return item


class Folder:
    """A temporary folder with a file in it, and a name that is still free."""

    def __init__(self, content: bytes = b"one\ntwo\n") -> None:
        import tempfile

        self.path = tempfile.mkdtemp(prefix="pymem-")
        self.file, self.new = os.path.join(self.path, "file"), os.path.join(self.path, "new")
        with open(self.file, "wb", buffering=0) as file:
            file.write(content)

    def __del__(self) -> None:
        for name in os.listdir(self.path):
            path = os.path.join(self.path, name)
            is_folder = os.path.isdir(path) and not os.path.islink(path)
            (os.rmdir if is_folder else os.unlink)(path)
        os.rmdir(self.path)


class Descriptor:
    """Closes a descriptor as it dies, unless the call has done so."""

    def __init__(self, number: int) -> None:
        self.number, self.status = number, os.fstat(number)

    def __del__(self) -> None:
        try:
            if os.path.samestat(os.fstat(self.number), self.status):
                os.close(self.number)
        except OSError:
            pass


def next_descriptor(path: str) -> Descriptor:
    """The descriptor that opening a path will give."""
    coming = Descriptor(os.open(path, os.O_RDONLY))
    os.close(coming.number)
    return coming


def set_attribute(path: str) -> None:
    try:
        os.setxattr(path, "user.key", b"value")
    except OSError:
        raise NotImplementedError("the temporary folder takes no extended attributes") from None


def scratch_file() -> "Any":
    """An open file with no name."""
    import tempfile

    file = tempfile.TemporaryFile(buffering=0)
    file.write(b"one\ntwo\nthree\n")
    file.seek(0)
    return file


def pipe() -> "Any":
    """Both ends, with something to read."""
    reading, writing = os.pipe()
    os.set_blocking(reading, False)
    os.set_blocking(writing, False)
    os.write(writing, b"one\ntwo\n")
    return open(reading, "rb", buffering=0), open(writing, "wb", buffering=0)


def socket_pair(kind: str = "SOCK_STREAM") -> "Any":
    """Both ends, with something for the first to read."""
    import _socket

    near, far = _socket.socketpair(_socket.AF_UNIX, getattr(_socket, kind))
    near.setblocking(False)
    far.setblocking(False)
    far.send(b"one\ntwo\n")
    return near, far


def local_socket(kind: str = "SOCK_DGRAM", path: str = "") -> "Any":
    import _socket

    made = _socket.socket(_socket.AF_UNIX, getattr(_socket, kind))
    made.setblocking(False)
    if path:
        made.bind(path)
    return made


def streams_in_memory() -> Later:
    """Until the result dies, the standard streams are strings."""
    import io

    undo = Later(vars(sys).update, {"stdin": sys.stdin, "stdout": sys.stdout, "stderr": sys.stderr})
    sys.stdin, sys.stdout, sys.stderr = io.StringIO("typed\n"), io.StringIO(), io.StringIO()
    return undo


def restoring(setter: "Any", getter: "Any") -> Later:
    return Later(setter, getter())


class Loop:
    """As much of an event loop as a future needs. It runs nothing."""

    def __init__(self) -> None:
        self.ready: "list[object]" = []

    def get_debug(self) -> bool:
        return False

    def is_running(self) -> bool:
        return True

    def call_soon(self, callback: "Any", *arguments: object, context: object = None) -> None:
        self.ready.append(callback)

    def call_exception_handler(self, context: object) -> None:
        pass


class RunningLoop:
    def __init__(self) -> None:
        import asyncio

        loop: Any = Loop()
        self.loop = loop
        asyncio._set_running_loop(loop)

    def __del__(self) -> None:
        import asyncio

        task = asyncio.current_task(self.loop)
        if task is not None:
            asyncio._leave_task(self.loop, task)
        asyncio._set_running_loop(None)


def future(*callbacks: "Any") -> "Any":
    import _asyncio

    loop: Any = Loop()
    made: Any = _asyncio.Future(loop=loop)
    for callback in callbacks:
        made.add_done_callback(callback)
    return made


def task(item: object) -> "Any":
    import _asyncio

    loop: Any = Loop()
    return _asyncio.Task(started(coroutine(item)), loop=loop)


class Aggregate:
    def step(self, item: object) -> None:
        pass

    def value(self) -> int:
        return 1

    inverse, finalize = step, value


def database() -> "Any":
    import sqlite3

    made = sqlite3.connect(":memory:", isolation_level=None)
    made.execute("create table t as select 1 a, zeroblob(8) b union select 2, 'text'")
    return made


def element(item: "Any") -> "Any":
    from xml.etree import ElementTree

    root = ElementTree.Element("root", {"key": item})
    for tag in ("a", "b", "a"):
        ElementTree.SubElement(root, tag, {"key": "value"}).text = "text"
    return root


def expat_parser() -> "Any":
    import pyexpat

    parser = pyexpat.ParserCreate()
    parser.StartElementHandler = parser.EndElementHandler = parser.CharacterDataHandler = anything
    return parser


def time_zone() -> "Any":
    """One that is written in Python."""
    import datetime

    hour = datetime.timedelta(hours=1)

    class Zone(datetime.tzinfo):
        def utcoffset(self, moment: object) -> "Any":
            return hour

        def tzname(self, moment: object) -> str:
            return "ONE"

        dst = utcoffset

    return Zone()


def zone_file() -> "Any":
    """The smallest time zone: one offset and no transition."""
    import io
    import struct

    header = struct.pack(">4s16x6l", b"TZif", 0, 0, 0, 0, 1, 4)
    return io.BytesIO(header + struct.pack(">lbb4s", 3600, 0, 0, b"ONE"))


def own_zones() -> "Any":
    """Until the result dies, "One" is the only zone. Its `kind` has caches of its own."""
    import zoneinfo

    folder: Any = Folder(zone_file().read())
    os.rename(folder.file, os.path.join(folder.path, "One"))
    folder.undo = Later(zoneinfo.reset_tzpath, zoneinfo.TZPATH)
    folder.kind = type("Zone", (zoneinfo.ZoneInfo,), {})
    zoneinfo.reset_tzpath([folder.path])
    return folder


def tls_client() -> "Any":
    import _ssl

    context = _ssl._SSLContext(_ssl.PROTOCOL_TLS_CLIENT)
    context.check_hostname = False
    context.verify_mode = _ssl.CERT_NONE
    return context


def tls_connection() -> "Any":
    """The client's end of one in memory, with something to read."""
    since(3, 13)
    import _ssl

    client = tls_client()
    server: Any = _ssl._SSLContext(_ssl.PROTOCOL_TLS_SERVER)
    client.set_psk_client_callback(lambda hint: ("name", b"shared"))
    server.set_psk_server_callback(lambda name: b"shared")
    for context in (client, server):
        context.maximum_version = _ssl.PROTO_TLSv1_2
        context.set_ciphers("PSK-AES128-GCM-SHA256")
    there, back = _ssl.MemoryBIO(), _ssl.MemoryBIO()
    near, far = client._wrap_bio(back, there, False), server._wrap_bio(there, back, True)
    for end in (near, far) * 3:
        try:
            end.do_handshake()
        except _ssl.SSLWantReadError:
            pass
    far.write(b"one two")
    return near


CERTIFICATE = """\
-----BEGIN CERTIFICATE-----
MIIBZzCCARmgAwIBAgIUdUHYOQDVfwByc/JHOsTOWvygqIUwBQYDK2VwMBoxGDAW
BgNVBAMMD2V4YW1wbGUuaW52YWxpZDAgFw0yNjEyMjYxOTU0MDJaGA8yMTI2MTIw
MjE5NTQwMlowGjEYMBYGA1UEAwwPZXhhbXBsZS5pbnZhbGlkMCowBQYDK2VwAyEA
roGOy1+PhM6d9XTEuSU/WvvRD7djMrZ9GzmXvRjgxxyjbzBtMB0GA1UdDgQWBBSt
NCD5kvKMlLs1ZxPel1ZnpaePjTAfBgNVHSMEGDAWgBStNCD5kvKMlLs1ZxPel1Zn
paePjTAPBgNVHRMBAf8EBTADAQH/MBoGA1UdEQQTMBGCD2V4YW1wbGUuaW52YWxp
ZDAFBgMrZXADQQAoc2XrDtCoqNT2rKpnnCUM7N/DGtOEibFcwfrT2v81VdLN+9Jw
2xSF4D5y8wkd4fvdiDW3bZIRM4Ef0u60E7EL
-----END CERTIFICATE-----
"""


def history() -> Later:
    """Until the result dies, readline's history has two lines."""
    import readline

    readline.add_history("one")
    readline.add_history("two")
    return Later(readline.clear_history)


def builtin_class(name: str) -> type:
    """One that no module offers."""
    for kind in object.__subclasses__():
        if (kind.__module__, kind.__name__) == ("builtins", name):
            return kind
    raise NotImplementedError(f"there is no class {name}")


def point_class() -> type:
    import ctypes

    class Point(ctypes.Structure):
        _fields_ = [("number", ctypes.c_int), ("item", ctypes.py_object)]

    return Point


def joined(handle: "Any") -> None:
    if handle.ident:
        handle.join()


def monitoring_tool() -> Later:
    """Until the result dies, tool 4 is in use."""
    since(3, 14)
    sys.monitoring.use_tool_id(4, "pymem")
    return Later(sys.monitoring.free_tool_id, 4)


def quietly(function: "Any", *arguments: object) -> None:
    try:
        function(*arguments)
    except RuntimeError:
        pass


def shared_queue() -> "Any":
    """A queue between interpreters, with an item in it."""

    __import__("concurrent.interpreters")  # It registers the queues' exceptions.
    import _interpqueues

    number = _interpqueues.create(4, 1, 1)
    queue: Any = Later(quietly, _interpqueues.destroy, number)
    queue.id = number
    _interpqueues.put(number, "item", 1, 1)
    return queue


def shared_channel() -> "Any":
    import _interpchannels

    number = _interpchannels.create(1)
    channel: Any = Later(quietly, _interpchannels.destroy, int(number))
    channel.id = number
    _interpchannels.send(number, "item", blocking=False)
    return channel


_tcl: "list[Any]" = []


def tcl() -> "Any":
    """One interpreter for all calls, since starting it takes milliseconds."""
    import _tkinter

    if not _tcl:
        _tcl.append(_tkinter.create(None, "pymem", "Tk", False, True, False))
    return _tcl[0]


def fitted(owner: "Any", **attributes: object) -> "Any":
    for name, value in attributes.items():
        setattr(owner, name, value)
    return owner


def advanced(iterator: "Any") -> "Any":
    next(iterator)
    return iterator


def failing(kind: "type[Exception]", function: "Any", *arguments: object, **named: object) -> str:
    """The message of a call that is meant to raise."""
    try:
        function(*arguments, **named)
    except kind as error:
        return str(error)
    raise AssertionError("the call did not fail")


def tree(*tags: "Any") -> "Any":
    from xml.etree import ElementTree

    root = ElementTree.Element("root")
    for tag in tags:
        ElementTree.SubElement(root, tag).text = "text"
    return root


def hot(function: "Any", *arguments: object) -> "Any":
    """The function, once it has run often enough for its instructions to be specialised."""
    for _ in range(20):
        function(*arguments)
    return function


def unready_module(name: str) -> "Any":
    """A new copy of a native module, whose initialisation has yet to run."""
    since(3, 13)
    import importlib.util

    return importlib.util.module_from_spec(__import__(name).__spec__)


def fork_exec(arguments: "Any", programs: "Any", environment: "Any") -> None:
    """The child ends at once, since the lines name no program that exists."""
    since(3, 14)
    import _posixsubprocess

    reading, writing = pipe()
    streams = (*[-1] * 6, reading.fileno(), writing.fileno())
    rest = (True, False, -1, None, None, None, -1, None)
    start: Any = _posixsubprocess.fork_exec
    os.waitpid(start(arguments, programs, False, (), None, environment, *streams, *rest), 0)


NUMBERS = range(2000, 2100)

PROGRAM = """\
import a.b as c
@d
class E[T: int](F, g=1):
    h: str = f"{c!r:>{T}} é" "i"
    async def j(k, /, *l, m=2.5, **n):
        try:
            async with k as o: return [p async for p in o if p in {1, 2}]
        except* Q: del n[1:2]
match c:
    case [1, *r] | {"s": E(t=1), **r} if r: u = lambda: (yield)
"""

DOCUMENT = (
    b"<?xml version='1.0'?><!DOCTYPE a SYSTEM 'a.dtd' [<!ELEMENT a (b|c)*><!ENTITY d 'text'>"
    b"<!ATTLIST a e CDATA 'f'><!NOTATION g SYSTEM 'h'><!ENTITY i SYSTEM 'j'>]>"
    b"<a xmlns:k='l'>&d;&i;<?m n?><!--o--><![CDATA[p]]><b q='r'/></a>"
)
