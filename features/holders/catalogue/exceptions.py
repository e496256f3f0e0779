"""Exceptions, through each of their fields."""

import builtins
import csv
import gc
import ssl
import sys
import warnings


def _with(error, /, **fields):
    for name in fields:
        setattr(error, name, fields[name])
    return error


def _caught(function, *arguments):
    try:
        function(*arguments)
    except Exception as error:
        return error.with_traceback(None)


def _encoding():
    return UnicodeEncodeError("ascii", "text", 0, 1, "reason")


class _Faulty:
    def __del__(self):
        raise self.error


def argument(x):
    return Exception(x)


def arguments_set(x):
    return _with(Exception(), args=(1, x))


def attribute(x):
    return _with(Exception(), field=x)


def cause(x: Exception):
    return _with(Exception(), __cause__=x)


def context(x: Exception):
    return _with(Exception(), __context__=x)


def note(x: str):
    made = Exception()
    made.add_note(x)
    return made


def state(x):
    made = Exception()
    made.__setstate__({"field": x})
    return made


def raised_in_handler(x):
    def fails(box):
        try:
            raise KeyError(box.pop())
        except KeyError:
            raise ValueError from None

    return _caught(fails, [x])


def every_builtin_class(x):
    kinds = [each for each in vars(builtins).values() if isinstance(each, type)]
    special = (UnicodeError, getattr(builtins, "BaseExceptionGroup", ()))
    return [
        kind(x)
        for kind in kinds
        if issubclass(kind, BaseException)
        and (kind is UnicodeError or not issubclass(kind, special))
    ]


def key_error(x):
    return _caught({}.__getitem__, x)


def memory_error(x):
    return MemoryError(x)


def memory_error_attribute(x):
    return _with(MemoryError(), field=x)


def stop_iteration(x):
    return StopIteration(x)


def stop_iteration_value(x):
    return _with(StopIteration(), value=x)


def stop_iteration_of_generator(x):
    def returns(box):
        return box.pop()
        yield

    return _caught(next, returns([x]))


def system_exit(x):
    return SystemExit(x)


def system_exit_code(x):
    return _with(SystemExit(), code=x)


def attribute_error_object(x):
    AttributeError.obj
    return AttributeError("text", obj=x)


def attribute_error_name(x):
    AttributeError.name
    return AttributeError("text", name=x)


def attribute_error_raised(x):
    AttributeError.obj
    return _caught(getattr, x, "missing")


def name_error(x):
    NameError.name
    return NameError("text", name=x)


def import_error_message(x):
    return ImportError(x)


def import_error_name(x):
    return ImportError("text", name=x)


def import_error_path(x):
    return ImportError("text", path=x)


def import_error_name_from(x):
    ImportError.name_from
    return ImportError("text", name_from=x)


def os_error_number(x):
    return OSError(x, "text")


def os_error_text(x):
    return OSError(2, x)


def os_error_file(x):
    return OSError(2, "text", x)


def os_error_second_file(x):
    return OSError(2, "text", "file", None, x)


def blocking_error(x):
    return BlockingIOError(11, x, 3)


def syntax_error_message(x):
    return SyntaxError(x)


def syntax_error_file(x):
    return SyntaxError("text", (x, 1, 1, "line"))


def syntax_error_line_number(x):
    return SyntaxError("text", ("file", x, 1, "line"))


def syntax_error_offset(x):
    return SyntaxError("text", ("file", 1, x, "line"))


def syntax_error_text(x):
    return SyntaxError("text", ("file", 1, 1, x))


def syntax_error_end(x):
    SyntaxError.end_lineno
    return SyntaxError("text", ("file", 1, 1, "line", x, x))


def syntax_error_print_flag(x):
    return _with(SyntaxError(), print_file_and_line=x)


def encode_error_encoding(x: str):
    return UnicodeEncodeError(x, "text", 0, 1, "reason")


def encode_error_object(x: str):
    return UnicodeEncodeError("ascii", x, 0, 1, "reason")


def encode_error_reason(x):
    return _with(_encoding(), reason=x)


def decode_error_object(x: bytes):
    return UnicodeDecodeError("ascii", x, 0, 1, "reason")


def decode_error_reason(x: str):
    return UnicodeDecodeError("ascii", bytearray(b"text"), 0, 1, x)


def translate_error_object(x: str):
    return UnicodeTranslateError(x, 0, 1, "reason")


def group_member(x: BaseException):
    return builtins.BaseExceptionGroup("text", [x])


def group_message(x: str):
    return builtins.ExceptionGroup(x, [KeyError()])


def group_from_tuple(x: Exception):
    return builtins.ExceptionGroup("text", (x, KeyError()))


def group_split(x: KeyError):
    return builtins.ExceptionGroup("text", [x, ValueError()]).split(KeyError)


def csv_error(x):
    return csv.Error(x)


def ssl_error(x):
    return ssl.SSLError(1, x)


def unraisable_report(x: Exception):
    reports, before = [], sys.unraisablehook
    sys.unraisablehook = reports.append
    try:
        _with(_Faulty(), error=KeyError(x))
        if not reports:
            gc.collect()
    finally:
        sys.unraisablehook = before
    return reports[-1:] and reports.pop()


def recorded_warning(x: Warning):
    with warnings.catch_warnings(record=True) as recorded:
        warnings.simplefilter("always")
        warnings.warn(x, stacklevel=1)
    return recorded
