@edition-2
Feature: Finalisers
  A finaliser is a __del__ method, which runs when its object is about to be freed. It is the
  program's own code, called at a moment that the program did not choose. It may raise an
  exception that nobody can catch, and it may use objects that are garbage themselves.

  @GC-24 @language
  Rule: An exception in a finaliser or a callback stops nothing
    Promised by the language reference, on __del__, and by the library's docs, on weakref.ref.
    Header: pycore_gc.h

    Background:
      Given "other" is a new instance

    @id:finaliser
    Scenario Outline: The finaliser of an object that refers to <target> raises
      Given "itself" is a new instance with a finaliser that raises an exception
      And "held" is a new instance with a finaliser
      And "itself" refers to "<target>" and "held"
      And "weak" is a weak reference to "itself", with a callback
      When "held" and "itself" are released
      And several full collections run
      Then the finalisers of "itself" and "held" have run 1 time
      And "weak" has been called back

      Examples: The second is a cycle, which only a collection can free
        | target |
        | other  |
        | itself |

    @id:whole-cycle
    Scenario: Both finalisers of a cycle raise, and the collector goes on working
      Given "a" and "b" are each a new instance with a finaliser that raises an exception
      And "a" refers to "b"
      And "b" refers to "a"
      When "a" and "b" are released
      And several full collections run
      Then the finalisers of "a" and "b" have run 1 time
      When "later" is a cycle of 2 instances that nothing refers to
      And several full collections run
      Then "later" is freed

    @id:callback
    Scenario Outline: The middle one of three callbacks raises, on an object that refers to <target>
      Given "itself" is a new instance
      And "held" is a new instance with a finaliser
      And "itself" refers to "<target>" and "held"
      And "first" is a weak reference to "itself", with a callback
      And "second" is a weak reference to "itself", with a callback that raises an exception
      And "third" is a weak reference to "itself", with a callback
      When "held" and "itself" are released
      And several full collections run
      Then "first", "second" and "third" have been called back
      And the finaliser of "held" has run 1 time

      Examples:
        | target |
        | other  |
        | itself |

  @GC-25 @language
  Rule: The finalisers of a cycle find it and all that it reaches whole and working, and the cycle is then freed
    No order suits the finalisers of a cycle, so all of them run before any field is emptied.
    Promised by PEP 442.
    Header: pycore_gc.h

    @id:whole
    Scenario Outline: Two finalisers each find the other, and what lies beyond it in a <container>
      Given "a" and "b" are each a new instance with a finaliser that explores all it can reach
      And "far" is a new instance
      And "near" is a new instance of "far"
      And "container" is a new <container> of "near" and "a"
      And "a" refers to "b"
      And "b" refers to "container"
      When "far", "near", "container", "a" and "b" are released
      And several full collections run
      Then the finaliser of "a" found 3 other instances
      And the finaliser of "b" found 3 other instances

      Examples:
        | container |
        | tuple     |
        | list      |
        | dict      |

    @id:hanging-on
    Scenario: An object that merely hangs on a cycle finds whole what was made before it
      Given "far" is a new instance
      And "near" is a new instance of "far"
      And "cycle" is a new instance
      And "last" is a new instance with a finaliser that explores all it can reach
      And "last" refers to "near"
      And "cycle" refers to "cycle" and "last"
      When "far", "near", "cycle" and "last" are released
      And several full collections run
      Then the finaliser of "last" found 2 other instances

    @id:then-freed
    Scenario: The cycle is gone once its finaliser has run
      Weak references are cleared whether or not the cycle is then freed, so they prove nothing.
      A cycle that had stayed would still hold "witness", whose finaliser could then not run.

      Given "witness" and "cycle" are each a new instance with a finaliser
      And "cycle" refers to "witness" and "cycle"
      When "cycle" is released
      And several full collections run
      Then the finaliser of "cycle" has run 1 time
      When "witness" is released
      And several full collections run
      Then the finaliser of "witness" has run 1 time
