# As edition 1 had it. The gate tells from this which lines of an old baseline a correction outdates.
format = 1
extends = documented
levels = language
tracking = left to the host
applicable = INT-1, STR-1, SGL-2, SGL-3, GC-2/finalised, GC-23
