# As edition 1 had it. The gate tells from this which lines of an old baseline a correction outdates.
format = 1
extends = cpython-3.14
tuple untracking = at a collection
not applicable = REF-1, REF-2, REF-3, REF-4, REF-5, REF-6, REF-7, REF-8, REF-9, REF-10, REF-11, REF-12, REF-13, REF-14, REF-15, REF-16 because edition 1 said so
