Feature: Tuple free lists
  Small tuples die young. The runtime therefore keeps the memory of a few dead ones of each size
  in a free list, and refills it for the next tuple of that size. The depth of a list is the most
  that it keeps. Any other block of memory goes back to the allocator.

  To drain a list is to make and hold new tuples until it is empty. An equal address alone proves
  no free list, since an allocator also hands back the block that it took last. These scenarios
  look at the list's length and the allocator's blocks too.

  Background:
    Given these limits, unless the profile sets others:
      | largest recycled tuple | 20 |
      | tuple list depth       | 8  |
    And automatic collection is off

  @TUP-3 @detail @invariant
  Rule: Each size from 1 to 20 has a free list of its own
    Header: pycore_freelist_state.h

    @id:every-size
    Scenario: A released tuple goes to the list for its size
      Then for each size N from 1 to the largest recycled tuple:
        | the free list for tuples of size N is drained |
        | "tuple" is a new tuple of N items             |
        | "tuple" is released                           |
        | the free list for tuples of size N holds 1    |

    @id:too-large
    Scenario: A tuple of the next size goes back to the allocator
      Given "large" is a new tuple whose size is 1 more than the largest recycled tuple
      And the allocator's blocks are counted
      When "large" is released
      Then 1 block went back to the allocator
      And the free list for tuples of that size holds 0

  @TUP-4 @detail @invariant
  Rule: A full list sends further tuples back to the allocator
    The documented depth is 8. CPython's is 2,000.
    Header: pycore_freelist_state.h

    @id:exactly-full
    Scenario: As many tuples as the list can keep
      Given the free list for tuples of size 5 is drained
      And "tuples" are new tuples of 5 items, as many as the tuple list depth
      And the allocator's blocks are counted
      When "tuples" are released
      Then the free list for tuples of size 5 holds as many as the tuple list depth
      And 0 blocks went back to the allocator

    @id:one-tuple-more
    Scenario Outline: One tuple more than the list for size <size> can keep
      Given the free list for tuples of size <size> is drained
      And "tuples" are new tuples of <size> items, as many as the tuple list depth
      And "one more" is a new tuple of <size> items
      And the allocator's blocks are counted
      When "tuples" and "one more" are released
      Then the free list for tuples of size <size> holds as many as the tuple list depth
      And 1 block went back to the allocator

      Examples:
        | size |
        | 1    |
        | 3    |

    @id:every-size
    Scenario: Every list has the same depth
      Then for each size N from 1 to the largest recycled tuple:
        | "tuples" are new tuples of N items, as many as the tuple list depth      |
        | "one more" is a new tuple of N items                                     |
        | "tuples" and "one more" are released                                     |
        | the free list for tuples of size N holds as many as the tuple list depth |

  @TUP-5 @detail
  Rule: A new tuple takes the one released last from the list of its own size
    Header: pycore_freelist_state.h

    @id:last-in-first-out
    Scenario: The one released last is taken first, and nothing is allocated
      Given the free list for tuples of size 4 is drained
      And "a", "b" and "c" are each a new tuple of 4 items
      And the addresses of "a", "b" and "c" are noted
      And "b", "c" and "a" are released
      And the allocator's blocks are counted
      When "first" and "second" are each a new tuple of 4 items
      Then "first" has the address that "a" had
      And "second" has the address that "c" had
      And the free list for tuples of size 4 holds 1
      And 0 blocks were allocated

    @id:every-size
    Scenario: Every list hands its tuples out again
      Then for each size N from 1 to the largest recycled tuple:
        | the free list for tuples of size N is drained |
        | "old" is a new tuple of N items               |
        | the address of "old" is noted                 |
        | "old" is released                             |
        | the free list for tuples of size N holds 1    |
        | "new" is a new tuple of N items               |
        | the free list for tuples of size N holds 0    |
        | "new" has the address that "old" had          |

    @id:own-size-only
    Scenario Outline: A kept tuple of 6 items does not serve a tuple of <size>
      Given the free list for tuples of size 6 is drained
      And the free list for tuples of size <size> is drained
      And "kept" is a new tuple of 6 items
      And "kept" is released
      And the allocator's blocks are counted
      When "other" is a new tuple of <size> items
      Then the free list for tuples of size 6 holds 1
      And 1 block was allocated

      Examples:
        | size |
        | 5    |
        | 7    |

  @TUP-6 @detail
  Rule: A reused tuple is as new
    A tuple may remember its hash, and the collector keeps flags in a head before it. None of that
    may outlast the tuple.
    Header: pycore_tuple.h

    Background:
      Given "a", "b", "c" and "d" are each a new integer
      And the free list for tuples of size 4 is drained

    @id:items-and-count
    Scenario: It has the new items and one reference
      Given "old" is a new tuple of "a", "b", "c" and "d"
      And the address of "old" is noted
      And "old" is released
      And the free list for tuples of size 4 holds 1
      When "new" is a new tuple of "d", "c", "b" and "a"
      Then "new" has the address that "old" had
      And "new" holds exactly "d", "c", "b" and "a"
      And "new" has 1 reference

    @id:hash
    Scenario: It forgets the hash of its earlier life
      Given "twin" is a new tuple of "d", "c", "b" and "a"
      And "old" is a new tuple of "a", "b", "c" and "d"
      And "old" and "twin" have different hashes
      And the address of "old" is noted
      And "old" is released
      When "new" is a new tuple of "d", "c", "b" and "a"
      Then "new" has the address that "old" had
      And "new" and "twin" have the same hash

    @id:tracked
    Scenario: It is tracked for its new items, though its earlier life was not
      Given "old" is a new tuple of "a", "b", "c" and "d"
      And generation 0 is collected
      And "old" is not tracked
      And "instance" is a new instance
      And the address of "old" is noted
      And "old" is released
      When "new" is a new tuple of "a", "b", "c" and "instance"
      Then "new" has the address that "old" had
      And "new" is tracked

    @id:flags
    Scenario: It carries no flag from the collection that freed it
      Given "link" and "instance" are each a new instance
      And "old" is a new tuple of "a", "b", "c" and "link"
      And "link" refers to "old"
      And the address of "old" is noted
      And "old" and "link" are released
      And generation 0 is collected
      When "new" is a new tuple of "a", "b", "c" and "instance"
      Then "new" has the address that "old" had
      And the head of "new" has no flag

  @TUP-7 @detail
  Rule: The empty tuple never enters a free list
    Header: pycore_freelist_state.h

    @id:empty
    Scenario: Releasing empty tuples fills no list and frees no block
      Given the free list for tuples of size 1 is drained
      And "empty" are 3 new tuples of 0 items
      And the allocator's blocks are counted
      When "empty" are released
      Then the free list for tuples of size 0 holds 0
      And the free list for tuples of size 1 holds 0
      And 0 blocks went back to the allocator

  @TUP-8 @detail
  Rule: An instance of a tuple subclass neither enters a list nor is served from one
    A subclass may add fields, so its blocks need not have the size of a tuple's.
    Header: pycore_freelist_state.h

    @id:not-kept
    Scenario: A released one goes back to the allocator
      Given "subclass" is a new tuple subclass of 5 items
      And the free list for tuples of size 5 is drained
      And the allocator's blocks are counted
      When "subclass" is released
      Then the free list for tuples of size 5 holds 0
      And 1 block went back to the allocator

    @id:not-served
    Scenario: A new one leaves the list alone
      Given the free list for tuples of size 5 is drained
      And "kept" is a new tuple of 5 items
      And "kept" is released
      When "subclass" is a new tuple subclass of 5 items
      Then the free list for tuples of size 5 holds 1

  @TUP-9 @detail
  Rule: Releasing a tuple drops one reference to each item
    Header: pycore_tuple.h

    Background:
      Given "a", "b" and "c" are each a new instance

    @id:kept
    Scenario: A tuple that is kept for reuse
      Given the free list for tuples of size 4 is drained
      And "tuple" is a new tuple of "a", "b", "b" and "c"
      And "b" has 3 references
      When "tuple" is released
      Then the free list for tuples of size 4 holds 1
      And "a", "b" and "c" have 1 reference

    @id:list-full
    Scenario: A tuple that finds its list full
      Given "tuple" is a new tuple of "a", "b" and "c"
      And "others" are new tuples of 3 items, as many as the tuple list depth
      And "others" are released
      And "a", "b" and "c" have 2 references
      When "tuple" is released
      Then "a", "b" and "c" have 1 reference

    @id:temporary
    Scenario: The temporary tuples of tuple += (c,) keep nothing
      Given "tuple" is a new tuple of "a" and "b"
      When "tuple" is extended with "c"
      Then "a", "b" and "c" have 2 references

    @id:too-large
    Scenario: A tuple that is too large to keep
      Given "tuple" is a new tuple of 300 references to "a"
      And "a" has 301 references
      When "tuple" is released
      Then "a" has 1 reference
