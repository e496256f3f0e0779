"""Takes from a module's source only those statements that some code needs."""

from __future__ import annotations

import ast
import functools

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Iterator

_DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)
_OTHER_SCOPES = (ast.Lambda, ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)


def bindings_in(node: ast.AST) -> Iterator[tuple[str, ast.AST]]:
    """Each name that the node binds in its own scope, with the node that does it."""
    if isinstance(node, _DEFINITIONS):
        yield node.name, node
    elif isinstance(node, (ast.Import, ast.ImportFrom)):
        for alias in node.names:
            yield alias.asname or alias.name.partition(".")[0], node
    elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
        yield node.id, node
    elif not isinstance(node, _OTHER_SCOPES):
        for child in ast.iter_child_nodes(node):
            yield from bindings_in(child)


def bound_by(node: ast.AST) -> set[str]:
    return {name for name, _ in bindings_in(node)}


def used_by(node: ast.AST) -> set[str]:
    """The names that it takes from the module."""
    if isinstance(node, ast.Name):
        return {node.id}
    used = {name for child in ast.iter_child_nodes(node) for name in used_by(child)}
    if isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef)):
        local = {each.arg for each in ast.walk(node.args) if isinstance(each, ast.arg)}
        local.update(*map(bound_by, node.body))
        local.difference_update(
            *(each.names for each in ast.walk(node) if type(each) is ast.Global)
        )
        return (used - local) | used_by(node.args)
    return used


class _Plain(ast.NodeTransformer):
    """Annotations and doc strings would only lengthen a bug report."""

    def visit_arg(self, node: ast.arg) -> ast.AST:
        node.annotation = None
        return node

    def visit_FunctionDef(self, node: Any) -> ast.AST:
        node.returns = None
        node.body = [_without_annotation(each) for each in node.body]
        return self.visit_ClassDef(node)

    def visit_ClassDef(self, node: Any) -> ast.AST:
        if ast.get_docstring(node) is not None:
            node.body = node.body[1:] or [ast.Pass()]
        return self.generic_visit(node)


def _without_annotation(statement: Any) -> Any:
    if isinstance(statement, ast.AnnAssign) and statement.value:
        return ast.copy_location(ast.Assign([statement.target], statement.value), statement)
    return statement


def plain(statement: ast.stmt) -> Any:
    """The statement without its annotations and doc strings."""
    return _Plain().visit(_without_annotation(statement))


def _changed_by(statement: ast.stmt) -> set[str]:
    """For `table[key] = 1` or `table.clear()`, the name `table`."""
    node: Any = statement.targets[0] if isinstance(statement, ast.Assign) else statement
    while isinstance(node, (ast.Expr, ast.Call, ast.Attribute, ast.Subscript)):
        node = node.func if isinstance(node, ast.Call) else node.value
    return {node.id} if isinstance(node, ast.Name) else set()


def _split(statement: ast.stmt) -> list[ast.stmt]:
    """An import of several names is one import of each. The kit's relative ones are left out."""
    if isinstance(statement, ast.ImportFrom) and hasattr(ast, "unparse"):
        module, level = statement.module, statement.level
        return [] if level else [ast.ImportFrom(module, [each], 0) for each in statement.names]
    return [statement]


class _Statement:
    """One at the top of a module. Most are never needed, so only its `names` are found at once."""

    def __init__(self, node: ast.stmt) -> None:
        self._node = _without_annotation(node)
        self.names = bound_by(self._node) | _changed_by(self._node)

    @functools.cached_property
    def node(self) -> Any:
        return plain(self._node)

    @functools.cached_property
    def uses(self) -> set[str]:
        return used_by(self.node)


@functools.lru_cache(32)
def _statements(library: str) -> list[_Statement]:
    return [_Statement(part) for each in ast.parse(library).body for part in _split(each)]


def _text_of(statement: Any, library: str) -> str:
    if hasattr(ast, "unparse"):
        return ast.unparse(statement)
    first = min(each.lineno for each in [statement, *getattr(statement, "decorator_list", ())])
    return "\n".join(library.split("\n")[first - 1 : statement.end_lineno])


def statements_for(code: str, library: str) -> list[str]:
    """The library's statements that the code needs, directly or not, in their own order."""
    tree = ast.parse(code)
    wanted = (used_by(tree) - bound_by(tree)) | {"*"}
    # The old way to write it out keeps annotations, which must then not be evaluated.
    wanted |= set() if hasattr(ast, "unparse") else {"annotations"}
    statements = _statements(library)
    while True:
        needed = [each for each in statements if each.names & wanted]
        if all(each.uses <= wanted for each in needed):
            texts = [_text_of(each.node, library) for each in needed]
            return [text for text in dict.fromkeys(texts) if not text.startswith("from .")]
        wanted.update(*(each.uses for each in needed))


def joined(statements: list[str]) -> str:
    """As a module: the imports first, and a blank line around each definition."""
    imports = {each for each in statements if each.startswith(("import ", "from "))}
    order = sorted(imports, key=lambda each: ("__future__" not in each, each[0] == "f", each))
    text = "\n".join(order) + "\n\n"
    for each in (each.strip() for each in statements if each not in imports):
        text += (
            f"\n{each}\n\n" if each.startswith(("def ", "class ", "async ", "@")) else f"{each}\n"
        )
    while "\n\n\n" in text:
        text = text.replace("\n\n\n", "\n\n")
    return text.replace(":\n\n    def ", ":\n    def ").strip() + "\n"


def needed_by(code: str, library: str) -> str:
    """The source of what the code needs from the library."""
    return joined(statements_for(code, library))


def body_of(name: str, library: str) -> list[str]:
    """The statements of one of the library's functions."""
    function = next(each.node for each in _statements(library) if name in each.names)
    return [_text_of(statement, library).strip() for statement in function.body]
