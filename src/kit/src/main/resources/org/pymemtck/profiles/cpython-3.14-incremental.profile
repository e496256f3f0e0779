format = 1
description = CPython 3.14.0 to 3.14.4, which have an incremental collector
extends = cpython-3.14
