format = 1
description = CPython 3.13
for = cpython 3.13
extends = cpython-3.14

tuple untracking = at a collection because every new tuple is tracked, until 3.14.1

not applicable = REF-1, REF-2, REF-3, REF-4, REF-5, REF-6, REF-7, REF-8, REF-9, REF-10, REF-11, REF-12, REF-13, REF-14, REF-15, REF-16 because the evaluation stack holds plain pointers, until 3.14
