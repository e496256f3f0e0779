@python @edition-2
Feature: Frozen objects, in real programs
  A program freezes its heap so that later collections leave it untouched. A free-threaded runtime
  has no list to move frozen objects to. It marks each one, and every part of its collector has to
  heed the mark. These scenarios hold on every build.

  Background:
    Given the observing tools are loaded
    And this Python runs:
      """
      from gc import freeze, get_freeze_count, get_objects, get_referrers, unfreeze
      gc.disable()

      class Freezing:
          "Whatever is frozen within `with` is unfrozen after it."
          def __enter__(self): pass
          def __exit__(self, *problem): unfreeze()
      """

  @GC-12 @detail
  Rule: The permanent generation is never scanned or collected

    @id:unlisted
    Scenario Outline: A frozen object is not among <listing>
      When this Python runs:
        """
        part = Thing()
        x = [part]
        def listed(): return any(each is x for each in <call>)
        seen = [listed()]
        with Freezing():
            freeze()
            seen.append(listed())
            gc.collect()
            seen.append(listed())
        seen.append(listed())
        """
      Then in Python, "seen" is [True, False, False, True]

      Examples:
        | listing                        | call                                             |
        | the tracked objects            | get_objects()                                    |
        | the objects of any generation  | get_objects(0) + get_objects(1) + get_objects(2) |
        | the referrers of what it holds | get_referrers(part)                              |

    @id:counted
    Scenario: The frozen objects are counted, and one that is dropped still dies
      When this Python runs:
        """
        with Freezing():
            freeze()
            before = get_freeze_count()
            kept = [Thing() for _ in range(1000)]
            watched(kept[0])
            freeze()
            more = get_freeze_count() - before
            del kept
            fewer = before + more - get_freeze_count()
        """
      Then in Python, "min(more, fewer)" is at least 900
      And in Python, "max(more, fewer)" is at most 2100
      And in Python, "alive()" is []

    @id:left-alone
    Scenario Outline: Frozen garbage stays, with <object> that it is given later
      Garbage that is not frozen refers to both, and goes without harming them.

      When this Python runs:
        """
        make = define("def make()", '''<make>''')
        with Freezing():
            frozen = in_a_cycle(watched(make(), "frozen"))
            freeze()
            frozen.append(watched(make(), "later"))
            in_a_cycle(watched(Thing(), "garbage"), frozen, *frozen)
            del frozen
            gc.collect()
            gc.collect()
            while_frozen = alive()
        """
      Then in Python, "while_frozen" is ['frozen', 'later']
      And in Python, "survivors()" is []

      Examples:
        | object      | make           |
        | an instance | return Thing() |

      @thorough
      Examples: More of them
        | object      | make                                     |
        | a class     | return type("Made", (), {})              |
        | a function  | return eval("lambda: 0", {})             |
        | a generator | x = (y for y in "ab")\nnext(x)\nreturn x |

    @id:frozen-generator
    Scenario: A frozen generator keeps the function that it loads later
      A free-threaded runtime does not count that reference, and so has to look for it.

      When this Python runs:
        """
        def steps():
            x = loaded
            yield
            yield x()
        with Freezing():
            running = steps()
            freeze()
            loaded = watched(eval("lambda: 7", {}))
            next(running)
            del loaded
            gc.collect()
            reuse_freed_memory()
            result = alive() and next(running)
        """
      Then in Python, "result" is 7

    @id:from-a-finaliser
    Scenario Outline: A finaliser <acts> in the middle of a collection
      When this Python runs:
        """
        need_finalisers()
        class Acting(Thing):
            def __del__(self): <call>()
        with Freezing():
            in_a_cycle(watched(Thing(), "earlier"))
            freeze()
            in_a_cycle(watched(Acting(part=watched(Thing(), "part")), "acting"))
            gc.collect()
            during = alive()
        """
      Then in Python, "during, survivors()" is (['earlier'], [])

      Examples:
        | acts      | call     |
        | freezes   | freeze   |
        | unfreezes | unfreeze |
