Feature: Frames and deferred counts
  A frame is one running call of a function. It holds stack references in its locals and on its
  evaluation stack. A local outlives what is loaded from it, so the load can borrow. In a
  free-threaded runtime, which has no global lock, all threads would also fight over the counts of
  classes and methods. Frames therefore leave those uncounted, or deferred, and the collector
  looks into the frames instead.

  The instructions are those that the dis module shows. LOAD_FAST pushes a local onto the stack,
  POP_TOP takes the top value off, DELETE_FAST empties the local, and RETURN ends the call.

  Background:
    Given these limits, unless the profile sets others:
      | owning tag   | 0 |
      | no-count tag | 1 |

  @REF-1 @detail
  Rule: The tag tells an owning reference, an uncounted one and an inline integer apart
    Header: pycore_stackref.h

    @id:free-threaded @edition-3
    Scenario: RefcountOnObject says the same in a free-threaded runtime, and is false of a deferred reference
      Given a free-threaded runtime
      And "object" is a new instance
      And "type" is a new type
      And "seven" is the integer 7
      When "owning" is FromPyObjectNew of "object"
      And "borrowed" is Borrow of "owning"
      And "deferred" is FromPyObjectNew of "type"
      And "immortal" is FromPyObjectNew of "seven"
      And "inline" is TagInt of 8
      Then RefcountOnObject holds for "owning"
      But RefcountOnObject does not hold for "borrowed", "deferred", "immortal" and "inline"

  @REF-12 @detail
  Rule: LOAD_FAST_BORROW moves a local on and off the stack with no change of count
    Header: pycore_stackref.h

    @id:load
    Scenario Outline: <instruction> leaves <count> references while the value is on the stack
      Given "object" is a new instance
      And "frame" is a frame on thread 0 with "object" in its local
      And "object" has 2 references
      When "frame" runs <instruction>
      Then "object" has <count> references
      When "frame" runs POP_TOP
      Then "object" has 2 references
      When "frame" runs <instruction>
      And "frame" runs RETURN
      Then "object" has 1 reference

      Examples:
        | instruction      | count |
        | LOAD_FAST_BORROW | 2     |
        | LOAD_FAST        | 3     |

  @REF-13 @detail
  Rule: In a free-threaded runtime, frames do not count a deferred object, and only a collection frees it
    FromPyObjectNew makes a stack reference to an object, and AsPyObjectSteal turns it back. The two
    low bits of a stack reference, its tag, say whether it owns a count.
    Header: pycore_stackref.h

    @id:uncounted
    Scenario Outline: A <kind> goes into a local and onto the stack
      Given a free-threaded runtime
      And automatic collection is off
      And "deferred" is a new <kind>
      And the reference count of "deferred" is noted
      When "frame" is a frame on thread 1 with "deferred" in its local
      And "frame" runs LOAD_FAST
      Then "deferred" has gained 0 references
      When "frame" runs RETURN
      Then "deferred" has gained 0 references

      Examples:
        | kind   |
        | type   |
        | method |

    @id:freed-by-a-collection
    Scenario: The last counted reference does not free a method
      Given a free-threaded runtime
      And automatic collection is off
      And "deferred" is a new method
      And "deferred" is watched
      When "deferred" is released
      Then "deferred" is alive
      When a full collection runs
      Then "deferred" is freed

    @id:ordinary-object
    Scenario: An ordinary object is counted there as anywhere
      Given a free-threaded runtime
      And "object" is a new instance
      When "frame" is a frame on thread 1 with "object" in its local
      Then "object" has 2 references

    @id:tag @edition-2
    Scenario Outline: A reference to a <kind> says in its tag that it owns no count
      Given a free-threaded runtime
      And "deferred" is a new <kind>
      And "ordinary" is a new instance
      When "ref" is FromPyObjectNew of "deferred"
      And "counted" is FromPyObjectNew of "ordinary"
      Then the tag of "ref" is the no-count tag
      And the rest of "ref" is the address of "deferred"
      But the tag of "counted" is the owning tag

      Examples:
        | kind   |
        | type   |
        | method |

    @id:stolen
    Scenario: Stealing from a reference to a deferred object has to add a count
      Given a free-threaded runtime
      And "deferred" is a new method
      And the reference count of "deferred" is noted
      When "ref" is FromPyObjectNew of "deferred"
      Then "deferred" has gained 0 references
      When "result" is AsPyObjectSteal of "ref"
      Then "deferred" has gained 1 reference

    @id:with-a-lock
    Scenario: A runtime with a global lock defers nothing
      Given "method" is a new method
      And "method" is watched
      When "frame" is a frame on thread 0 with "method" in its local
      Then "method" has 2 references
      When "frame" runs RETURN
      And "method" is released
      Then "method" is freed

  @REF-14 @detail
  Rule: A collection keeps the deferred objects in every thread's locals and stack
    Header: pycore_stackref.h

    Background:
      Given a free-threaded runtime
      And "deferred" is a new method
      And "deferred" is watched

    @id:local
    Scenario Outline: Only a local of thread <thread> holds it
      Given "frame" is a frame on thread <thread> with "deferred" in its local
      And "deferred" is released
      When a full collection runs
      Then "deferred" is alive
      When "frame" runs RETURN
      And a full collection runs
      Then "deferred" is freed

      Examples: Thread 0 is the one that collects
        | thread |
        | 0      |
        | 2      |

    @id:stack
    Scenario Outline: Only the evaluation stack of thread <thread> holds it
      Given "frame" is a frame on thread <thread> with "deferred" in its local
      And "deferred" is released
      And "frame" runs LOAD_FAST
      And "frame" runs DELETE_FAST
      When a full collection runs
      Then "deferred" is alive
      When "frame" runs POP_TOP
      And a full collection runs
      Then "deferred" is freed

      Examples:
        | thread |
        | 0      |
        | 2      |
