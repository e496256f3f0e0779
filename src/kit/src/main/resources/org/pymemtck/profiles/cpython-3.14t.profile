format = 1
description = The free-threaded build of CPython 3.14
extends = cpython-3.14
