format = 1
description = RustPython 0.6.0
# It has no "for" line, so that baselines which were made under portable keep their meaning.
faults of = rustpython 0.6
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
