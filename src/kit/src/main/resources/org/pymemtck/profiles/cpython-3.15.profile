format = 1
description = CPython 3.15
for = cpython 3.15
extends = cpython-3.14

largest cached integer = 1024 because 3.15 made the cache four times as large
tuple untracking = when filled in one go or sliced because a slice looks at its items too
outliving borrow = names the lender because the table counts the borrows of each lender, and keeps no list of them (read in the source; no run has checked it)

applicable = REF-2/error, REF-11/increment, REF-11/long-check-inline
applicable = REF-15/outliving-borrow, REF-15/outliving-duplicate, REF-15/fatal-borrow, REF-15/made-safe
