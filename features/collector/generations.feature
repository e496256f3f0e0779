Feature: Generations and thresholds
  Most objects die young, so the collector looks at new ones often and at old ones seldom. It
  keeps the objects that it tracks in three generations, and moves those that survive a collection
  up. Each generation has a count and a threshold, as gc.get_count() and gc.get_threshold() show.
  A count that passes its threshold starts a collection.

  Where a step has three numbers, they are for generations 0, 1 and 2. To start afresh is to set
  the thresholds and run a full collection, which sets every count to 0. Collections are counted
  from then on, each for the oldest generation that it took in.

  Background:
    Given these limits, unless the profile sets others:
      | generation 0 threshold         | 700 |
      | generation 1 threshold         | 10  |
      | generation 2 threshold         | 10  |
      | generation of a young survivor | 1   |
    And these behaviours, unless the profile chooses others:
      | young count follows | tracking  | allocation |
      | immortal containers | permanent | untracked  |

  @GC-7 @detail @invariant
  Rule: There are three generations, with default thresholds 700, 10 and 10
    The kit measures each threshold, by finding the count at which a collection first starts.
    CPython has had 2,000 for the first since 3.13.
    Header: pycore_interp_structs.h

    @id:default
    Scenario Outline: The default threshold of generation <generation>
      Then generation <generation> is first collected when its count passes the generation <generation> threshold

      Examples:
        | generation |
        | 0          |
        | 1          |
        | 2          |

    @id:shown
    Scenario: Programs are shown the same three numbers
      Then the thresholds read the generation 0 threshold, the generation 1 threshold and the generation 2 threshold

    @id:changed
    Scenario: Each threshold can be changed
      When the collector starts afresh with thresholds 40, 3 and 5
      Then the thresholds read 40, 3 and 5
      And generation 0 is first collected when its count passes 40
      And generation 1 is first collected when its count passes 3
      And generation 2 is first collected when its count passes 5

    @id:no-fourth
    Scenario: There is no generation 3 to collect
      When generation 2 is collected
      Then the runtime refuses when generation 3 is collected

  @GC-8 @detail
  Rule: New objects raise the count of generation 0, and passing the threshold starts a collection
    In the documented design the count rises when an object is tracked. In CPython it rises when
    memory is allocated for one, so a container that comes from a free list is not counted.
    Header: pycore_interp_structs.h

    Background:
      Given the collector starts afresh with thresholds 20, 10 and 10

    @id:reaching
    Scenario: Reaching the threshold starts nothing
      When "young" are 20 new instances
      Then the counts read 20, 0 and 0
      And the generations have had 0, 0 and 0 collections

    @id:passing
    Scenario: One more starts a collection, which resets the count
      When "young" are 21 new instances
      Then the generations have had 1, 0 and 0 collections
      And the counts read 0, 1 and 0

    @id:freeing
    Scenario: Freeing an object lowers the count
      Given "dead" are 15 new instances
      And "live" are 3 new instances
      When "dead" are released
      Then the counts read 3, 0 and 0

    @id:never-negative
    Scenario: Freeing older objects does not take the count below zero
      Given "old" are 5 new instances
      And a full collection runs
      When "old" are released
      And "young" are 2 new instances
      Then the counts read 2, 0 and 0

    @id:scalars
    Scenario: Objects that cannot be tracked are not counted
      Given "instance" is a new instance
      When "integer" is a new integer
      And "text" is a new string
      Then the counts read 1, 0 and 0
      When "integer" and "text" are released
      Then the counts read 1, 0 and 0

    @id:reused-block
    Scenario: A container from a free list is newly tracked, though not newly allocated
      Given "instance" is a new instance
      And "dead" is a new tuple of 9 references to "instance"
      And "dead" is released
      And generation 0 is collected
      When "reused" is a new tuple of 9 references to "instance"
      Then the outcome depends on the profile's choice of "young count follows":
        | tracking   | the counts read 1, 1 and 0 |
        | allocation | the counts read 0, 1 and 0 |

    @id:threshold-zero
    Scenario: A threshold of 0 turns automatic collection off
      Given the collector starts afresh with thresholds 0, 10 and 10
      When "young" are 50 new instances
      Then the counts read 50, 0 and 0
      And the generations have had 0, 0 and 0 collections

  @GC-9 @detail
  Rule: The count of an older generation counts collections of the one below
    Header: pycore_interp_structs.h

    @id:counts
    Scenario: A collection resets its own counts and raises the next
      Given the collector starts afresh with thresholds 20, 10 and 10
      When generation 0 is collected 3 times
      Then the counts read 0, 3 and 0
      When generation 1 is collected 2 times
      And generation 0 is collected
      Then the counts read 0, 1 and 2
      When generation 2 is collected
      Then the counts read 0, 0 and 0

    @id:generation-1
    Scenario Outline: With a threshold of 2, the collection that follows <earlier> collections of generation 0
      Given the collector starts afresh with thresholds 20, 2 and 10
      And generation 0 is collected <earlier> times
      When "young" are 21 new instances
      Then the generations have had <collections> collections

      Examples:
        | earlier | collections |
        | 2       | 3, 0 and 0  |
        | 3       | 3, 1 and 0  |

    @id:with-the-younger
    Scenario: Collecting a generation takes in the younger ones
      Given the collector starts afresh with thresholds 500, 10 and 10
      And "middle" is a new instance
      And "middle" refers to "middle"
      And generation 0 is collected
      And "middle" is released
      And "young" is a cycle of 2 instances that nothing refers to
      Then collecting generation 1 finds 3 unreachable objects

    @id:rhythm
    Scenario: With 10 and 10, the 12th collection is of generation 1 and the 133rd of generation 2
      Given the collector starts afresh with thresholds 9, 10 and 10
      When "first" are 110 new instances
      Then the generations have had 11, 0 and 0 collections
      When "second" are 10 new instances
      Then the generations have had 11, 1 and 0 collections
      When "third" are 1,200 new instances
      Then the generations have had 121, 11 and 0 collections
      When "fourth" are 10 new instances
      Then the generations have had 121, 11 and 1 collections

  @GC-10 @detail
  Rule: A survivor moves up one generation from the oldest one collected
    Header: pycore_interp_structs.h

    Background:
      Given automatic collection is off
      And "a" is a new instance

    @id:young
    Scenario: Surviving a collection of generation 0, and then sitting one out
      Given "a" is in generation 0
      When generation 0 is collected
      Then "a" is in the generation of a young survivor
      When generation 0 is collected
      Then "a" is in the generation of a young survivor

    @id:middle
    Scenario: A collection of generation 1 sends young survivors to generation 2 as well
      Given generation 0 is collected
      And "b" is a new instance
      When generation 1 is collected
      Then "a" and "b" are in generation 2

    @id:oldest
    Scenario: Generation 2 keeps its survivors
      When generation 2 is collected
      Then "a" is in generation 2
      When generation 2 is collected
      Then "a" is in generation 2

  @GC-12 @detail
  Rule: The permanent generation is never scanned or collected
    gc.freeze() moves every tracked object there. Some published descriptions of CPython put the
    singletons and the interned strings there too, which cannot be: a generation links its objects
    by their heads, and these have none. They refer to nothing, so the collector need not know them.
    Header: pycore_interp_structs.h

    Background:
      Given automatic collection is off

    @id:frozen
    Scenario: Frozen garbage stays until it is unfrozen, while later garbage goes
      Given "frozen" is a cycle of 2 instances that nothing refers to
      When the tracked objects are frozen
      And "later" is a cycle of 2 instances that nothing refers to
      And a full collection runs
      Then "frozen" is alive
      And "later" is freed
      When the tracked objects are unfrozen
      And a full collection runs
      Then "frozen" is freed

    @id:every-generation
    Scenario: Freezing takes every generation, and unfreezing gives all to the oldest
      Given "old" is a new instance
      And a full collection runs
      And "middle" is a new instance
      And generation 0 is collected
      And "young" is a new instance
      When the tracked objects are frozen
      And a full collection runs
      Then "old", "middle" and "young" are in the permanent generation
      When the tracked objects are unfrozen
      Then "old", "middle" and "young" are in generation 2

    @id:immortal
    Scenario: An immortal container is out of the way of collections
      Given "a" is a new instance
      When "a" is made immortal
      And a full collection runs
      Then the outcome depends on the profile's choice of "immortal containers":
        | permanent | "a" is in the permanent generation |
        | permanent | "a" is tracked                     |
        | untracked | "a" is in no generation            |
        | untracked | "a" is not tracked                 |

    @id:singletons @edition-2
    Scenario: The singletons are in no generation, even after freezing
      Given "none" is None
      And "true" is True
      And "small" is the integer 7
      And "empty" is the empty tuple
      When the tracked objects are frozen
      Then "none", "true", "small" and "empty" are in no generation

    @id:interned @edition-3
    Scenario: An interned string has no head, and so is in no generation either
      Given "text" is the string "interned_and_frozen"
      And "interned" is what interning "text" gives
      When the tracked objects are frozen
      Then "interned" has 0 words before it
      And "interned" is in no generation

  @GC-13 @detail
  Rule: A disabled collector starts no collection by itself
    Header: pycore_interp_structs.h

    Background:
      Given the collector starts afresh with thresholds 20, 10 and 10
      And automatic collection is off

    @id:disabled
    Scenario: Far past the threshold nothing starts, until it is enabled again
      When "many" are 100 new instances
      Then the generations have had 0, 0 and 0 collections
      When automatic collection is on
      And "one more" is a new instance
      Then the generations have had 1, 0 and 0 collections

    @id:asked-for
    Scenario: A collection that is asked for still runs
      Given "garbage" is a cycle of 2 instances that nothing refers to
      When a full collection runs
      Then "garbage" is freed

  @GC-18 @detail
  Rule: An automatic full collection waits for a quarter of the long-lived total
    A full collection costs time in proportion to the heap. Waiting for the heap to grow by a
    quarter keeps the total linear. The long-lived objects are those that survived the last full
    collection, and the pending ones those that have reached generation 2 since. The margins leave
    room for a runtime's own few objects.
    Header: pycore_interp_structs.h

    Background:
      Given "long-lived" are 2,000 new instances
      And the collector starts afresh with thresholds 600, 10 and 0

    @id:quarter
    Scenario Outline: With <pending> objects pending against 2,000
      Given "pending" are <pending> new instances
      And generation 1 is collected
      When "young" are 601 new instances
      Then the generations have had <collections> collections

      Examples:
        | pending | collections |
        | 480     | 1, 1 and 0  |
        | 520     | 0, 1 and 1  |

    @id:adds-up
    Scenario: Pending objects add up, and a full collection starts the sum again
      Given "first" are 300 new instances
      And generation 1 is collected
      And "second" are 300 new instances
      And generation 1 is collected
      When "young" are 601 new instances
      Then the generations have had 0, 2 and 1 collections
      When "third" are 300 new instances
      And generation 1 is collected
      And "younger" are 601 new instances
      Then the generations have had 1, 3 and 1 collections

    @id:not-yet-pending
    Scenario: Survivors that are still in generation 1 are not pending
      Given generation 1 is collected
      When "young" are 1,202 new instances
      Then the generations have had 2, 1 and 0 collections

  @GC-22 @detail
  Rule: A young collection frees nothing that an older object refers to, and leaves older garbage alone
    Header: pycore_gc.h

    Background:
      Given automatic collection is off
      And "old" is a new instance
      And "old" is watched
      And a full collection runs

    @id:held-by-the-old
    Scenario: A young cycle that only an old object refers to
      Given "young" and "tail" are each a new instance
      And "young" and "tail" are watched
      And "young" refers to "young" and "tail"
      And "old" refers to "young"
      And "young" and "tail" are released
      And "garbage" is a cycle of 2 instances that nothing refers to
      When generation 0 is collected
      Then "young" and "tail" are alive
      But "garbage" is freed

    @id:old-garbage
    Scenario Outline: A cycle through an old object outlasts a collection of generation <generation>
      Given "young" is a new instance of "old"
      And "young" is watched
      And "old" refers to "young"
      And "old" and "young" are released
      When generation <generation> is collected
      Then "old" and "young" are alive
      When a full collection runs
      Then "old" and "young" are freed

      Examples:
        | generation |
        | 0          |
        | 1          |
