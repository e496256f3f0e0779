format = 1
description = CPython 3.14.5 and later 3.14 releases
for = cpython 3.14.5 to 3.14
extends = documented

tuple list depth = 2000 because CPython keeps far more tuples of each size than the documented 8
generation 0 threshold = 2000 because 3.13 raised it, to collect less often
empty frozenset = fresh because CPython stopped sharing it in 3.10
interning table = per interpreter because only static strings are in the runtime's table
interned strings = mortal because a string that is interned at run time can be freed again
leaked objects at finalisation = left alive because finalisation drops references, and sweeps no heap
frozen objects at finalisation = left alive because the last collections leave the permanent generation alone
tuple untracking = when filled in one go because only displays, tuple(list) and *args look at their items, and at their types alone
young count follows = allocation because the count moves when a block is taken or given back, which a free list does neither of
immortal containers = untracked because an object leaves the collector when it becomes immortal
line of a closed reference = forgotten because a table entry is freed at its close (read in the source; no run has checked it)

not applicable = IMM-1/singleton/value-the-empty-frozenset because each empty frozenset is an ordinary object
not applicable = RUN-3/mortal because a frozen cycle is left alive, as RUN-3/frozen-at-exit shows
not applicable = RUN-3/leaked-blocks because a leaked object is left alive
not applicable = GC-6/no-traversal because a release build does not check the type, and takes whatever lies before the object for a head
not applicable = REF-7/as-null because these two conversions leave NULL to the caller, and crash on it
not applicable = REF-11/long-check-inline because LongCheck takes objects only, until 3.15
not applicable = REF-2/error, REF-11/increment because ERROR and IncrementTaggedIntNoOverflow arrive in 3.15
not applicable = REF-15/outliving-borrow, REF-15/outliving-duplicate, REF-15/fatal-borrow, REF-15/made-safe because the table knows no lenders, until 3.15 (read in the source; no run has checked it)
