@edition-3
Feature: Calls that go wrong half way
  Native code is mostly tested with good arguments. Its mistakes last on the other paths: where an
  argument is refused after others were taken, and where it calls Python code that changes what it
  was working on. The operands of a call are its arguments and the object whose method it is.

  These rules are tried on every holder, and on the calls: one valid call of nearly every native
  function and method of the standard library. A default run has a sample, and --thorough the rest.

  @HOLD-6 @language
  Rule: An operation survives whatever the Python code that it calls does to its operands
    Comparing, hashing, converting, iterating and finalising can all run Python code. That code may
    empty, shrink, grow or close an operand, initialise it again, drop what it holds, or make the
    same call again. The operation may raise an exception, but it must not use freed memory. The
    kit has freed memory filled with a pattern, so that such a use crashes or shows in the result.
    Promised by the C API's introduction: code that may run Python must own what it goes on to use.
    Header: refcount.h

    @id:sample @python
    Scenario Outline: The callbacks of <subject> turn on its operands
      Given the operation "<subject>", as written
      Then it survives whatever its callbacks do to its operands

      Examples:
        | subject              |
        | calls_list.list_sort |
        | calls_dict.dict_pop  |

    @each-holder @each-operation @each-call @thorough
    Scenario Outline: <holder> survives its callbacks, <variation>
      Given the holder "<holder>", <variation>
      Then it survives whatever its callbacks do to its operands

      Examples:
        | variation  |
        | as written |

    @each-holder @thorough
    Scenario Outline: The methods of <holder> survive their callbacks, <variation>
      Given the holder "<holder>", <variation>
      Then it survives whatever its callbacks do to its operands

      Examples:
        | variation     |
        | in common use |

  @HOLD-7
  Rule: Making and releasing a holder again and again leaves no memory of the C allocator behind
    Native code and its libraries also take memory from malloc, which no count of blocks shows.
    Header: pymem.h

    @id:sample @python
    Scenario Outline: <subject> gives back what it took from malloc
      Given the operation "<subject>", with its result used
      Then making and releasing it again and again leaves no memory of the C allocator behind

      Examples:
        | subject             |
        | calls_zlib.compress |

    @thorough
    Scenario Outline: <holder> gives back what it took from malloc, <variation>
      Given the holder "<holder>", <variation>
      Then making and releasing it again and again leaves no memory of the C allocator behind

      @each-holder @each-operation
      Examples:
        | variation  |
        | as written |

      @each-call
      Examples:
        | variation            |
        | with its result used |

  @HOLD-2 @language
  Rule: What only a holder held is freed with it, and a finished operation keeps nothing

    @each-holder @each-operation @thorough
    Scenario Outline: What <holder> was given is freed when it fails, <variation>
      Given the holder "<holder>", <variation>
      When it is given an object
      And the program lets go of the object
      And the program lets go of the holder
      Then the object is freed within 4 full collections

      Examples:
        | variation       |
        | given bad input |
        | refused         |

  @HOLD-3
  Rule: Making and releasing a holder again and again leaves nothing behind

    @each-holder @each-operation @each-call @thorough
    Scenario Outline: <holder> leaves nothing behind when it fails, <variation>
      Given the holder "<holder>", <variation>
      Then making and releasing it again and again moves no reference count and adds no block

      Examples:
        | variation       |
        | given bad input |
        | refused         |

    @each-call @thorough
    Scenario Outline: The call <holder> leaves nothing behind, <variation>
      Given the operation "<holder>", <variation>
      Then making and releasing it again and again moves no reference count and adds no block

      Examples:
        | variation            |
        | with its result used |
