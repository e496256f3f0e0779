format = 1
description = CPython 3.15
extends = cpython-3.14
