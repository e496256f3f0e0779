format = 1
description = CPython 3.12
for = cpython 3.12
extends = cpython-3.13

generation 0 threshold = 700 because it was raised only in 3.13
immortal containers = permanent because a collection of 3.12 moves the immortal objects that it meets there
