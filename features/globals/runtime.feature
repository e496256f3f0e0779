Feature: One runtime, several interpreters
  A process has one runtime, and the runtime may hold several interpreters. What never changes
  belongs to the runtime and is shared. What changes all the time, such as free lists and the
  collector's state, belongs to each interpreter, so that none needs a lock for it.

  Background:
    Given these limits, unless the profile sets others:
      | smallest cached integer | -5  |
      | largest cached integer  | 256 |
    And these behaviours, unless the profile chooses others:
      | empty frozenset                | shared      | fresh           |
      | interning table                | per runtime | per interpreter |
      | interned strings               | immortal    | mortal          |
      | leaked objects at finalisation | freed       | left alive      |

  @RUN-1 @detail
  Rule: All interpreters of a runtime see the same global objects
    No name reaches from one interpreter into another, so these scenarios compare addresses, as
    id() shows them. One published description gives each interpreter an empty tuple of its own,
    which is wrong for CPython 3.14.
    Header: pycore_runtime_structs.h

    @id:shared
    Scenario: The caches and singletons lie at the same addresses, and other objects do not
      Given "integers" are the integers from the smallest cached integer to the largest cached integer
      And "characters" are the characters from U+0000 to U+00FF
      And "none" is None
      And "tuple" is the empty tuple
      And "large" is the integer 1000000
      And the addresses of "integers", "characters", "none", "tuple" and "large" are noted
      When a new interpreter takes over
      And "its integers" are the integers from the smallest cached integer to the largest cached integer
      And "its characters" are the characters from U+0000 to U+00FF
      And "its none" is None
      And "its tuple" is the empty tuple
      And "its large" is the integer 1000000
      Then "its integers" have the addresses that "integers" had
      And "its characters" have the addresses that "characters" had
      And "its none" has the address that "none" had
      And "its tuple" has the address that "tuple" had
      But "its large" does not have the address that "large" had

    @id:singleton @edition-2
    Scenario Outline: Two interpreters share <value>
      Given "ours" is <value>
      And the address of "ours" is noted
      When a new interpreter takes over
      And "theirs" is <value>, as the result of an operation
      Then "theirs" has the address that "ours" had

      Examples:
        | value           |
        | True            |
        | False           |
        | NotImplemented  |
        | Ellipsis        |
        | the empty bytes |

    @id:empty-frozenset @edition-2
    Scenario: The empty frozenset is shared as well, if there is only one
      Given "ours" is the empty frozenset
      And the address of "ours" is noted
      When a new interpreter takes over
      And "theirs" is the empty frozenset
      Then the outcome depends on the profile's choice of "empty frozenset":
        | shared | "theirs" has the address that "ours" had           |
        | fresh  | "theirs" does not have the address that "ours" had |

  @RUN-2 @detail
  Rule: A string interned in two interpreters is one object, and is immortal
    To intern a string, as sys.intern does, is to look it up in a table that keeps one string for
    each text. CPython since 3.12 has such a table in each interpreter, and lets its strings die.
    Header: pycore_runtime_structs.h

    @id:one-interpreter
    Scenario: Interning equal strings gives one object, and leaves the second string alone
      Given "a" and "b" are each the string "interned_twice"
      And "c" is the string "interned_once"
      When "first" is what interning "a" gives
      And "second" is what interning "b" gives
      And "other" is what interning "c" gives
      Then "first" and "second" are one object
      And "first", "b" and "other" are all different objects
      And "b" is mortal

    @id:immortal
    Scenario: An interned string is immortal
      Given "text" is the string "interned_for_good"
      When "interned" is what interning "text" gives
      Then the outcome depends on the profile's choice of "interned strings":
        | immortal | "interned" is immortal |
        | mortal   | "interned" is mortal   |

    @id:released
    Scenario: The table still works when the program has let go of what it interned
      Given "text" is the string "interned_and_released"
      And "first" is what interning "text" gives
      And "text" and "first" are released
      And "other" is the string "takes_over_that_block"
      And "a" and "b" are each the string "interned_and_released"
      When "second" is what interning "a" gives
      And "third" is what interning "b" gives
      Then "second" and "third" are one object
      But "second" and "other" are two objects

    @id:two-interpreters
    Scenario: A second interpreter interns the same text
      Given "text" is the string "interned_in_both"
      And "first" is what interning "text" gives
      And the address of "first" is noted
      When a new interpreter takes over
      And "its text" is the string "interned_in_both"
      And "second" is what interning "its text" gives
      Then the outcome depends on the profile's choice of "interning table":
        | per runtime     | "second" has the address that "first" had           |
        | per interpreter | "second" does not have the address that "first" had |

  @RUN-3 @detail
  Rule: Finalising the runtime frees what is mortal and leaves what is immortal
    The runtime is finalised when the process ends, or when a program that embeds Python shuts it
    down. A finaliser is an object's __del__ method. CPython frees less than the documented design:
    it leaves alive a cycle that gc.freeze() froze, and an object whose reference was leaked.
    Header: pylifecycle.h

    @id:mortal
    Scenario: Held objects, cycles and frozen objects go, in every interpreter
      Given "frozen" is a new instance with a finaliser
      And "frozen" refers to "frozen"
      And the tracked objects are frozen
      And "held" and "cycle" are each a new instance with a finaliser
      And "cycle" refers to "cycle"
      And "frozen", "held" and "cycle" are watched
      And a new interpreter takes over
      And "elsewhere" is a new instance with a finaliser
      And "elsewhere" is watched
      When the runtime is finalised
      Then "frozen", "held", "cycle" and "elsewhere" are freed
      And the finalisers of "frozen", "held", "cycle" and "elsewhere" have run 1 time

    @id:immortal
    Scenario: An immortal object stays
      Blocks of memory are counted on balance, so the one that is left is the immortal object's.

      Given the allocator's blocks are counted
      And "immortal" is a new instance
      And "immortal" is watched
      And "immortal" is made immortal
      When the runtime is finalised
      Then "immortal" is alive
      And 1 block was allocated

    @id:leaked
    Scenario: A mortal object goes even though a reference to it was leaked
      Given "leaked" is a new instance
      And "leaked" is watched
      And 1 reference to "leaked" is taken and forgotten
      When the runtime is finalised
      Then the outcome depends on the profile's choice of "leaked objects at finalisation":
        | freed      | "leaked" is freed |
        | left alive | "leaked" is alive |

    @id:leaked-blocks
    Scenario: The blocks of a leaked object go back too
      Given the allocator's blocks are counted
      And "leaked" is a new dict of 3 entries
      And 1 reference to "leaked" is taken and forgotten
      When the runtime is finalised
      Then 0 blocks were allocated

    @id:held-by-the-runtime
    Scenario: What a frame, the garbage list or a late finaliser holds goes as well
      Given the save-all flag is on
      And "saved" is a cycle of 2 instances that nothing refers to
      And a full collection runs
      And "local" is a new instance
      And "frame" is a frame on thread 1 with "local" in its local
      And "late" is a new instance with a finaliser that resurrects it
      And "local" and "late" are watched
      When the runtime is finalised
      Then "saved", "local" and "late" are freed

    @id:every-block
    Scenario: Every block goes back, those in free lists too
      Given the allocator's blocks are counted
      And "kept" and "dead" are each a new dict of 3 entries
      And "tuples" are 3 new tuples of "kept"
      And "list" is a new list of 9 items
      And "dead" and "tuples" are released
      When the runtime is finalised
      Then 0 blocks were allocated

    @id:twice
    Scenario: Finalising again frees nothing twice
      Given "a" is a new instance with a finaliser
      And the runtime is finalised
      And the allocator's blocks are counted
      When the runtime is finalised
      Then 0 blocks went back to the allocator
      And the finaliser of "a" has run 1 time

    @id:again
    Scenario: The runtime starts again, with the same global objects and a working collector
      Given "before" is the integer 7
      And the address of "before" is noted
      And automatic collection is off
      When the runtime is finalised
      And the runtime is initialised again
      And "after" is the integer 7
      And "cycle" is a cycle of 2 instances that nothing refers to
      Then "after" has the address that "before" had
      And collecting generation 2 finds 2 unreachable objects
      When the collector starts afresh with thresholds 20, 10 and 10
      And "young" are 21 new instances
      Then the generations have had 1, 0 and 0 collections

  @RUN-4 @detail
  Rule: Free lists and collector state belong to each interpreter
    Header: pycore_interp_structs.h

    @id:free-lists
    Scenario: Tuples released in one interpreter are not kept in another's list
      Given automatic collection is off
      And the free list for tuples of size 17 is drained
      And "ours" are 3 new tuples of 17 items
      And "ours" are released
      When a new interpreter takes over
      And the free list for tuples of size 17 is drained
      And "theirs" is a new tuple of 17 items
      And "theirs" is released
      Then the free list for tuples of size 17 holds 1
      When the first interpreter takes over
      Then the free list for tuples of size 17 holds 3

    @id:collector
    Scenario: One interpreter's thresholds and collections are not another's
      Given the collector starts afresh with thresholds 50000, 7 and 0
      And "garbage" is a cycle of 2 instances that nothing refers to
      When a new interpreter takes over
      And the collector starts afresh with thresholds 123, 4 and 0
      And the first interpreter takes over
      Then the thresholds read 50000, 7 and 0
      And "garbage" is alive
