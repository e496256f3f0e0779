@edition-2
Feature: Callbacks of weak references
  A weak reference can carry a function, which is called back when its object dies. This is how a
  weak dictionary learns to drop an entry. The object is gone by then, so a callback cannot bring
  it back to life.

  @WEAK-2 @language
  Rule: Each callback runs once, after its reference is cleared, and the newest runs first
    Promised by the library's docs, on weakref.ref.
    Header: pycore_weakref.h

    Background:
      Given "other" and "itself" are each a new instance

    @id:once
    Scenario Outline: An object that refers to <target> dies
      Given "itself" refers to "<target>"
      And "weak" is a weak reference to "itself", with a callback
      And "control" is a weak reference to "other", with a callback
      When several full collections run
      Then nothing has been called back
      When "itself" is released
      And several full collections run
      Then only "weak" has been called back

      Examples: The second is a cycle, which only a collection can free
        | target |
        | other  |
        | itself |

    @id:newest-first
    Scenario Outline: Three callbacks on an object that refers to <target>
      Given "itself" refers to "<target>"
      And "first", "second" and "third" are each a weak reference to "itself", with a callback
      When "itself" is released
      And several full collections run
      Then "third", "second" and "first" have been called back, in that order

      Examples:
        | target |
        | other  |
        | itself |

    @id:whole-cycle
    Scenario: Every member of a cycle has its callback run
      Given "itself" refers to "other"
      And "other" refers to "itself"
      And "first" is a weak reference to "itself", with a callback
      And "second" is a weak reference to "other", with a callback
      When "itself" and "other" are released
      And several full collections run
      Then "first" and "second" have been called back

    @id:reference-died-first
    Scenario: A weak reference that died before its object is not called back
      Given "early" and "late" are each a weak reference to "itself", with a callback
      When "early" is released
      And several full collections run
      And "itself" is released
      And several full collections run
      Then only "late" has been called back

  @WEAK-3 @detail
  Rule: The callback of a weak reference that is itself garbage does not run
    Such a callback may be garbage too, and could reach objects that are about to be cleared.
    The collector acts as if the weak reference had died first.
    Header: pycore_weakref.h

    Background:
      Given automatic collection is off

    @id:own-cycle
    Scenario: The weak reference is held by the cycle that it leads to
      Given "cycle" is a new instance
      And "inside" and "outside" are each a weak reference to "cycle", with a callback
      And "cycle" refers to "cycle" and "inside"
      When "inside" and "cycle" are released
      And a full collection runs
      Then only "outside" has been called back

    @id:frozen-object
    Scenario: Its object is left out of the collection, and dies as the cycle is cleared
      Given "frozen" is a new instance
      And the tracked objects are frozen
      And "garbage" is a new instance
      And "inside" and "outside" are each a weak reference to "frozen", with a callback
      And "garbage" refers to "frozen", "inside" and "garbage"
      When "frozen", "inside" and "garbage" are released
      And a full collection runs
      Then only "outside" has been called back
