"""Patterns, formatters, codecs, and the readers and writers of CSV, JSON and pickles."""

import codecs
import csv
import io
import json
import pickle
import re
import string
import types
import unicodedata
from collections.abc import Callable, Iterator

_WORD = re.compile(r"(?P<first>\w)\w*")
_BYTES = re.compile(rb"\w+")


class _Stream:
    def __init__(self, field=None):
        self.field = field

    def write(self, data):
        return len(data)

    def read(self, size=-1):
        return b""

    readline = read


class _Character(str):
    def __new__(cls):
        return super().__new__(cls, ";")


def _with(instance, **fields):
    for name in fields:
        setattr(instance, name, fields[name])
    return instance


def _uncached(pattern):
    """Compiled past the module's cache."""
    compiler = getattr(re, "_compiler", None) or re.sre_compile
    return compiler.compile(pattern)


def _scanner(**options):
    return json.JSONDecoder(**options).scan_once


def _encoder(markers=None, default=id, key_separator=":", item_separator=","):
    from _json import encode_basestring_ascii, make_encoder

    quote = encode_basestring_ascii
    return make_encoder(markers, default, quote, None, key_separator, item_separator, 0, 0, 0)


def _subclass(base, **members):
    return type("Subclass", (base,), members)


def pattern_source(x: str):
    return _uncached(x)


def match_subject(x: str):
    return _WORD.match(x)


def match_buffer(x: bytearray):
    return _BYTES.search(x)


def match_pattern(x: str):
    return _uncached(x).match("marked")


def pattern_scanner(x: str):
    return _WORD.scanner(x)


def pattern_iterator(x: bytes):
    return _BYTES.finditer(x)


def replacement_template(x):
    import _sre

    return _sre.template(_WORD, [x, 1, "text"])


def formatter(x: str):
    return string.Formatter().parse(x)


def field_name_splitter(x: str):
    from _string import formatter_field_name_split

    return formatter_field_name_split(x)[1]


def tokenizer(x: Callable):
    from _tokenize import TokenizerIter

    __import__("typing").TypeAliasType
    return TokenizerIter(x, extra_tokens=False)


def grapheme_iterator(x: str):
    return unicodedata.iter_graphemes(x)


def grapheme(x: str):
    return next(unicodedata.iter_graphemes(x))


def multibyte_reader(x):
    return codecs.getreader("shift_jis")(_Stream(x))


def multibyte_writer(x):
    return codecs.getwriter("shift_jis")(_Stream(x))


def multibyte_encoder(x):
    return _with(codecs.getincrementalencoder("shift_jis")("custom"), field=x)


def multibyte_decoder(x):
    return _with(codecs.getincrementaldecoder("shift_jis")("custom"), field=x)


def csv_reader(x: Iterator):
    return csv.reader(x)


def csv_writer(x):
    return csv.writer(_Stream(x))


def csv_line_terminator(x: _Character):
    return csv.writer(_Stream(), lineterminator=x)


def csv_dialect(x: _Character):
    return csv.reader([], lineterminator=x).dialect


def json_object_hook(x):
    return _scanner(object_hook=x)


def json_pairs_hook(x):
    return _scanner(object_pairs_hook=x)


def json_float_parser(x):
    return _scanner(parse_float=x)


def json_integer_parser(x):
    return _scanner(parse_int=x)


def json_constant_parser(x):
    return _scanner(parse_constant=x)


def json_encoder_default(x):
    return _encoder(default=x)


def json_encoder_markers(x):
    return _encoder(markers={0: x})


def json_encoder_separators(x: str):
    return _encoder(key_separator=x, item_separator=x)


def pickler_file(x):
    return pickle.Pickler(_Stream(x))


def pickler_memo(x):
    made = pickle.Pickler(io.BytesIO())
    made.memo = {id(x): (0, x)}
    return made


def pickler_dispatch_table(x):
    return _with(pickle.Pickler(io.BytesIO()), dispatch_table={int: x})


def pickler_persistent_id(x: Callable):
    return _subclass(pickle.Pickler, persistent_id=x)(io.BytesIO())


def pickler_reducer_override(x):
    made = _subclass(pickle.Pickler, reducer_override=lambda self, item: NotImplemented)(
        io.BytesIO()
    )
    made.dump(types.SimpleNamespace())
    return _with(made, field=x)


def pickler_buffer_callback(x: Callable):
    return pickle.Pickler(io.BytesIO(), 5, buffer_callback=x)


def pickler_memo_proxy(x):
    return pickler_memo(x).memo


def unpickler_file(x):
    return pickle.Unpickler(_Stream(x))


def unpickler_memo(x):
    box = [x]
    kind = _subclass(pickle.Unpickler, persistent_load=lambda self, name: box.pop())
    made = kind(io.BytesIO(b"Pname\nq\x00."))
    made.load()
    return made


def unpickler_stack(x):
    box = [x]
    kind = _subclass(pickle.Unpickler, persistent_load=lambda self, name: box.pop())
    made = kind(io.BytesIO(b"Pname\nN."))
    made.load()
    return made


def unpickler_buffers(x: Iterator):
    return pickle.Unpickler(io.BytesIO(), buffers=x)


def unpickler_memo_proxy(x):
    return unpickler_file(x).memo


def pickle_buffer(x: bytearray):
    return pickle.PickleBuffer(x)
