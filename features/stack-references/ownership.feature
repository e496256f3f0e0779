Feature: Who owns the count
  Each operation on a stack reference says in its name what becomes of the count: New takes one,
  Steal moves one, and Borrow relies on someone else's. One count too many is a leak, and one too
  few frees an object that is still in use.

  The steps use CPython's names, without their prefix PyStackRef_. The From conversions turn an
  object into a stack reference, and the As conversions turn it back. DUP copies a stack
  reference, and CLOSE ends it. Its tag, the two low bits, says whether it owns a count.

  Background:
    Given these limits, unless the profile sets others:
      | owning tag   | 0 |
      | no-count tag | 1 |
    And these behaviours, unless the profile chooses others:
      | stolen immortals | tagged | untagged |
    And "object" is a new instance

  @REF-3 @detail
  Rule: FromPyObjectNew adds one to a mortal object's count, and nothing to an immortal's
    Header: pycore_stackref.h

    @id:mortal
    Scenario: The reference keeps a mortal object alive by itself
      Given "object" is watched
      When "ref" is FromPyObjectNew of "object"
      Then "object" has 2 references
      When "object" is released
      Then "object" is alive

    @id:immortal
    Scenario: An immortal object
      Given "seven" is the integer 7
      And the reference count of "seven" is noted
      When "ref" is FromPyObjectNew of "seven"
      Then "seven" has gained 0 references
      And the tag of "ref" is the no-count tag

  @REF-4 @detail
  Rule: FromPyObjectSteal takes over the caller's reference and changes no count
    Header: pycore_stackref.h

    @id:mortal
    Scenario: The count moves into the stack reference, and goes when that is closed
      Given "given" is another reference to "object"
      When "ref" is FromPyObjectSteal of "given"
      Then "object" has 2 references
      And the tag of "ref" is the owning tag
      When CLOSE is applied to "ref"
      Then "object" has 1 reference

    @id:immortal
    Scenario: An immortal object gets the no-count tag
      Given "seven" and "given" are each the integer 7
      When "ref" is FromPyObjectSteal of "given"
      Then the outcome depends on the profile's choice of "stolen immortals":
        | tagged   | the tag of "ref" is the no-count tag |
        | untagged | the tag of "ref" is the owning tag   |
      And the rest of "ref" is the address of "seven"

  @REF-5 @detail
  Rule: FromPyObjectBorrow changes no count, when made or when closed
    Header: pycore_stackref.h

    @id:no-count
    Scenario: Making and closing a borrow
      Given "second" is another reference to "object"
      When "ref" is FromPyObjectBorrow of "object"
      Then "object" has 2 references
      And the tag of "ref" is the no-count tag
      And AsPyObjectBorrow of "ref" gives "object"
      When CLOSE is applied to "ref"
      Then "object" has 2 references

  @REF-6 @detail
  Rule: Each As conversion gives the object with the count that its name promises
    Header: pycore_stackref.h

    Background:
      Given "owning" is FromPyObjectNew of "object"
      And "borrowed" is Borrow of "owning"

    @id:borrow
    Scenario: AsPyObjectBorrow changes no count
      Then AsPyObjectBorrow of "owning" gives "object"
      And AsPyObjectBorrow of "borrowed" gives "object"
      And "object" has 2 references

    @id:counted
    Scenario Outline: <conversion> of the <kind> reference
      When "result" is <conversion> of "<kind>"
      Then "result" and "object" are one object
      And "object" has <count> references

      Examples: Only stealing an owned count adds none
        | conversion      | kind     | count |
        | AsPyObjectNew   | owning   | 3     |
        | AsPyObjectNew   | borrowed | 3     |
        | AsPyObjectSteal | owning   | 2     |
        | AsPyObjectSteal | borrowed | 3     |

  @REF-7 @detail
  Rule: Conversions refuse a null object, except AsPyObjectBorrow
    A null object is C's null pointer, and NULL is the stack reference that stands for it. CPython
    refuses by failing an assertion.
    Header: pycore_stackref.h

    Background:
      Given "nothing" is a null object
      And "null" is the constant NULL

    @id:from-null
    Scenario Outline: <conversion> of a null object
      Then the runtime refuses when "result" is <conversion> of "nothing"

      Examples:
        | conversion         |
        | FromPyObjectNew    |
        | FromPyObjectSteal  |
        | FromPyObjectBorrow |

    @id:as-null
    Scenario Outline: <conversion> of NULL
      Then the runtime refuses when "result" is <conversion> of "null"

      Examples:
        | conversion      |
        | AsPyObjectNew   |
        | AsPyObjectSteal |

    @id:borrow-null
    Scenario: AsPyObjectBorrow of NULL
      Then AsPyObjectBorrow of "null" gives a null object

  @REF-8 @detail
  Rule: DUP gives a second reference of the same kind, and Borrow one that owns no count
    Header: pycore_stackref.h

    Background:
      Given "owning" is FromPyObjectNew of "object"

    @id:dup-owning
    Scenario: A duplicate of an owning reference owns a count of its own
      When "copy" is DUP of "owning"
      Then "object" has 3 references
      And the tag of "copy" is the owning tag
      When CLOSE is applied to "copy"
      Then "object" has 2 references
      And AsPyObjectBorrow of "owning" gives "object"

    @id:dup-borrowed
    Scenario: A borrow, and a duplicate of it, own none
      When "borrowed" is Borrow of "owning"
      And "copy" is DUP of "borrowed"
      Then "object" has 2 references
      And the tag of "copy" is the no-count tag
      And AsPyObjectBorrow of "copy" gives "object"

    @id:integer
    Scenario: An inline integer stays what it is
      Given "inline" is TagInt of -7
      When "copy" is DUP of "inline"
      And "borrowed" is Borrow of "inline"
      Then UntagInt of "copy" gives -7
      And UntagInt of "borrowed" gives -7

  @REF-9 @detail
  Rule: CLOSE drops an owned count and nothing else, XCLOSE also takes NULL, and CLEAR leaves NULL
    Header: pycore_stackref.h

    Background:
      Given "owning" is FromPyObjectNew of "object"

    @id:owned-count
    Scenario Outline: <operation> drops the count of an owning reference alone
      Given "borrowed" is Borrow of "owning"
      And "inline" is TagInt of 4
      When <operation> is applied to "borrowed"
      And <operation> is applied to "inline"
      Then "object" has 2 references
      When <operation> is applied to "owning"
      Then "object" has 1 reference

      Examples:
        | operation |
        | CLOSE     |
        | XCLOSE    |
        | CLEAR     |

    @id:last-count
    Scenario: Closing the last reference frees the object
      Given "object" is watched
      And "object" is released
      And "object" is alive
      When CLOSE is applied to "owning"
      Then "object" is freed

    @id:null
    Scenario: CLEAR leaves NULL, which XCLOSE and CLEAR take and CLOSE does not
      When CLEAR is applied to "owning"
      Then IsNull holds for "owning"
      When XCLOSE is applied to "owning"
      And CLEAR is applied to "owning"
      Then "object" has 1 reference
      And the runtime refuses when CLOSE is applied to "owning"

  @REF-10 @detail
  Rule: MakeHeapSafe turns a borrow into an owning reference, and leaves other kinds alone
    A frame that outlives its caller, as a generator's does, cannot go on borrowing from it.
    Header: pycore_stackref.h

    @id:borrowed
    Scenario: The reference outlives its lender
      Given "object" is watched
      And "lender" is FromPyObjectNew of "object"
      And "ref" is Borrow of "lender"
      When MakeHeapSafe is applied to "ref"
      Then the tag of "ref" is the owning tag
      When CLOSE is applied to "lender"
      And "object" is released
      Then "object" is alive
      When CLOSE is applied to "ref"
      Then "object" is freed

    @id:other-kinds
    Scenario: Owning references, immortals, inline integers and NULL
      Given "owning" is FromPyObjectNew of "object"
      And "none" is the constant None
      And "null" is the constant NULL
      And "inline" is TagInt of 4
      When MakeHeapSafe is applied to "owning", "none", "null" and "inline"
      Then "object" has 2 references
      And the tag of "none" is the no-count tag
      And IsNull holds for "null"
      And UntagInt of "inline" gives 4
