Feature: During a collection
  A collection is one run of the cycle collector. It runs other people's code, in finalisers
  (__del__ methods) and callbacks, while its own records are taken apart. It is also the moment at
  which a program can look at its garbage, and at which the runtime gives back the memory that it
  was keeping for reuse.

  Where a step has three numbers, they are for generations 0, 1 and 2. A full collection is one of
  generation 2.

  Background:
    Given automatic collection is off

  @GC-14 @detail
  Rule: A collection asked for during a collection does nothing
    The finaliser here makes one unreachable object and then calls gc.collect().
    Header: pycore_interp_structs.h

    Background:
      Given "a" is a new instance with a finaliser that makes garbage and collects
      And the collector starts afresh with thresholds 500, 10 and 10

    @id:nested
    Scenario: A finaliser asks during a collection
      Given "a" refers to "a"
      And "a" is released
      When a full collection runs
      Then the finaliser of "a" found 0 unreachable objects
      And the generations have had 0, 0 and 1 collections
      And collecting generation 2 finds 1 unreachable object

    @id:not-nested
    Scenario: The same finaliser asks outside one
      When "a" is released
      Then the finaliser of "a" found 1 unreachable object

  @GC-16 @detail
  Rule: Callbacks hear the start and the stop of each collection
    These are the functions in gc.callbacks.
    Header: pycore_interp_structs.h

    Background:
      Given the collector starts afresh with thresholds 200, 10 and 10
      And a callback is registered

    @id:asked-for
    Scenario Outline: A collection of generation <generation> that frees <length>
      Given "cycle" is a cycle of <length> instances that nothing refers to
      When generation <generation> is collected
      Then the callback heard of one collection, of generation <generation>, that freed <length>

      Examples:
        | generation | length |
        | 0          | 1      |
        | 1          | 2      |
        | 2          | 3      |

    @id:untracked-not-counted
    Scenario: What the garbage held counts only if it was tracked
      Given "text" is a new string
      And "cycle" is a new instance
      And "cycle" refers to "cycle" and "text"
      And "cycle" and "text" are released
      When a full collection runs
      Then the callback heard of one collection, of generation 2, that freed 1

    @id:automatic
    Scenario: A collection that starts by itself and frees nothing
      Given automatic collection is on
      When "young" are 250 new instances
      Then the callback heard of one collection, of generation 0, that freed 0

  @GC-17 @detail
  Rule: With the save-all flag, unreachable objects go to the garbage list and are not freed
    The flag is gc.DEBUG_SAVEALL, and the list is gc.garbage.
    Header: pycore_gc.h

    Background:
      Given "a", "b" and "live" are each a new instance
      And "a" refers to "b" and "live"
      And "b" refers to "a"
      And the addresses of "a" and "b" are noted
      And the save-all flag is on
      And "a" and "b" are released

    @id:saved
    Scenario: The list gets the unreachable objects, whole, and no others
      When a full collection runs
      Then the garbage list holds what lay at "a" and "b"
      And "live" has 2 references

    @id:cleared
    Scenario: Without the flag they are freed
      Given the save-all flag is off
      When a full collection runs
      Then the garbage list holds nothing
      And "live" has 1 reference

  @GC-19 @detail
  Rule: A full collection empties the free lists, and a younger one does not
    A free list keeps the memory of dead objects for reuse. There is one for each size of tuple,
    one for dicts and one for their keys tables.
    Header: pycore_gc.h

    Background:
      Given "tuples" are 3 new tuples of 7 items
      And "dicts" are 3 new dicts of 1 entry
      And the free list for tuples of size 7 is drained
      And the keys list is drained
      And the dict list is drained
      And "tuples" and "dicts" are released

    @id:full
    Scenario: A full collection
      Given the dict list holds 3
      When a full collection runs
      Then the free list for tuples of size 7 holds 0
      And the dict list holds 0
      And the keys list holds 0

    @id:younger
    Scenario Outline: A collection of generation <generation>
      When generation <generation> is collected
      Then the free list for tuples of size 7 holds 3
      And the dict list holds 3
      And the keys list holds 3

      Examples:
        | generation |
        | 0          |
        | 1          |
