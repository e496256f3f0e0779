import multidict


def items(x):
    return multidict.MultiDict(key=x).items()
