Feature: What a tuple is
  A tuple never changes, so its size is known when it is made. Its items can then follow its
  header in the same block, where a list needs a second block that can move.

  A block is the piece of memory that the allocator gives to an object. A word is as large as an
  address.

  @TUP-1 @detail
  Rule: The items lie inline after the header, one word each
    Header: tupleobject.h

    @id:inline
    Scenario: Each further item adds one word, which holds its address
      Then for each size N from 1 to 21:
        | "items" are the N integers just above 1,000,000                                   |
        | "tuple" is a new tuple of all the "items"                                         |
        | the block of "tuple" is a header of fixed size, and then the addresses of "items" |

    @id:header @edition-2
    Scenario: The header starts with the reference count, the type and the size
      Given "tuple" is a new tuple of 3 items
      And "longer" is a new tuple of 5 items
      And "subclass" is a new tuple subclass of 3 items
      And "alias" is another reference to "tuple"
      Then word 0 of "tuple" is 2
      And word 0 of "longer" is 1
      And word 1 of "tuple" is the same as in "longer"
      But word 1 of "tuple" is not the same as in "subclass"
      And word 2 of "tuple" is 3
      And word 2 of "longer" is 5

    @id:one-block
    Scenario: A tuple takes one block, however many items it has
      Given automatic collection is off
      And the allocator's blocks are counted
      When "large" is a new tuple of 300 items
      Then 1 block was allocated

  @TUP-2 @language
  Rule: Length and items are fixed at creation
    Promised by the language reference, under "Immutable sequences".
    Header: tupleobject.h

    Background:
      Given "a", "b" and "c" are each a new instance

    @id:assignment
    Scenario Outline: Assigning to an item of a <kind> is refused
      Given "fixed" is a new <kind> of "a" and "b"
      Then the runtime refuses when "fixed" refers to "c" at index 0
      And "fixed" holds exactly "a" and "b"

      Examples:
        | kind           |
        | tuple          |
        | tuple subclass |

    @id:extension
    Scenario: Adding to a tuple makes another, and leaves the first as it was
      Given "tuple" is a new tuple of "a" and "b"
      And "alias" is another reference to "tuple"
      When "alias" is extended with "c"
      Then "tuple" holds exactly "a" and "b"
      And "alias" holds exactly "a", "b" and "c"

    @id:list
    Scenario: A list, by contrast, changes in place
      Given "list" is a new list of "a" and "b"
      And "alias" is another reference to "list"
      When "alias" is extended with "a"
      And "alias" refers to "c" at index 0
      Then "list" holds exactly "c", "b" and "a"
