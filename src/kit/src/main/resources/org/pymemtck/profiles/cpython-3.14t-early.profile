format = 1
description = The free-threaded builds of CPython 3.14.0 to 3.14.4
for = cpython 3.14.0 to 3.14.4 free-threaded
extends = cpython-3.14t

generation 2 threshold = 0 because these releases show the thresholds of the incremental collector

not applicable = TUP-10/in-one-go because 3.14.0 leaves these tuples to a collection, and the later releases do not
not applicable = REF-5, REF-7/from-null/conversion-frompyobjectborrow because FromPyObjectBorrow arrives only in 3.14.4
