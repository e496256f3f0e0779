"""One holder for each way in which a type of boxes keeps an object."""

import boxes


def opaque(x):
    return boxes.Opaque(x)


def half(x):
    return boxes.Half(x)


def half_label(x):
    box = boxes.Half(None)
    box.label = x
    return box


def unlisted(x):
    return boxes.Unlisted(x)


def clingy(x):
    return boxes.Clingy(x)


def boastful(x):
    return boxes.Boastful(x)


def forgetful(x):
    return boxes.Forgetful(x)


def recursive(x):
    return boxes.Recursive(x)
