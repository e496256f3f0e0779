@edition-3
Feature: Free lists, tables and the collector with no memory to be had
  When memory has run out, a program needs small tuples and dicts to report it, and a collection to
  get some back. A free list keeps dead objects for reuse, so it can serve without the allocator.

  While the supply of memory is off, every allocation fails. An operation that the runtime refuses
  has raised MemoryError.

  Background:
    Given the supply of memory is on
    And automatic collection is off

  @MEM-3 @detail
  Rule: A free list serves with no memory to be had, and what cannot be made changes nothing
    A dict is two blocks, the dict object and its keys table, and each has a free list.
    Header: pycore_freelist.h

    @id:tuple-served
    Scenario: The list's one tuple is handed out, and a second is refused
      Given "item" is a new instance
      And "dead" is a new tuple of 5 items
      And the free list for tuples of size 5 is drained
      And "dead" is released
      When the supply of memory is off
      And "first" is a new tuple of 5 references to "item"
      Then "first" holds "item" at index 4
      And the runtime refuses when "second" is a new tuple of 5 references to "item"
      And "item" has 6 references

    @id:dict-served
    Scenario: A dict and its table both come from their lists, and a second dict is refused
      Given "dead" is a new dict of 1 entry
      And the keys list is drained
      And the dict list is drained
      And "dead" is released
      When the supply of memory is off
      And "first" is a new dict of 1 entry
      Then "first" has 1 entry
      And the runtime refuses when "second" is a new dict

    @id:lists-untouched
    Scenario: A tuple that cannot be made takes nothing from the lists of other sizes
      Given "larger" is a new tuple of 6 items
      And the free list for tuples of size 5 is drained
      And the free list for tuples of size 6 is drained
      And "larger" is released
      When the supply of memory is off
      Then the runtime refuses when "tuple" is a new tuple of 5 items
      And the free list for tuples of size 5 holds 0
      And the free list for tuples of size 6 holds 1

    @id:no-table
    Scenario: A dict object for which there is no table goes back to its list, and into no generation
      Given "keys" is a new dict of 1 entry
      And "dead" is a new dict
      And the keys list is drained
      And the dict list is drained
      And "dead" is released
      When the supply of memory is off
      Then the runtime refuses when "dict" is a new dict of 1 entry
      And the dict list holds 1
      And the keys list holds 0

    @id:generations-untouched
    Scenario Outline: A <kind> that cannot be made is neither counted nor tracked
      Given "item" is a new instance
      And "keys" is a new dict of 1 entry
      And the collector starts afresh with thresholds 700, 10 and 10
      And "last" is a new instance
      When the supply of memory is off
      Then the runtime refuses when "object" is a new <kind> of "item"
      And generation 0 ends with "last"
      And every generation is a whole ring
      And the counts read 1, 0 and 0

      Examples:
        | kind     |
        | tuple    |
        | dict     |
        | instance |

    @id:cannot-grow
    Scenario Outline: A dict that needs another table for <key> keeps its entries
      Given "dict" is a new dict of <others> entries
      And "old key" is a new string
      And "value" is a new instance
      And "dict" maps "old key" to "value"
      And "new key" is <key>
      When the supply of memory is off
      Then the runtime refuses when "dict" maps "new key" to "value"
      And "dict" has <entries> entries
      And looking up "old key" in "dict" gives "value"
      And the keys table of "dict" has 8 slots
      When the supply of memory is on
      And "dict" maps "new key" to "value"
      Then looking up "old key" in "dict" gives "value"
      And looking up "new key" in "dict" gives "value"

      Examples: Five entries fill the table, and a table for strings takes no integer
        | key           | others | entries |
        | a new string  | 4      | 5       |
        | a new integer | 2      | 3       |

    @id:room-left
    Scenario: A dict with room in its table needs no memory
      Given "dict" is a new dict of 4 entries
      And "key" and "value" are each a new string
      When the supply of memory is off
      And "dict" maps "key" to "value"
      Then looking up "key" in "dict" gives "value"

  @MEM-4 @detail
  Rule: A collection during which allocations fail frees nothing that is reachable, and a later one frees the garbage
    A collector that keeps its work in the objects' heads needs no memory. One that keeps a list of
    objects to visit may have to give up, and may raise MemoryError. It must not take what it had no
    room to visit for garbage.
    Header: pycore_gc.h

    @id:interrupted
    Scenario Outline: Memory runs out after <allocations> allocations
      Given "leaf" is a new instance
      And "leaf" refers to "leaf"
      And "leaf" is watched
      And "root" is "leaf" inside 300 levels of list
      And "leaf" is released
      And "garbage" is a cycle of 3 instances that nothing refers to
      When memory runs out after <allocations> allocations when a full collection runs
      Then "leaf" is alive
      When a full collection runs
      Then "garbage" is freed
      And "leaf" is alive
      When "root" is released
      And a full collection runs
      Then "leaf" is freed

      Examples:
        | allocations |
        | 0           |
        | 1           |
        | 2           |
        | 5           |
