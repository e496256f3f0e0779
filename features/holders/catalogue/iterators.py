"""Views and iterators, and the results that some of them fill again and again."""

import collections
import gc
import itertools
import struct
from collections.abc import Callable, Iterable, Iterator


def _advanced(iterator, times=1):
    for _ in range(times):
        next(iterator)
    return iterator


def _refilled(iterator):
    """Its result tuple held only numbers when a collection saw it, and then takes the object."""
    next(iterator)
    gc.collect(0)
    next(iterator)
    return iterator


def _once(*items):
    """Yields the items, and lets go of each."""
    waiting = list(reversed(items))
    return iter(waiting.pop, Ellipsis)


class _Wide(str):
    def __new__(cls):
        return super().__new__(cls, "\u20ac\u20ac")


def list_iterator(x):
    return iter([x])


def list_reversed(x):
    return reversed([x])


def tuple_iterator(x):
    return iter((x,))


def tuple_reversed(x):
    return reversed((x,))


def set_iterator(x):
    return iter({x})


def frozen_set_iterator(x):
    return iter(frozenset([x]))


def dict_keys(x):
    return {x: 1}.keys()


def dict_values(x):
    return {1: x}.values()


def dict_items(x):
    return {1: x}.items()


def dict_view_mapping(x):
    return {1: x}.keys().mapping


def dict_key_iterator(x):
    return iter({x: 1})


def dict_value_iterator(x):
    return iter({1: x}.values())


def dict_item_iterator(x):
    return iter({1: x}.items())


def dict_item_result(x):
    return _refilled(iter({1: 2, 3: x}.items()))


def dict_keys_reversed(x):
    return reversed({x: 1})


def dict_values_reversed(x):
    return reversed({1: x}.values())


def dict_items_reversed(x):
    return reversed({1: x}.items())


def dict_items_reversed_result(x):
    return _refilled(reversed({1: x, 2: 3}.items()))


def ordered_dict_keys(x):
    return collections.OrderedDict(key=x).keys()


def ordered_dict_values(x):
    return collections.OrderedDict(key=x).values()


def ordered_dict_items(x):
    return collections.OrderedDict(key=x).items()


def ordered_dict_iterator(x):
    return iter(collections.OrderedDict([(x, 1)]))


def ordered_dict_item_result(x):
    return _refilled(iter(collections.OrderedDict(a=1, b=x).items()))


def deque_iterator(x):
    return iter(collections.deque([x]))


def deque_reversed(x):
    return reversed(collections.deque([x]))


def ascii_iterator(x: str):
    return iter(x)


def string_iterator(x: _Wide):
    return iter(x)


def bytes_iterator(x: bytes):
    return iter(x)


def bytearray_iterator(x: bytearray):
    return iter(x)


def memory_view_iterator(x: bytearray):
    return iter(memoryview(x))


def sequence_iterator(x):
    class Indexed:
        def __getitem__(self, index):
            return [x][index]

    return iter(Indexed())


def sequence_reversed(x):
    return reversed(type("Indexed", (), {"__len__": lambda _: 1, "__getitem__": lambda *_: x})())


def callable_iterator(x: Callable):
    return iter(x, None)


def callable_iterator_sentinel(x):
    return iter(int, x)


def enumerate_source(x: Iterator):
    return enumerate(x)


def enumerate_result(x):
    return _refilled(enumerate(_once(1, x)))


def enumerate_past_a_word(x):
    return _refilled(enumerate(_once(1, x), 2**70))


def filter_source(x: Iterator):
    return filter(None, x)


def filter_function(x: Callable):
    return filter(x, [1, 2, 3])


def map_source(x: Iterator):
    return map(id, x)


def map_function(x: Callable):
    return map(x, [1, 2, 3])


def map_of_several(x: Iterator):
    return map(max, [1, 2, 3], x)


def zip_source(x: Iterator):
    return zip(x)


def zip_of_several(x: Iterator):
    return zip([1, 2], x, [3, 4])


def zip_result(x):
    return _refilled(zip(_once(1, x)))


