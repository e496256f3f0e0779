"""Prints each native type of this CPython that can hold a reference, and if a holder reaches it.

A type is native if it has a deallocator or a traversal of its own in C. It can hold a reference if
it is collectable, has an object member, or is seen to hold one. A holder reaches the types of the
objects on any way from what it returns to the object that it was given. Those of sealed.py hold
only their own class, and are reached by being made.
"""

import ctypes
import gc
import importlib
import os
import pathlib
import sys
import types
import warnings

ROOT = pathlib.Path(sys.argv[1])
sys.path.insert(0, str(ROOT / "src/trial/src/main/python"))

from pymem_trial import paths  # noqa: E402
from pymem_trial.listing import subjects_of  # noqa: E402
from pymem_trial.loading import File  # noqa: E402
from pymem_trial.subject import Subject  # noqa: E402

HAVE_GC = 1 << 14
DEALLOCATOR, TRAVERSAL = 52, 71
get_slot = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_int)(
    ("PyType_GetSlot", ctypes.pythonapi)
)


class Plain:
    pass


def import_native_modules():
    folder = next(each for each in sys.path if each.endswith("lib-dynload"))
    names = {*sys.builtin_module_names, *(file.split(".")[0] for file in os.listdir(folder))}
    for name in sorted(names & sys.stdlib_module_names):
        try:
            importlib.import_module(name)
        except ImportError:
            continue


def is_native(kind):
    return kind is not object and any(
        get_slot(kind, slot) not in (get_slot(Plain, slot), get_slot(kind.__base__, slot))
        for slot in (DEALLOCATOR, TRAVERSAL)
    )


def has_object_member(kind):
    # PyMemberDescrObject holds its PyMemberDef after five words, whose second field is the type.
    word = ctypes.sizeof(ctypes.c_void_p)
    return any(
        ctypes.c_int.from_address(
            ctypes.c_void_p.from_address(id(each) + 5 * word).value + word
        ).value
        in (6, 16)
        for each in vars(kind).values()
        if isinstance(each, types.MemberDescriptorType)
    )


def holders():
    for path in sorted((ROOT / "features/holders/catalogue").glob("*.py")):
        file = File(str(path), path.read_text(), bundled=True)
        for each in subjects_of(file)["subjects"]:
            if not each["operation"]:
                yield Subject(file, each["name"])


def types_reached_by(subject):
    holder, x = subject.holder, subject.new_marked()
    before = sys.getrefcount(x)
    try:
        held = holder(x)
    except (ImportError, AttributeError, NameError, NotImplementedError):
        return set()
    gc.collect()
    if sys.getrefcount(x) == before:
        return set()
    near = paths.search(held, object(), paths.members_and_fields_of)[1][:60]
    way = [each for each in near if paths.search(each, x, paths.members_and_fields_of)[0]]
    sealed = near if holder.__code__.co_filename.endswith("sealed.py") else []
    return {base for each in [*(way or [held]), *sealed] for base in type(each).__mro__}


warnings.simplefilter("ignore")
sys.unraisablehook = id
import_native_modules()
gc.freeze()
reached = set().union(*map(types_reached_by, holders()))
verdicts = {}
for kind in filter(is_native, paths.all_classes()):
    if kind.__flags__ & HAVE_GC or has_object_member(kind) or kind in reached:
        name = paths.name_of(kind)
        verdicts[name] = verdicts.get(name) or kind in reached
for name, is_reached in sorted(verdicts.items()):
    print("reached" if is_reached else "missed", name, sep="\t")
