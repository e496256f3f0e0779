Feature: Collecting cycles
  Objects that refer to each other keep each other's counts above zero after the program has
  dropped them. Programs expect a Python to free them in the end, and never to free anything else.
  A full collection is what gc.collect() runs. These rules allow several, since a runtime that
  leaves memory to Java or Go may need them.

  To watch an object is to learn whether it is still there without keeping it alive, as a weak
  reference does.

  @GC-11 @language
  Rule: Full collections free unreachable cycles and what only they hold, and nothing reachable
    Promised by the language reference as far as reachable objects go. It lets a runtime omit
    collection altogether. The freeing of cycles is what the docs of the gc module describe, and
    what long-running programs rely on.
    Header: pycore_gc.h

    @id:unreachable
    Scenario Outline: A cycle of <length>
      Given "live" is a new instance
      And "live" is watched
      And "cycle" is a cycle of <length> instances that nothing refers to
      When several full collections run
      Then "cycle" is freed
      But "live" is alive

      Examples:
        | length |
        | 1      |
        | 2      |
        | 50     |

    @id:what-it-holds
    Scenario: What only the cycle holds goes with it, and what others hold too stays whole
      Given "cycle", "tail" and "inner" are each a new instance
      And "shared" is a new instance of "inner"
      And "cycle" refers to "cycle", "tail" and "shared"
      And "cycle", "tail" and "inner" are watched
      When "cycle", "tail" and "inner" are released
      And several full collections run
      Then "cycle" and "tail" are freed
      But "inner" is alive

    @id:reachable
    Scenario Outline: A cycle that is reached through an object made <when> it stays
      Given <objects> are each a new instance
      And "root" refers to "link"
      And "link" refers to "a"
      And "a" refers to "b"
      And "b" refers to "a"
      And "link", "a" and "b" are watched
      When "link", "a" and "b" are released
      And several full collections run
      Then "link", "a" and "b" are alive
      When "root" is released
      And several full collections run
      Then "link", "a" and "b" are freed

      Examples: The collector meets objects in the order in which they were made
        | when   | objects                     |
        | before | "root", "link", "a" and "b" |
        | after  | "b", "a", "link" and "root" |

  @GC-15 @language
  Rule: A finaliser runs at most once, also when it brings its object back to life
    A finaliser is a __del__ method. It resurrects its object by storing it where the program can
    reach it.
    Promised by PEP 442, for CPython. The language reference leaves a second call open to other
    runtimes.
    Header: object.h

    @id:once
    Scenario: It runs when the object becomes unreachable, and not before
      Given "a" is a new instance with a finaliser
      When several full collections run
      Then the finaliser of "a" has run 0 times
      When "a" is released
      And several full collections run
      Then the finaliser of "a" has run 1 time

    @id:in-a-cycle
    Scenario: Each finaliser in a cycle runs once, and the cycle then lets go of what it held
      A cycle that had stayed would still hold "held", whose finaliser could then not run.

      Given "a", "b" and "held" are each a new instance with a finaliser
      And "a" refers to "b" and "held"
      And "b" refers to "a"
      When "a" and "b" are released
      And several full collections run
      Then the finalisers of "a" and "b" have run 1 time
      When "held" is released
      And several full collections run
      Then the finalisers of "a", "b" and "held" have run 1 time

    @id:resurrected
    Scenario Outline: An object that refers to <target> comes back whole, and dies silently later
      Given "other" is a new instance
      And "itself" is a new instance with a finaliser that resurrects it
      And "itself" refers to "<target>" and "other"
      When "itself" is released
      And several full collections run
      And "back" is what the finaliser of "itself" stored
      Then "back" holds "other" at index 1
      When "back" is released
      And several full collections run
      Then the finaliser of "itself" has run 1 time

      Examples:
        | target |
        | other  |
        | itself |

  @GC-20 @language
  Rule: A cycle is collected through any builtin container, of any size, however it was made
    Each way of making a container is a path of its own through a runtime, and each can forget to
    tell the collector. The sizes are those around the largest tuple that is kept for reuse, and
    those at which tables grow. Some iterators refill one result tuple, which a collection may
    have untracked.
    Each cycle is an instance and a container that refer to each other. The scenario holds the
    container, and watches the instance.
    Promised by nothing in writing, but programs rely on it: they do not choose a container by
    whether it leaks.
    Header: pycore_gc.h

    @id:through
    Scenario Outline: A cycle through a "<container>"
      Given "cycles" each run through a "<container>" of 1 to 3, 5, 6, 11, 19 to 22, 31 or 43 items
      When a full collection runs
      Then "cycles" are alive
      When "cycles" are released
      And several full collections run
      Then "cycles" are freed

      Examples: xs is a list of the items
        | container                    | in Python                                                 |
        | tuple display                | (xs[0], xs[1], ...)                                       |
        | tuple from list              | tuple(xs)                                                 |
        | tuple from iterator          | tuple(x for x in xs)                                      |
        | tuple from arguments         | the *args of f(*xs)                                       |
        | tuple concatenated           | first_half + second_half                                  |
        | tuple repeated               | tuple(xs) * 2                                             |
        | tuple sliced                 | tuple(xs + [0])[:-1]                                      |
        | tuple subclass               | TupleSubclass(xs)                                         |
        | list appended                | an empty list, and append for each item                   |
        | list copied                  | xs[:]                                                     |
        | set                          | set(xs)                                                   |
        | frozenset                    | frozenset(xs)                                             |
        | dict stored                  | an empty dict, and d[key] = x for each item               |
        | dict stored after collection | d[key] = x, on a dict of integers that has been collected |
        | dict copied                  | d.copy()                                                  |
        | dict updated                 | an empty dict, and update(d)                              |
        | dict keys                    | dict.fromkeys(xs)                                         |
        | dict subclass                | DictSubclass(), filled                                    |
        | instance attributes          | setattr(instance, name, x) for each item                  |
        | instance dict                | instance.__dict__[name] = x for each item                 |
        | closure                      | lambda: xs                                                |

    @id:iterator
    Scenario Outline: A cycle through the reused "<result>"
      Given "cycles" each run through a "<result>" of 1, 2 or 21 items
      When a full collection runs
      Then "cycles" are alive
      When "cycles" are released
      And several full collections run
      Then "cycles" are freed

      Examples: The result of enumerate and of items() is always a pair, and the size is their source's
        | result              | the iterator                    |
        | zip result          | zip(*sources)                   |
        | enumerate result    | enumerate(xs)                   |
        | dict items result   | iter(d.items())                 |
        | zip longest result  | itertools.zip_longest(*sources) |
        | product result      | itertools.product               |
        | combinations result | itertools.combinations          |
        | permutations result | itertools.permutations          |
