"""Work that is over when it returns, and must keep nothing of what it was given."""

import ast
import atexit
import bisect
import codecs
import collections
import contextlib
import contextvars
import copy
import csv
import ctypes
import datetime
import decimal
import functools
import gc
import hashlib
import heapq
import io
import json
import marshal
import math
import operator
import os
import pickle
import pyexpat
import queue
import re
import sqlite3
import struct
import sys
import threading
import time
import warnings
import zlib
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import SupportsIndex
from xml.etree import ElementTree


class _Plain:
    pass


def _takes(first, second=None, *rest, keyword=None, **others):
    pass


def _failing():
    return contextlib.suppress(Exception)


def _run(source, x):
    """Newer syntax stays in strings, so that every Python can read this file."""
    exec(source, {"x": x})


def call(x) -> None:
    _takes(x, x, x, keyword=x, other=x)


def call_with_stars(x: Iterable) -> None:
    _takes(*x, **{"keyword": x})


def call_with_mapping(x) -> None:
    with _failing():
        _takes(x, **{"first": x})
    with _failing():
        _takes(**{"keyword": x}, **{"keyword": x})


def call_of_object(x: Callable) -> None:
    x(x, keyword=x)


def unpack(x: Iterable) -> None:
    first, *rest = x
    with _failing():
        first, second = x
    with _failing():
        first, second, third, fourth = x


def loop_left_early(x: Iterator) -> None:
    for _ in x:
        break


def comprehensions(x: Iterable) -> None:
    [each for each in x], {each for each in x}, {each: x for each in x}


def raise_and_catch(x) -> None:
    try:
        raise KeyError(x) from ValueError(x)
    except KeyError:
        pass


def raise_failing(x) -> None:
    odd = type("Odd", (Exception,), {"__new__": lambda kind: x})
    for exception, cause in ((odd, None), (KeyError(x), odd), (KeyError(x), x), (x, None)):
        with contextlib.suppress(TypeError, KeyError):
            raise exception from cause


def raise_group(x) -> None:
    _run(
        "try:\n raise ExceptionGroup('', [KeyError(x), OSError(x)])\n"
        "except* KeyError: pass\nexcept* OSError: pass",
        x,
    )


def match_statement(x) -> None:
    _run(
        "match [x, {'key': x, 1: x}]:\n case [int(), _]: pass\n"
        " case [object(witness=a), {'key': b, **rest}]: pass",
        x,
    )


def with_statement(x) -> None:
    with contextlib.nullcontext(x), _failing():
        raise KeyError(x)


def class_statement(x) -> None:
    class Kind(_Plain, metaclass=type):
        field = x


def class_statement_failing(x) -> None:
    with _failing():

        class Kind(int, str):
            field = x

    with _failing():
        type("Kind", (), {"field": x, "__slots__": ("field",)})


def formatting(x) -> None:
    f"{x} {x!r:>80} {[x]}", "%s %r" % (x, x), "{0} {key.witness}".format(x, key=x)


def attribute_lookups(x) -> None:
    getattr(x, "missing", x), hasattr(x, "witness"), dir(x), isinstance(x, (int, Hashable))


def attribute_name(x: str) -> None:
    instance = _Plain()
    getattr(instance, x, None), hasattr(_Plain, x)


def comparison(x) -> None:
    [x, 1] == [x, 2], (x,) != (x, x), {1: x} == {1: x}, x in [1, x], {x} <= {x, 1}


def list_methods(x) -> None:
    items = [1, x, 2]
    items.insert(0, x), items.remove(x), items.reverse(), items.index(x), items.pop(1)
    items *= 3
    del items[::2]


def list_extended(x: Iterable) -> None:
    items = [x]
    items.extend(x)
    items[:2] = x


def dict_methods(x) -> None:
    table = {x: x, 1: x}
    table.get(x), table.setdefault(x, x), table.pop(2, x), table.pop(x), table.popitem()


def dict_from_mapping(x: Iterable) -> None:
    (
        dict(zip(x, x)),
        dict.fromkeys(x, x),
        collections.OrderedDict.fromkeys(x, x),
        collections.Counter(x),
    )


def dict_view_algebra(x) -> None:
    table = {x: x, 1: 2}
    (
        table.keys() & [x],
        table.keys() | [x],
        table.items() ^ {x: 1}.items(),
        table.keys().isdisjoint([x]),
    )


