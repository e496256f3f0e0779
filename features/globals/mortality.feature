@edition-2
Feature: What a program defines can die again
  Programs make classes and functions while they run: a named tuple, a mock, a compiled template.
  It is tempting to make these immortal, as the built-in ones are, so that threads can share them
  without counting. A program that keeps making them would then grow without end.

  @IMM-4 @detail
  Rule: Whatever a program makes at run time can die again
    Interned strings are the exception in some designs, and RUN-2 has them.
    Header: pycore_object.h

    @id:defined
    Scenario Outline: A <definition>
      Given "made" and "kept" are each a <definition> made at run time
      And "made" and "kept" are watched
      When "made" is released
      And several full collections run
      Then "made" is freed
      But "kept" is alive

      Examples:
        | definition  |
        | class       |
        | function    |
        | code object |
        | module      |

    @id:with-threads
    Scenario Outline: A <definition>, made before or after a second thread has started
      Given "before" is a <definition> made at run time
      And thread 1 takes over
      And "after" is a <definition> made at run time
      And "before" and "after" are watched
      When "after" is released
      And thread 0 takes over
      And "before" is released
      And several full collections run
      Then "before" and "after" are freed

      Examples:
        | definition  |
        | class       |
        | function    |
        | code object |
        | module      |
