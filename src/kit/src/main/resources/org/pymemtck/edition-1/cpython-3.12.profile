# As edition 1 had it. The gate tells from this which lines of an old baseline a correction outdates.
format = 1
extends = cpython-3.13
generation 0 threshold = 700
immortal containers = permanent
not applicable = RUN-2/immortal because edition 1 said so
