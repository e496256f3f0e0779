"""Aliases, unions, type variables, templates and syntax trees."""

import ast
import collections.abc
import types
import typing


def _run(source, x):
    """Newer syntax stays in strings, so that every Python can read this file."""
    variables = {"x": x}
    exec(source, variables)
    return variables.pop("made")


def _templates():
    return __import__("string.templatelib").templatelib


def alias_argument(x):
    return types.GenericAlias(list, (x,))


def alias_origin(x):
    return types.GenericAlias(x, (int,))


def alias_subscripted(x):
    return types.GenericAlias(list, (typing.TypeVar("T"),))[(x,)]


def alias_parameters(x: type):
    made = types.GenericAlias(dict, (typing.TypeVar("T", bound=x), int))
    made.__parameters__
    return made


def alias_iterator(x):
    typing.Unpack
    return iter(types.GenericAlias(tuple, (x,)))


def alias_of_callable(x: type):
    types.GenericAlias
    return collections.abc.Callable[[x], int]


def union(x: type):
    types.UnionType
    return x | None


def union_of_aliases(x):
    types.UnionType
    return list[x] | dict[int, x]


def union_with_unhashable_member(x):
    types.UnionType
    return list[[x]] | int


def annotated(x):
    return typing.Annotated[int, [x]]


def type_variable_name(x: str):
    return typing.TypeVar(x)


def type_variable_bound(x: type):
    return typing.TypeVar("T", bound=x)


def type_variable_constraint(x: type):
    return typing.TypeVar("T", x, int)


def type_variable_default(x):
    typing.NoDefault
    return typing.TypeVar("T", default=x)


def type_variable_attribute(x):
    made = typing.TypeVar("T")
    made.field = x
    return made


def type_variable_lazy_bound(x):
    return _run("def generic[T: x](): pass\nmade = generic.__type_params__[0]", x)


def type_variable_evaluator(x: type):
    made = typing.TypeVar("T", bound=x).evaluate_bound
    return made


def parameter_specification_name(x: str):
    return typing.ParamSpec(x)


def parameter_specification_bound(x: type):
    return typing.ParamSpec("P", bound=x)


def parameter_specification_default(x):
    typing.NoDefault
    return typing.ParamSpec("P", default=[x])


def parameter_specification_arguments(x):
    return typing.ParamSpecArgs(x)


def parameter_specification_keywords(x):
    return typing.ParamSpecKwargs(x)


def type_variable_tuple_name(x: str):
    return typing.TypeVarTuple(x)


def type_variable_tuple_default(x):
    typing.NoDefault
    return typing.TypeVarTuple("Ts", default=x)


def type_alias_name(x: str):
    return typing.TypeAliasType(x, int)


def type_alias_value(x):
    return typing.TypeAliasType("Alias", x)


def type_alias_parameters(x: type):
    return typing.TypeAliasType("Alias", int, type_params=(typing.TypeVar("T", bound=x),))


def type_alias_statement(x):
    made = _run("type made = x", x)
    made.__value__
    return made


def generic_class(x):
    return _run("class made[T]:\n    field = x", x)


def generic_instance(x):
    return generic_class(x)()


def new_type(x: type):
    return typing.NewType("Name", x)


def template_value(x):
    return _run("made = t'a{x!r:>3}b'", x)


def template_string(x: str):
    return _templates().Template(x)


def template_iterator(x):
    return iter(template_value(x))


def interpolation_value(x):
    return _templates().Interpolation(x, "x")


def interpolation_expression(x: str):
    return _templates().Interpolation(1, x)


def interpolation_format(x: str):
    return _templates().Interpolation(1, "x", None, x)


def syntax_tree_constant(x):
    return ast.Constant(x)


def syntax_tree_list(x):
    return ast.Tuple(elts=[x], ctx=ast.Load())


def syntax_tree_parsed(x):
    made = ast.parse("1")
    made.body[0].value.value = x
    return made
