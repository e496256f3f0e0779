@edition-2
Feature: Holding every type to the rules
  A holder is any object that keeps a reference to another: a container, an iterator, an
  exception, a frame, an extension's type. The collector knows only what each type tells it, so one
  type that tells it too little leaks in silence, and one that tells it too much corrupts the heap.

  Each rule is shown on the simplest holders, and then tried on every holder of the catalogue and
  of your own files. Real leaks often need a particular size, order or history, so most rules are
  also tried on variations: further holders that the kit derives from each one. "Iterated" is its
  iterator, "used" has had its common methods called, "entered again" is called from its own
  callback, and "failing" meets an exception half way. docs/holders.md lists them all.

  @HOLD-1 @language
  Rule: A cycle through any holder is collected
    Promised by the C API's page on supporting the collector, which asks it of every container type.
    An object that stores one of its own iterators or bound methods must not live for ever.
    Header: objimpl.h

    @id:simplest
    Scenario Outline: An instance refers back to the <holder> that holds it
      Given "item" is a new instance
      And "holder" is a new <holder> of "item"
      And "item" refers to "holder"
      And "item" is watched
      When "item" is released
      And a full collection runs
      Then "item" is alive
      When "holder" is released
      And several full collections run
      Then "item" is freed

      Examples:
        | holder   |
        | tuple    |
        | list     |
        | dict     |
        | instance |

    @each-holder
    Scenario Outline: A cycle through <holder>, <variation>
      Given the holder "<holder>", <variation>
      When it is given an object that refers back to it
      And the program lets go of the object
      And the holder keeps the object alive through a full collection
      And the program lets go of the holder
      Then the object is freed within 4 full collections

      Examples:
        | variation  |
        | as written |
        | iterated   |
        | copied     |

      @thorough
      Examples:
        | variation               |
        | initialised again       |
        | through its attributes  |
        | subclassed              |
        | grown                   |
        | made after a collection |
        | made from a free list   |
        | holding itself          |
        | used                    |

  @HOLD-2 @language
  Rule: What only a holder held is freed with it, and a finished operation keeps nothing
    A cache of bounded size is no leak, so only objects that go on piling up count.
    Promised by nothing in writing, but programs rely on it: a reference that is never dropped
    keeps all that it reaches for ever.
    Header: refcount.h

    @id:simplest
    Scenario Outline: An instance goes with the only <holder> that holds it
      Given "item" is a new instance
      And "holder" is a new <holder> of "item"
      And "item" is watched
      When "item" is released
      Then "item" is alive
      When "holder" is released
      And several full collections run
      Then "item" is freed

      Examples:
        | holder   |
        | tuple    |
        | list     |
        | dict     |
        | instance |

    @each-holder @each-operation
    Scenario Outline: What <holder> was given is freed, <variation>
      Given the holder "<holder>", <variation>
      When it is given an object
      And the program lets go of the object
      And the program lets go of the holder
      Then the object is freed within 4 full collections

      Examples:
        | variation  |
        | as written |

      @thorough
      Examples:
        | variation          |
        | entered again      |
        | failing            |
        | watched as it dies |

    @each-holder @thorough
    Scenario Outline: What <holder> held is freed, <variation>
      Given the holder "<holder>", <variation>
      When it is given an object
      And the program lets go of the object
      And the program lets go of the holder
      Then the object is freed within 4 full collections

      Examples:
        | variation              |
        | iterated               |
        | initialised again      |
        | through its attributes |
        | subclassed             |
        | grown                  |
        | used                   |
        | called in every way    |

  @HOLD-3
  Rule: Making and releasing a holder again and again leaves nothing behind
    Each instance of a class holds a reference to the class, and many holders own further blocks.
    A count that rises is a leak, and one that falls frees an object that is in use.
    Header: refcount.h

    @id:simplest
    Scenario Outline: A thousand <holder>s come and go
      Given "item" is a new instance
      And "warm-up" are 1000 new <holder>s of "item"
      And "warm-up" are released
      When "holders" are 1000 new <holder>s of "item"
      Then "item" has 1001 references
      When "holders" are released
      Then "item" has 1 reference

      Examples:
        | holder   |
        | tuple    |
        | list     |
        | dict     |
        | instance |

    @each-holder @each-operation
    Scenario Outline: <holder> leaves nothing behind, <variation>
      Given the holder "<holder>", <variation>
      Then making and releasing it again and again moves no reference count and adds no block

      Examples:
        | variation  |
        | as written |

      @thorough
      Examples:
        | variation |
        | failing   |

    @each-holder @thorough
    Scenario Outline: Nothing is left of <holder>, <variation>
      Given the holder "<holder>", <variation>
      Then making and releasing it again and again moves no reference count and adds no block

      Examples:
        | variation              |
        | iterated               |
        | initialised again      |
        | through its attributes |
        | subclassed             |
        | used                   |

  @HOLD-4 @language
  Rule: A holder nested in its own kind to any depth is released with no overflow of the stack
    Releasing a holder releases what it holds, so a plain deallocator calls itself once for each
    level. A sound one puts the deeper levels aside, and comes back to them.
    Promised by nothing in writing, but programs rely on it: linked lists and long chains of
    iterators are built in a loop, and dropped in one go.
    Header: object.h

    @id:simplest
    Scenario Outline: Each <holder> holds the next
      Given "item" is a new instance
      And "item" is watched
      And "nest" is "item" inside 100,000 levels of <holder>
      When "item" is released
      Then "item" is alive
      When "nest" is released
      And several full collections run
      Then "item" is freed

      Examples:
        | holder   |
        | list     |
        | instance |

    @each-holder @thorough
    Scenario Outline: A nest of <holder>, <variation>
      Given the holder "<holder>", <variation>
      Then a nest of it, a million deep, is released with no overflow of the stack

      Examples:
        | variation  |
        | as written |

  @HOLD-5 @language
  Rule: What is reachable only through a holder stays alive and whole through any collection
    Promised by the language reference: a runtime may put collection off, so long as it collects
    no object that is still reachable.
    Header: objimpl.h

    @id:simplest
    Scenario Outline: Only a <holder> leads to an instance that refers back to it
      Given "inner" and "witness" are each a new instance
      And "item" is a new instance of "inner"
      And "holder" is a new <holder> of "item"
      And "inner" refers to "holder" and "witness"
      And "item", "inner" and "witness" are watched
      When "item", "inner" and "witness" are released
      And several full collections run
      Then "item", "inner" and "witness" are alive

      Examples:
        | holder   |
        | tuple    |
        | list     |
        | dict     |
        | instance |

    @id:simplest-garbage
    Scenario Outline: A <holder> that is garbage holds an instance that is in use
      Given "inner" is a new instance
      And "item" is a new instance of "inner"
      And "holder" is a new <holder> of "item"
      And "cycle" is a new instance
      And "cycle" refers to "holder" and "cycle"
      And "inner" is watched
      When "inner", "holder" and "cycle" are released
      And several full collections run
      Then "inner" is alive

      Examples:
        | holder   |
        | tuple    |
        | list     |
        | dict     |
        | instance |

    @each-holder
    Scenario Outline: Only <holder> leads to an object that refers back to it, <variation>
      Given the holder "<holder>", <variation>
      When it is given an object that refers back to it
      And the program lets go of the object
      Then the object comes whole through a collection of each generation

      Examples:
        | variation  |
        | as written |

      @thorough
      Examples:
        | variation              |
        | iterated               |
        | through its attributes |
        | subclassed             |

    @each-holder
    Scenario Outline: The program still uses an object of <holder>, <variation>
      Given the holder "<holder>", as written
      When it is given an object
      And the program lets go of the holder, in a cycle of its own
      Then the object comes whole through a collection of each generation

      Examples:
        | variation       |
        | left as garbage |
