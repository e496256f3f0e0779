@python @edition-2
Feature: The global objects, in real programs
  Every piece of native code that makes an integer has to remember the cache, and every piece that
  copies references in bulk has to remember that some objects are immortal.

  @INT-4 @detail
  Rule: Every way to arrive at a small value gives the cached object

    @thorough @id:in-python
    Scenario Outline: A small integer comes from <source>
      When this Python runs:
        """
        HUGE = int("1" + "0" * 40)
        def results(v):
            <imports>
            return [<ways>]
        found = [(v, place, each) for v in map(int, "017") for place, each in enumerate(results(v))]
        """
      Then in Python, "{each == v for v, place, each in found}" is {True}
      And in Python, "[(v, place) for v, place, each in found if each is not v]" is []

      Examples:
        | source                    | imports                         | ways                                                                                                     |
        | bitwise operators         | pass                            | (HUGE + v) & 255, (HUGE ^ v) ^ HUGE, ~((-v - 1) \| -HUGE), ~~v                                           |
        | signs and products        | pass                            | abs(-v), -(-v), HUGE * 0 + v, (-HUGE + v) + HUGE, v ** 1                                                 |
        | shifts                    | pass                            | (v << 30) >> 30, (v << 61) >> 61, (-(v << 90)) >> 90 and v, v >> 0                                       |
        | rounding                  | pass                            | round(v + 0.25), round(v, 0), (HUGE * v + 1) // HUGE, divmod(HUGE * v, HUGE)[0]                          |
        | texts                     | pass                            | int("0" * 50 + str(v)), int("0" * 50 + str(v), 16), int(b" %d " % v), int(bin(v), 0)                     |
        | an instance of a subclass | Made = type("Made", (int,), {}) | int(Made(v)), +Made(v), Made(v).real, Made(v) + 0, Made(v) >> 0, Made(v).__index__()                     |
        | sums                      | pass                            | sum([HUGE, v, -HUGE]), sum([v]), sum([True] * v)                                                         |
        | ranges                    | pass                            | range(-HUGE, HUGE)[HUGE + v], range(HUGE, 2 * HUGE).index(HUGE + v), next(reversed(range(-HUGE, v + 1))) |
        | counters                  | import itertools                | next(enumerate("a", v))[0], next(itertools.count(v)), len("a" * v)                                       |
        | the math module           | import math                     | math.floor(v + 0.5), math.gcd(v * HUGE, v), math.isqrt(v * v), math.prod([v, 1]), math.comb(v, 1)        |
        | ratios                    | pass                            | float(v).as_integer_ratio()[0], v.as_integer_ratio()[0], v.numerator                                     |
        | decimals                  | from decimal import Decimal     | int(Decimal(v)), round(Decimal(v)), Decimal(v).as_integer_ratio()[0]                                     |
        | packed bytes              | import array, struct            | *struct.unpack("<qQ", struct.pack("<qQ", v, v)), array.array("Q", [v])[0], memoryview(bytes([v]))[0]     |
        | pickles                   | import pickle                   | pickle.loads(pickle.dumps(v, 0)), pickle.loads(b"\x8a\x09" + v.to_bytes(9, "little") + b".")             |
        | marshalled data           | import marshal                  | marshal.loads(marshal.dumps(v))                                                                          |
        | JSON                      | import json                     | json.loads(str(v))                                                                                       |
        | the compiler              | pass                            | eval("%d + %d - %d" % (HUGE, v, HUGE)), eval("0x000000000000000000000%d" % v)                            |

  @STR-1 @detail
  Rule: The 256 strings from U+0000 to U+00FF are cached, and no others

    @thorough @id:in-python
    Scenario Outline: A character comes from <source>
      When this Python runs:
        """
        def results(c): return [<ways>]
        found = [(c, place, each) for c in map(chr, [97, 233]) for place, each in enumerate(results(c))]
        """
      Then in Python, "{each == c for c, place, each in found}" is {True}
      And in Python, "[(ord(c), place) for c, place, each in found if each is not c]" is []

      Examples:
        | source    | ways                                                                                          |
        | an index  | (c + "b")[0], (c + chr(300))[0], (c + chr(70000))[-2]                                         |
        | a slice   | (c + "b")[:1], (c + chr(300))[:1]                                                             |
        | a loop    | *(c + c), next(iter(c + chr(300))), next(reversed("b" + c))                                   |
        | a decoder | *[c.encode(name).decode(name) for name in ["latin-1", "utf-8", "utf-16", "utf-32", "cp1252"]] |

  @SGL-2 @detail
  Rule: The empty tuple and the empty bytes are one object each

    @thorough @id:in-python
    Scenario Outline: The empty <kind> comes from <source>
      When this Python runs:
        """
        import marshal, pickle
        empty, full = <kind>(), <kind>([1, 2])
        found = [<ways>]
        """
      Then in Python, "[place for place, each in enumerate(found) if each is not empty]" is []

      Examples:
        | kind  | source       | ways                                                                    |
        | tuple | an operator  | full[:0], full[2:1:2], full * 0, empty + empty                          |
        | tuple | a conversion | tuple([]), tuple(x for x in []), (*[],), (lambda *a: a)()               |
        | tuple | stored data  | pickle.loads(pickle.dumps(empty)), marshal.loads(marshal.dumps(empty))  |
        | bytes | an operator  | full[:0], full[2:1:2], empty + empty, empty.join([]), full.strip(full)  |
        | bytes | a conversion | bytes([]), bytes(0), bytes(bytearray()), "".encode(), bytes.fromhex("") |
        | bytes | stored data  | pickle.loads(pickle.dumps(empty)), marshal.loads(marshal.dumps(empty))  |

  @IMM-1 @detail
  Rule: The global objects are immortal from start-up

    @thorough @id:in-bulk
    Scenario Outline: The counts stand still through <work>
      An ordinary object goes through the same work, and its count does move.

      When this Python runs:
        """
        from sys import getrefcount
        import collections, itertools

        def moves(x):
            before = getrefcount(x)
            kept = <make>
            during = getrefcount(x)
            del kept
            return during != before or getrefcount(x) != before
        """
      Then in Python, "moves(object())" is True
      And in Python, "[x for x in [None, True, ..., NotImplemented, 7, chr(97), (), b''] if moves(x)]" is []

      Examples:
        | work                      | make                                           |
        | repeating a list          | [x] * 99, [x, x] * 99                          |
        | repeating a list in place | [x].__imul__(99)                               |
        | repeating a tuple         | (x,) * 99, (x, x) * 99                         |
        | copying and slicing       | list((x,) * 99)[::2] + [x]                     |
        | filling dicts and sets    | dict.fromkeys(range(99), x).copy(), {x}.copy() |
        | filling a deque           | collections.deque(itertools.repeat(x, 99)) * 2 |
