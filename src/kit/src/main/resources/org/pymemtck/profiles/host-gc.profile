format = 1
description = A runtime that keeps the caches and leaves memory to its host's collector
extends = documented
levels = language because the host's collector manages memory, with no counts, free lists or generations

tracking = left to the host because tracking and untracking do nothing

# What such a runtime keeps of CPython's design.
applicable = INT-1, STR-1, SGL-2, SGL-3, GC-2/finalised, GC-23
