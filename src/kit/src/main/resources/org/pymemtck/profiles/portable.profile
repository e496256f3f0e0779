format = 1
description = The language rules alone: what Python programs rely on in practice, whatever the design of the runtime
extends = documented
levels = language because this is a detail of CPython's design, which another Python need not share
