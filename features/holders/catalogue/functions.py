"""Functions, cells, code, methods, and the callables of functools and operator."""

import ctypes
import functools
import operator
import types
import weakref
from collections.abc import Callable, Hashable


def _plain():
    pass


def _new():
    return lambda argument=None: argument


def _called(function, *arguments):
    function(*arguments)
    return function


def _code(**fields):
    return _plain.__code__.replace(**fields)


class _Methods:
    def method(self, *arguments):
        pass


def closure(x):
    return lambda: x


def cell(x):
    return types.CellType(x)


def cell_refilled(x):
    made = types.CellType()
    made.cell_contents = x
    return made


def function_default(x):
    return lambda argument=x: None


def function_keyword_default(x):
    return lambda *, argument=x: None


def function_attribute(x):
    made = _new()
    made.field = x
    return made


def function_globals(x):
    return types.FunctionType(_plain.__code__, {"name": x})


def function_builtins(x):
    return types.FunctionType(_plain.__code__, {"__builtins__": {"name": x}})


def function_name(x: str):
    return types.FunctionType(_plain.__code__, {}, x)


def function_qualified_name(x: str):
    made = _new()
    made.__qualname__ = x
    return made


def function_doc(x):
    made = _new()
    made.__doc__ = x
    return made


def function_module(x):
    made = _new()
    made.__module__ = x
    return made


def function_annotation(x):
    def annotated(argument: x):
        pass

    return annotated


def function_annotations_set(x):
    made = _new()
    made.__annotations__ = {"argument": x}
    return made


def function_annotate(x: Callable):
    made = _new()
    made.__annotate__ = x
    return made


def function_type_parameters(x):
    made = _new()
    made.__type_params__ = (x,)
    return made


def function_called_with_defaults(x):
    return _called(function_keyword_default(x))


def code_constant(x):
    return _code(co_consts=(x,))


def code_name(x: str):
    return _code(co_name=x)


def code_file_name(x: str):
    return _code(co_filename=x)


def code_line_table(x: bytes):
    _plain.__code__.co_linetable
    return _code(co_linetable=x)


def code_lines(x):
    return code_constant(x).co_lines()


def code_positions(x):
    return code_constant(x).co_positions()


def code_branches(x):
    return code_constant(x).co_branches()


def star_arguments(x):
    return (lambda *arguments: arguments)(1, x)


def star_keywords(x):
    return (lambda **keywords: keywords)(first=1, second=x)


def star_keyword_name(x: str):
    return (lambda **keywords: keywords)(**{x: 1})


def method_self(x):
    return types.MethodType(_plain, x)


def method_function(x: Callable):
    return types.MethodType(x, 1)


def bound_method(x):
    instance = _Methods()
    instance.field = x
    return instance.method


def builtin_method(x):
    return x.__reduce_ex__


def builtin_method_of_list(x):
    return [x].append


def builtin_method_module(x):
    made = [].append
    made.__module__ = x
    return made


def builtin_method_with_its_class(x):
    import array

    class Numbers(array.array):
        pass

    numbers = Numbers("i")
    numbers.field = x
    return numbers.extend


def builtin_class_method(x):
    return type("Mapping", (dict,), {"field": x}).fromkeys


def method_wrapper(x):
    return x.__str__


def instance_method(x: Callable):
    make = ctypes.PYFUNCTYPE(ctypes.py_object, ctypes.py_object)
    return make(("PyInstanceMethod_New", ctypes.pythonapi))(x)


def partial_function(x: Callable):
    return functools.partial(x, 1)


def partial_argument(x):
    return functools.partial(max, x)


def partial_keyword(x):
    return functools.partial(dict, key=x)


def partial_attribute(x):
    made = functools.partial(max)
    made.field = x
    return made


def partial_of_partial(x):
    return functools.partial(functools.partial(dict, key=x), other=1)


def partial_with_placeholder(x):
    return functools.partial(max, functools.Placeholder, x)


def partial_restored(x):
    made = functools.partial(max)
    made.__setstate__((max, (x,), {"key": x}, {"field": x}))
    return made


def partial_method(x):
    return functools.partialmethod(_plain, x)


def lru_cache_function(x: Callable):
    return functools.lru_cache(maxsize=2)(x)


def lru_cache_key(x: Hashable):
    return _called(functools.lru_cache(maxsize=2)(lambda *arguments: 1), x)


def lru_cache_result(x):
    waiting = [x]
    return _called(functools.lru_cache(maxsize=2)(lambda: waiting.pop()))


def lru_cache_evicting(x: Hashable):
    made = functools.lru_cache(maxsize=2)(_new())
    for each in (1, x, 2, 3, x):
        made(each)
    return made


def lru_cache_unbounded(x: Hashable):
    return _called(functools.lru_cache(maxsize=None, typed=True)(_new()), x)


def lru_cache_of_size_zero(x: Callable):
    return functools.lru_cache(maxsize=0)(x)


def sort_key_comparison(x: Callable):
    return functools.cmp_to_key(x)


def sort_key_object(x):
    return functools.cmp_to_key(max)(x)


def single_dispatch(x: Callable):
    return functools.singledispatch(closure(x))


def item_getter(x):
    return operator.itemgetter(x)


def item_getter_of_several(x):
    return operator.itemgetter(1, x)


def attribute_getter(x: str):
    return operator.attrgetter(x)


def method_caller_argument(x):
    return operator.methodcaller("method", x)


def method_caller_keyword(x):
    return operator.methodcaller("update", key=x)


def method_caller_name(x: str):
    return operator.methodcaller(x)


def method_caller_called(x):
    return _called(operator.methodcaller("method", x), _Methods())


def method_caller_called_with_keyword(x):
    return _called(operator.methodcaller("update", key=x), {})


def weak_reference_callback(x: Callable):
    target = _Methods()
    return target, weakref.ref(target, x)


def weak_proxy_callback(x: Callable):
    target = _Methods()
    return target, weakref.proxy(target, x)


def weak_callable_proxy_callback(x: Callable):
    target = _new()
    return target, weakref.proxy(target, x)


def weak_reference_subclass(x):
    made = type("Reference", (weakref.ref,), {})(_plain)
    made.field = x
    return made


def weak_key_dictionary(x):
    return weakref.WeakKeyDictionary({_plain: x})


def weak_value_dictionary(x):
    return weakref.WeakValueDictionary({x: _plain})
