Feature: A runtime's own regressions

  Background:
    Given these limits, unless the profile sets others:
      | our longest chain | 50 |

  @MINE-1
  Rule: A container lets go of its items

    @language
    Scenario Outline: A released <kind>
      Given "item" is a new instance
      And "holder" is a new <kind> of "item" and "item"
      And "item" is watched
      When "item" is released
      Then "item" is alive
      When "holder" is released
      And several full collections run
      Then "item" is freed

      Examples:
        | kind  |
        | list  |
        | tuple |

    @id:counts
    Scenario: Each place in a list is one reference
      Given "item" is a new instance
      And the references to "item" are counted
      When "list" is a new list of 3 references to "item"
      Then "item" has gained 3 references
      And "item" is mortal

  @MINE-2
  Rule: The collector and the free lists do as we expect

    Scenario: A long cycle
      Given automatic collection is off
      And "ring" is a cycle of the our longest chain instances that nothing refers to
      Then collecting generation 2 finds the our longest chain unreachable objects
      And the garbage list is empty
      And collecting generation 3 is refused

    Scenario: Tuples beyond the depth
      Given the free list for tuples of size 3 is drained
      And "tuples" are 1 more than the tuple list depth new tuples of 3 items
      When "tuples" are released
      Then the free list for tuples of size 3 holds the tuple list depth
      And a new tuple of each size from 1 to 4 is taken from its list

    Scenario: The empty frozenset
      Given "a" and "b" are each the empty frozenset
      Then "a" and "b" are one object, or the opposite where "empty frozenset" is "fresh"

  Rule: A rule with no id

    Scenario: Small integers
      Given "first" are the integers from -5 to 256
      And "second" are the integers from -5 to 256, by from bytes
      Then each of "first" is the same object as its match in "second"
