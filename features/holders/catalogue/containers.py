"""Lists, tuples, sets and dicts."""


def list_display(x):
    return [x]


def sorting(x) -> None:
    sorted([x], key=id)
