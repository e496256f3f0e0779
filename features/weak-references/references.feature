@edition-2
Feature: Weak references
  A weak reference leads to an object without keeping it alive, which is what caches and lists of
  observers are built on. It owns no count, so the runtime has to find and clear every weak
  reference to an object before that object is taken apart.

  @WEAK-1 @language
  Rule: A weak reference keeps nothing alive, gives its object while that lives, and gives nothing afterwards
    Promised by the library's docs, on the module weakref.
    Header: pycore_weakref.h

    @id:lifetime
    Scenario Outline: An object that refers to <target>
      Given "other" and "itself" are each a new instance
      And "itself" refers to "<target>"
      And "first" and "second" are each a weak reference to "itself"
      And "control" is a weak reference to "other"
      When several full collections run
      Then "first" and "second" give "itself"
      When "itself" is released
      And several full collections run
      Then "first" and "second" give nothing
      But "control" gives "other"

      Examples: The second is a cycle, which only a collection can free
        | target |
        | other  |
        | itself |

    @id:one-of-several
    Scenario: Letting go of one weak reference leaves the others working
      Given "object" is a new instance
      And "first", "second" and "third" are each a weak reference to "object"
      When "second" is released
      And several full collections run
      Then "first" and "third" give "object"
      When "object" is released
      And several full collections run
      Then "first" and "third" give nothing

    @id:reused-block
    Scenario: A new object in the dead one's place is not mistaken for it
      Given "object" is a new instance
      And "weak" is a weak reference to "object"
      When "object" is released
      And several full collections run
      And "newcomers" are 50 new instances
      Then "weak" gives nothing

    @id:held-by-garbage
    Scenario: An object that garbage refers to, and the program too, keeps its weak references
      Given "shared" and "garbage" are each a new instance
      And "garbage" refers to "garbage" and "shared"
      And "weak" is a weak reference to "shared"
      When "garbage" is released
      And several full collections run
      Then "weak" gives "shared"

  @WEAK-4 @detail
  Rule: No weak reference gives out an object that the collector has begun to clear
    The collector breaks a cycle by emptying its members' fields. That can free an object which
    the collection left out, and so run a finaliser while the members are half empty. Here that
    object is "witness", which is left out because it is frozen. It holds a weak reference to a
    live object too, so it should find that one instance and no other.
    Header: pycore_weakref.h

    Background:
      Given automatic collection is off
      And "live" is a new instance
      And "control" is a weak reference to "live"
      And "witness" is a new instance with a finaliser that explores all it can reach
      And the tracked objects are frozen

    @id:made-before
    Scenario Outline: One that was made before the collection, <with> a callback
      Given "garbage" is a new instance
      And "weak" is a weak reference to "garbage"<callback>
      And "witness" refers to "weak" and "control"
      And "garbage" refers to "witness" and "garbage"
      When "witness" and "garbage" are released
      And a full collection runs
      Then the finaliser of "witness" found 1 other instance

      Examples:
        | with    | callback          |
        | without |                   |
        | with    | , with a callback |

    @id:made-by-a-finaliser
    Scenario: One that a finaliser made during the collection
      It stores the weak reference in "witness", the first object that "garbage" refers to.

      Given "garbage" is a new instance with a finaliser that leaves a weak reference behind
      And "witness" refers to "control" and "control"
      And "garbage" refers to "witness" and "garbage"
      When "witness" and "garbage" are released
      And a full collection runs
      Then the finaliser of "garbage" has run 1 time
      And the finaliser of "witness" found 1 other instance

    @id:released
    Scenario: Nor one whose count has reached zero, while its fields are being released
      Given "dying" is a new instance
      And "weak" is a weak reference to "dying"
      And "witness" refers to "weak" and "control"
      And "dying" refers to "witness"
      When "witness" and "dying" are released
      Then the finaliser of "witness" found 1 other instance
