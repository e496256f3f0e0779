format = 1
description = CPython 3.12
extends = cpython-3.13
