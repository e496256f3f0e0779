# As edition 1 had it. The gate tells from this which lines of an old baseline a correction outdates.
format = 1
extends = cpython-3.14
interned strings = immortal
stolen immortals = untagged
not applicable = GC-1/container, GC-2, GC-3, GC-4, GC-5, GC-6, GC-21/links, DICT-10, TUP-6/flags, TUP-11/untracked-for-now because edition 1 said so
not applicable = GC-7/default, GC-7/changed, GC-8, GC-13/disabled, GC-16/automatic because edition 1 said so
not applicable = GC-9, GC-10, GC-12/every-generation, GC-18, GC-19/younger, GC-22 because edition 1 said so
not applicable = REF-13/with-a-lock because edition 1 said so
