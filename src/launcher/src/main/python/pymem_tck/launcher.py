"""Starts the kit's jar, so that its exit code and signals are the command's own."""

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

from . import class_archive, java, reports, tool_runners

_HERE = Path(__file__).parent
_JAR = _HERE / "pymem-tck.jar"
_NOT_MADE = 2


def _as_typed(command: str) -> str:
    """The shell gives a script its whole path, also when it found it on the PATH."""
    name = os.path.basename(command)
    found = shutil.which(name)
    # Windows adds ".EXE" to the one, and pip's script takes ".exe" off the other.
    return name if found and os.path.dirname(found) == os.path.dirname(command) else command


def _use_utf8_locale() -> None:
    """On Linux, Java can name a file with an accent only under one."""
    locale = os.environ.get("LC_ALL") or os.environ.get("LC_CTYPE") or os.environ.get("LANG", "")
    if sys.platform == "linux" and not locale.lower().endswith(("utf-8", "utf8")):
        os.environ["LC_ALL"] = "C.UTF-8"


def _command(arguments: "list[str]") -> "list[str]":
    if _HERE.match("src/launcher/src/main/python/*"):
        # An editable install. The checkout's own launcher rebuilds the jar when a source changes.
        return ["bash", str(_HERE.parents[5] / "tck"), *arguments]
    start = java.able_to_start(_JAR, f"@{_HERE / 'jvm.options'}")
    subcommand = arguments[0] if arguments else "--help"
    # A CI job starts afresh each time, so it would never win back the time that the archive takes.
    if not subcommand.startswith("-") and not os.environ.get("CI"):
        start += class_archive.options(start, _JAR)
    if subcommand == "diff":
        start.append("-XX:TieredStopAtLevel=4")
    return [*start, f"-Dpymem.launcher={_as_typed(sys.argv[0])}", "-jar", str(_JAR), *arguments]


def _run(command: "list[str]") -> int:
    if sys.platform == "win32":
        # There os.execv would return to the shell at once with 0, and so pass every gate.
        with subprocess.Popen(command) as kit:
            # Ctrl-C reaches Java too, which then ends in its own time.
            signal.signal(signal.SIGINT, signal.SIG_IGN)
            return kit.wait()
    # Python ignores this signal, and the implementation under test would inherit that.
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    os.execvp(command[0], command)


def _refuse(cause: str) -> int:
    print(f"pymem-tck: {cause}", file=sys.stderr)
    reports.discard(sys.argv[1:])
    return _NOT_MADE


def main() -> int:
    _use_utf8_locale()
    tool_runners.restore_the_users_path()
    try:
        return _run(_command(sys.argv[1:]))
    except KeyboardInterrupt:
        return 128 + signal.SIGINT
    except java.Unusable as problem:
        return _refuse(str(problem))
    except OSError as problem:
        return _refuse(f"cannot start the kit: {problem}")
