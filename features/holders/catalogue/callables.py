"""Native functions, classes and plain values, each beside the object in a tuple.

The variation "called in every way" calls each function and class, and each method of a value.
Most of those calls fail, and an error path is where a reference is most often forgotten.
"""

import _csv
import _functools
import _json
import _string
import array
import binascii
import bisect
import builtins
import cmath
import codecs
import collections
import contextvars
import datetime
import decimal
import hashlib
import heapq
import io
import itertools
import marshal
import math
import operator
import os
import pickle
import re
import struct
import time
import types
import typing
import unicodedata
import weakref
import zlib


def _public(module, ending=""):
    members = sorted(vars(module).items())
    return [
        each for name, each in members if re.fullmatch(f"[^_].*{ending}", name) and callable(each)
    ]


def _named(module, names):
    return [getattr(module, name) for name in names.split() if hasattr(module, name)]


def number_functions(x):
    return x, *_named(builtins, "abs bin divmod hex max min oct round sum int float complex")


def text_functions(x):
    return x, *_named(builtins, "ascii chr format ord repr str bytes bytearray memoryview")


def object_functions(x):
    return x, *_named(builtins, "dir getattr hasattr hash isinstance issubclass super type")


def iteration_functions(x):
    return x, *_named(builtins, "all any anext enumerate filter iter map next reversed zip")


def container_classes(x):
    return x, *_named(builtins, "dict frozenset list range set slice sorted tuple")


def class_methods(x):
    return x, dict.fromkeys, int.from_bytes, bytes.fromhex, float.fromhex, str.maketrans


def compiler(x):
    return x, compile


def exception_classes(x):
    return x, *_public(builtins, "(Error|Group|Iteration|Exit)")


def mathematics(x):
    return x, *_public(math), *_public(cmath)


def operator_functions(x):
    return x, *[each for each in _public(operator) if each.__name__[-3:] != "pow"]


def iteration_tools(x):
    return x, *_named(itertools, "accumulate batched chain compress count cycle groupby islice")


def combining_tools(x):
    return x, *_named(itertools, "pairwise product repeat starmap takewhile tee zip_longest")


def function_tools(x):
    return x, *_named(_functools, "cmp_to_key partial reduce")


def collection_classes(x):
    return x, *_named(collections, "OrderedDict defaultdict deque"), array.array


def ordering(x):
    return x, *_public(heapq, "(push|pop|replace|ify)"), *_public(bisect)


def packing(x):
    return x, *_public(struct), *_public(binascii)


def coding(x):
    return x, *_public(codecs, "_(en|de)code"), codecs.encode, codecs.decode


def serialising(x):
    return x, marshal.dumps, pickle.dumps, pickle.Pickler, pickle.Unpickler, *_public(_json)


def tables(x):
    return x, *_named(_csv, "Dialect reader writer"), *_public(_string)


def dates(x):
    return x, *_named(datetime, "date datetime time timedelta timezone")


def clock(x):
    return x, *_named(time, "asctime ctime gmtime localtime mktime strftime struct_time")


def characters(x):
    return x, *_public(unicodedata)


def digests(x):
    return x, *_public(zlib, "(32|compress|obj)"), hashlib.md5, hashlib.sha256, hashlib.blake2b


def stream_classes(x):
    return x, *_named(io, "BytesIO StringIO BufferedReader BufferedWriter TextIOWrapper")


def path_queries(x):
    return x, *_named(os, "access fspath listdir lstat readlink scandir stat statvfs")


def type_classes(x):
    return x, *_named(types, "CellType GenericAlias MappingProxyType MethodType SimpleNamespace")


def typing_classes(x):
    return x, *_named(typing, "ParamSpec TypeAliasType TypeVar TypeVarTuple")


def references(x):
    return x, weakref.ref, weakref.proxy, contextvars.ContextVar


def text_methods(x):
    return x, "a {0} %s", b"a %s", bytearray(b"a %s"), memoryview(bytearray(8))


def number_methods(x):
    return x, 7, 1.5, 1j, range(5), array.array("i", [1, 2])


def decimal_methods(x):
    return x, decimal.Decimal, decimal.Decimal("1.5"), decimal.Context()


def date_methods(x):
    return x, datetime.datetime(2000, 1, 1), datetime.timedelta(1), datetime.timezone.utc


def pattern_methods(x):
    return x, re.compile("(a)"), re.match("(a)", "a"), struct.Struct("i")


def stream_methods(x):
    return x, io.BytesIO(b"a"), io.StringIO("a"), io.TextIOWrapper(io.BytesIO())
