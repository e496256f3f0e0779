@python @edition-2
Feature: Reused tuples, in real programs
  A free list is not the only source of a used tuple. An iterator that yields tuples fills the last
  one again when nobody else holds it.

  @TUP-6 @detail
  Rule: A reused tuple is as new

    @thorough @id:result-of-an-iterator
    Scenario Outline: The results of <iterator> have no earlier hash
      Each result is hashed and dropped before the next is asked for.

      When this Python runs:
        """
        import collections, itertools
        items = ["a", "b", "c", "d"]
        one_by_one = list(map(hash, <make>))
        afresh = [hash(tuple(list(result))) for result in list(<make>)]
        """
      Then in Python, "len(set(afresh))" is at least 2
      And in Python, "one_by_one == afresh" is True

      Examples:
        | iterator                      | make                                              |
        | zip                           | zip(items, items)                                 |
        | enumerate                     | enumerate(items)                                  |
        | a dict's items                | dict.fromkeys(items).items()                      |
        | a dict's items in reverse     | reversed(dict.fromkeys(items).items())            |
        | an ordered dict's items       | collections.OrderedDict.fromkeys(items).items()   |
        | zip_longest                   | itertools.zip_longest(items, items)               |
        | pairwise                      | itertools.pairwise(items)                         |
        | product                       | itertools.product(items, items)                   |
        | permutations                  | itertools.permutations(items, 2)                  |
        | combinations                  | itertools.combinations(items, 2)                  |
        | combinations with replacement | itertools.combinations_with_replacement(items, 2) |

  @GC-19 @detail
  Rule: A full collection empties the free lists, and a younger one does not

    @thorough @id:any-type
    Scenario Outline: Ten thousand <objects> are released
      Tuples and dicts are not the only types with a free list. Each list has a limit, and none
      outlasts a full collection.

      Given the observing tools are loaded
      When this Python runs:
        """
        import contextvars
        async def source(): yield
        steps = source()
        def many(count): return [<make> for n in range(5000, 5000 + count)]
        many(10)
        before = blocks()
        kept = many(10_000)
        held = sys.getallocatedblocks() - before
        for x in kept: getattr(x, "close", int)()
        del kept, x
        listed = sys.getallocatedblocks() - before
        """
      Then in Python, "held" is at least 9000
      And in Python, "listed" is at most 2500
      And in Python, "blocks() - before" is at most 30

      Examples:
        | objects                  | make                                |
        | integers                 | n + 1                               |
        | floats                   | n / 7                               |
        | complex numbers          | n * 1j                              |
        | lists                    | [n]                                 |
        | tuples that were resized | tuple(x for x in "abc")             |
        | slices and ranges        | (slice(n), range(n))[n % 2]         |
        | iterators                | iter(([], (0,), range(9))[n % 3])   |
        | bound methods            | (fail.__get__(n), [].append)[n % 2] |
        | contexts                 | contextvars.copy_context()          |
        | awaitables               | steps.asend(None)                   |
        | memory errors            | MemoryError()                       |
