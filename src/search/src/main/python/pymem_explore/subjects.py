"""What may be called: only that which the named modules themselves define."""

from __future__ import annotations

import builtins
import contextlib
import enum
import importlib
import inspect
import keyword
import pkgutil
import re
import sys
import types
from typing import Any, Iterator, NamedTuple

from pymem_trial import paths

# These reach files, the terminal or other processes, or run text as code.
_NEVER = {
    "builtins": "open|input|print|breakpoint|exit|quit|help|license|credits|copyright"
    "|exec|eval|compile",
    "posix": r"kill.*|fork.*|exec.*|.*spawn.*|system|abort|set.*|chroot|unshare|nice|pidfd.*",
    "_signal": "raise_signal|pthread_kill|pidfd_send_signal|alarm|setitimer|signal",
}
_PROTOCOLS = (
    "init call getitem setitem delitem iter next setstate getstate reduce copy deepcopy enter exit "
    "repr str hash len eq lt add iadd mul or ior and sub contains replace reversed get set"
)
_SPECIAL = {f"__{name}__" for name in _PROTOCOLS.split()}
_UNBOUND = (classmethod, staticmethod, types.ClassMethodDescriptorType, types.BuiltinFunctionType)
# A function or a class that a call gives may be anybody's, and a frame leads everywhere.
_FOREIGN = (
    *(type, types.FunctionType, types.BuiltinFunctionType, types.MethodType),
    *(types.ModuleType, types.FrameType, types.CodeType, super),
)


class Entry(NamedTuple):
    """A function, class or method, under the name of the module through which it was found.

    `owner` is the class of a method's receiver. Any other entry is an attribute of `home`.
    """

    name: str
    module: str
    member: Any
    home: str = ""
    owner: type | None = None

    @property
    def own_name(self) -> str:
        return self.name.rpartition(".")[2]

    @property
    def is_special(self) -> bool:
        return self.own_name in _SPECIAL

    @property
    def is_native(self) -> bool:
        member = self.member
        parts = [member.__init__, member.__new__] if inspect.isclass(member) else [member]
        return not any(
            type(getattr(each, "__func__", each)) is types.FunctionType for each in parts
        )


def _root(module: str) -> str:
    return module.partition(".")[0].lstrip("_")


def _is_public(name: object) -> bool:
    return isinstance(name, str) and name.isidentifier() and name[0] != "_"


