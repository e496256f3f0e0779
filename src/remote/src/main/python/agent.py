"""Serves the pymem-tck protocol on standard input and output."""

import sys

# Under -I and -P, Python does not look for modules beside the script.
_home = __file__[: -len("agent.py") - 1] or "."
if _home not in sys.path:
    sys.path.insert(0, _home)

from pymem_agent import pipes  # noqa: E402

pipes.claim()

from pymem_agent import session  # noqa: E402

session.main()
