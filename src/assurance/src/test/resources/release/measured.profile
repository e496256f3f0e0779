format = 1
description = Measured on cpython 3.14.8
# The nearest bundled profile, which supplies whatever was not measured.
extends = cpython-3.14

smallest cached integer = -5
largest cached integer = 256
largest recycled tuple = 20
tuple list depth = 2000
dict list depth = 80
keys list depth = 80
generation 0 threshold = 2000
generation 1 threshold = 10
generation 2 threshold = 10
generation of a young survivor = 1
empty frozenset = fresh
tuple untracking = when filled in one go
not applicable = GC-7/no-fourth, TUP-4/one-tuple-more because we check these elsewhere  # see #12
applicable = GC-7/default
