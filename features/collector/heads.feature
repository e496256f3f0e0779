Feature: Collector heads and rings
  Reference counts cannot free a cycle, so the collector keeps a record of every container that
  could be in one: it tracks them. The record is a head of two words right before the object, the
  next word and the previous word. They link the object into the ring of its generation, a
  circular list that starts at a sentinel, which is a head with no object. Heads lie at addresses
  that divide by four, so the two low bits of a link are free to hold flags.

  An object is tracked or untracked by hand when a C extension calls PyObject_GC_Track or
  PyObject_GC_UnTrack. A finaliser is a __del__ method, and resurrects its object by storing it.

  @GC-1 @detail
  Rule: A collectable object has a head of two words right before it
    A word is as large as an address. A block is the piece of memory that the allocator gives to
    an object, and a collectable object is one of a type that can refer to others.
    Header: pycore_interp_structs.h

    @id:container
    Scenario Outline: <object> has a head
      Given "a" is <object>
      Then "a" has 2 words before it
      And the head of "a" starts its block

      Examples:
        | object                 |
        | a new tuple of 2 items |
        | a new list             |
        | a new dict             |

    @id:scalar
    Scenario Outline: <object> has none
      Given "a" is <object>
      Then "a" has 0 words before it

      Examples:
        | object        |
        | a new integer |
        | a new string  |

  @GC-2 @detail
  Rule: The two low bits of the previous word are flags, which relinking keeps
    Bit 0, the finalised flag, says that the finaliser has run. Bit 1, the collecting flag, marks
    what the running collection may find unreachable.
    Header: pycore_gc.h

    @id:finalised
    Scenario: Running the finaliser sets bit 0
      Given "a" is a new instance with a finaliser that resurrects it
      And the head of "a" has no flag
      When "a" is released
      And several full collections run
      And "back" is what the finaliser of "a" stored
      Then the head of "back" has the finalised flag

    @id:relinking
    Scenario: The flag outlasts new neighbours, a new generation and a spell untracked
      Given automatic collection is off
      And "before" is a new instance
      And "a" is a new instance with a finaliser that resurrects it
      And "a" is released
      And "back" is what the finaliser of "a" stored
      And "after" is a new instance
      When "before" is released
      Then the head of "back" has the finalised flag
      And every generation is a whole ring
      When generation 0 is collected
      Then the head of "back" has the finalised flag
      When "back" is untracked by hand
      Then the head of "after" has no flag
      When "back" is tracked by hand
      Then the head of "back" has the finalised flag
      And every generation is a whole ring

    @id:collecting
    Scenario: Bit 1 is set while a collection deals with the object, and cleared when it survives
      Given "a" is a new instance with a finaliser that resurrects it
      And "a" refers to "a"
      And the finaliser of "a" is to read the head of "a"
      And "a" is released
      When a full collection runs
      And "back" is what the finaliser of "a" stored
      Then the finaliser of "a" found both flags
      And the head of "back" has the finalised flag

    @id:not-collecting
    Scenario: Outside a collection a finaliser finds bit 1 clear
      Given "a" is a new instance with a finaliser
      And "live" is a new instance
      And the finaliser of "a" is to read the head of "live"
      When "a" is released
      Then the finaliser of "a" found no flag

  @GC-3 @detail
  Rule: An object is tracked exactly when its next word is not zero
    Header: pycore_gc.h

    @id:by-hand
    Scenario: The answer follows the word, both ways
      Given "a" is a new instance
      Then "a" is tracked
      And the head of "a" has a link in the next word
      When "a" is untracked by hand
      Then "a" is not tracked
      And the head of "a" has a next word of zero
      When "a" is tracked by hand
      Then "a" is tracked
      And the head of "a" has a link in the next word

    @id:harmless-tuple
    Scenario: A tuple that the runtime has untracked
      Given "tuple" is a new tuple of 2 items
      When a full collection runs
      Then "tuple" is not tracked
      And the head of "tuple" has a next word of zero

  @GC-4 @detail
  Rule: Each generation is a ring through a sentinel, and a new object is the last of generation 0
    Header: pycore_gc.h

    Background:
      Given automatic collection is off

    @id:appended
    Scenario: New objects join in order
      When "a", "b" and "c" are each a new instance
      Then generation 0 ends with "a", "b" and "c"
      And every generation is a whole ring

    @id:tracked-again
    Scenario: An old object that is tracked again starts over
      Given "old" is a new instance
      And a full collection runs
      And "young" is a new instance
      When "old" is untracked by hand
      And "old" is tracked by hand
      Then generation 0 ends with "old"
      And every generation is a whole ring

  @GC-5 @detail
  Rule: Untracking unlinks the object, joins its neighbours and zeroes its next word
    Header: pycore_gc.h

    Background:
      Given automatic collection is off
      And "a", "b" and "c" are each a new instance

    @id:young
    Scenario: From the middle of generation 0
      When "b" is untracked by hand
      Then "a" and "c" are neighbours
      And the head of "b" has a next word of zero
      And every generation is a whole ring

    @id:older
    Scenario Outline: After a collection of generation <generation> has moved it
      Given generation <generation> is collected
      When "b" is untracked by hand
      Then "a" and "c" are neighbours
      And the head of "b" has a next word of zero
      And every generation is a whole ring

      Examples:
        | generation |
        | 0          |
        | 2          |

    @id:twice
    Scenario: Untracking again changes nothing
      When "b" is untracked by hand
      And "b" is untracked by hand
      Then "a" and "c" are neighbours
      And every generation is a whole ring

  @GC-6 @detail
  Rule: Tracking is refused for an object that is tracked already or cannot be traversed
    To traverse an object is to ask it what it refers to. Only containers can answer.
    Header: pycore_gc.h

    @id:tracked-already
    Scenario: A second entry would tangle the ring
      Given "a" is a new instance
      Then the runtime refuses when "a" is tracked by hand
      And every generation is a whole ring

    @id:no-traversal
    Scenario: An integer has no head to link
      Given "a" is a new integer
      Then the runtime refuses when "a" is tracked by hand

    @id:allowed
    Scenario: An untracked container is accepted
      Given "a" is a new list
      And "a" is untracked by hand
      When "a" is tracked by hand
      Then "a" is tracked

  @GC-21 @detail
  Rule: A collection borrows the head for a scratch count, and leaves survivors whole
    It subtracts the references that containers hold to each other from a copy of each count. What
    is left comes from outside. Some published descriptions put that copy in the next word, which
    is wrong: CPython keeps it in the previous word. The rule holds for either. A spy is an object
    that reads another's head whenever the collector asks the spy what it refers to.
    Header: pycore_gc.h

    Background:
      Given automatic collection is off
      And "a", "b" and "c" are each a new instance
      And "a" refers to "b", "c" and "a"
      And "c" refers to "b" and "b"
      And "hidden" is a new instance of "a"
      And "holder" is a new instance of "hidden"
      And "hidden" is released
      And "garbage" is a cycle of 3 instances that nothing refers to

    @id:counts
    Scenario: Reference counts are as before
      When a full collection runs
      Then "garbage" is freed
      And "a" has 3 references
      And "b" has 4 references
      And "c" has 2 references

    @id:scratch @edition-3
    Scenario: The scratch count starts as the reference count, and loses the references from inside
      Given "target" is a new instance
      And "outside" is another reference to "target"
      And "early" is a spy on the head of "target"
      And "inside" is a new instance of "target", "target" and "target"
      And "late" is a spy on the head of "target"
      And "target" has 5 references
      When generation 0 is collected
      Then the head of "target" has shown its spies a scratch count of 5
      And the head of "target" has shown its spies a scratch count of 2

    @id:links
    Scenario Outline: Links are restored after a collection of generation <generation>
      When generation <generation> is collected
      Then "garbage" is freed
      And every generation is a whole ring
      And the heads of "a", "b", "c" and "holder" have no flag

      Examples:
        | generation |
        | 0          |
        | 2          |

  @GC-23 @detail
  Rule: Whether an object is tracked can be asked of any object
    The question is gc.is_tracked. The host is the platform that a runtime is built on, such as
    Java or Go.
    Header: objimpl.h

    Background:
      Given these behaviours, unless the profile chooses others:
        | tracking | in generations | without generations, left to the host |

    @id:no-head
    Scenario: Objects with no head answer no, whatever lies before them
      Given "none" is None
      And "small" is the integer 7
      And "large" is a new integer
      And "text" is a new string
      And "bytes" is the empty bytes
      And "tuple" is the empty tuple
      Then "none", "small", "large", "text", "bytes" and "tuple" are not tracked

    @id:containers
    Scenario: Containers answer yes, unless the runtime leaves cycles to its host
      Given "instance" is a new instance
      And "list" is a new list of "instance"
      And "dict" is a new dict of "instance"
      Then the outcome depends on the profile's choice of "tracking":
        | in generations      | "instance", "list" and "dict" are tracked     |
        | without generations | "instance", "list" and "dict" are tracked     |
        | left to the host    | "instance", "list" and "dict" are not tracked |
