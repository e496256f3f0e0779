@edition-2
Feature: The collector's pace
  A collector that starts too seldom lets dead cycles pile up. One that starts too often makes a
  large program slow, since a full collection looks at every object. These rules hold it between
  the two. They count objects, and time nothing.

  @GC-26 @detail
  Rule: Under steady allocation, the dead cycles that wait stay within a bound
    With thresholds 200, 5 and 5, generation 0 holds about 200 dead cycles at most. Six of its
    collections can each pass that many on to generation 1. Seven collections of that one can each
    pass on to generation 2 the cycles that were still in use. Each bound below is the sum of the
    three with some room, and is far below the number of cycles made.
    Header: pycore_gc.h

    Background:
      Given the collector starts afresh with thresholds 200, 5 and 5

    @id:die-young
    Scenario Outline: Cycles of <containers> that die young
      Then making 20,000 cycles of <containers>, with the last 100 in use, leaves at most 4,000 dead at once

      Examples:
        | containers |
        | instances  |
        | lists      |
        | dicts      |
        | tuples     |

    @id:die-old
    Scenario: Cycles that live long enough to reach the oldest generation
      Then making 50,000 cycles of instances, with the last 1,000 in use, leaves at most 10,000 dead at once

    @id:looked-at
    Scenario: Reading the collector's counts and thresholds all along changes nothing
      Then making 20,000 cycles of instances, with the last 100 in use, leaves at most 4,000 dead at once, though the collector is looked at

    @id:large-heap @thorough
    Scenario: A live heap adds a quarter of its size to the bound
      Given "heap" are 40,000 new instances
      And a full collection runs
      Then making 200,000 cycles of instances, with the last 1,000 in use, leaves at most 20,000 dead at once

    @id:after-a-spike @thorough
    Scenario: A heap that is gone adds nothing
      Given "heap" are 100,000 new instances
      And a full collection runs
      And "heap" are released
      And a full collection runs
      Then making 100,000 cycles of instances, with the last 100 in use, leaves at most 4,000 dead at once

  @GC-27 @detail
  Rule: While a heap only grows, the collector's work grows in proportion to it
    An object is examined once in each young generation. Full collections wait until the heap has
    grown by a quarter, so together they examine each object about five times more. At fixed
    intervals they would examine each of these about twenty times, and more in a larger heap.
    Header: pycore_gc.h

    Background:
      Given the collector starts afresh with thresholds 100, 1 and 1

    @id:growing
    Scenario Outline: A heap of <containers>
      Then keeping 30,000 new <containers> makes the collector examine at most 10 objects for each

      Examples:
        | containers |
        | instances  |
        | lists      |
