"""Compiles a C probe against this interpreter's own headers, once, and loads it."""

import hashlib
import importlib.util
import os
import sys
import sysconfig
from types import ModuleType

from .build import IS_UNPACKED
from .registry import Unsupported

_SOURCES = os.path.join(os.path.dirname(os.path.dirname(__file__)), "probe")
_WINDOWS = sys.platform == "win32"
_SUFFIX = ".pyd" if _WINDOWS else ".so"
# This probe stands in front of every allocation, and has a malloc of its own.
_FLAGS = {"watch": ["-O2", "-fno-builtin", "-fno-strict-aliasing", "-pthread", "-ldl"]}


def load(name: str, header: str) -> ModuleType:
    """probe/NAME.c, which needs that header, as a module. Unsupported says what to install."""
    try:
        return _load(name, header)
    except Unsupported:
        raise
    except Exception as problem:  # Such as from a sysconfig that does not suit this build.
        raise Unsupported(f"the C probe cannot be built or loaded here: {problem}") from None


def _load(name: str, header: str) -> ModuleType:
    library = os.path.join(_cache(), f"{name}-{_fingerprint()}{_SUFFIX}")
    if os.path.exists(library):
        try:
            return _import(name, library)
        except ImportError:
            pass  # A damaged file is built again.
    _compile(name, header, library)
    try:
        return _import(name, library)
    except ImportError as problem:
        raise Unsupported(
            f"the C probe does not load: name a compiler for this platform in CC ({problem})"
        ) from None


def _cache() -> str:
    base = os.environ.get("XDG_CACHE_HOME") or os.path.join(os.path.expanduser("~"), ".cache")
    folder = os.path.join(base, "pymem-tck")
    try:
        os.makedirs(folder, mode=0o700, exist_ok=True)
    except OSError:
        pass
    if os.access(folder, os.W_OK):
        return folder
    if not IS_UNPACKED:
        raise Unsupported(f"the C probe cannot be kept in {folder}: set XDG_CACHE_HOME")
    return _SOURCES


def _fingerprint() -> str:
    executable = os.path.realpath(sys.executable or "")
    # The time tells apart the rebuilds of an interpreter that someone is working on. An embedded
    # one may have no file of its own.
    built = os.path.isfile(executable) and os.path.getmtime(executable)
    digest = hashlib.sha256(ascii((sys.version, sys.prefix, executable, built)).encode())
    for name in sorted(os.listdir(_SOURCES)):
        if name.endswith((".c", ".h")):
            with open(os.path.join(_SOURCES, name), "rb") as source:
                digest.update(source.read())
    return digest.hexdigest()[:24]


def _compile(name: str, header: str, library: str) -> None:
    import shlex
    import shutil
    import subprocess
    import tempfile

    include = sysconfig.get_path("include")
    if not os.path.exists(os.path.join(include, header)):
        raise Unsupported(
            f"{include} has no {header}: install this Python's development "
            "headers (python3-dev or the like)"
        )
    compiler = shlex.split(os.environ.get("CC", ""), posix=not _WINDOWS) or ["cc"]
    if not shutil.which(compiler[0]):
        raise Unsupported(f"there is no {compiler[0]}: install gcc or clang, or name one in CC")
    folders = [_SOURCES, include, sysconfig.get_path("platinclude")]
    folders += [os.path.join(include, "internal"), os.path.join(include, "internal", "mimalloc")]
    # Another run may be compiling too, so the file appears under its name in one step.
    with tempfile.TemporaryDirectory(dir=os.path.dirname(library)) as scratch:
        draft = os.path.join(scratch, "probe" + _SUFFIX)
        source = os.path.join(_SOURCES, name + ".c")
        command = compiler + ["-shared", "-fPIC", "-w", source, "-o", draft] + _linking()
        command += _FLAGS.get(name, [])
        command += ["-I" + folder for folder in folders]
        done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True)
        if done.returncode != 0:
            lines = done.stderr.decode(errors="replace").splitlines()
            cause = next((line for line in lines if "error" in line), f"status {done.returncode}")
            raise Unsupported(f"the C probe does not compile against {include}: {cause}")
        os.replace(draft, library)


def _linking() -> "list[str]":
    """How a module finds the interpreter's functions, where that does not go without saying."""
    if _WINDOWS:
        threading = ["-DPy_GIL_DISABLED"] if sysconfig.get_config_var("Py_GIL_DISABLED") else []
        version = "{}{}{}".format(*sys.version_info[:2], "t" if threading else "")
        return [*threading, "-L" + os.path.join(sys.base_prefix, "libs"), "-lpython" + version]
    return ["-undefined", "dynamic_lookup"] if sys.platform == "darwin" else []


def _import(name: str, library: str) -> ModuleType:
    spec = importlib.util.spec_from_file_location("pymem_" + name, library)
    if spec is None or spec.loader is None:
        raise ImportError("this Python loads no extension modules")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module