def set_methods(x: Iterable) -> None:
    members = {x, 1}
    members.union(x), members.intersection(x), members.difference(x), members.issubset(x)
    members.symmetric_difference_update(x), members.discard(x)


def sorting(x: Callable) -> None:
    sorted([x, x], key=id), max([x], key=x), min(x, x, key=id), min([], default=x)


def sorting_failing(x) -> None:
    with _failing():
        sorted([1, x, 2])
    with _failing():
        [x, x].sort(key=lambda each: [each, object()])


def reducing(x: Iterable) -> None:
    (
        functools.reduce(lambda total, each: each, x, x),
        any(x),
        all(x),
        sum(([each] for each in x), [x]),
    )


def summing_failing(x: Iterable) -> None:
    for total in (sum, math.fsum, math.prod, "".join, bytes, bytearray):
        with _failing():
            total(x)


def indexing(x: SupportsIndex) -> None:
    range(20)[x], list(range(20))[:x], "text" * x, bytes(x), round(1.5, x), math.comb(x, x), hex(x)


def integer_subclass(x: int) -> None:
    (
        x + 2**70,
        divmod(2**70, x),
        pow(x, x, 5),
        x << 70,
        int(x),
        x.to_bytes(2, "big"),
        round(x, -1),
        math.gcd(x, 2**70),
    )


def string_methods(x: str) -> None:
    (
        x.split(x),
        "-".join([x]),
        x.join("ab"),
        x.replace("?", x),
        x.strip(),
        x % (),
        x.encode(),
        x.translate({1: x}),
        x.center(2),
    )


def bytes_methods(x: bytes) -> None:
    (
        x.split(x),
        b"-".join([x]),
        x.replace(b"?", x),
        x.decode(),
        bytearray(x).extend(x),
        b"%b" % x,
        int.from_bytes(x, "big"),
    )


def compiling(x: str) -> None:
    compile("name = 1", x, "exec"), ast.parse(x)


def compiling_a_tree(x) -> None:
    with _failing():
        compile(ast.fix_missing_locations(ast.Expression(ast.Constant(x))), "file", "eval")


def evaluating(x) -> None:
    eval("name", {"name": x}), exec("def function(): return name", {"name": x}, {})


def importing(x) -> None:
    with _failing():
        __import__("sys", {"name": x}, None, [x])
    with _failing():
        __import__("missing", {"__package__": x}, None, (), 1)


def printing(x) -> None:
    print(x, x, file=io.StringIO())


def copying(x) -> None:
    copy.copy([x]), copy.deepcopy({1: x}, {id(x): x})


def heap(x) -> None:
    heap = [(2, x), (1, x)]
    (
        heapq.heapify(heap),
        heapq.heappush(heap, (3, x)),
        heapq.heappushpop(heap, (4, x)),
        heapq.heapreplace(heap, (5, x)),
    )


def bisecting(x) -> None:
    pairs = [(1, x), (3, x)]
    bisect.insort(pairs, (2, x)), bisect.bisect_left(pairs, (0, x))


def deque_methods(x) -> None:
    items = collections.deque([x, 1, x], maxlen=3)
    items.append(x), items.extendleft([x]), items.remove(x), items.insert(1, x), items.reverse()
    items *= 2


def operators(x: Sequence) -> None:
    (
        operator.itemgetter(0, 1)(x),
        operator.attrgetter("witness")(x),
        operator.countOf([x], x),
        operator.length_hint(x),
    )


def queueing(x) -> None:
    waiting = queue.SimpleQueue()
    waiting.put(x), waiting.get()


def context_variable(x) -> None:
    variable = contextvars.ContextVar("name")
    (
        variable.reset(variable.set(x)),
        variable.get(x),
        contextvars.copy_context().run(variable.set, x),
    )


def thread_run(x) -> None:
    thread = threading.Thread(target=_takes, args=(x,), kwargs={"keyword": x})
    thread.start(), thread.join()


def thread_local_of_ended_thread(x) -> None:
    local = threading.local()
    thread = threading.Thread(target=setattr, args=(local, "field", x))
    thread.start(), thread.join()


def tracing(x: Callable) -> None:
    before = sys.gettrace()
    sys.settrace(lambda frame, event, argument, field=x: None)
    try:
        _takes(x)
    finally:
        sys.settrace(before)


def monitoring(x: Callable) -> None:
    monitoring = sys.monitoring
    monitoring.use_tool_id(4, "name")
    try:
        monitoring.register_callback(4, monitoring.events.CALL, x)
    finally:
        monitoring.register_callback(4, monitoring.events.CALL, None)
        monitoring.free_tool_id(4)


