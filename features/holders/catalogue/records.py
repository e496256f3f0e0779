"""Struct sequences, and the dates and numbers that keep an object."""

import copy
import datetime
import decimal
import grp
import io
import os
import pwd
import random
import resource
import signal
import struct
import sys
import threading
import time
import zoneinfo


def _filled(kind, x):
    """With the object in every field, those beyond the tuple's length too."""
    return kind([x] * kind.n_fields)


def _with(instance, x):
    instance.field = x
    return instance


class _Offset(datetime.timedelta):
    def __new__(cls, *arguments, **keywords):
        return super().__new__(cls, hours=1)


class _Zone(datetime.tzinfo):
    def utcoffset(self, moment):
        return datetime.timedelta(0)

    dst = utcoffset


class _BytesFormat(bytes):
    def __new__(cls):
        return super().__new__(cls, b"2i")


def _zone_file():
    """A time zone with one offset and no transitions."""
    counts = struct.pack(">6l", 0, 0, 0, 0, 1, 4)
    return io.BytesIO(b"TZif" + bytes(16) + counts + bytes(6) + b"UTC\0")


def struct_time(x):
    return time.struct_time((x, 1, 1, 0, 0, 0, 0, 1, 0))


def struct_time_hidden_field(x):
    return time.struct_time((2000, 1, 1, 0, 0, 0, 0, 1, 0), {"tm_zone": x})


def struct_time_replaced(x):
    return copy.replace(time.gmtime(0), tm_year=x)


def struct_time_hidden_field_replaced(x):
    return copy.replace(time.gmtime(0), tm_zone=x)


def stat_result(x):
    return _filled(os.stat_result, x)


def stat_result_times(x):
    return os.stat_result((1, 2, 3, 4, 5, 6, 7, x, x, x))


def statvfs_result(x):
    return _filled(os.statvfs_result, x)


def terminal_size(x):
    return os.terminal_size((x, 1))


def times_result(x):
    return _filled(os.times_result, x)


def uname_result(x):
    return _filled(os.uname_result, x)


def waitid_result(x):
    return _filled(os.waitid_result, x)


def sched_param(x):
    return os.sched_param(x)


def password_entry(x):
    return _filled(pwd.struct_passwd, x)


def group_entry(x):
    return _filled(grp.struct_group, x)


def resource_usage(x):
    return _filled(resource.struct_rusage, x)


def signal_information(x):
    return _filled(signal.struct_siginfo, x)


def thread_exception_report(x):
    return threading.ExceptHookArgs([KeyError, x, None, None])


def profiler_entries(x):
    import _lsprof

    return [_filled(kind, x) for kind in (_lsprof.profiler_entry, _lsprof.profiler_subentry)]


def remote_debugging_records(x):
    import _remote_debugging

    kinds = [each for each in vars(_remote_debugging).values() if hasattr(each, "n_fields")]
    return [_filled(kind, x) for kind in [_remote_debugging.FrameInfo, *kinds]]


def channel_information(x):
    import _interpchannels

    return _filled(_interpchannels.ChannelInfo, x)


def datetime_zone(x: _Zone):
    return datetime.datetime(2000, 1, 1, tzinfo=x)


def time_zone(x: _Zone):
    return datetime.time(12, tzinfo=x)


def timezone_offset(x: _Offset):
    return datetime.timezone(x)


def timezone_name(x: str):
    return datetime.timezone(datetime.timedelta(hours=1), x)


def date_subclass(x):
    return _with(type("Day", (datetime.date,), {})(2000, 1, 1), x)


def zone_key(x):
    return zoneinfo.ZoneInfo.from_file(_zone_file(), key=x)


def zone_subclass(x):
    return _with(type("Zone", (zoneinfo.ZoneInfo,), {}).from_file(_zone_file()), x)


def decimal_subclass(x):
    return _with(type("Number", (decimal.Decimal,), {})("1.5"), x)


def decimal_context_subclass(x):
    return _with(type("Context", (decimal.Context,), {})(), x)


def decimal_local_context(x):
    before = decimal.getcontext()
    decimal.setcontext(decimal_context_subclass(x))
    made = decimal.localcontext()
    decimal.setcontext(before)
    return made


def struct_bytes_format(x: _BytesFormat):
    return struct.Struct(x)


def struct_subclass(x):
    return _with(type("Layout", (struct.Struct,), {})("2i"), x)


def struct_subclass_iterator(x):
    return struct_subclass(x).iter_unpack(bytes(8))


def random_generator(x):
    return _with(random.Random(1), x)


def float_info(x):
    return _filled(type(sys.float_info), x)


def hash_info(x):
    return _filled(type(sys.hash_info), x)


def int_info(x):
    return _filled(type(sys.int_info), x)


def thread_info(x):
    return _filled(type(sys.thread_info), x)
