"""Native objects that hold a reference to nothing but their own class.

Each stands beside the object in a tuple. HOLD-3 then sees whether it gives that reference back.
"""

import _blake2
import _hashlib
import _hmac
import _md5
import _sha1
import _sha2
import _sha3
import _thread
import bz2
import datetime
import decimal
import lzma
import os
import sqlite3
import ssl
import zlib
from compression import zstd


def blake2(x):
    return x, _blake2.blake2b(), _blake2.blake2s().copy()


def md5(x):
    return x, _md5.md5().copy()


def sha1(x):
    return x, _sha1.sha1().copy()


def sha2(x):
    return x, _sha2.sha224(), _sha2.sha256().copy(), _sha2.sha384(), _sha2.sha512().copy()


def sha3(x):
    return x, _sha3.sha3_224(), _sha3.sha3_256(), _sha3.sha3_384(), _sha3.sha3_512().copy()


def shake(x):
    return x, _sha3.shake_128(), _sha3.shake_256().copy()


def keyed_hash(x):
    return x, _hmac.new(b"key", digestmod="sha256").copy()


def library_hash(x):
    return x, _hashlib.new("sha256").copy(), _hashlib.new("shake_128")


def zlib_compressor(x):
    return x, zlib.compressobj(1, zlib.DEFLATED, 9, 1).copy()


def bz2_decompressor(x):
    return x, bz2.BZ2Decompressor()


def lzma_decompressor(x):
    return x, lzma.LZMADecompressor()


def zstd_streams(x):
    content = zstd.ZstdDict(b"8 bytes.", is_raw=True)
    return x, content, zstd.ZstdCompressor(zstd_dict=content), zstd.ZstdDecompressor(content)


def lock(x):
    return x, _thread.allocate_lock()


def thread_handle(x):
    return x, _thread._ThreadHandle()


def tls_buffer(x):
    return x, ssl.MemoryBIO()


def database_protocol(x):
    return x, sqlite3.PrepareProtocol()


def calendar_date(x):
    return x, datetime.date(2000, 1, 1).isocalendar()


def decimal_flags(x):
    context = decimal.Context()
    return x, context, context.flags


def folder_entry(x):
    with os.scandir(os.sep) as entries:
        return x, next(entries)
