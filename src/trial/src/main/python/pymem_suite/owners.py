"""Sorts the loaded modules into the tools, the tests' own, the libraries and the extension."""

from __future__ import annotations

import importlib.machinery
import os
import re
import sys
import sysconfig
import types
from typing import Any, Iterator

from pymem_trial import paths

_TOOLS = frozenset(
    "__main__ pymem_suite pymem_trial pymem_watch pytest _pytest pluggy py execnet mock".split()
)
# Their native code serves a test, and is never what is tested.
_NATIVE_TOOLS = frozenset(["hypothesis", "coverage", "pymem_watch"])
_SUFFIXES = tuple(importlib.machinery.EXTENSION_SUFFIXES)
_INSTALLED = re.compile(r"/(site|dist)-packages/")


def _namespace(module: types.ModuleType) -> dict[str, Any]:
    """Without a word to the module, which may load itself when it is first touched."""
    found: dict[str, Any] = object.__getattribute__(module, "__dict__")
    return found


def _file_of(module: types.ModuleType) -> str:
    file = _namespace(module).get("__file__")
    return file if isinstance(file, str) else ""


def _is_standard(name: str, file: str) -> bool:
    return not _INSTALLED.search(file) and (
        file.startswith(sysconfig.get_path("stdlib") + os.sep)
        or (name in sys.stdlib_module_names and (not file or "lib-dynload" in file))  # type: ignore[attr-defined, unused-ignore]
    )


def mappings() -> Iterator[tuple[int, int, str, str]]:
    """The start, end, permissions and file of each part of this process's memory."""
    with open("/proc/self/maps", "rb") as lines:
        for fields in [line.rstrip(b"\n").split(None, 5) for line in lines]:
            start, end = (int(each, 16) for each in fields[0].split(b"-"))
            yield start, end, fields[1].decode(), os.fsdecode(fields[5] if fields[5:] else b"")


def choose_extensions(native: dict[str, str], project: str) -> dict[str, str]:
    """The project's own among the native modules, by name. If none is known to be, then all.

    Its own are not installed, or have a name that `project` mentions.
    """
    words = set(re.split(r"[^a-z0-9]+", project.lower()))
    own = {
        name: file
        for name, file in native.items()
        if not _INSTALLED.search(file)
        or set(name.partition(".")[0].lower().strip("_").split("_")) <= words
    }
    return own or native


class Owners:
    """What a census starts from. The first root leads to the tools, and each has a label."""

    def __init__(self, probe: Any, session: Any) -> None:
        self._probe, self._session, self._modules = probe, session, 0
        plugins = session.config.pluginmanager
        self.test_files = {str(item.path) for item in session.items}
        self.test_files |= {
            _file_of(each)
            for each in plugins.get_plugins()
            if isinstance(each, types.ModuleType) and _file_of(each).endswith("conftest.py")
        }
        self._tools = {*_TOOLS, *_NATIVE_TOOLS}
        for plugin, _ in plugins.list_plugin_distinfo():
            self._tools.add(getattr(plugin, "__name__", "").partition(".")[0])
        self._project = self._describe_project(session.config.rootpath)
        self.extensions: dict[str, str] = {}
        self.tests: list[types.ModuleType] = []
        self.refresh()

    @staticmethod
    def _describe_project(root: Any) -> str:
        text = ""
        for name in ("pyproject.toml", "setup.cfg"):
            if (root / name).is_file():
                text += (root / name).read_text("utf-8", "replace")
        return " ".join([root.name, *re.findall(r"(?m)^name *= *(.*)", text)[:1]])

    def refresh(self) -> None:
        """Takes in what has been imported since."""
        if self._modules == len(sys.modules):
            return
        self._modules = len(sys.modules)
        self._tool_modules: list[object] = [sys.modules, self._session]
        self._libraries: dict[str, object] = {}
        self.tests, native = [], {}
        for name, module in list(sys.modules.items()):
            if not issubclass(type(module), types.ModuleType):
                continue
            top, file = name.partition(".")[0], _file_of(module)
            is_native = file.endswith(_SUFFIXES)
            if file in self.test_files:
                self.tests.append(module)
            elif not (
                _is_standard(top, file) or top in (_NATIVE_TOOLS if is_native else self._tools)
            ):
                self._libraries[name] = module
                native.update({name: os.path.realpath(file)} if is_native else {})
        self._libraries["a class"] = paths.all_classes()
        self.extensions = choose_extensions(native, self._project)
        files = set(self.extensions.values())
        code = [each[:2] for each in mappings() if "x" in each[2] and each[3] in files]
        self._probe.set_extension([address for part in code for address in part])

    def roots(self, *kits_own: object) -> tuple[list[object], list[str], int, list[object]]:
        """The roots, their labels, the place of the first library among them, and the stops."""
        labelled: list[tuple[str, object]] = [("", [*kits_own, *self._tool_modules])]
        for module in self.tests:
            own = _namespace(module)
            stem = str(own.get("__name__")).rpartition(".")[2]
            labelled += [(f"{stem}.{name}", value) for name, value in own.items()]
        first_library = len(labelled)
        # An extension's module comes before the package that takes names from it.
        labelled += sorted(self._libraries.items(), key=lambda each: each[0] not in self.extensions)
        modules = [*self.tests, *self._libraries.values()]
        stops = [each for each in modules if isinstance(each, types.ModuleType)]
        return (
            [root for _, root in labelled],
            [label for label, _ in labelled],
            first_library,
            [*stops, *map(_namespace, stops)],
        )

    def is_extensions(self, thing: object) -> bool:
        """Whether a class or a native function comes from the extension's package."""
        home = getattr(thing, "__module__", None)
        if home is None:
            home = type(getattr(thing, "__self__", None)).__module__
        tops = {name.partition(".")[0] for name in self.extensions}
        return isinstance(home, str) and home.partition(".")[0] in tops
