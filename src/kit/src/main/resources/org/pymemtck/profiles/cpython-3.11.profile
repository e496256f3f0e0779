format = 1
description = CPython 3.11
extends = cpython-3.12
