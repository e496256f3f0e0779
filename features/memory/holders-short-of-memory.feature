@edition-3
Feature: Any call may run out of memory
  The rules for failing allocations hold for all native code. Here they are tried on every holder,
  and on one valid call of nearly every native function and method of the standard library. The
  free lists are emptied first, and freed memory is filled with a pattern, so that its use crashes.
  After the first 200 allocations of a call, only some are failed.

  @MEM-1 @language
  Rule: When any one allocation of an operation fails, the operation raises MemoryError or completes

    @id:sample @python
    Scenario Outline: <subject> runs out of memory
      Given the operation "<subject>", as written
      Then whichever of its allocations fails, it raises MemoryError or completes

      Examples:
        | subject               |
        | calls_builtins.sorted |

    @each-holder @each-operation @each-call @thorough
    Scenario Outline: <holder> runs out of memory, <variation>
      Given the holder "<holder>", <variation>
      Then whichever of its allocations fails, it raises MemoryError or completes

      Examples:
        | variation  |
        | as written |

  @MEM-2 @detail
  Rule: After a failed allocation nothing is left behind, and the operands are whole and usable

    @id:sample @python
    Scenario Outline: <subject> runs out of memory, and is then made again
      Given the operation "<subject>", as written
      Then whichever of its allocations fails, it leaves nothing behind

      Examples:
        | subject               |
        | calls_builtins.sorted |

    @each-holder @each-operation @each-call @thorough
    Scenario Outline: <holder> runs out of memory and is then made again, <variation>
      Given the holder "<holder>", <variation>
      Then whichever of its allocations fails, it leaves nothing behind

      Examples:
        | variation  |
        | as written |
