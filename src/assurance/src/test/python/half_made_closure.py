"""Prints True if a call keeps its argument after its cell could not be allocated."""

import _testcapi
import sys


def close_over(item):
    return lambda: item


def fails(item, allocation):
    _testcapi.set_nomemory(allocation, allocation + 1)
    try:
        close_over(item)
    except MemoryError:
        pass
    _testcapi.remove_mem_hooks()


item = object()
before = sys.getrefcount(item)
for allocation in range(3):
    fails(item, allocation)
print(sys.getrefcount(item) > before)
