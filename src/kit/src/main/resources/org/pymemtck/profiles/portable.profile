format = 1
description = The language rules alone, which any Python owes
extends = documented
levels = language because programs rely on these rules, and the rest is the design of CPython
