"""Rewrites each scenario's Python in a folder so that a linter sees all of it.

A file has the scenario's doc strings and expressions, with form feeds between them. Source that
they keep in a string, to run it later, becomes code. What cannot be compiled is printed.
"""

import ast
import pathlib
import sys
import textwrap


class WithoutDel(ast.NodeTransformer):
    """A linter takes a name that is deleted later for undefined in the functions that use it."""

    def visit_Delete(self, node):
        return ast.Expr(ast.Tuple(node.targets))


def text_of(node, texts):
    """The string that constants and the names of constants add up to, or None."""
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add):
        parts = [text_of(node.left, texts), text_of(node.right, texts)]
        return None if None in parts else "".join(parts)
    if isinstance(node, ast.Name):
        return texts.get(node.id)
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else None


def function(header, body):
    return header + ":\n" + textwrap.indent(body, "    ")


def sources_in_strings(tree):
    """Those that run in the scenario's namespace, and those that have one of their own."""
    texts, shared, apart = {}, [], []
    for node in tree.body:
        if isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name):
            texts[node.targets[0].id] = text_of(node.value, texts)
    for node in ast.walk(tree):
        if not (isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.args):
            continue
        name, (source, *others) = node.func.id, [text_of(each, texts) for each in node.args]
        if source is None:
            continue
        if name == "define" and others[0] is not None:
            shared.append(function(source, others[0]))
        elif name == "resumables":
            awaiting = source.replace("WAIT", "(await Pause())")
            shared.append(function("async def resumable(x)", awaiting))
        elif name == "exit_after":
            apart.append(texts["PRELUDE"] + source)
        elif name in ("exec", "eval") and others:
            apart.append(source)
        elif name in ("exec", "eval"):
            shared.append(function("def executed(x)", source))
    return shared, apart


def parsed(source, file):
    compile(source, file.stem, "exec")
    return ast.parse(source).body


def unfold(file):
    pieces = file.read_text().split("\f")
    tree = ast.Module([node for piece in pieces for node in parsed(piece, file)])
    shared, apart = sources_in_strings(tree)
    for source in shared:
        tree.body += parsed(function("def _()", source), file)
    file.write_text(ast.unparse(WithoutDel().visit(tree)) + "\n")
    for number, source in enumerate(apart):
        own = ast.Module(parsed(source, file))
        file.with_stem(f"{file.stem}-{number}").write_text(ast.unparse(WithoutDel().visit(own)))


for each in sorted(pathlib.Path(sys.argv[1]).glob("*.py")):
    try:
        unfold(each)
    except SyntaxError as slip:
        print(f"{each.name}: SyntaxError: {slip.msg}: {slip.text}")
        each.unlink()
