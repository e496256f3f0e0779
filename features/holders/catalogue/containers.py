"""Lists, tuples, sets and dicts, and the containers of the library."""

import array
import builtins
import collections
import contextvars
import gc
import marshal
import queue
import types
from collections.abc import Callable

_Pair = collections.namedtuple("_Pair", "first second")


class _Colliding:
    def __hash__(self):
        return 1


def list_display(x):
    return [x]


def list_comprehension(x):
    return [each for each in (x, 1)]


def list_from_iterator(x):
    return list(iter([x]))


def list_slice_assigned(x):
    made = [1, 2, 3]
    made[1:2] = (x, x)
    return made


def tuple_display(x):
    return (x,)


def tuple_mixed(x):
    return (1, "text", x)


def tuple_in_tuple(x):
    return ((1, (x,)), 2)


def tuple_from_list(x):
    return tuple([1, x])


def tuple_from_generator(x):
    return tuple(each for each in (1, x))


def tuple_unpacked(x):
    return (*[1], *[x])


def tuple_sliced(x):
    return (1, x, 2)[1:]


def tuple_added(x):
    return (1,) + (x,)


def tuple_repeated(x):
    return (x,) * 3


def tuple_of_dict_filled_later(x):
    inner = {}
    made = (inner,)
    gc.collect(0)
    inner["key"] = x
    return made


def tuple_of_string_subclass(x: str):
    return tuple([1, x])


def tuple_of_integer_subclass(x: int):
    return tuple([1, x])


def tuple_of_tuple_subclass(x: tuple):
    return tuple([1, x])


def tuple_from_partition(x: str):
    return "a marked b".partition(x)


def tuple_from_divmod(x):
    class Number:
        def __divmod__(self, other):
            return 1, other

    return divmod(Number(), x)


def named_tuple(x):
    return _Pair(1, x)


def named_tuple_replaced(x):
    return _Pair(1, 2)._replace(second=x)


def named_tuple_field(x):
    field = type(_Pair.first)(0, x)
    return field


def set_display(x):
    return {x}


def set_from_list(x):
    return set([1, x])


def set_from_dict(x):
    return set({x: 1})


def set_with_removed_members(x):
    made = set(range(40))
    made.add(x)
    made -= set(range(40))
    return made


def set_symmetric_difference(x):
    return {1} ^ {x}


def frozen_set(x):
    return frozenset([1, x])


def frozen_set_of_set(x):
    return frozenset({x})


def frozen_set_of_string_subclass(x: str):
    return frozenset([1, x])


def dict_value(x):
    return {"key": x}


def dict_key(x):
    return {x: 1}


def dict_string_subclass_key(x: str):
    return {"other": 1, x: 1}


def dict_integer_keys(x):
    return {1: 2, 3: x}


def dict_keywords(x):
    return dict(key=x)


def dict_from_pairs(x):
    return dict([(1, 2), (3, x)])


def dict_from_keys(x):
    return dict.fromkeys({1, 2}, x)


def dict_from_keys_of_dict(x):
    return dict.fromkeys({x: 1})


def dict_comprehension(x):
    return {number: x for number in range(3)}


def dict_merged(x):
    return dict.__or__({1: 2}, {3: x})


def dict_unpacked(x):
    return {**{1: 2}, **{3: x}}


def dict_default_set(x):
    made = {1: 2}
    made.setdefault(3, x)
    return made


def dict_value_replaced(x):
    made = {"key": 1}
    made["key"] = x
    return made


def dict_updated_when_empty(x):
    made = {}
    made.update({"key": x})
    return made


def dict_with_colliding_keys(x):
    return {_Colliding(): 1, _Colliding(): x}


def dict_popped_item(x):
    return {"key": x}.popitem()


def dict_unmarshalled(x):
    made = marshal.loads(marshal.dumps({"key": [1]}))
    made["key"][0] = x
    return made


def frozen_dict_value(x):
    return builtins.frozendict(key=x)


def frozen_dict_key(x):
    return builtins.frozendict({x: 1})


def frozen_dict_from_keys(x):
    return builtins.frozendict.fromkeys([1, 2], x)


def mapping_proxy(x: dict):
    return types.MappingProxyType(x)


def mapping_proxy_value(x):
    return types.MappingProxyType({"key": x})


def namespace(x):
    return types.SimpleNamespace(field=x)


def slice_start(x):
    return slice(x, None)


def slice_stop(x):
    return slice(x)


def slice_step(x):
    return slice(None, None, x)


def deque(x):
    return collections.deque([x])


def deque_bounded(x):
    made = collections.deque([1, 2], maxlen=2)
    made.appendleft(x)
    return made


def deque_rotated(x):
    made = collections.deque([*range(70), x])
    made.rotate(35)
    return made


def default_dict_value(x):
    return collections.defaultdict(list, key=x)


def default_dict_factory(x: Callable):
    return collections.defaultdict(x)


def ordered_dict_value(x):
    return collections.OrderedDict(key=x)


def ordered_dict_key(x):
    return collections.OrderedDict([(x, 1)])


def ordered_dict_reordered(x):
    made = collections.OrderedDict([(x, x), (1, 2)])
    made.move_to_end(x)
    return made


def ordered_dict_attribute(x):
    made = collections.OrderedDict()
    made.field = x
    return made


def counter(x):
    return collections.Counter([x])


def chain_map(x):
    return collections.ChainMap({"key": x})


def simple_queue(x):
    made = queue.SimpleQueue()
    made.put(x)
    return made


def simple_queue_wrapped_round(x):
    made = queue.SimpleQueue()
    for number in range(13):
        made.put(number)
        made.get()
    made.put(x)
    return made


def context_value(x):
    made = contextvars.Context()
    made.run(contextvars.ContextVar("name").set, x)
    return made


def context_of_many(x):
    made = contextvars.Context()
    for _ in range(60):
        made.run(contextvars.ContextVar("name").set, x)
    return made


def context_variable_default(x):
    return contextvars.ContextVar("name", default=x)


def context_variable_name(x: str):
    return contextvars.ContextVar(x)


def context_token(x):
    variable, context = contextvars.ContextVar("name"), contextvars.Context()
    context.run(variable.set, x)
    return context.run(variable.set, 1)


def context_keys(x):
    return context_value(x).keys()


def context_values(x):
    return context_value(x).values()


def context_items(x):
    return context_value(x).items()


def array_attribute(x):
    class Numbers(array.array):
        pass

    made = Numbers("i", [1, 2])
    made.field = x
    return made


def array_iterator(x):
    return iter(array_attribute(x))


def memory_view(x: bytearray):
    return memoryview(x)


def memory_view_of_bytes(x: bytes):
    return memoryview(x)[1:]


def memory_view_cast(x: bytearray):
    return memoryview(x).cast("c").toreadonly()


def memory_view_of_python_buffer(x):
    class Exporter:
        def __buffer__(self, flags):
            return memoryview(b"bytes")

    exporter = Exporter()
    exporter.field, exporter.native = x, bytes.__buffer__
    return memoryview(exporter)
