format = 1
description = RustPython 0.6.0
# It has no "for" line, so that baselines which were made under portable keep their meaning.
extends = documented

tuple list depth = 2000 because one list of that depth serves every size
generation 0 threshold = 2000 because it follows CPython 3.14.0
generation 2 threshold = 0 because it follows CPython 3.14.0
leaked objects at finalisation = left alive because finalisation sweeps no heap
frozen objects at finalisation = left alive because the last collections leave them alone

not applicable = TUP-3, TUP-5/outside-own-size because a tuple's items lie in a block of their own, so tuples of every size share one list
not applicable = TUP-10, GC-3/harmless-tuple because a tuple is never untracked
not applicable = GC-7/default, GC-7/changed, GC-8/reaching, GC-8/passing because a collection starts when the count reaches the threshold, and not when it passes it
not applicable = GC-9, GC-18 because only generation 0 is collected unasked, and an older generation's count is its size
not applicable = WEAK-4/deep-nest because an instance drops its slots last first, so each link is still whole when its reader dies
not applicable = REF-1, REF-2, REF-3, REF-4, REF-5, REF-6, REF-7, REF-8, REF-9, REF-10, REF-11, REF-12, REF-13, REF-14, REF-15, REF-16 because these rules are about CPython's own header

# src/assurance/src/test/python/rustpython_faults.py shows each of these without the kit.
known = GC-20/through/container-frozenset because the collector does not look inside a frozenset
known = GC-20/iterator/result-dict-items-result because the collector does not look inside a dict's iterator
known = IMM-4/made/object-a-class-with-slots because a class with slots is never freed
known = GC-26/die-young, GC-26/die-old, GC-26/looked-at because a cycle that has survived one collection is never collected unasked
known = GC-16/automatic, GC-8/starts/start-start-setting-the-collector-is-on, GC-8/starts/start-start-setting-it-was-turned-off-and-on because an automatic collection does not call gc.callbacks
known = GC-12/unlisted because the collector lists frozen objects
known = WEAK-3/own-cycle, WEAK-3/garbage/holder-its-own-object, WEAK-3/garbage/holder-another-cycle because a weak reference that is garbage itself is called back
known = WEAK-4/made-by-a-finaliser, WEAK-4/during-clearing/reference-a-reference-when-by-a-finaliser because a weak reference that a finaliser makes is not cleared before the cycle is
known = GC-25/changed-class/reader-a-subclass because a dying subclass does not hear of a change to its base
