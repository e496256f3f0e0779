import numpy


def object_array(x):
    return numpy.array([x], dtype=object)
