"""What may be called: only that which the named modules themselves define."""

import builtins
import contextlib
import importlib
import inspect
import keyword
import re
import types

from pymem_trial import paths

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Iterator

# These reach files, the terminal or other processes, or run text as code.
_NEVER = {
    "builtins": "open|input|print|breakpoint|exit|quit|help|license|credits|copyright"
    "|exec|eval|compile",
    "posix": r"kill.*|fork.*|exec.*|.*spawn.*|system|abort|set.*|chroot|unshare|nice|pidfd.*",
    "_signal": "raise_signal|pthread_kill|pidfd_send_signal|alarm|setitimer|signal",
}
_PROTOCOLS = (
    "init call getitem setitem delitem iter next setstate reduce copy enter exit repr eq lt "
    "add iadd mul or ior and sub contains replace get set"
)
_SPECIAL = {f"__{name}__" for name in _PROTOCOLS.split()}
_CONTAINERS = (list, dict, set, frozenset, tuple)
_FUNCTIONS = (type, types.FunctionType, types.BuiltinFunctionType, types.MethodType)
_MOST_KEYWORDS = 16


def _root(module: str) -> str:
    return module.partition(".")[0].lstrip("_")


class Subjects:
    def __init__(self, names: "list[str]") -> None:
        self.modules = {name: importlib.import_module(name) for name in names}
        self._roots = {_root(name) for name in names}

    def _defines(self, member: "Any") -> bool:
        home = getattr(member, "__module__", None)
        name = getattr(member, "__name__", "")
        if home is None and isinstance(getattr(member, "__self__", None), types.ModuleType):
            home = member.__self__.__name__
        if not isinstance(home, str) or re.fullmatch(_NEVER.get(home, "$^"), name):
            return False
        # A native class that names no module counts as a builtin, and is none.
        nameless = home == "builtins" and getattr(builtins, name, None) is not member
        return _root(home) in self._roots or (nameless and _is_extension_class(member))

    def _members(self) -> "Iterator[tuple[str, Any]]":
        for module_name, module in self.modules.items():
            prefix = "" if module is builtins else module_name + "."
            for name in sorted(dir(module)):
                member = getattr(module, name, None)
                if not name.startswith("_") and callable(member) and self._defines(member):
                    if not re.fullmatch(_NEVER.get(module_name, "$^"), name):
                        yield prefix + name, member

    def callables(self) -> "list[str]":
        """Functions, classes and class methods, as expressions. Classes come first."""
        found = []
        for spelt, member in sorted(
            self._members(), key=lambda each: not isinstance(each[1], type)
        ):
            found.append(spelt)
            for name, own in sorted(vars(member).items()) if isinstance(member, type) else ():
                unbound = (classmethod, staticmethod, types.ClassMethodDescriptorType)
                if not name.startswith("_") and isinstance(own, unbound):
                    found.append(f"{spelt}.{name}")
        return found

    def classes(self) -> "list[str]":
        return [
            spelt
            for spelt, member in self._members()
            if isinstance(member, type) and not issubclass(member, BaseException)
        ]

    def owns(self, item: object) -> bool:
        return any(self._defines(kind) for kind in type(item).__mro__ if kind is not object)

    def methods_of(self, item: object) -> "list[str]":
        names = {
            name
            for kind in type(item).__mro__
            if kind is not object and (kind in _CONTAINERS or self._defines(kind))
            for name, member in vars(kind).items()
            if (name in _SPECIAL or not name.startswith("_")) and inspect.isroutine(member)
        }
        # A function that an attribute leads to may be anybody's.
        return sorted(names - {"__call__"} if isinstance(item, _FUNCTIONS) else names)


def _is_extension_class(member: object) -> bool:
    heap_type = 1 << 9
    core = [each for each in vars(types).values() if isinstance(each, type)]
    return isinstance(member, type) and (bool(member.__flags__ & heap_type) or member not in core)


def attributes_of(item: object) -> "list[str]":
    names = {*paths.fields_of(item), *getattr(item, "__dict__", ())}
    # Some native types list attributes that they look up by hand.
    with contextlib.suppress(Exception):
        names.update(each for each in dir(item) if each[0] != "_" and not hasattr(type(item), each))
    shared = ("__globals__", "__builtins__", "f_globals", "f_builtins", "f_back", "witness")
    return sorted(name for name in names if str(name).isidentifier() and name not in shared)


def keywords_of(function: "Any") -> "list[str]":
    """Likely keywords: from its signature, its docstring and, for a class, its attributes."""
    names: "list[str]" = []
    with contextlib.suppress(Exception):
        names += inspect.signature(function).parameters
    heading = re.match(r"[^(\n]*\(([^)]*)\)", str(getattr(function, "__doc__", "")))
    names += re.findall(r"[a-z_]\w*", heading.group(1)) if heading else []
    if isinstance(function, type):
        names += [name for name, own in vars(function).items() if inspect.isdatadescriptor(own)]
    usable = [name for name in dict.fromkeys(names) if not keyword.iskeyword(name)]
    return [name for name in usable if not name.startswith("__")][:_MOST_KEYWORDS]