class Subjects:
    def __init__(self, names: list[str]) -> None:
        self.modules = {name: importlib.import_module(name) for name in names}
        self._roots = {_root(name) for name in names}
        self.entries: dict[str, Entry] = {}
        self._class_names: dict[type, str] = {}
        members = sorted(self._members(), key=lambda each: not inspect.isclass(each.member))
        own = [each for each in members if callable(each.member) and self._defines(each.member)]
        self.constants = [each for each in members if self.owns(each.member)]
        classes = [each for each in own if inspect.isclass(each.member)]
        for each in sorted(classes, key=lambda each: each.own_name != each.member.__name__):
            self._class_names.setdefault(each.member, each.name)
        self.entries.update((each.name, each) for each in own if self._has_code(each.member))
        for each in classes:
            self.add_methods(each.member, each.module)
            self._add_statics(each)

    def _defines(self, member: Any) -> bool:
        home = getattr(member, "__module__", None)
        name = str(getattr(member, "__name__", ""))
        if home is None and isinstance(member, types.BuiltinFunctionType):
            bound = member.__self__
            if not isinstance(bound, types.ModuleType):
                # Some generators of bindings tell a function nothing of its module.
                return bound is None or self.owns(bound)
            home = bound.__name__
        if not isinstance(home, str) or re.fullmatch(_NEVER.get(home, "$^ "), name):
            return False
        # A native class that names no module counts as a builtin, and is none.
        nameless = home == "builtins" and getattr(builtins, name, None) is not member
        return _root(home) in self._roots or (nameless and _is_extension_class(member))

    def _has_code(self, member: Any) -> bool:
        """To call an enumeration or a bare exception is to run nothing of the module's."""
        if not (inspect.isclass(member) and issubclass(member, (BaseException, enum.Enum))):
            return True
        own = filter(self._defines, member.__mro__) if issubclass(member, BaseException) else ()
        return any("__init__" in vars(each) or "__new__" in vars(each) for each in own)

    def _members(self) -> Iterator[Entry]:
        for name, module in self.modules.items():
            for each in filter(_is_public, dir(module)):
                if not re.fullmatch(_NEVER.get(name, "$^"), each):
                    with contextlib.suppress(Exception):
                        home = "" if module is builtins else name
                        yield Entry(f"{home}.{each}".lstrip("."), name, getattr(module, each), home)

    def _add_statics(self, kind: Entry) -> None:
        is_first_name = self._class_names[kind.member] == kind.name
        for name, own in sorted(vars(kind.member).items()) if is_first_name else ():
            entry = Entry(f"{kind.name}.{name}", kind.module, own, kind.name)
            if _is_public(name) and isinstance(own, _UNBOUND):
                self.entries[entry.name] = entry._replace(member=getattr(kind.member, name))
            elif _is_public(name) and self.owns(own):
                self.constants.append(entry)

    def add_methods(self, kind: type, module: str) -> None:
        """Those of a class and of its bases, each under the class that defines it."""
        for owner in filter(self._defines, kind.__mro__[:-1]):
            for name, own in sorted(vars(owner).items(), key=lambda each: str(each[0])):
                is_method = callable(own) and inspect.isroutine(own) and not keyword.iskeyword(name)
                is_wanted = _is_public(name) or (name in _SPECIAL and owner not in _FOREIGN)
                if is_method and is_wanted and not isinstance(own, _UNBOUND):
                    entry = Entry(f"{self.name_of(owner)}.{name}", module, own, owner=owner)
                    self.entries.setdefault(entry.name, entry)

    def name_of(self, kind: type) -> str:
        return self._class_names.get(kind) or paths.name_of(kind).replace(".<locals>", "")

    def owns(self, item: object) -> bool:
        """Whether it is an instance of one of the modules' classes."""
        is_foreign = isinstance(item, _FOREIGN) or item is None
        return not is_foreign and any(map(self._defines, type(item).__mro__[:-1]))

    def first_alias(self, entry: Entry) -> Entry:
        """Native functions are equal if they run the same C function."""
        if not isinstance(entry.member, (type, types.BuiltinFunctionType, types.FunctionType)):
            return entry
        alike = (each for each in self.entries.values() if type(each.member) is type(entry.member))
        return next(each for each in alike if each.member == entry.member)

    def neighbours(self) -> list[str]:
        """The modules that were not named, though a named one has them or offers their code."""
        found = {
            f"{name}.{each.name}"
            for name, module in self.modules.items()
            for each in pkgutil.iter_modules(getattr(module, "__path__", []))
            if _is_public(each.name)
        }
        found -= {getattr(each.member, "__module__", "") for each in self.entries.values()}
        for each in self._members():
            home = getattr(each.member, "__module__", None) if callable(each.member) else None
            standard = getattr(sys, "stdlib_module_names", None)
            if isinstance(home, str) and standard and _root(home) not in self._roots:
                found.update([] if home.partition(".")[0] in standard else [home])
        return sorted(found - {*self.modules})


def _is_extension_class(member: object) -> bool:
    heap_type = 1 << 9
    if not isinstance(member, type):
        return False
    is_iterator = "iterator" in member.__name__ or member.__name__.startswith("dict_")
    is_core = is_iterator or any(member is each for each in vars(types).values())
    return bool(member.__flags__ & heap_type) or not (is_core or member is type(None))


def attributes_of(item: object) -> list[str]:
    names = {*paths.fields_of(item), *getattr(item, "__dict__", ())}
    # Some native types list attributes that they look up by hand.
    with contextlib.suppress(Exception):
        for name in filter(_is_public, dir(item)):
            if isinstance(getattr(type(item), name, property()), property):
                names.add(name)
    shared = ("__globals__", "__builtins__", "f_globals", "f_builtins", "f_back", "witness")
    usable = [name for name in names if str(name).isidentifier() and not keyword.iskeyword(name)]
    return sorted(name for name in usable if name not in shared)
