"""Files in memory, their buffers and wrappers, compressors, and XML."""

import bz2
import io
import lzma
import mmap
import os
import pyexpat
import zlib
from collections.abc import Callable
from xml.etree import ElementTree


class _Raw(io.RawIOBase):
    def readable(self):
        return True

    writable = seekable = readable

    def readinto(self, buffer):
        return 0

    def write(self, data):
        return len(data)

    def seek(self, *place):
        return 0


class _NullDevice(str):
    def __new__(cls):
        return super().__new__(cls, os.devnull)


class _Utf8(str):
    def __new__(cls):
        return super().__new__(cls, "utf-8")


class _Target:
    def close(self):
        pass

    def data(self, text):
        pass


def _with(instance, **fields):
    for name in fields:
        setattr(instance, name, fields[name])
    return instance


def _subclass(base, *arguments):
    return type("Subclass", (base,), {})(*arguments)


def _parent_of(*children):
    parent = ElementTree.Element("parent")
    parent.extend(children)
    return parent


def bytes_io(x):
    return _with(io.BytesIO(b"bytes"), field=x)


def bytes_io_view(x):
    return bytes_io(x).getbuffer()


def string_io(x):
    return _with(io.StringIO("text"), field=x)


def string_io_restored(x):
    made = io.StringIO()
    made.__setstate__(("text", "\n", 0, {"field": x}))
    return made


def file_io_name(x: _NullDevice):
    return io.FileIO(x)


def io_base(x):
    return _with(io.IOBase(), field=x)


def raw_base(x):
    return _with(_Raw(), field=x)


def buffered_base(x):
    return _with(io.BufferedIOBase(), field=x)


def text_base(x):
    return _with(io.TextIOBase(), field=x)


def buffered_reader(x):
    return io.BufferedReader(raw_base(x), 64)


def buffered_writer(x):
    return io.BufferedWriter(raw_base(x), 64)


def buffered_random(x):
    return io.BufferedRandom(raw_base(x), 64)


def buffered_pair_reader(x):
    return io.BufferedRWPair(raw_base(x), _Raw(), 64)


def buffered_pair_writer(x):
    return io.BufferedRWPair(_Raw(), raw_base(x), 64)


def text_wrapper(x):
    return io.TextIOWrapper(bytes_io(x), encoding="utf-8")


def text_wrapper_attribute(x):
    return _with(io.TextIOWrapper(io.BytesIO(), encoding="utf-8"), field=x)


def text_wrapper_pending(x: str):
    made = io.TextIOWrapper(io.BytesIO(), encoding="ascii")
    made.write(x)
    return made


def text_wrapper_reconfigured(x: _Utf8):
    made = io.TextIOWrapper(io.BytesIO(), encoding="ascii")
    made.reconfigure(encoding=x)
    return made


def newline_decoder(x):
    return io.IncrementalNewlineDecoder(x, True)


def newline_decoder_errors(x: str):
    return io.IncrementalNewlineDecoder(None, True, x)


def memory_map(x):
    return _with(_subclass(mmap.mmap, -1, 16), field=x)


def directory_scan(x):
    class Here:
        def __fspath__(self):
            return type("Path", (str,), {"field": x})(os.path.dirname(os.devnull))

    made = os.scandir(Here())
    return made


def zlib_dictionary(x: bytes):
    return zlib.decompressobj(zdict=x)


def zlib_decompressor_dictionary(x: bytes):
    return zlib._ZlibDecompressor(zdict=x)


def bz2_file(x):
    return bz2.BZ2File(bytes_io(x))


def lzma_file(x):
    return lzma.LZMAFile(bytes_io(x))


def expat_handler(x):
    return _with(pyexpat.ParserCreate(), StartElementHandler=x)


def expat_last_handler(x):
    return _with(pyexpat.ParserCreate(), SkippedEntityHandler=x)


def expat_interned_names(x):
    return pyexpat.ParserCreate(intern={"name": x})


def expat_entity_parser(x):
    parent = expat_handler(x)
    return parent.ExternalEntityParserCreate(None), parent


def element_tag(x):
    return ElementTree.Element(x)


def element_attribute(x):
    return ElementTree.Element("tag", {"name": x})


def element_text(x):
    return _with(ElementTree.Element("tag"), text=x)


def element_tail(x):
    return _with(ElementTree.Element("tag"), tail=x)


def element_child(x: ElementTree.Element):
    return _parent_of(x)


def element_restored(x):
    made = ElementTree.Element("tag")
    made.__setstate__({"tag": x, "attrib": {"name": x}, "text": x, "tail": x, "_children": []})
    return made


def element_iterator(x):
    return element_text(x).iter()


def element_iterator_tag(x):
    return ElementTree.Element("tag").iter(x)


def element_iterator_inside(x):
    made = _parent_of(_parent_of(element_text(x))).iter()
    next(made), next(made)
    return made


def element_text_iterator(x):
    return element_text(x).itertext()


def tree_builder_factory(x: Callable):
    return ElementTree.TreeBuilder(x)


def tree_builder_comment_factory(x: Callable):
    return ElementTree.TreeBuilder(comment_factory=x, pi_factory=x)


def tree_builder_open_element(x):
    made = ElementTree.TreeBuilder()
    made.start(x, {})
    made.start("inner", {})
    return made


def tree_builder_pending_text(x: str):
    made = ElementTree.TreeBuilder()
    made.start("tag", {})
    made.data(x)
    return made


def xml_parser_target(x):
    return ElementTree.XMLParser(target=_with(_Target(), field=x))


def xml_parser_entity(x):
    made = ElementTree.XMLParser()
    made.entity["name"] = x
    return made


def xml_pull_parser(x):
    made = ElementTree.XMLPullParser(["start"])
    made.feed("<tag>")
    next(made.read_events())[1].text = x
    return made
