@edition-3
Feature: Operations that run out of memory
  An allocation is a request to the allocator for a block of memory, and any of them can fail. An
  operation that needs several blocks may then be half done: it has made an object that it cannot
  finish, or taken a reference that it has nowhere to put. That path is seldom run, so it is where
  mistakes last.

  Each scenario fails an operation's first allocation, then runs it again and fails the second, and
  so on until it completes. The rows below that step are run after each MemoryError. A full
  collection empties the free lists, so that they do not spare the operation an allocation.

  @MEM-1 @language
  Rule: When any one allocation of an operation fails, the operation raises MemoryError or completes
    It does not crash, and it does not go on as if it had succeeded.
    Promised by the documentation of MemoryError, which a program may catch and recover from.
    Header: pymem.h

    Background:
      Given the supply of memory is on
      And "item" is a new instance
      And a full collection runs

    @id:making
    Scenario Outline: Making a <kind>
      Then each allocation fails in turn when "made" is a new <kind> of 30 references to "item", and after each failure:
        | a full collection runs |
      And "made" has 30 <parts>

      Examples:
        | kind  | parts |
        | tuple | items |
        | list  | items |

    @id:filling
    Scenario: Making a dict, whose table has to grow twice
      Given "same keys" is a new dict of 11 entries
      Then each allocation fails in turn when "made" is a new dict of 11 entries, and after each failure:
        | a full collection runs |
      And "made" has 11 entries

    @id:extending
    Scenario Outline: Extending a <kind>
      Given "sequence" is a new <kind> of 4 items
      Then each allocation fails in turn when "sequence" is extended with "item", and after each failure:
        | a full collection runs |
      And "sequence" has 5 items
      And "sequence" holds "item" at index 4

      Examples:
        | kind  |
        | tuple |
        | list  |

    @id:storing
    Scenario: Storing into a dict whose table is full
      Given "dict" is a new dict of 5 entries
      And "key" is a new string
      Then each allocation fails in turn when "dict" maps "key" to "item", and after each failure:
        | a full collection runs |
      And looking up "key" in "dict" gives "item"

  @MEM-2 @detail
  Rule: After a failed allocation nothing is left behind, and the operands are whole and usable
    The operands are the objects that the operation was given.
    Header: pymem.h

    Background:
      Given the supply of memory is on
      And "item" is a new instance

    @id:half-made
    Scenario Outline: A "<container>" that cannot be finished gives back its blocks and its references
      Given "trial runs" are each a "<container>" of 11 items, with "item" at any position
      And the reference count of "item" is noted
      And a full collection runs
      And the allocator's blocks are counted
      Then each allocation fails in turn when "made" are each a "<container>" of 11 items, with "item" first or last, and after each failure:
        | a full collection runs         |
        | "item" has gained 0 references |
        | 0 blocks were allocated        |

      Examples: GC-20 gives the Python for each
        | container           |
        | tuple from list     |
        | tuple from iterator |
        | tuple concatenated  |
        | tuple subclass      |
        | list appended       |
        | list copied         |
        | set                 |
        | dict stored         |
        | dict copied         |
        | dict updated        |
        | dict keys           |
        | instance attributes |
        | closure             |
        | zip result          |
        | enumerate result    |

    @id:extending
    Scenario Outline: A <kind> that cannot be extended is as it was, and can be extended later
      Given "old" is a new instance
      And "sequence" is a new <kind> of 4 references to "old"
      And a full collection runs
      And the allocator's blocks are counted
      Then each allocation fails in turn when "sequence" is extended with "item", and after each failure:
        | "sequence" holds exactly "old", "old", "old" and "old" |
        | "item" has 1 reference                                 |
        | "old" has 5 references                                 |
        | a full collection runs                                 |
        | 0 blocks were allocated                                |
      And "sequence" holds exactly "old", "old", "old", "old" and "item"
      And "item" has 2 references

      Examples:
        | kind  |
        | tuple |
        | list  |

    @id:storing
    Scenario: A dict that cannot take an entry keeps neither the key nor the value
      Given "dict" is a new dict of 5 entries
      And "key" is a new string
      Then each allocation fails in turn when "dict" maps "key" to "item", and after each failure:
        | "key" and "item" have 1 reference        |
        | looking up "key" in "dict" gives nothing |
      And "key" and "item" have 2 references
