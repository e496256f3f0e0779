Feature: Tagged stack references
  While a function runs, its values lie in its locals and on its evaluation stack. Most of those
  references live for an instruction or two, and counting them is wasted work. A stack reference
  is therefore one word, whose two low bits are a tag. The tag says whether the reference owns a
  count, owns none, or is no address at all but a small integer. The rest of the word is the
  address or the integer.

  The steps use CPython's names for the operations, without their prefix PyStackRef_.
  FromPyObjectNew makes a stack reference to an object, Borrow makes one that relies on another,
  and TagInt makes an inline integer.

  Background:
    Given these limits, unless the profile sets others:
      | owning tag   | 0 |
      | no-count tag | 1 |
      | integer tag  | 3 |
    And "object" is a new instance

  @REF-1 @detail
  Rule: The tag tells an owning reference, an uncounted one and an inline integer apart
    Header: pycore_stackref.h

    @id:owning
    Scenario: A reference that owns a count is the object's address
      When "ref" is FromPyObjectNew of "object"
      Then the tag of "ref" is the owning tag
      And the rest of "ref" is the address of "object"

    @id:borrowed
    Scenario: A borrowed reference owns none
      Given "lender" is FromPyObjectNew of "object"
      When "ref" is Borrow of "lender"
      Then the tag of "ref" is the no-count tag
      And the rest of "ref" is the address of "object"

    @id:immortal
    Scenario: A reference to an immortal object needs none
      Given "seven" is the integer 7
      When "ref" is FromPyObjectNew of "seven"
      Then the tag of "ref" is the no-count tag
      And the rest of "ref" is the address of "seven"

    @id:integer
    Scenario: An inline integer
      When "ref" is TagInt of 8
      Then the tag of "ref" is the integer tag

    @id:one-word @edition-2
    Scenario: The tag takes no room of its own
      When "ref" is FromPyObjectNew of "object"
      Then "ref" is a single word

    @id:refcount-on-object @edition-3
    Scenario: RefcountOnObject is true of a reference that owns a count, and of no other
      Given "seven" is the integer 7
      When "owning" is FromPyObjectNew of "object"
      And "copy" is DUP of "owning"
      And "borrowed" is Borrow of "owning"
      And "immortal" is FromPyObjectNew of "seven"
      And "inline" is TagInt of 8
      And "null" is the constant NULL
      Then RefcountOnObject holds for "owning" and "copy"
      But RefcountOnObject does not hold for "borrowed", "immortal", "inline" and "null"

  @REF-2 @detail
  Rule: NULL, ERROR, None, True and False are five constants, each recognised by its own test
    NULL marks an empty place, such as a local with no value, and ERROR an operation that failed.
    Header: pycore_stackref.h

    Background:
      Given "null" is the constant NULL
      And "none" is the constant None
      And "true" is the constant True
      And "false" is the constant False
      And "owning" is FromPyObjectNew of "object"
      And "zero" is TagInt of 0

    @id:own-test
    Scenario Outline: <test> holds for one alone
      Then <test> holds for <constant>
      But <test> does not hold for <others>, "owning" and "zero"

      Examples:
        | test    | constant | others                  |
        | IsNull  | "null"   | "none", "true", "false" |
        | IsNone  | "none"   | "null", "true", "false" |
        | IsTrue  | "true"   | "null", "none", "false" |
        | IsFalse | "false"  | "null", "none", "true"  |

    @id:error
    Scenario: ERROR is none of the others
      When "error" is the constant ERROR
      Then IsError holds for "error"
      But IsError does not hold for "null", "none", "true", "false", "owning" and "zero"
      And IsNull does not hold for "error"

    @id:converted
    Scenario Outline: A reference made from <value> passes the same test
      Given "singleton" is <value>
      When "ref" is FromPyObjectNew of "singleton"
      Then Is<value> holds for "ref"

      Examples:
        | value |
        | None  |
        | True  |
        | False |

  @REF-11 @detail
  Rule: Inline integers round-trip with no allocation
    The interpreter keeps its own small numbers, such as instruction offsets, on the stack. TagInt
    puts one into a stack reference, and UntagInt takes it out.
    Header: pycore_stackref.h

    @id:round-trip
    Scenario Outline: The value <value>
      The first use may load code, so blocks of memory are counted only after it.

      Given "first use" is TagInt of 0
      And the allocator's blocks are counted
      When "ref" is TagInt of <value>
      Then 0 blocks were allocated
      And UntagInt of "ref" gives <value>

      Examples: The last two need more than 32 bits
        | value               |
        | 0                   |
        | -1                  |
        | 999999999999999999  |
        | -999999999999999999 |

    @id:increment
    Scenario Outline: Incrementing <value>
      Given "ref" is TagInt of <value>
      When IncrementTaggedIntNoOverflow is applied to "ref"
      Then UntagInt of "ref" gives <next>

      Examples:
        | value      | next       |
        | -1         | 0          |
        | 4294967295 | 4294967296 |

    @id:tests
    Scenario: IsTaggedInt holds for inline integers alone, and LongCheck for integer objects
      Given "inline" is TagInt of 7
      And "integer" is a new integer
      And "boxed" is FromPyObjectNew of "integer"
      And "borrowed" is Borrow of "boxed"
      And "other" is FromPyObjectNew of "object"
      And "true" is the constant True
      And "false" is the constant False
      And "none" is the constant None
      Then IsTaggedInt holds for "inline"
      But IsTaggedInt does not hold for "boxed", "borrowed", "other" and "none"
      And LongCheck holds for "boxed", "borrowed", "true" and "false"
      But LongCheck does not hold for "other" and "none"

    @id:long-check-inline
    Scenario: LongCheck holds for an inline integer too
      Given "inline" is TagInt of 7
      Then LongCheck holds for "inline"
