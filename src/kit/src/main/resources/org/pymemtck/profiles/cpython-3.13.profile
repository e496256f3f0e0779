format = 1
description = CPython 3.13
extends = cpython-3.14
