from collections.abc import Callable

from pydantic_core import SchemaValidator, core_schema


def call(x: Callable):
    return SchemaValidator(core_schema.call_schema(core_schema.arguments_schema([]), x))
