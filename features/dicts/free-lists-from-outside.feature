@edition-3
Feature: Dict free lists, seen from outside
  The dict list shows in addresses as the tuple lists do. The kit releases dicts, lets objects of
  other types take the blocks that went back to the allocator, and counts the new dicts that still
  get an old address. The control is a type with no free list, which must show none.

  @DICT-1 @detail @invariant
  Rule: The dict free list keeps at most 80 dict objects

    @id:outside
    Scenario: As many addresses come back as the list can keep
      Then an experiment on how many dicts are kept gives the dict list depth

  @DICT-2 @detail
  Rule: A new dict takes the one released last, and starts empty with one reference

    @id:outside-order
    Scenario: The address of the one released last comes back first
      Then seen from outside, released dicts come back last first

    @id:outside-any-size
    Scenario Outline: Dicts that had <old> entries serve those that get <new>
      Then seen from outside, released dicts of <old> entries come back as dicts of <new> entries

      Examples:
        | old | new |
        | 50  | 0   |
        | 0   | 50  |

  @DICT-4 @detail @invariant
  Rule: Keys tables have a free list of their own, of at most 80

    @id:outside
    Scenario: As many blocks stay away from the allocator as the list can keep
      A keys table has no id(). So the kit releases markers, objects of a table's size, and lets
      new tables take their blocks. It releases the tables, and counts the blocks that new markers
      do not get. The control: a dict with a table takes one such block, and an empty dict none.

      Then an experiment on how many keys tables are kept gives the keys list depth
