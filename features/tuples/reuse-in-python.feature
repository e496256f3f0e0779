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
