Feature: Collecting cycles
  Objects that refer to each other keep each other's counts above zero after the program has
  dropped them. Every Python must free them in the end, and must never free anything else.
  These rules allow several collections, since a host's collector may need them.

  @GC-11 @language
  Rule: Full collections free unreachable cycles and what only they hold, and nothing reachable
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
    Header: pycore_gc.h

    @id:once
    Scenario: It runs when the object becomes unreachable, and not before
      Given "a" is a new instance with a finaliser
      When several full collections run
      Then the finaliser of "a" has run 0 times
      When "a" is released
      And several full collections run
      Then the finaliser of "a" has run 1 time

    @id:in-a-cycle
    Scenario: Each finaliser in a cycle runs once
      Given "a" and "b" are each a new instance with a finaliser
      And "a" refers to "b"
      And "b" refers to "a"
      When "a" and "b" are released
      And several full collections run
      Then the finalisers of "a" and "b" have run 1 time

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
    Each way of making a container is a path of its own through a runtime, and each can forget
    to tell the collector. The sizes are those around the free lists' end and the points where
    tables grow. Some iterators refill one result tuple, which a collection may have untracked.
    Header: pycore_gc.h

    @id:through
    Scenario Outline: A cycle through a <container>
      Given "cycles" each run through a <container> of 1 to 3, 5, 6, 11, 19 to 22, 31 or 43 items
      When a full collection runs
      Then "cycles" are alive
      When "cycles" are released
      And several full collections run
      Then "cycles" are freed

      Examples:
        | container                    |
        | tuple display                |
        | tuple from list              |
        | tuple from iterator          |
        | tuple from arguments         |
        | tuple concatenated           |
        | tuple repeated               |
        | tuple sliced                 |
        | tuple subclass               |
        | list appended                |
        | list copied                  |
        | set                          |
        | frozenset                    |
        | dict stored                  |
        | dict stored after collection |
        | dict copied                  |
        | dict updated                 |
        | dict keys                    |
        | dict subclass                |
        | instance attributes          |
        | instance dict                |
        | closure                      |

    @id:iterator
    Scenario Outline: A cycle through the reused <result>
      Given "cycles" each run through a <result> of 1, 2 or 21 items
      When a full collection runs
      Then "cycles" are alive
      When "cycles" are released
      And several full collections run
      Then "cycles" are freed

      Examples:
        | result              |
        | zip result          |
        | enumerate result    |
        | dict items result   |
        | zip longest result  |
        | product result      |
        | combinations result |
        | permutations result |
