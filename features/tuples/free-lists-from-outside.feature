@edition-3
Feature: Tuple free lists, seen from outside
  A runtime need not tell the length of its free lists. Addresses show them, as id() gives them.

  The kit releases some tuples and notes their addresses. It then makes and holds rivals: objects
  of other types, which take the blocks that went back to the allocator. A new tuple that still
  gets a noted address came from a free list. If none does, the verdict is "none".

  Each experiment starts with a control, a type that has no free list. Its addresses must come back
  when no rivals are made, and must not when they are. Otherwise addresses say nothing about this
  runtime, and the scenario is unsupported.

  @TUP-3 @detail @invariant
  Rule: Each size from 1 to 20 has a free list of its own

    @id:outside
    Scenario: Tuples of these sizes are kept from the allocator, and larger ones are not
      Then an experiment on the size of the largest kept tuple gives the largest recycled tuple
      And for each size N from 1 to the largest recycled tuple:
        | seen from outside, released tuples of size N are kept |

  @TUP-4 @detail @invariant
  Rule: A full list sends further tuples back to the allocator

    @id:outside
    Scenario: As many addresses come back as the list can keep
      Then an experiment on how many tuples of one size are kept gives the tuple list depth

    @id:outside-every-size @thorough
    Scenario: Every list has the same depth
      Calls pass their arguments in tuples of up to 3 items, which disturbs those lists when full.

      Then for each size N from 4 to the largest recycled tuple:
        | seen from outside, released tuples of size N come back up to the tuple list depth |

  @TUP-5 @detail
  Rule: A new tuple takes the one released last from the list of its own size

    @id:outside-every-size
    Scenario: Every list hands its tuples out again, the last one first
      Then for each size N from 1 to the largest recycled tuple:
        | seen from outside, released tuples of size N come back last first |

    @id:outside-own-size
    Scenario Outline: Kept tuples of 6 items outlast thousands of new tuples of <size>
      Then seen from outside, released tuples of size 6 are not given to tuples of size <size>

      Examples:
        | size |
        | 5    |
        | 7    |
