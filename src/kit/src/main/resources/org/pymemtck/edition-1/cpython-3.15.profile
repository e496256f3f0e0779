# As edition 1 had it. The gate tells from this which lines of an old baseline a correction outdates.
format = 1
extends = cpython-3.14
largest cached integer = 1024
tuple untracking = when filled in one go or sliced
applicable = REF-2/error, REF-11/increment, REF-11/long-check-inline
