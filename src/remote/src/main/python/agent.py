"""Serves the pymem-tck protocol on standard input and output.

This file and refusal.py keep to what any Python reads, so that one can be told why it is too small.
"""

import sys

# Under -I and -P, Python does not look for modules beside the script.
_home = __file__[: -len("agent.py") - 1] or "."
if _home not in sys.path:
    sys.path.insert(0, _home)
# Only the copy that the kit makes for a run may be written to.
if "pymem-tck-agent-" not in _home:
    sys.dont_write_bytecode = True

import pymem_agent.refusal  # noqa: E402

for _name in ["registry", "pipes", "wire", "parts", "server", "slots", "build", "session"]:
    try:
        __import__("pymem_agent." + _name)
    except Exception as _problem:
        print(pymem_agent.refusal.describe(_name + ".py", _problem))
        sys.exit(1)

from pymem_agent import pipes, session  # noqa: E402

pipes.claim()
session.main()
