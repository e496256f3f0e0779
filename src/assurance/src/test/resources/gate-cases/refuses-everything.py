"""An adapter with no runtime behind it: --exec 'python3 refuses-everything.py'."""

import json
import sys

for line in sys.stdin:
    op = json.loads(line)["op"]
    if op == "hello":
        reply = {"value": {"protocol": 1, "name": "nothing", "version": "1", "build": ""}}
    else:
        reply = (
            {} if op in ("open", "close") else {"refused": "no\n::error::not a workflow command"}
        )
    print(json.dumps(reply), flush=True)
