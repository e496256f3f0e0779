@edition-2
Feature: When a frame ends
  A frame is one running call, with its locals and its evaluation stack. When it ends it has to
  let go of all that it owns, and nothing that it merely lent may still be in use. Generators make
  both hard: their frames live on the heap, after their callers have returned.

  @REF-17 @language
  Rule: A frame that is finished, in any way, lets go of its locals and its stack
    Promised by nothing in writing, but programs rely on it: a finished generator may be kept for a
    long time.
    Header: pycore_interpframe.h

    Background:
      Given "local" and "operand" are each a new instance
      And "local" and "operand" are watched

    @id:finished
    Scenario Outline: A generator that <progress> <ends>, and is kept
      Given "steps" is a generator of "local" and "operand" that <progress>
      And "local" and "operand" are released
      When several full collections run
      Then "local" and "operand" are alive
      When "steps" <ends>
      And several full collections run
      Then "local" and "operand" are freed

      Examples: Once it has started, "operand" is on its evaluation stack alone
        | progress             | ends                       |
        | has not started      | runs to its end            |
        | has not started      | has an exception thrown in |
        | has not started      | is closed                  |
        | waits at a yield     | runs to its end            |
        | waits at a yield     | raises an exception        |
        | waits at a yield     | has an exception thrown in |
        | waits at a yield     | is closed                  |
        | waits in a try block | runs to its end            |
        | waits in a try block | raises an exception        |
        | waits in a try block | has an exception thrown in |
        | waits in a try block | is closed                  |

    @id:abandoned
    Scenario Outline: A generator that <progress> is abandoned in a cycle
      Given "steps" is a generator of "local" and "operand" that <progress>
      And "operand" refers to "steps"
      When "local", "operand" and "steps" are released
      And several full collections run
      Then "local" and "operand" are freed

      Examples:
        | progress             |
        | has not started      |
        | waits at a yield     |
        | waits in a try block |

  @REF-18 @detail
  Rule: A borrowed reference never outlives its lender in a real program
    A value that is loaded from a local may borrow that local's count. If the local goes first, the
    value needs a count of its own, or it would lead to a freed object. Each function here is given
    the only reference to the object, in its local x.
    Header: pycore_stackref.h

    @id:local-lost
    Scenario Outline: A function that <loses>
      Given "object" is a new instance
      And "object" is watched
      When "result" is the result of handing "object" to a function that <loses>
      Then "object" is alive
      When a full collection runs
      Then "object" is alive
      When "result" is released
      Then "object" is freed

      Examples:
        | loses                                        |
        | rebinds x while its value is on the stack    |
        | deletes x after copying it                   |
        | returns x                                    |
        | returns a generator that it passed x to      |
        | returns the frame of a call with x           |
