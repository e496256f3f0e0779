Feature: Immortal objects
  Every object counts the references to it, and is freed when that count reaches zero. An object
  that everyone shares would have its count written by every thread and every interpreter. An
  immortal object holds a fixed number in place of a count, its sentinel, so sharing it costs
  nothing and it is never freed.

  Background:
    Given these limits, unless the profile sets others:
      | smallest cached integer | -5  |
      | largest cached integer  | 256 |

  @IMM-1 @detail
  Rule: The global objects are immortal from start-up
    Any sentinel will do: the kit takes the one that None has. It first sees the count of an
    ordinary object move, so that a runtime which counts nothing cannot pass.
    Header: refcount.h

    Background:
      Given "ordinary" is a new instance
      And "ordinary" is mortal

    @id:singleton
    Scenario Outline: The count of <value> stands still
      Given "global" is <value>
      Then "global" is immortal

      Examples:
        | value               |
        | None                |
        | True                |
        | False               |
        | NotImplemented      |
        | Ellipsis            |
        | the empty tuple     |
        | the empty bytes     |
        | the empty frozenset |

    @id:integers
    Scenario: The count of every cached integer stands still
      Given "cached" are the integers from the smallest cached integer to the largest cached integer
      Then "cached" are immortal

    @id:characters
    Scenario: The count of every cached character stands still
      Given "cached" are the characters from U+0000 to U+00FF
      Then "cached" are immortal

  @IMM-2 @detail
  Rule: An immortal object survives more drops than takes, and any collection
    A faulty C extension may drop a reference that it never took. That would free an ordinary
    object too early, and does an immortal one no harm.
    Header: refcount.h

    @id:over-dropped
    Scenario Outline: Dropping references to <value> that nobody took
      Given "global" is <value>
      When 100 references to "global" are dropped that were never taken
      And a full collection runs
      And "again" is <value>
      Then "global" and "again" are one object
      And "again" is immortal

      Examples:
        | value           |
        | None            |
        | the integer 7   |
        | the empty tuple |

    @id:unreachable
    Scenario: An immortal instance that nothing refers to, and what it holds
      Given "held" and "mortal" are each a new instance
      And "immortal" is a new instance of "held"
      And "immortal", "held" and "mortal" are watched
      When "immortal" is made immortal
      And "immortal", "held" and "mortal" are released
      And a full collection runs
      Then "immortal" and "held" are alive
      And "mortal" is freed

  @IMM-3 @detail
  Rule: Any other object counts its references, and is freed when the last goes
    Each name in a scenario is one reference, as a variable is. A block is the piece of memory
    that the allocator gives to an object.
    Header: refcount.h

    @id:counted
    Scenario Outline: The references to <object> are counted one by one
      Given "a" is <object>
      Then "a" has 1 reference
      When "b" is another reference to "a"
      And "holder" is a new list of "a" and "a"
      Then "a" has 4 references
      When "holder" is released
      Then "a" has 2 references
      When "b" is released
      Then "a" has 1 reference

      Examples:
        | object                 |
        | a new instance         |
        | a new integer          |
        | a new string           |
        | a new tuple of 2 items |
        | a new dict             |

    @id:held-by-python @python @edition-2
    Scenario: References that Python code takes and drops are counted too
      Given this Python runs:
        """
        made = object()
        """
      And "made" is taken from Python
      Then "made" has 1 reference
      When this Python runs:
        """
        pair = [made, made]
        """
      Then "made" has 3 references
      When this Python runs:
        """
        del pair
        """
      Then "made" has 1 reference

    @id:last-reference
    Scenario: The last reference frees the object, with no collection
      Given "a" is a new instance
      And "a" is watched
      And "b" is another reference to "a"
      When "a" is released
      Then "a" is alive
      When "b" is released
      Then "a" is freed

    @id:block-returned
    Scenario Outline: The block of <object> goes back when it is freed
      Given "a" is <object>
      And the allocator's blocks are counted
      When "a" is released
      Then 1 block went back to the allocator

      Examples:
        | object         |
        | a new instance |
        | a new string   |

    @id:replaced
    Scenario Outline: Replacing what <holder> holds drops the old reference
      Given "old" and "new" are each a new instance
      And "holder" is <holder> of "old"
      When "holder" refers to "new" at index 0
      Then "old" has 1 reference
      And "new" has 2 references

      Examples:
        | holder         |
        | a new instance |
        | a new list     |
