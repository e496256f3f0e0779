format = 1
description = CPython 3.11
for = cpython 3.11
extends = cpython-3.12

interning table = per runtime because all interpreters share one table, until 3.12

not applicable = IMM-1, IMM-2, RUN-3/immortal, GC-12/immortal because no object is immortal, until 3.12
