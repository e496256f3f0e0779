# As edition 1 had it. The gate tells from this which lines of an old baseline a correction outdates.
format = 1
extends = cpython-3.12
interning table = per runtime
applicable = RUN-2/immortal
not applicable = IMM-1, IMM-2, RUN-3/immortal, GC-12/immortal because edition 1 said so
