Feature: Releasing a dict
  A dead dict has to let go of everything it held, exactly once. Any of those releases can run a
  finaliser (a __del__ method), start a collection or release another container.

  Background:
    Given "key" is a new string
    And "value" is a new instance

  @DICT-8 @detail
  Rule: Releasing a dict with a combined table drops each key and each value
    An ordinary dict has a combined table: one of its own, with both the keys and the values.
    Header: pycore_dict.h

    @id:dropped
    Scenario Outline: A dict with <entries> other entries
      Given "dict" is a new dict of <entries> entries
      And "last key" is a new integer
      And "dict" maps "key" to "value"
      And "dict" maps "last key" to "value"
      And "key" and "last key" have 2 references
      And "value" has 3 references
      When "dict" is released
      Then "key", "last key" and "value" have 1 reference

      Examples: With none the table has 8 slots, and with four the last key makes it grow
        | entries |
        | 0       |
        | 4       |

    @id:kept-table
    Scenario: A dict whose table is kept for reuse
      Given "dict" is a new dict
      And "dict" maps "key" to "value"
      And "key" and "value" have 2 references
      When "dict" is released
      Then "key" and "value" have 1 reference

    @id:equal-key
    Scenario Outline: Storing under an equal copy of <key> drops the old value, and keeps the first key
      Given "first" and "equal" are each <key>
      And "neighbour" is <neighbour>
      And "dict" is a new dict
      And "dict" maps "neighbour" to "key"
      And "dict" maps "first" to "value"
      When "dict" maps "equal" to "key"
      Then "dict" has 2 entries
      And "equal" and "value" have 1 reference
      When "dict" is released
      Then "first", "neighbour" and "key" have 1 reference

      Examples: The two integers fight for one slot
        | key                 | neighbour           |
        | the string "twin"   | the string "other"  |
        | the integer 1000000 | the integer 1000064 |

    @id:deleted-entry
    Scenario: An entry that was deleted is not dropped a second time
      Given "dict" is a new dict of 2 entries
      And "dict" maps "key" to "value"
      When "dict" loses the key "key"
      Then "key" and "value" have 1 reference
      And looking up "key" in "dict" gives nothing
      When "dict" is released
      Then "key" and "value" have 1 reference

  @DICT-9 @detail
  Rule: Releasing a dict with a split table drops its values, frees their array and lets go of the keys
    The instances of a class share one keys table, and the __dict__ of each keeps only an array of
    values. That is a split table. Its users are the class and those dicts. The values go first,
    so a value's finaliser still finds the keys alive.
    Header: pycore_dict.h

    Background:
      Given automatic collection is off
      And "class" is a new class
      And "a" and "b" are each a split dict of "class"

    @id:values
    Scenario: The values and their array go, and the shared keys stay
      Given "a" maps "key" to "value"
      And "b" maps "key" to "key"
      And the keys table of "b" has 3 users
      And the dict list is drained
      And the allocator's blocks are counted
      When "a" is released
      Then 1 block went back to the allocator
      And "value" has 1 reference
      And the keys table of "b" has 2 users
      And looking up "key" in "b" gives "key"

    @id:last-user
    Scenario: The shared keys live until their last user goes
      Given "a" maps "key" to "value"
      When "a" and "class" are released
      And a full collection runs
      Then the keys table of "b" has 1 user
      And looking up "key" in "b" gives nothing
      And "key" has 2 references
      When "b" is released
      Then "key" has 1 reference

    @id:values-first @edition-3
    Scenario: The last user drops its values while the shared table still holds its keys
      Given "spy" is a new instance with a finaliser
      And "a" maps "key" to "spy"
      And the finaliser of "spy" is to read the count of "key"
      And "spy", "b" and "class" are released
      And a full collection runs
      And the keys table of "a" has 1 user
      When "a" is released
      Then the finaliser of "spy" found 2 references
      And "key" has 1 reference

    @id:unshared
    Scenario: A dict that leaves the shared table lets go of it then, and not again
      Given "a" maps "key" to "value"
      And "odd" is a new integer
      When "a" maps "odd" to "odd"
      Then the keys table of "b" has 2 users
      And looking up "key" in "a" gives "value"
      When "a" is released
      Then the keys table of "b" has 2 users
      And "key" has 2 references
      And "value" has 1 reference

  @DICT-10 @detail
  Rule: A dict is untracked before its contents are released
    Otherwise a collection that a finaliser starts would meet a dict with no references. The head
    before the dict shows it: its next word is zero when the collector does not track the dict.
    Header: pycore_gc.h

    Background:
      Given "spy" is a new instance with a finaliser
      And "dict" is a new dict of "spy"
      And the finaliser of "spy" is to read the head of "dict"
      And "spy" is released

    @id:dying
    Scenario: A value's finaliser finds its dying dict in no generation
      When "dict" is released
      Then the finaliser of "spy" found a next word of zero

    @id:living
    Scenario: A dict that is merely cleared stays tracked meanwhile
      When "dict" is cleared
      Then the finaliser of "spy" found a link in the next word

  @DICT-11 @language
  Rule: Releasing containers nested 100,000 deep frees them all and overflows no stack
    Releasing each level from within the release of the one above would take a C call for each.
    Promised by nothing in writing, but programs rely on it: a long linked list is such a nest.
    Header: object.h

    @id:short-nest @edition-2
    Scenario: A nest of 200 lists, deep enough for a runtime to put some aside for later
      Given "value" is watched
      And "nest" is "value" inside 200 levels of list
      And "value" is released
      When "nest" is released
      And several full collections run
      Then "value" is freed

    @id:deep-nest
    Scenario Outline: Each <kind> holds the next
      Given "value" is watched
      And "nest" is "value" inside 100,000 levels of <kind>
      And "value" is released
      And "value" is alive
      When "nest" is released
      And several full collections run
      Then "value" is freed

      Examples:
        | kind  |
        | dict  |
        | tuple |
        | list  |
