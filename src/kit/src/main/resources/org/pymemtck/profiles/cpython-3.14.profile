format = 1
description = CPython 3.14.5 and later 3.14 releases
extends = documented
