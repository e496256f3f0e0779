# As edition 1 had it. The gate tells from this which lines of an old baseline a correction outdates.
format = 1
extends = documented
tuple list depth = 2000
generation 0 threshold = 2000
empty frozenset = fresh
interning table = per interpreter
interned strings = mortal
leaked objects at finalisation = left alive
tuple untracking = when filled in one go
young count follows = allocation
immortal containers = untracked
not applicable = IMM-1/singleton/value-the-empty-frozenset because edition 1 said so
not applicable = RUN-3/leaked-blocks because edition 1 said so
not applicable = GC-6/no-traversal because edition 1 said so
not applicable = REF-7/as-null because edition 1 said so
not applicable = REF-11/long-check-inline because edition 1 said so
not applicable = REF-2/error, REF-11/increment because edition 1 said so