def exit_handler(x: Callable) -> None:
    try:
        atexit.register(x, x, keyword=x)
    finally:
        atexit.unregister(x)


def codec_search(x: Callable) -> None:
    unregister = codecs.unregister
    codecs.register(x), unregister(x)


def collector_queries(x) -> None:
    gc.get_referents([x]), gc.get_referrers(x), gc.is_tracked(x), sys.getsizeof(x, 0)


def warning(x) -> None:
    with warnings.catch_warnings(record=True):
        warnings.simplefilter("always")
        warnings.warn_explicit("text", UserWarning, "file", 1, module_globals=None, source=x)


def json_dumps(x) -> None:
    (
        json.dumps({"key": [x, (x,)]}, default=lambda _: 0, sort_keys=True),
        json.dumps([x], default=lambda _: 0, indent=1),
    )


def json_dumps_failing(x) -> None:
    with _failing():
        json.dumps({"key": [x]})
    with _failing():
        json.dumps({x: 1})
    json.dumps({x: x}, skipkeys=True)


def json_loads(x: Callable) -> None:
    json.loads('[{"key": 1.5}, {}]', object_pairs_hook=x, parse_float=x)
    with _failing():
        json.loads('[{"key": 1}, {"key": ]', object_hook=x)


def pickling(x) -> None:
    for protocol in (0, 2, 5):
        pickle.loads(pickle.dumps({"key": [x, (x,), {x}]}, protocol))


def pickling_failing(x) -> None:
    with _failing():
        pickle.dumps([x, {x: x}, lambda: x])


def marshalling(x) -> None:
    with _failing():
        marshal.dumps([1, (2, {3: x})])


def csv_writing(x: Iterable) -> None:
    csv.writer(io.StringIO()).writerows([[x, 1], x])


def substituting(x: Callable) -> None:
    re.sub("a", lambda match: x() and "b", "banana"), re.split("a", "banana")


def matching(x: str) -> None:
    re.match(r"(\w)(\w*)", x).groupdict(x), re.findall(r"\w", x), re.sub("none", "", x)


def packing(x: SupportsIndex) -> None:
    struct.pack("2i", x, x), struct.pack_into("i", bytearray(16), x, x)


def hashing(x: bytes) -> None:
    (
        hashlib.md5(x).copy().digest(),
        hashlib.sha3_256(x).hexdigest(),
        hashlib.blake2b(x, key=x).digest(),
    )


def compressing(x: bytes) -> None:
    zlib.decompressobj().copy().decompress(zlib.compress(x)), zlib.crc32(x)


def codec_errors(x: str) -> None:
    (
        (x + "\u20ac").encode("ascii", "backslashreplace"),
        codecs.encode(x, "shift_jis"),
        codecs.encode(x, "utf-16"),
    )


def paths(x: os.PathLike) -> None:
    os.fspath(x), os.access(x, os.F_OK)
    with _failing():
        os.stat(x)


def dates(x: int) -> None:
    (
        datetime.date(2000, x, x).isocalendar(),
        datetime.timedelta(x, x) * x,
        time.strftime("%Y", (2000, x, x, 0, 0, 0, 0, 1, 0)),
    )


def decimals(x: int) -> None:
    decimal.Context(prec=x).add(x, decimal.Decimal(x)).as_tuple(), decimal.Decimal("1.5") == x


def xml_parsing(x: Callable) -> None:
    parser = pyexpat.ParserCreate()
    parser.StartElementHandler = parser.CharacterDataHandler = parser.ElementDeclHandler = x
    parser.Parse("<!DOCTYPE a [<!ELEMENT a (b|c)*>]><a name='value'>text</a>", True)


def xml_searching(x: str) -> None:
    tree = ElementTree.fromstring("<a><marked/></a>")
    (
        tree.find(x),
        tree.findall(x),
        tree.findtext("missing", x),
        tree.get("missing", x),
        copy.deepcopy(tree),
    )


def querying(x: str) -> None:
    with contextlib.closing(sqlite3.connect(":memory:")) as connection:
        connection.create_function("name", 1, lambda value: x)
        connection.execute("select name(?)", (x,)).fetchall()


def foreign_call(x: Callable) -> None:
    ctypes.CFUNCTYPE(None, ctypes.py_object)(lambda argument: None)(x)
