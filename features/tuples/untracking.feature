Feature: Untracking tuples
  The cycle collector looks only at the objects that it tracks, as gc.is_tracked shows. A tuple
  that holds only integers, strings and the like can never be part of a cycle, and will never hold
  anything else. The collector saves time by forgetting it. Forgetting any other tuple would leak
  each cycle that runs through it.

  Runtimes differ in how soon they untrack a tuple: whenever it has been filled, only when it is
  made in certain ways, or not until a collection meets it. In the tables of ways, xs is a list of
  the items.

  Background:
    Given these behaviours, unless the profile chooses others:
      | tuple untracking | when filled | when filled in one go or sliced, when filled in one go, at a collection |
    And automatic collection is off

  @TUP-10 @detail
  Rule: A tuple none of whose items may be tracked is untracked once it is filled
    That is the documented design. CPython before 3.14.1 always waits for a collection, and later
    releases still do for some ways of making a tuple.
    Header: pycore_tuple.h

    @id:in-one-go
    Scenario Outline: Integers and a string, filled in one go as a "<way>"
      Given "text" is a new string
      When "tuples" are each a "<way>" of 1 to 21 items, with "text" first or last
      Then the outcome depends on the profile's choice of "tuple untracking":
        | when filled                     | "tuples" are not tracked |
        | when filled in one go or sliced | "tuples" are not tracked |
        | when filled in one go           | "tuples" are not tracked |
        | at a collection                 | "tuples" are tracked     |

      Examples:
        | way                  | in Python           |
        | tuple display        | (xs[0], xs[1], ...) |
        | tuple from list      | tuple(xs)           |
        | tuple from arguments | the *args of f(*xs) |

    @id:piecemeal
    Scenario Outline: Integers and a string, filled item by item as a "<way>"
      Given "text" is a new string
      When "tuples" are each a "<way>" of 2 to 21 items, with "text" first or last
      Then the outcome depends on the profile's choice of "tuple untracking":
        | when filled                     | "tuples" are not tracked |
        | when filled in one go or sliced | "tuples" are tracked     |
        | when filled in one go           | "tuples" are tracked     |
        | at a collection                 | "tuples" are tracked     |

      Examples:
        | way                | in Python                |
        | tuple concatenated | first_half + second_half |
        | tuple repeated     | tuple(xs) * 2            |

    @id:sliced
    Scenario: Integers and a string, as a slice
      Given "text" is a new string
      When "tuples" are each a "tuple sliced" of 2 to 21 items, with "text" first or last
      Then the outcome depends on the profile's choice of "tuple untracking":
        | when filled                     | "tuples" are not tracked |
        | when filled in one go or sliced | "tuples" are not tracked |
        | when filled in one go           | "tuples" are tracked     |
        | at a collection                 | "tuples" are tracked     |

    @id:nested
    Scenario: An untracked tuple is as harmless an item as an integer
      Given "inner" is a new tuple of 2 items
      And a full collection runs
      When "outer" is a new tuple of "inner" and "inner"
      Then the outcome depends on the profile's choice of "tuple untracking":
        | when filled                     | "outer" is not tracked |
        | when filled in one go or sliced | "outer" is tracked     |
        | when filled in one go           | "outer" is tracked     |
        | at a collection                 | "outer" is tracked     |
      When generation 0 is collected
      Then "outer" is not tracked

    @id:at-the-latest
    Scenario: The first collection untracks those that were left, however they were made
      Given "text" is a new string
      And "grown" are each a "tuple from iterator" of 1 to 21 items, with "text" first or last
      And "copied" are each a "tuple from list" of 1 to 21 items, with "text" first or last
      And "control" is a new instance
      When generation 0 is collected
      Then "grown" and "copied" are not tracked
      But "control" is tracked

  @TUP-11 @detail
  Rule: A tuple with even one item that may be tracked stays tracked
    An object is untracked by hand when a C extension calls PyObject_GC_UnTrack on it.
    Header: pycore_tuple.h

    @id:any-position
    Scenario: One instance among integers, at every position of every size
      Given "instance" is a new instance
      When "tuples" are each a "tuple from list" of 1 to 21 items, with "instance" at any position
      And a full collection runs
      Then "tuples" are tracked

    @id:any-item
    Scenario Outline: The item is <item>
      Given "list" is a new list
      And "item" is <item>
      When "tuple" is a new tuple of "item"
      Then "tuple" is tracked
      When a full collection runs
      Then "tuple" is tracked

      Examples: An empty dict or list may come to hold anything
        | item                  |
        | a new list            |
        | a new dict            |
        | a new tuple of "list" |

    @id:untracked-for-now
    Scenario: The item is untracked now, but could be tracked again
      Given "item" is a new instance
      And "item" is untracked by hand
      When "tuple" is a new tuple of "item"
      And a full collection runs
      Then "tuple" is tracked

    @id:subclass
    Scenario: An instance of a subclass stays tracked whatever it holds
      Given "subclass" is a new tuple subclass of 2 items
      When a full collection runs
      Then "subclass" is tracked
