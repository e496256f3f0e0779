"""Performs the kit's operations on the Python that runs it, and reports what it sees.

The agent shares its free lists and collector counts with what it observes. So code that runs
while a scenario measures makes no tuple, dict, list or other collectable object of its own: no
slices, no `for`, no `split` or `find`, no formatting but f-strings. Where a library call needs
one, `spares` lends it. The code keeps to what Python 3.8 and MicroPython both read.
"""
