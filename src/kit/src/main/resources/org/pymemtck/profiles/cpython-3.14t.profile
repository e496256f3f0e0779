format = 1
description = The free-threaded build of CPython 3.14
for = cpython 3.14 free-threaded
extends = cpython-3.14

interned strings = immortal because threads would otherwise fight over their counts
tracking = without generations because the collector finds tracked objects through the allocator, and keeps no rings
stolen immortals = untagged because Steal does not look at the object in this build

not applicable = GC-1/container, GC-2, GC-3, GC-4, GC-5, GC-6, GC-21/links, GC-21/scratch, MEM-3/generations-untouched, DICT-10, TUP-6/flags, TUP-11/untracked-for-now because objects have no collector head, and the collector finds them through the allocator
not applicable = GC-7/default, GC-7/changed, GC-8, GC-13/disabled, GC-16/automatic because each thread passes its count on in batches, and collections start far past the threshold
not applicable = GC-9, GC-10, GC-12/every-generation, GC-18, GC-19/younger, GC-22 because there are no separate generations, so every collection is a full one
not applicable = REF-1/refcount-on-object, REF-1/free-threaded because this build has no RefcountOnObject, until 3.15
not applicable = REF-13/with-a-lock because this build has no global lock
not applicable = REF-15, REF-16 because Py_STACKREF_DEBUG has no effect in this build (read in the source; no run has checked it)
not applicable = TUP-1/header because the header starts with the owning thread, and has a count for that thread and one for the others
applicable = GC-8/within-a-batch, GC-8/starts
