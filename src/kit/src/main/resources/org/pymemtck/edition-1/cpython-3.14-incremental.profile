# As edition 1 had it. The gate tells from this which lines of an old baseline a correction outdates.
format = 1
extends = cpython-3.14
generation 2 threshold = 0
generation of a young survivor = 2
not applicable = GC-7/default, GC-7/changed, GC-8/passing, GC-9, GC-13/disabled, GC-16/automatic, GC-18 because edition 1 said so
not applicable = GC-10/middle, GC-16/asked-for/generation-1-length-2, GC-22/old-garbage/generation-1 because edition 1 said so
not applicable = TUP-10/in-one-go because edition 1 said so
not applicable = GC-8/reused-block because edition 1 said so
not applicable = REF-5, REF-7/from-null/conversion-frompyobjectborrow because edition 1 said so
