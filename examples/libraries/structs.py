import msgspec


class _Row(msgspec.Struct, array_like=True):
    cell: object


def to_builtins(x) -> None:
    msgspec.to_builtins(_Row(x), builtin_types=(type(x),))
