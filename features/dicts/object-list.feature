Feature: The free list of dict objects
  A dict is two blocks of memory: a small object of fixed size, and a keys table that grows. Calls
  and instances make and drop dicts constantly, so the runtime keeps up to 80 dead dict objects
  for reuse, in a free list called the dict list.

  The depth of the list is the most that it keeps. To drain it is to make and hold new dicts until
  it is empty.

  Background:
    Given these limits, unless the profile sets others:
      | dict list depth | 80 |
    And automatic collection is off
    And the dict list is drained

  @DICT-1 @detail @invariant
  Rule: The dict free list keeps at most 80 dict objects
    Header: pycore_freelist_state.h

    @id:exactly-full
    Scenario: As many dicts as the list can keep
      Given "dicts" are new dicts, as many as the dict list depth
      And the allocator's blocks are counted
      When "dicts" are released
      Then the dict list holds as many as the dict list depth
      And 0 blocks went back to the allocator

    @id:one-dict-more
    Scenario: One dict more goes back to the allocator
      Given "dicts" are new dicts, as many as the dict list depth
      And "one more" is a new dict
      And the allocator's blocks are counted
      When "dicts" and "one more" are released
      Then the dict list holds as many as the dict list depth
      And 1 block went back to the allocator

  @DICT-2 @detail
  Rule: A new dict takes the one released last, and starts empty with one reference
    Header: pycore_freelist_state.h

    @id:last-in-first-out
    Scenario: The one released last is taken first, and nothing is allocated
      Given "a", "b" and "c" are each a new dict
      And the addresses of "a", "b" and "c" are noted
      And "b", "c" and "a" are released
      And the allocator's blocks are counted
      When "first" and "second" are each a new dict
      Then "first" has the address that "a" had
      And "second" has the address that "c" had
      And the dict list holds 1
      And 0 blocks were allocated

    @id:any-size
    Scenario Outline: A dict that had <old> entries serves one that gets <new>
      Given "old" is a new dict of <old> entries
      And the address of "old" is noted
      And "old" is released
      And the dict list holds 1
      When "new" is a new dict of <new> entries
      Then "new" has the address that "old" had
      And the dict list holds 0
      And "new" has <new> entries
      And "new" has 1 reference

      Examples:
        | old | new |
        | 50  | 0   |
        | 1   | 50  |

  @DICT-3 @detail
  Rule: Only an exact dict is kept, never an instance of a subclass
    Header: pycore_freelist_state.h

    @id:not-kept
    Scenario: A released subclass instance goes back to the allocator
      Given "subclass" is a new dict subclass
      And the allocator's blocks are counted
      When "subclass" is released
      Then the dict list holds 0
      And 1 block went back to the allocator

    @id:not-served
    Scenario: A new subclass instance leaves the list alone
      Given "kept" is a new dict
      And "kept" is released
      When "subclass" is a new dict subclass
      Then the dict list holds 1
