@edition-3 @python
Feature: Your own tests are held to the rules
  An extension's test suite already has the right calls. With --tests, each pytest test is run again
  and again, and then with each allocation of the extension failing in turn. What pytest and its
  fixtures keep of a run is no leak. docs/tests.md says how leaks are told from caches.

  @HOLD-3
  Rule: Making and releasing a holder again and again leaves nothing behind

    @each-test
    Scenario Outline: The test <holder> leaves nothing behind, <variation>
      Given the test "<holder>", <variation>
      Then making and releasing it again and again moves no reference count and adds no block

      Examples:
        | variation  |
        | as written |

  @HOLD-7
  Rule: Making and releasing a holder again and again leaves no memory of the C allocator behind

    @each-test
    Scenario Outline: The test <holder> gives back what it took from malloc, <variation>
      Given the test "<holder>", <variation>
      Then making and releasing it again and again leaves no memory of the C allocator behind

      Examples:
        | variation  |
        | as written |

  @MEM-1 @language
  Rule: When any one allocation of an operation fails, the operation raises MemoryError or completes

    @each-test @thorough
    Scenario Outline: The test <holder> runs out of memory, <variation>
      Given the test "<holder>", <variation>
      Then whichever of its allocations fails, it raises MemoryError or completes

      Examples:
        | variation  |
        | as written |

  @MEM-2 @detail
  Rule: After a failed allocation nothing is left behind, and the operands are whole and usable

    @each-test @thorough
    Scenario Outline: The test <holder> runs out of memory and is then run again, <variation>
      Given the test "<holder>", <variation>
      Then whichever of its allocations fails, it leaves nothing behind

      Examples:
        | variation  |
        | as written |
