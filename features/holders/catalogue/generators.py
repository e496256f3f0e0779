"""Generators, coroutines, frames and tracebacks."""

import asyncio
import builtins
import contextlib
import contextvars
import sys
import types
from collections.abc import Awaitable, Callable, Iterator


class _Pause:
    def __await__(self):
        yield


class _Loop:
    """As much of an event loop as a future asks for. It keeps what is scheduled."""

    def __init__(self):
        self.scheduled = []

    def get_debug(self):
        return False

    def is_running(self):
        return False

    def call_soon(self, callback, *arguments, context=None):
        self.scheduled.append(callback)

    def call_exception_handler(self, report):
        pass


def _steps(local):
    yield
    yield


async def _waits(local):
    await _Pause()


async def _produces(local):
    yield
    await _Pause()


def _started(runner):
    with contextlib.suppress(StopIteration):
        runner.send(None)
    return runner


def _frame_with(local):
    return sys._getframe()


def _fails(local):
    raise KeyError


def _caught(function, *arguments):
    try:
        function(*arguments)
    except KeyError as error:
        return error


def _future():
    return asyncio.Future(loop=_Loop())


def generator_not_started(x):
    return _steps(x)


def generator_local(x):
    return _started(_steps(x))


def generator_stack(x):
    def steps(box):
        [box.pop(), (yield)]

    return _started(steps([x]))


def generator_cell(x):
    def steps(local):
        yield lambda: local

    return _started(steps(x))


def generator_loop_source(x: Iterator):
    def steps(box):
        for _ in box.pop():
            yield

    return _started(steps([x]))


def generator_delegate(x: Iterator):
    def steps(box):
        yield from box.pop()

    return _started(steps([x]))


def generator_in_handler(x):
    def steps(box):
        try:
            raise KeyError(box.pop())
        except KeyError:
            yield

    return _started(steps([x]))


def generator_in_finally(x):
    def steps(local):
        try:
            yield
        finally:
            id(local)

    return _started(steps(x))


def generator_sent_value(x):
    def steps():
        received = yield
        yield id(received)

    made = _started(steps())
    made.send(x)
    return made


def generator_name(x: str):
    made = _steps(1)
    made.__name__ = x
    return made


def generator_qualified_name(x: str):
    made = _steps(1)
    made.__qualname__ = x
    return made


def generator_expression(x: Iterator):
    return (each for each in x)


def generator_with_its_frame(x):
    made = _started(_steps(x))
    return made, made.gi_frame


def generator_with_its_locals(x):
    made = _started(_steps(x))
    return made, made.gi_frame.f_locals


def coroutine_not_started(x):
    return _waits(x)


def coroutine_local(x):
    return _started(_waits(x))


def coroutine_awaited(x: Awaitable):
    async def waits(box):
        await _waits(box.pop())

    return _started(waits([x]))


def coroutine_wrapper(x):
    return _started(_waits(x)).__await__()


def coroutine_name(x: str):
    made = _started(_waits(1))
    made.__name__ = x
    return made


def coroutine_with_its_origin(x):
    before = sys.get_coroutine_origin_tracking_depth()
    sys.set_coroutine_origin_tracking_depth(2)
    made = _waits(x)
    sys.set_coroutine_origin_tracking_depth(before)
    return _started(made)


def async_generator(x):
    return _produces(x)


def async_generator_started(x):
    made = _produces(x)
    _started(made.asend(None))
    return made


def async_generator_finaliser(x: Callable):
    before, made = sys.get_asyncgen_hooks(), _produces(1)
    sys.set_asyncgen_hooks(finalizer=x)
    try:
        _started(made.asend(None))
    finally:
        sys.set_asyncgen_hooks(*before)
    return made


def async_generator_hooks(x: Callable):
    before = sys.get_asyncgen_hooks()
    sys.set_asyncgen_hooks(firstiter=x)
    made = sys.get_asyncgen_hooks()
    sys.set_asyncgen_hooks(*before)
    return made


def async_generator_next(x):
    return _produces(x).__anext__()


def async_generator_sent_value(x):
    return _produces(1).asend(x)


def async_generator_thrown_value(x):
    return _produces(1).athrow(KeyError(x))


def async_generator_closing(x):
    return _produces(x).aclose()


def anext_default(x):
    return builtins.anext(_produces(1), x)


def anext_source(x):
    return builtins.anext(_produces(x), None)


def frame_local(x):
    return _frame_with(x)


def frame_of_caller(x):
    return (lambda local: _frame_with(1))(x)


def frame_globals(x):
    return types.FunctionType(_frame_with.__code__, {"sys": sys, "name": x})(1)


def frame_trace_function(x):
    made = _frame_with(1)
    made.f_trace = x
    return made


def frame_locals(x):
    return _frame_with(x).f_locals


def frame_extra_local(x):
    made = _frame_with(1)
    made.f_locals["extra"] = x
    return made


def frame_local_overwritten(x):
    made = _frame_with(x)
    made.f_locals["local"] = [x]
    return made


def frame_of_class_body(x):
    class Kind:
        field = x
        frame = sys._getframe()

    return Kind.frame


def traceback_frame(x):
    return _caught(_fails, x).__traceback__


def traceback_made(x):
    return types.TracebackType(None, _frame_with(x), 0, 1)


def future_result(x):
    made = _future()
    made.set_result(x)
    return made


def future_exception(x: Exception):
    made = _future()
    made.set_exception(x)
    made.exception()
    return made


def future_first_callback(x: Callable):
    made = _future()
    made.add_done_callback(x)
    return made


def future_later_callback(x: Callable):
    made = _future()
    made.add_done_callback(id)
    made.add_done_callback(x)
    return made


def future_callback_context(x):
    made, context = _future(), contextvars.Context()
    context.run(contextvars.ContextVar("name").set, x)
    made.add_done_callback(id, context=context)
    return made


def future_cancel_message(x):
    made = _future()
    made._cancel_message
    made.cancel(x)
    return made


def future_loop(x):
    loop = _Loop()
    loop.field = x
    return asyncio.Future(loop=loop)


def future_attribute(x):
    made = _future()
    made.field = x
    return made


def future_iterator(x):
    return iter(future_result(x))


def task_coroutine(x):
    return asyncio.Task(_started(_waits(x)), loop=_Loop())


def task_context(x):
    context = contextvars.Context()
    context.run(contextvars.ContextVar("name").set, x)
    asyncio.Task.get_context
    return asyncio.Task(_started(_waits(None)), loop=_Loop(), context=context)


def task_step(x):
    return task_coroutine(x).get_loop().scheduled.pop()
