Feature: The free list of keys tables
  A dict keeps its entries in a hash table, its keys table. Most dicts hold a few string keys, and
  so have the same shape of table: 8 slots, with room for five entries. The runtime keeps up to 80
  dead tables of that one shape in a free list, the keys list, so that any kept table fits any
  request.

  The depth of the list is the most that it keeps. To drain it is to make and hold small dicts
  until it is empty. A table that is not kept is a block of memory that goes back to the allocator.

  Background:
    Given these limits, unless the profile sets others:
      | keys list depth | 80 |
    And automatic collection is off
    And "key", "other key" and "value" are each a new string

  @DICT-4 @detail @invariant
  Rule: Keys tables have a free list of their own, of at most 80
    Header: pycore_freelist_state.h

    @id:exactly-full
    Scenario: As many tables as the list can keep
      Given the keys list is drained
      And "dicts" are new dicts of 1 entry, as many as the keys list depth
      And the allocator's blocks are counted
      When "dicts" are cleared
      Then 0 blocks went back to the allocator
      And the keys list holds as many as the keys list depth

    @id:one-table-more
    Scenario: One table more goes back to the allocator
      Given the keys list is drained
      And "dicts" are new dicts of 1 entry, as many as the keys list depth
      And "one more" is a new dict of 1 entry
      And the allocator's blocks are counted
      When "dicts" and "one more" are cleared
      Then 1 block went back to the allocator
      And the keys list holds as many as the keys list depth

    @id:apart
    Scenario: The two lists fill and drain apart
      Given "empty" are 3 new dicts
      And "filled" are 2 new dict subclasses of 1 entry
      And the keys list is drained
      And the dict list is drained
      When "empty" are released
      Then the dict list holds 3
      And the keys list holds 0
      When "filled" are released
      Then the dict list holds 3
      And the keys list holds 2
      When "new" is a new dict
      Then the dict list holds 2
      And the keys list holds 2

  @DICT-5 @detail
  Rule: Only a keys table of 8 slots is kept
    Two thirds of a table's slots can be used, and a deleted entry does not give its room back. A
    dict moves to a new table when there is no room for a key, or when the first key comes that is
    no string. With three entries or more, it takes the smallest power of two that gives each of
    them three slots.
    Header: pycore_dict.h

    @id:five-entries
    Scenario: Five entries fit in 8 slots, and the table is kept
      Given "dict" is a new dict of 5 entries
      And the keys table of "dict" has 8 slots
      And the keys list is drained
      When "dict" is released
      Then the keys list holds 1

    @id:six-entries
    Scenario: The sixth makes the table grow, and the larger one is not kept
      Given "dict" is a new dict of 5 entries
      When "dict" maps "key" to "value"
      Then the keys table of "dict" has 16 slots
      And "dict" has 6 entries
      And looking up "key" in "dict" gives "value"
      When the keys list is drained
      And "dict" is released
      Then the keys list holds 0

    @id:replacing
    Scenario: Replacing a value is no sixth entry
      Given "dict" is a new dict of 4 entries
      When "dict" maps "key" to "value"
      And "dict" maps "key" to "other key"
      Then the keys table of "dict" has 8 slots
      And "dict" has 5 entries
      And looking up "key" in "dict" gives "other key"

    @id:deleted-entry @edition-3
    Scenario: A deleted entry still counts as one of the five
      Given "dict" is a new dict of 4 entries
      And "dict" maps "key" to "value"
      And "dict" loses the key "key"
      When "dict" maps "other key" to "value"
      Then the keys table of "dict" has 16 slots

    @id:next-size @edition-3
    Scenario Outline: With <entries> entries, <new key> as a key leaves <slots> slots
      Given "dict" is a new dict of <entries> entries
      And "new key" is <new key>
      When "dict" maps "new key" to "value"
      Then the keys table of "dict" has <slots> slots

      Examples:
        | entries | new key       | slots |
        | 9       | a new string  | 16    |
        | 10      | a new string  | 32    |
        | 3       | a new integer | 16    |
        | 6       | a new integer | 32    |

    @id:live-entries @edition-3
    Scenario: The new size follows from the entries that are left, and not from the old size
      Given "dict" is a new dict of 5 entries
      And "odd" is a new integer
      And "dict" maps "key" to "value"
      And "dict" loses the key "key"
      When "dict" maps "odd" to "value"
      Then the keys table of "dict" has 16 slots

  @DICT-6 @detail
  Rule: Only a keys table that has held nothing but exact strings is kept
    An exact string is a str that is no instance of a subclass. A table for such strings stores no
    hashes, and so has another layout than a general one.
    Header: pycore_dict.h

    Background:
      Given "dict" is a new dict

    @id:other-key-first
    Scenario Outline: The first key is <odd key>
      Given "odd" is <odd key>
      And "dict" maps "odd" to "value"
      And "dict" maps "key" to "value"
      And the keys list is drained
      When "dict" is released
      Then the keys list holds 0

      Examples:
        | odd key                   |
        | a new integer             |
        | the string subclass "odd" |

    @id:other-key-last
    Scenario: The last key is an integer
      Given "odd" is a new integer
      And "dict" maps "key" to "value"
      And "dict" maps "odd" to "value"
      And the keys list is drained
      When "dict" is released
      Then the keys list holds 0

    @id:other-key-deleted
    Scenario: The integer key has been deleted again
      Given "odd" is a new integer
      And "dict" maps "odd" to "value"
      And "dict" maps "key" to "value"
      And "dict" loses the key "odd"
      And the keys list is drained
      When "dict" is released
      Then the keys list holds 0

    @id:strings-only
    Scenario: Deleted string keys, and values of any type, are no obstacle
      Given "odd" is a new integer
      And "dict" maps "key" to "odd"
      And "dict" maps "other key" to "odd"
      And "dict" loses the key "key"
      And "dict" has 1 entry
      And the keys list is drained
      When "dict" is released
      Then the keys list holds 1

    @id:not-served
    Scenario: A general table is not taken from the list
      Given "odd" is a new integer
      And "kept" is a new dict of 1 entry
      And the keys list is drained
      And "kept" is released
      When "dict" maps "odd" to "value"
      Then the keys list holds 1

  @DICT-7 @detail
  Rule: A new 8-slot string table takes the one released last, and shows no earlier key
    Header: pycore_dict.h

    @id:last-in-first-out
    Scenario: The one released last is taken first, and nothing is allocated
      Given "first" and "second" are each a new dict
      And "a", "b" and "c" are each a new dict of 1 entry
      And the keys tables of "a", "b" and "c" are noted
      And the keys list is drained
      And "b", "c" and "a" are released
      And the allocator's blocks are counted
      When "first" maps "key" to "value"
      And "second" maps "key" to "value"
      Then 0 blocks were allocated
      And the keys list holds 1
      And "first" has the keys table that "a" had
      And "second" has the keys table that "c" had

    @id:no-earlier-key
    Scenario: A reused table has forgotten its keys
      Given "old" and "new" are each a new dict
      And "old" maps "key" to "value"
      And "old" maps "other key" to "value"
      And the keys table of "old" is noted
      And the keys list is drained
      And "old" is released
      And the keys list holds 1
      When "new" maps "value" to "value"
      Then "new" has the keys table that "old" had
      And looking up "key" in "new" gives nothing
      And looking up "other key" in "new" gives nothing
      And "new" has 1 entry

  @DICT-12 @detail
  Rule: A table given up by growing or clearing is kept on the same three conditions
    The conditions are those above: the table has 8 slots, it has held only exact strings, and the
    list has room.
    Header: pycore_dict.h

    @id:outgrown
    Scenario Outline: Growing from <entries> entries leaves <kept> in the list
      Given "dict" is a new dict of <entries> entries
      And the keys list is drained
      When "dict" maps "key" to "value"
      Then the keys list holds <kept>

      Examples: Five entries fill 8 slots, and ten fill 16
        | entries | kept |
        | 5       | 1    |
        | 10      | 0    |

    @id:cleared
    Scenario Outline: Clearing <entries> entries leaves <kept> in the list
      Given "dict" is a new dict of <entries> entries
      And the keys list is drained
      When "dict" is cleared
      Then the keys list holds <kept>
      And "dict" has 0 entries

      Examples:
        | entries | kept |
        | 5       | 1    |
        | 6       | 0    |

    @id:cleared-general
    Scenario: Clearing a table that has held another kind of key
      Given "dict" is a new dict
      And "odd" is a new integer
      And "dict" maps "odd" to "value"
      And the keys list is drained
      When "dict" is cleared
      Then the keys list holds 0

    @id:list-full
    Scenario: Growing when the list is full gives back one block for the one that it takes
      Given "dict" is a new dict of 5 entries
      And "others" are new dicts of 1 entry, as many as the keys list depth
      And "others" are released
      And the allocator's blocks are counted
      When "dict" maps "key" to "value"
      Then 0 blocks were allocated
      And the keys list holds as many as the keys list depth
