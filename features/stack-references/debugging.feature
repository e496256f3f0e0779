Feature: Debugging stack references
  Two tagged words for one object are equal, so a release build cannot tell which of them was
  closed. A debug build gives each reference an id in a table instead, and can then name the line
  on which a misused reference was made.

  Borrow makes a stack reference that relies on another, its lender. DUP makes a copy, and CLOSE
  ends a reference. A report is a fatal error, which ends the process, unless a profile says that
  the runtime only logs it.

  CPython's table tells less than published descriptions say: it forgets a closed reference,
  and of a borrow it knows only the lender. The CPython profiles take this from its source. No run
  has checked them, since the table needs a build with Py_STACKREF_DEBUG.

  Background:
    Given these behaviours, unless the profile chooses others:
      | line of a closed reference | remembered       | forgotten        |
      | outliving borrow           | names the borrow | names the lender |
      | reported misuse            | fatal            | logged           |

  @REF-15 @detail
  Rule: A debug runtime reports a leak, a use after close and a borrow that outlives its lender
    Header: pycore_stackref.h

    Background:
      Given a debug runtime
      And "object" is a new instance
      And the next operations stand on line 10
      And "ref" is FromPyObjectNew of "object"
      And the next operations stand on line 20

    @id:proper-use
    Scenario: References that are closed in order leave no report
      When "copy" is DUP of "ref"
      And "borrowed" is Borrow of "ref"
      And "none" is the constant None
      And "inline" is TagInt of 4
      Then "ref" and "copy" are different words
      And 3 stack references are open
      And "object" has 3 references
      When CLOSE is applied to "borrowed", "ref" and "copy"
      And the interpreter checks for leaks
      Then 0 stack references are open
      And the table has reported nothing
      And "object" has 1 reference

    @id:leak
    Scenario: The one that is left open is named, and not its twin
      Given "copy" is DUP of "ref"
      When CLOSE is applied to "ref"
      And the interpreter checks for leaks
      Then the table has reported a leak of the reference made on line 20

    @id:use-after-close
    Scenario Outline: <operation> of a closed reference
      Given CLOSE is applied to "ref"
      Then the runtime refuses when <use>
      And the outcome depends on the profile's choice of "line of a closed reference":
        | remembered | the table has reported a use after close of the reference made on line 10       |
        | forgotten  | the table has reported a use after close of a reference made on an unknown line |
      And "object" has 1 reference

      Examples:
        | operation     | use                                |
        | DUP           | "copy" is DUP of "ref"             |
        | AsPyObjectNew | "result" is AsPyObjectNew of "ref" |
        | CLOSE         | CLOSE is applied to "ref"          |

    @id:outliving-borrow
    Scenario: The lender is closed while a borrow is open
      Given "borrowed" is Borrow of "ref"
      And the next operations stand on line 30
      Then the runtime refuses when CLOSE is applied to "ref"
      And the outcome depends on the profile's choice of "outliving borrow":
        | names the borrow | the table has reported a borrow outliving its lender of the reference made on line 20 |
        | names the lender | the table has reported a borrow outliving its lender of the reference made on line 10 |

    @id:outliving-duplicate
    Scenario: A duplicate of a borrow depends on the same lender
      Given "borrowed" is Borrow of "ref"
      And the next operations stand on line 30
      And "copy" is DUP of "borrowed"
      And CLOSE is applied to "borrowed"
      Then the runtime refuses when CLOSE is applied to "ref"
      And the outcome depends on the profile's choice of "outliving borrow":
        | names the borrow | the table has reported a borrow outliving its lender of the reference made on line 30 |
        | names the lender | the table has reported a borrow outliving its lender of the reference made on line 10 |

    @id:fatal @edition-3
    Scenario Outline: A <misuse> is a fatal error
      Given <first>
      And the table has reported no fatal error
      When <then>
      Then the outcome depends on the profile's choice of "reported misuse":
        | fatal  | the table has reported a fatal error  |
        | logged | the table has reported no fatal error |

      Examples:
        | misuse          | first                     | then                                            |
        | leak            | "copy" is DUP of "ref"    | the interpreter checks for leaks                |
        | use after close | CLOSE is applied to "ref" | the runtime refuses when "copy" is DUP of "ref" |

    @id:fatal-borrow @edition-3
    Scenario: A borrow that outlives its lender is a fatal error
      Given "borrowed" is Borrow of "ref"
      And the table has reported no fatal error
      When the runtime refuses when CLOSE is applied to "ref"
      Then the outcome depends on the profile's choice of "reported misuse":
        | fatal  | the table has reported a fatal error  |
        | logged | the table has reported no fatal error |

    @id:made-safe
    Scenario: A borrow that was made heap safe no longer needs its lender
      Given "borrowed" is Borrow of "ref"
      And MakeHeapSafe is applied to "borrowed"
      When CLOSE is applied to "ref"
      Then the table has reported nothing
      And 1 stack reference is open

    @id:per-interpreter
    Scenario: Each interpreter has a table of its own
      When a new interpreter takes over
      Then 0 stack references are open
      When the first interpreter takes over
      Then 1 stack reference is open

  @REF-16 @detail
  Rule: With close-debugging, a second close is reported with the place of the first
    Header: pycore_stackref.h

    Background:
      Given a close-debugging runtime
      And "object" is a new instance
      And the next operations stand on line 10
      And "ref" is FromPyObjectNew of "object"
      And "twin" is DUP of "ref"
      And the next operations stand on line 20
      And CLOSE is applied to "ref"
      And the next operations stand on line 30

    @id:second-close
    Scenario: Closing it again
      Then the runtime refuses when CLOSE is applied to "ref"
      And the outcome depends on the profile's choice of "line of a closed reference":
        | remembered | the table has reported a second close, first on line 20, of the reference made on line 10       |
        | forgotten  | the table has reported a second close, first on line 20, of a reference made on an unknown line |
      And "object" has 2 references

    @id:fatal @edition-3
    Scenario: A second close is a fatal error
      Given the table has reported no fatal error
      When the runtime refuses when CLOSE is applied to "ref"
      Then the outcome depends on the profile's choice of "reported misuse":
        | fatal  | the table has reported a fatal error  |
        | logged | the table has reported no fatal error |

    @id:twin
    Scenario: Closing another reference to the same object is no second close
      When CLOSE is applied to "twin"
      Then the table has reported nothing
      And "object" has 1 reference
