"""Runs a script on a Python whose young count is the size of generation 0, as RustPython's is."""

import gc
import os
import runpy
import sys

script = sys.argv[1]
sys.path.insert(0, os.path.dirname(script))
sys.implementation.name = "membership"
gc.get_count = lambda: (len(gc.get_objects(0)), 0, 0)
runpy.run_path(script, run_name="__main__")
