"""Makes each call of a folder like features/calls a few times, and prints what it finds.

fault    ID    what is wrong with the line
lacking  ID    what this Python does not have
reached  NAME  a native callable that is the last call of some line
missed   NAME  any other that takes an object
"""

import ast
import builtins
import importlib
import os
import pathlib
import sys
import tempfile
import warnings

import native_callables

FOLDER = pathlib.Path(sys.argv[1])
sys.path.insert(0, str(FOLDER))

import fixtures  # noqa: E402

ROUNDS = 3
entered = set()
unraisable = []


class Marked:
    pass


def noting(callee):
    entered.update(native_callables.entered_by(callee))
    return callee


def function_of(line):
    """The line as a function of x, which notes what its last statement calls."""
    tree = ast.parse(f"def subject(x): {line}")
    body = tree.body[0].body
    call = body[-1].value
    if not isinstance(call, ast.Call):
        raise ValueError("the last statement is no call")
    call.func = ast.Call(ast.Name("noting", ast.Load()), [call.func], [])
    body[-1] = ast.Return(call)
    code = compile(ast.fix_missing_locations(tree), "<call>", "exec")
    scope = {**vars(builtins), **vars(fixtures), "noting": noting, "__name__": "calls"}
    names = {node.id for node in ast.walk(tree) if isinstance(node, ast.Name)}
    for name in names & sys.stdlib_module_names - set(scope):
        scope[name] = importlib.import_module(name)
    exec(code, scope)
    return scope["subject"]


def surroundings():
    return {
        "descriptors": os.listdir("/dev/fd"),
        "files": os.listdir(tempfile.gettempdir()),
        "working folder": os.getcwd(),
        "environment": dict(os.environ),
        "streams and hooks": (sys.stdin, sys.stdout, sys.stderr, sys.gettrace(), sys.getprofile()),
        "unraisable exceptions": unraisable[:],
    }


def make(line):
    subject = function_of(line)
    before = surroundings()
    for _ in range(ROUNDS):
        if subject(Marked()) is NotImplemented and "NotImplemented" not in line:
            raise ValueError("the operands were refused")
    for what, now in surroundings().items():
        if now != before[what]:
            raise ValueError(f"it changed the {what} from {before[what]} to {now}")


def main():
    callables = native_callables.taking_an_object()
    reached = set()
    for file in sorted(FOLDER.glob("*.tsv")):
        rows = [row.split("\t") for row in file.read_text("utf-8").splitlines()]
        names = [name for name, _ in rows]
        for name, line in rows:
            entered.clear()
            try:
                if names.count(name) > 1 or not (name.isidentifier() and name.islower()):
                    raise ValueError("its name must be a lower-case identifier, and its own")
                make(line)
                reached |= entered
            except (ImportError, NotImplementedError) as gap:
                print("lacking", f"{file.stem}.{name}", repr(gap), sep="\t")
            except Exception as fault:
                print("fault", f"{file.stem}.{name}", repr(fault), sep="\t")
    for address, name in callables.items():
        print("reached" if address in reached else "missed", name, sep="\t")


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    sys.unraisablehook = lambda report: unraisable.append(repr(report.exc_value))
    with tempfile.TemporaryDirectory() as tempfile.tempdir:
        os.chdir(tempfile.tempdir)
        main()
