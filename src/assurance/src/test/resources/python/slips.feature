@python
Feature: Slips and gaps

  Background:
    Given the observing tools are loaded

  @SLIP-1 @language
  Rule: A slip in the source is an error, and the linter finds it

    Scenario Outline: <slip>
      When this Python runs:
        """
        kept = []
        <statement>
        """
      Then in Python, "<expression>" is []

      Examples:
        | slip                       | statement                                | expression  |
        | A name in a doc string     | kept = lst()                             | kept        |
        | A name in a check          | pass                                     | kep         |
        | A tool's name              | pass                                     | survivers() |
        | A name in a defined body   | define("def f()", "return kep")()        | kept        |
        | A name in a resumable body | resumables("kep")[0][1](0)[0].send(None) | kept        |
        | A name in executed source  | exec("kep")                              | kept        |
        | A bracket in a doc string  | kept = [                                 | kept        |
        | A bracket in a check       | pass                                     | list(kept   |
        | An indent                  | if kept:\npass                           | kept        |
        | Syntax in a defined body   | define("def f()", "return = 1")          | kept        |
        | A slip beside newer syntax | (y := 1) +                               | kept        |

  @SLIP-2 @language
  Rule: An attribute that no Python would have is an error

    Scenario Outline: <slip>
      Then in Python, "<expression>" is []

      Examples:
        | slip                  | expression                     |
        | Of the source's class | Instance(kept=[]).kep          |
        | Of a dead object      | weakref.ref(Instance())().kept |

  @GAP-1 @language
  Rule: What a newer Python has is unsupported on an older one

    Scenario Outline: <gap>
      When this Python runs:
        """
        <statement>
        """
      Then in Python, "survivors()" is []

      Examples:
        | gap            | statement                               |
        | A module       | import tomllib                          |
        | An import      | from itertools import batched           |
        | An attribute   | sys.exception()                         |
        | A builtin      | ExceptionGroup("all", [Stop()])         |
        | Match          | match 1:\n  case 1: pass                |
        | Except star    | try: pass\nexcept* Stop: pass           |
        | Type alias     | type Alias = int                        |
        | Type parameter | def f[T](x): pass                       |
        | Template       | t"{gc}"                                 |
        | In a body      | define("def f()", "class A[T]: pass")() |
        | Type default   | class A[T = int]: pass                  |
        | Bare excepts   | try: pass\nexcept Stop, OSError: pass   |
        | Nested quotes  | f"{"a"}"                                |
        | Starred index  | {(0,): 0}[*[0]]                         |
        | Decorator      | each = [id]\n@each[0]\ndef f(): pass    |
        | Lazy import    | lazy import json                        |
        | Unpacking      | [*a for a in ["b"]]                     |
