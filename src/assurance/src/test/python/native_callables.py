"""Finds the functions and methods of this CPython's standard library that are written in C.

A callable is known by the address of its C function. So aliases count once, and so do the
operators that share a slot, such as the six comparisons of one type.
"""

import ctypes
import importlib
import os
import sys
import types

WORD = ctypes.sizeof(ctypes.c_void_p)
NO_ARGUMENTS = 0x4
ONLY_SELF = "($self, /)"
TP_NEW = 65
get_slot = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_int)(
    ("PyType_GetSlot", ctypes.pythonapi)
)
METHODS = (types.MethodDescriptorType, types.ClassMethodDescriptorType)


def word(address, index):
    return ctypes.c_size_t.from_address(address + index * WORD).value


def function_of(item):
    """The address of a callable's C function and whether it takes an object, or None."""
    if isinstance(item, types.MethodWrapperType):
        item = vars(item.__objclass__)[item.__name__]
    if isinstance(item, staticmethod):
        item = item.__func__
    if isinstance(item, types.WrapperDescriptorType):
        return word(id(item), 6), item.__text_signature__ != ONLY_SELF
    if isinstance(item, types.BuiltinFunctionType) and item.__name__ == "__new__":
        return get_slot(item.__self__, TP_NEW), True
    if isinstance(item, (types.BuiltinFunctionType, *METHODS)):
        definition = word(id(item), 5 if isinstance(item, METHODS) else 2)
        flags = ctypes.c_int.from_address(definition + 2 * WORD).value
        return word(
            definition, 1
        ), not flags & NO_ARGUMENTS and item.__text_signature__ != ONLY_SELF
    return None


def entered_by(callee):
    """The C functions that receive the arguments of a call."""
    parts = [callee, type(callee).__call__]
    if isinstance(callee, type):
        parts += [callee.__new__, callee.__init__]
    return {found[0] for found in map(function_of, parts) if found}


def native_modules():
    folder = next(each for each in sys.path if each.endswith("lib-dynload"))
    names = {*sys.builtin_module_names, *(file.split(".")[0] for file in os.listdir(folder))}
    for name in sorted(names & sys.stdlib_module_names):
        try:
            yield importlib.import_module(name)
        except ImportError:
            continue


def inner_modules():
    return [each for each in vars(sys).values() if isinstance(each, types.ModuleType)]


def classes():
    found = [object]
    for kind in found:
        found += [each for each in type.__subclasses__(kind) if each.__base__ is kind]
    return found


def taking_an_object():
    """The name of each such callable, by its address."""
    owners = [(module.__name__, module) for module in (*native_modules(), *inner_modules())]
    owners += [(f"{kind.__module__}.{kind.__name__}", kind) for kind in classes()]
    names = {}
    for prefix, owner in owners:
        for name, member in vars(owner).items():
            address, takes_an_object = function_of(member) or (0, False)
            if takes_an_object:
                names.setdefault(address, f"{prefix}.{name}")
    return names
