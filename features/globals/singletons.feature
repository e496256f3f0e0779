Feature: Singletons
  Some values exist once. For None and its kin the language says so, and programs compare them
  with "is". For empty immutable containers it is an economy, since one is as good as another.

  Background:
    Given these behaviours, unless the profile chooses others:
      | empty frozenset | shared | fresh |

  @SGL-1 @language
  Rule: None, True, False, NotImplemented and Ellipsis are one object each
    A singleton can be written by name, or come out of an operation such as a comparison or a bare
    return. Both must be the same object.
    Promised by the language reference, under "The standard type hierarchy".
    Header: object.h

    @id:one-object
    Scenario Outline: <value> is the same object by name and as a result
      Given "named" is <value>
      When "result" is <value>, as the result of an operation
      Then "named" and "result" are one object

      Examples:
        | value          |
        | None           |
        | True           |
        | False          |
        | NotImplemented |
        | Ellipsis       |

    @id:distinct
    Scenario: They are five different objects, and the booleans are not 0 and 1
      Given "none" is None
      And "true" is True
      And "false" is False
      And "not implemented" is NotImplemented
      And "ellipsis" is Ellipsis
      And "zero" is the integer 0
      And "one" is the integer 1
      Then "none", "true", "false", "not implemented", "ellipsis", "zero" and "one" are all different objects

  @SGL-2 @detail
  Rule: The empty tuple and the empty bytes are one object each
    Header: pycore_runtime_structs.h

    @id:one-object
    Scenario Outline: The empty <type> is the same object as a literal and as a result
      Given "literal" is the empty <type>
      When "result" is the empty <type>, as the result of an operation
      Then "literal" and "result" are one object

      Examples:
        | type  |
        | tuple |
        | bytes |

    @id:not-shared
    Scenario: Empty containers that can change, or belong to a subclass, are not shared
      Given "tuple" is the empty tuple
      And "bytes" is the empty bytes
      And "list 1" and "list 2" are each a new list
      And "subclass 1" and "subclass 2" are each a new tuple subclass
      Then "tuple", "bytes", "list 1", "list 2", "subclass 1" and "subclass 2" are all different objects

  @SGL-3 @detail
  Rule: The empty frozenset is one object
    This was true of CPython until 3.9. Since 3.10 each empty frozenset is a new object.
    Header: setobject.h

    @id:one-object
    Scenario: Two requests for an empty frozenset
      Given "first" is the empty frozenset
      When "second" is the empty frozenset, as the result of an operation
      Then the outcome depends on the profile's choice of "empty frozenset":
        | shared | "first" and "second" are one object  |
        | fresh  | "first" and "second" are two objects |