def accumulate_source(x: Iterator):
    return itertools.accumulate(x, lambda total, each: each)


def accumulate_function(x: Callable):
    return itertools.accumulate([1, 2, 3], x)


def accumulate_initial(x):
    return itertools.accumulate([], initial=x)


def accumulate_total(x):
    return _advanced(itertools.accumulate(_once(x)))


def batched_source(x: Iterator):
    return itertools.batched(x, 2)


def batched_result(x):
    return next(itertools.batched([1, x], 3))


def chain_source(x: Iterator):
    return itertools.chain(x)


def chain_from_iterable(x: Iterator):
    return itertools.chain.from_iterable(x)


def chain_active(x):
    return _advanced(itertools.chain.from_iterable(_once([1, x])))


def combinations_pool(x):
    return itertools.combinations([1, x], 1)


def combinations_result(x):
    return _refilled(itertools.combinations([1, x], 1))


def combinations_with_replacement_pool(x):
    return itertools.combinations_with_replacement([1, x], 2)


def combinations_with_replacement_result(x):
    return _refilled(itertools.combinations_with_replacement([1, x], 1))


def compress_data(x: Iterator):
    return itertools.compress(x, [1, 0, 1])


def compress_selectors(x: Iterator):
    return itertools.compress([1, 2, 3], x)


def count_start(x: float):
    return itertools.count(x)


def count_step(x: float):
    return itertools.count(1, x)


def cycle_source(x: Iterator):
    return itertools.cycle(x)


def cycle_saved(x):
    return _advanced(itertools.cycle(_once(x, ...)), 2)


def dropwhile_source(x: Iterator):
    return itertools.dropwhile(callable, x)


def dropwhile_predicate(x: Callable):
    return itertools.dropwhile(x, [1, 2, 3])


def filterfalse_source(x: Iterator):
    return itertools.filterfalse(callable, x)


def filterfalse_predicate(x: Callable):
    return itertools.filterfalse(x, [1, 2, 3])


def groupby_source(x: Iterator):
    return itertools.groupby(x)


def groupby_key_function(x: Callable):
    return itertools.groupby([1, 2, 3], x)


def groupby_current(x):
    return _advanced(itertools.groupby(_once(x, ...)))


def groupby_group(x):
    return next(itertools.groupby(_once(x, ...)))[1]


def islice_source(x: Iterator):
    return itertools.islice(x, 1, None)


def pairwise_source(x: Iterator):
    return itertools.pairwise(x)


def pairwise_result(x):
    return _refilled(itertools.pairwise(_once(1, 2, x, ...)))


def permutations_pool(x):
    return itertools.permutations([1, x])


def permutations_result(x):
    return _refilled(itertools.permutations([1, x], 1))


def product_pool(x):
    return itertools.product([1, x], repeat=2)


def product_source(x: Iterable):
    return itertools.product(x, [x])


def product_result(x):
    return _refilled(itertools.product([1, x]))


def repeat(x):
    return itertools.repeat(x)


def repeat_counted(x):
    return itertools.repeat(x, 2)


def starmap_source(x: Iterator):
    return itertools.starmap(id, x)


def starmap_function(x: Callable):
    return itertools.starmap(x, [(1,), (2,)])


def takewhile_source(x: Iterator):
    return itertools.takewhile(id, x)


def takewhile_predicate(x: Callable):
    return itertools.takewhile(x, [1, 2, 3])


def tee_source(x: Iterator):
    return itertools.tee(x)[0]


def tee_of_wrapped_source(x: Iterator):
    return itertools.tee(filter(None, x))[1]


def tee_buffer(x):
    ahead, behind = itertools.tee(_once(*range(60), x, ...))
    _advanced(ahead, 61)
    return behind


def zip_longest_source(x: Iterator):
    return itertools.zip_longest(x, [1])


def zip_longest_fill_value(x):
    return itertools.zip_longest([1], [], fillvalue=x)


def zip_longest_result(x):
    return _refilled(itertools.zip_longest(_once(1, x, ...)))


def struct_iterator(x: bytearray):
    return struct.iter_unpack("b", x)
