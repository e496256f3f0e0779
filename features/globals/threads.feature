@edition-2
Feature: Threads without a global lock
  In a free-threaded runtime nothing stops two threads from taking the same tuple off a free list,
  so each thread keeps lists of its own. Objects still pass freely between threads, and the thread
  that made one may be waiting, or gone, when another lets go of it.

  Background:
    Given a free-threaded runtime
    And automatic collection is off

  @RUN-5 @detail
  Rule: Each thread has free lists of its own, and an object is freed whichever thread drops the last reference
    Header: pycore_freelist.h

    @id:own-lists
    Scenario: Tuples released on one thread are not kept in another's list
      Given the free list for tuples of size 17 is drained
      And "ours" are 3 new tuples of 17 items
      And "ours" are released
      When thread 1 takes over
      Then the free list for tuples of size 17 holds 0
      When "theirs" is a new tuple of 17 items
      And "theirs" is released
      Then the free list for tuples of size 17 holds 1
      When thread 0 takes over
      Then the free list for tuples of size 17 holds 3

    @id:emptied-by-a-collection
    Scenario: A full collection on one thread empties the lists of the others
      Given thread 1 takes over
      And "theirs" are 3 new tuples of 17 items
      And "theirs" are released
      And the free list for tuples of size 17 holds 3
      When thread 0 takes over
      And a full collection runs
      And thread 1 takes over
      Then the free list for tuples of size 17 holds 0

    @id:maker-waits
    Scenario: Another thread drops the last reference while the maker waits
      The runtime may leave the freeing to the maker, but only until that runs again.

      Given thread 1 takes over
      And "object" is a new instance
      And "object" is watched
      When thread 2 takes over
      And "object" is released
      And thread 1 takes over
      Then "object" is freed

    @id:maker-is-gone
    Scenario: The maker has ended before the last reference is dropped
      Given thread 1 takes over
      And "object" is a new instance
      And "object" is watched
      And thread 0 takes over
      When thread 1 ends
      Then "object" is alive
      When "object" is released
      Then "object" is freed

    @id:cycle
    Scenario: A cycle made on two threads is collected by a third
      Given "a" is a new instance
      And thread 1 takes over
      And "b" is a new instance of "a"
      And "a" refers to "b"
      And "a" and "b" are watched
      When "a" and "b" are released
      And thread 2 takes over
      And a full collection runs
      Then "a" and "b" are freed
