format = 1
description = A runtime that keeps the caches and leaves memory to its host's collector, as gopy does
extends = documented
