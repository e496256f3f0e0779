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
        part = Instance()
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
            kept = [Instance() for _ in range(1000)]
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
            in_a_cycle(watched(Instance(), "garbage"), frozen, *frozen)
            del frozen
            gc.collect()
            gc.collect()
            while_frozen = alive()
        """
      Then in Python, "while_frozen" is ['frozen', 'later']
      And in Python, "survivors()" is []

      Examples:
        | object      | make              |
        | an instance | return Instance() |

      @thorough
      Examples: More of them
        | object          | make                                     |
        | a class         | return type("Made", (), {})              |
        | a function      | return eval("lambda: 0", {})             |
        | a generator     | x = (y for y in "ab")\nnext(x)\nreturn x |
        | a module        | return type(sys)("made")                 |
        | a code object   | return compile("0", "made", "eval")      |
        | a set of tuples | return {(Instance(),)}                   |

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

    @thorough @id:only-holder
    Scenario Outline: A frozen <holder> is the only holder of what it is given later
      It is given an instance, a class and a function, which a free-threaded runtime counts in
      different ways. Each is in a cycle, and collections of every generation run.

      When this Python runs:
        """
        held = []
        for make in [Instance, lambda: type("Made", (), {}), lambda: eval("lambda: 0", {})]:
            with Freezing():
                c = <new>
                gc.collect()
                freeze()
                x = watched(make())
                x.me = x
                <put>
                del x
                for generation in [0, 1, 2, 2]: gc.collect(generation)
                held.append(alive() and watches[-1][1]().me is watches[-1][1]())
            del c
        """
      Then in Python, "held, survivors()" is ([True, True, True], [])

      Examples:
        | holder                   | new                                      | put                                |
        | dict of integers         | {0: 0}                                   | c[0] = x                           |
        | instance                 | Instance(a=0)                            | c.a = x                            |
        | instance with a new dict | Instance(a=0)                            | vars(c)["b"] = x                   |
        | class                    | type("Made", (), {})                     | c.a = x                            |
        | cell                     | (lambda a: lambda: a)(0)                 | c.__closure__[0].cell_contents = x |
        | generator                | (lambda: [(yield), (yield)])()           | next(c), c.send(x)                 |
        | iterator's result        | zip(iter(lambda: globals().get("x"), 0)) | next(c)                            |

    @thorough @id:weak-references
    Scenario Outline: A weak reference works when <frozen> is frozen
      When this Python runs:
        """
        called = []
        def callback(ref): called.append(ref())
        with Freezing():
            <first>
            x = Instance()
            x.me = x
            <second>
            ref = weakref.ref(x, callback)
            <third>
            del x
            gc.collect()
            during = ref() is not None, len(called)
        collect_until(lambda: called)
        """
      Then in Python, "during, called" is (<during>, [None])

      Examples:
        | frozen       | first    | second   | third    | during     |
        | its callback | freeze() | pass     | pass     | (False, 1) |
        | its object   | pass     | freeze() | pass     | (True, 0)  |
        | all of it    | pass     | pass     | freeze() | (True, 0)  |

    @thorough @id:thawed
    Scenario Outline: Garbage is freed after <history>
      When this Python runs:
        """
        with Freezing():
            kept = [in_a_cycle(watched(make())) for make in [Instance, lambda: type("Made", (), {})]]
            <action>
        frozen = get_freeze_count()
        del kept
        """
      Then in Python, "frozen, survivors()" is (0, [])

      Examples:
        | history                              | action                                                                     |
        | it was frozen twice                  | freeze(); freeze()                                                         |
        | collections while it was frozen      | freeze(); gc.collect(1); gc.collect(); gc.collect(0)                       |
        | it was frozen in an older generation | gc.collect(0); freeze(); unfreeze(); gc.collect(1); freeze()               |
        | it was frozen by another thread      | on_another_thread(freeze)                                                  |
        | it was dropped by another thread     | freeze(); on_another_thread(kept.clear); gc.collect()                      |
        | it was frozen by a callback          | gc.callbacks.append(lambda *_: freeze()); gc.collect(); gc.callbacks.pop() |

    @id:from-a-finaliser
    Scenario Outline: A finaliser <acts> in the middle of a collection
      When this Python runs:
        """
        need_finalisers()
        class Acting(Instance):
            def __del__(self): <call>()
        with Freezing():
            in_a_cycle(watched(Instance(), "earlier"))
            freeze()
            in_a_cycle(watched(Acting(part=watched(Instance(), "part")), "acting"))
            gc.collect()
            during = alive()
        """
      Then in Python, "during, survivors()" is (['earlier'], [])

      Examples:
        | acts      | call     |
        | freezes   | freeze   |
        | unfreezes | unfreeze |
