format = 1
description = The free-threaded build of CPython 3.14
for = cpython 3.14 free-threaded
extends = cpython-3.14

interned strings = immortal because threads would otherwise fight over their counts
tracking = without generations because the collector finds tracked objects through the allocator, and keeps no rings
stolen immortals = untagged because Steal does not look at the object in this build

not applicable = GC-1/container, GC-2, GC-3, GC-4, GC-5, GC-6, GC-21/links, DICT-10, TUP-6/flags, TUP-11/untracked-for-now because objects have no collector head, and the collector finds them through the allocator
not applicable = GC-7/default, GC-7/changed, GC-8, GC-13/disabled, GC-16/automatic because each thread passes its count on in batches, and collections start far past the threshold
not applicable = GC-9, GC-10, GC-12/every-generation, GC-18, GC-19/younger, GC-22 because there are no separate generations, so every collection is a full one
not applicable = REF-13/with-a-lock because this build has no global lock
not applicable = REF-15, REF-16 because Py_STACKREF_DEBUG has no effect in this build (read in the source; no run has checked it)
not applicable = TUP-1/header because the header starts with the owning thread, and has a count for that thread and one for the others
not applicable = IMM-4/no-blocks-left/objects-interned-strings, IMM-4/no-blocks-left/objects-names-of-attributes, IMM-4/no-blocks-left/objects-names-of-class-attributes, IMM-4/no-blocks-left/objects-compiled-sentences, IMM-4/no-blocks-left/objects-compiled-words, IMM-4/no-blocks-left/objects-names-of-compiled-files, IMM-4/no-blocks-left/objects-names-that-were-unpickled, IMM-4/no-blocks-left/objects-names-in-attribute-getters because these strings are interned, and so immortal
applicable = GC-8/within-a-batch, GC-8/starts

known = GC-26/die-young, GC-26/die-old, GC-26/looked-at, GC-26/large-heap, GC-26/after-a-spike, GC-26/young-garbage because collections are put off for up to 40 thresholds while the process does not grow (python/cpython#148937)
known = GC-26/looking/looks-reads-the-counts because reading the count empties the thread's batch, and only a full batch starts a collection (python/cpython#157377)
known = GC-26/threads/where-on-threads-that-each-make-a-few because a thread that ends before its batch is full never starts a collection
known = WEAK-2/newest-first/target-itself, WEAK-2/order/kinds-one-kind-dies-is-in-a-cycle, WEAK-2/order/kinds-three-kinds-dies-is-held-by-a-cycle because a collection runs the callbacks oldest first, against the documentation of weakref.ref
known error = GC-12/frozen-generator, GC-12/only-holder/holder-generator because a collection does not look into a frozen generator's frame, and frees a function that it still holds
not known = WEAK-1/any-object/type-a-thread-s-local-store

# Faults of holders. docs/findings.md has them as a table.
known = HOLD-1/containers.context_value/iterated, HOLD-1/containers.context_of_many/iterated, HOLD-1/containers.context_keys, HOLD-1/containers.context_values, HOLD-1/containers.context_items because the iterators of a Context are never tracked
