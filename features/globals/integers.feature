Feature: The small integer cache
  Programs use small integers all the time: as counters, indices, lengths and flags. The runtime
  makes 262 of them at start-up, in one array, and hands out references into it. Any other
  integer is a new object each time.

  Background:
    Given these limits, unless the profile sets others:
      | smallest cached integer | -5  |
      | largest cached integer  | 256 |

  @INT-1 @detail @invariant
  Rule: The 262 integers from -5 to 256 are cached, and no others
    CPython 3.15 caches them up to 1,024.
    Header: pycore_runtime_structs.h

    @id:whole-range
    Scenario: Two requests for an integer in the range give one object
      Given "first" are the integers from the smallest cached integer to the largest cached integer
      And "second" are the integers from the smallest cached integer to the largest cached integer
      Then each of "first" is the same object as its match in "second"
      And each of "first" has the value that was asked for

    @id:below
    Scenario: The integers just below the range are new objects
      Given "first" are the 8 integers just below the smallest cached integer
      And "second" are the 8 integers just below the smallest cached integer
      Then none of "first" is the same object as its match in "second"
      And each of "first" has the value that was asked for

    @id:above
    Scenario: The integers just above the range are new objects
      Given "first" are the 8 integers just above the largest cached integer
      And "second" are the 8 integers just above the largest cached integer
      Then none of "first" is the same object as its match in "second"
      And each of "first" has the value that was asked for

    @id:measured @edition-3
    Scenario Outline: A search outwards from 0 finds the <end> one
      Then an experiment on the <end> shared integer gives the <end> cached integer

      Examples:
        | end      |
        | smallest |
        | largest  |

  @INT-2 @detail
  Rule: The cached integers lie in one array, n at index n + 5
    Finding one takes an addition, and no search.
    Header: pycore_runtime_structs.h

    @id:one-array
    Scenario: Each lies an equal distance after the one before
      Given "cached" are the integers from the smallest cached integer to the largest cached integer
      Then "cached" are evenly spaced in one array

  @INT-3 @detail
  Rule: Getting a cached integer allocates nothing
    A block is the piece of memory that the allocator gives to an object. The cached integers need
    none.
    Header: pycore_long.h

    @id:whole-range
    Scenario: The whole range is there before anyone asks
      Given the allocator's blocks are counted
      When "cached" are the integers from the smallest cached integer to the largest cached integer
      Then 0 blocks were allocated

    @id:outside
    Scenario: The next integer at either end takes a block
      Given the allocator's blocks are counted
      When "below" is the integer just below the smallest cached integer
      Then 1 block was allocated
      When "above" is the integer just above the largest cached integer
      Then 2 blocks were allocated

  @INT-4 @detail
  Rule: Every way to arrive at a small value gives the cached object
    Arithmetic on huge operands builds its result digit by digit, and has to look at the end
    whether the result came out small. That is the step that gets forgotten.
    Header: pycore_long.h

    @id:arrive
    Scenario Outline: The whole range, by way of "<way>"
      Given "parsed" are the integers from the smallest cached integer to the largest cached integer
      When "computed" are the integers from the smallest cached integer to the largest cached integer, by way of "<way>"
      Then each of "computed" is the same object as its match in "parsed"

      Examples: Each computes the value v. H is 2**100, and M is H with the sign of v
        | way           | in Python                               |
        | add small     | (v - 1) + 1                             |
        | divide small  | (v * 3) // 3                            |
        | subtract huge | (H + v) - H                             |
        | divide huge   | (v * H) // H                            |
        | modulo huge   | (3 * M + v) % M                         |
        | divmod huge   | divmod(3 * M + v, M)[1]                 |
        | pow modulo    | pow(M + v, 1, M)                        |
        | shift         | (v << 100) >> 100                       |
        | from bytes    | int.from_bytes(bytes_of_v, signed=True) |
        | from float    | int(float(v))                           |
