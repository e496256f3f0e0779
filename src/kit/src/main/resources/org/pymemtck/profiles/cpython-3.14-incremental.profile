format = 1
description = CPython 3.14.0 to 3.14.4, which have an incremental collector
for = cpython 3.14.0 to 3.14.4
extends = cpython-3.14

generation 2 threshold = 0 because the incremental collector has no third threshold
generation of a young survivor = 2 because there is only a young and an old generation

not applicable = GC-7/default, GC-7/changed, GC-8/passing, GC-9, GC-13/disabled, GC-16/automatic, GC-18 because passing the threshold asks for an increment, which runs only once enough work is owed
not applicable = GC-10/middle, GC-16/asked-for/generation-1-length-2, GC-22/old-garbage/generation-1 because collecting generation 1 runs one increment, which may take in any part of the heap or none
not applicable = TUP-10/in-one-go because 3.14.0 leaves these tuples to a collection, and 3.14.1 to 3.14.4 do not
not applicable = GC-8/reused-block because the young count follows allocation in 3.14.0, and tracking in 3.14.1 to 3.14.4
not applicable = REF-5, REF-7/from-null/conversion-frompyobjectborrow because FromPyObjectBorrow arrives only in 3.14.4
