"""The scanner agrees with the json module on requests, and reads or refuses any other line."""

import json
import random

from pymem_agent import wire

SPLINTERS = ['"', "\\", "\\u", "\\u12", ":", ",", "[", "]", "{", "}", "-", " ", "t", "é", "\0", ""]
SPLINTERS += ["😀", "\\ud83d"]
dice = random.Random(1)


def any_value():
    return dice.choice(
        [
            dice.randrange(-(2**63), 2**63),
            dice.randrange(10),
            dice.random() < 0.5,
            "".join(dice.choices(SPLINTERS + ["\n", "word"], k=dice.randrange(5))),
            "".join(dice.choices(SPLINTERS + ["\n", "word"], k=dice.randrange(200))),
        ]
    )


refused = 0
for _ in range(5_000):
    request = {"op": "name", **{f"field{n}": any_value() for n in range(dice.randrange(4))}}
    if dice.random() < 0.3:
        request["items"] = [dice.randrange(-9, 999) for _ in range(dice.randrange(4))]
    separators = dice.choice([(",", ":"), (", ", ": ")])
    line = json.dumps(request, separators=separators, ensure_ascii=dice.random() < 0.5)
    assert wire.scan(line + "\n", 0) == len(line) + 1, line
    assert wire.values == list(request.values()), line
    wire.forget()

    at = dice.randrange(len(line))
    damaged = line[:at] + dice.choice(SPLINTERS) + line[at + dice.randrange(20) :] + "\n"
    assert json.loads(wire.quote(damaged)) == damaged
    try:
        assert wire.scan(damaged + "{}\n", 0) == len(damaged), damaged
    except wire.Malformed:
        refused += 1
    wire.forget()
assert refused
print("refused", refused)
