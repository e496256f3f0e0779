"""Threads, foreign data, databases, sockets and the profiler."""

import _thread
import cProfile
import ctypes
import socket
import sqlite3
import ssl
import threading
from collections.abc import Callable


class _Box(ctypes.Structure):
    _fields_ = [("item", ctypes.py_object)]


class _Either(ctypes.Union):
    _fields_ = [("item", ctypes.py_object), ("number", ctypes.c_int)]


def _with(instance, **fields):
    for name in fields:
        setattr(instance, name, fields[name])
    return instance


def _subclass(base, *arguments):
    return type("Subclass", (base,), {})(*arguments)


def _database(method=None, *arguments):
    connection = sqlite3.connect(":memory:")
    if method:
        getattr(connection, method)(*arguments)
    return connection


def _function():
    return ctypes.CFUNCTYPE(None)(int)


def _server():
    return ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)


def thread_local(x):
    return _with(threading.local(), field=x)


def thread_local_argument(x):
    return type("Local", (threading.local,), {"__init__": lambda self, field: None})(x)


def thread_local_keyword(x):
    return type("Local", (threading.local,), {"__init__": lambda self, field: None})(field=x)


def thread_not_started(x):
    return threading.Thread(target=id, args=(x,))


def reentrant_lock(x):
    return _with(_subclass(_thread.RLock), field=x)


def foreign_object(x):
    return ctypes.py_object(x)


def foreign_string(x: bytes):
    return ctypes.c_char_p(x)


def foreign_array(x):
    return (ctypes.py_object * 2)(ctypes.py_object(len), ctypes.py_object(x))


def foreign_structure(x):
    return _Box(x)


def foreign_union(x):
    return _Either(x)


def foreign_structure_in_array(x):
    return (_Box * 2)(_Box(), _Box(x))[1]


def foreign_pointer(x):
    return ctypes.pointer(ctypes.py_object(x))


def foreign_pointer_cast(x):
    return ctypes.cast(foreign_array(x), ctypes.c_void_p)


def foreign_reference(x):
    return ctypes.byref(ctypes.py_object(x))


def foreign_view(x: bytearray):
    return ctypes.c_char.from_buffer(x)


def foreign_callback(x: Callable):
    return ctypes.CFUNCTYPE(None)(x)


def foreign_error_check(x: Callable):
    return _with(_function(), errcheck=x)


def foreign_result_type(x: Callable):
    return _with(_function(), restype=x)


def foreign_argument_type(x):
    return _with(_function(), argtypes=[type("Converter", (), {"from_param": id, "field": x})])


def foreign_simple_type(x):
    return type("Number", (ctypes.c_int,), {"field": x})


def foreign_structure_type(x):
    return type("Layout", (ctypes.Structure,), {"_fields_": [("number", foreign_simple_type(x))]})


def foreign_union_type(x):
    return type("Layout", (ctypes.Union,), {"_fields_": [("number", foreign_simple_type(x))]})


def foreign_array_type(x):
    return type("Row", (ctypes.Array,), {"_type_": foreign_simple_type(x), "_length_": 2})


def foreign_pointer_type(x):
    return type("Pointer", (ctypes._Pointer,), {"_type_": foreign_simple_type(x)})


def foreign_function_type(x):
    return type(
        "Function", (ctypes._CFuncPtr,), {"_flags_": 1, "_restype_": foreign_simple_type(x)}
    )


def foreign_field(x):
    return foreign_structure_type(x).number


def database_row_factory(x):
    return _with(_database(), row_factory=x)


def database_text_factory(x):
    return _with(_database(), text_factory=x)


def database_function(x: Callable):
    return _database("create_function", "name", 0, x)


def database_aggregate(x: Callable):
    return _database("create_aggregate", "name", 0, x)


def database_collation(x: Callable):
    return _database("create_collation", "name", x)


def database_authorizer(x: Callable):
    return _database("set_authorizer", x)


def database_progress_handler(x: Callable):
    return _database("set_progress_handler", x, 1000)


def database_trace_callback(x: Callable):
    return _database("set_trace_callback", x)


def database_cursor(x):
    return database_row_factory(x).cursor()


def database_cursor_row_factory(x):
    return _with(_database().cursor(), row_factory=x)


def database_row(x):
    return sqlite3.Row(_database().cursor(), (x,))


def database_blob(x):
    connection = database_row_factory(x)
    opener = connection.blobopen
    connection.executescript("create table t(b); insert into t values (zeroblob(4))")
    return opener("t", "b", 1)


def socket_subclass(x):
    return _with(_subclass(socket.SocketType), field=x)


def tls_name_callback(x: Callable):
    return _with(_server(), sni_callback=x)


def tls_message_callback(x: Callable):
    return _with(_server(), _msg_callback=x)


def tls_key_callback(x: Callable):
    made = _server()
    made.set_psk_server_callback(x)
    return made


def tls_connection(x):
    return _with(_server(), field=x).wrap_bio(ssl.MemoryBIO(), ssl.MemoryBIO(), True)._sslobj


def profiler_timer(x: Callable):
    return cProfile.Profile(x)
