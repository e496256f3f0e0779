format = 1
description = CPython 3.15
for = cpython 3.15
extends = cpython-3.14

largest cached integer = 1024 because 3.15 made the cache four times as large
tuple untracking = when filled in one go or sliced because a slice looks at its items too

applicable = REF-2/error, REF-11/increment, REF-11/long-check-inline

not known = WEAK-1/any-object/type-the-arguments-of-a-parameter-specification
