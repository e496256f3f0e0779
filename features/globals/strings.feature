Feature: The single character cache
  Python has no character type, so walking a string yields one string for each character. The
  runtime keeps the 256 strings of one Latin-1 character ready, and the walk allocates nothing.

  @STR-1 @detail
  Rule: The 256 strings from U+0000 to U+00FF are cached, and no others
    Header: pycore_global_strings.h

    @id:whole-range
    Scenario Outline: Asking again by way of "<way>" gives the same object
      Given "first" are the characters from U+0000 to U+00FF
      When "second" are the characters from U+0000 to U+00FF, by way of "<way>"
      Then each of "second" is the same object as its match in "first"
      And each of "second" has the value that was asked for

      Examples:
        | way         | in Python               |
        | chr         | chr(code)               |
        | index       | longer_text[position]   |
        | decode utf8 | encoded.decode("utf-8") |

    @id:above
    Scenario: From U+0100 on, each is a new object
      Given "first" are the characters from U+0100 to U+0107
      And "second" are the characters from U+0100 to U+0107
      Then none of "first" is the same object as its match in "second"
      And each of "first" has the value that was asked for

    @id:longer
    Scenario: A string of two characters is a new object
      Given "a" and "b" are each the string "ok"
      Then "a" and "b" are two objects

  @STR-2 @detail
  Rule: Decoding one Latin-1 byte gives the cached string and allocates nothing
    Header: pycore_global_strings.h

    @id:cached
    Scenario: Each byte decodes to the cached string
      Given "cached" are the characters from U+0000 to U+00FF
      When "decoded" are the characters from U+0000 to U+00FF, by way of "decode latin1"
      Then each of "decoded" is the same object as its match in "cached"

    @id:no-allocation
    Scenario: Decoding all 256 takes no block, and the next character takes one
      Given the allocator's blocks are counted
      When "decoded" are the characters from U+0000 to U+00FF, by way of "decode latin1"
      Then 0 blocks were allocated
      When "next" is the character U+0100
      Then 1 block was allocated
