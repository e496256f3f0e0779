@python @edition-2
Feature: Finalisers, in real programs
  A finaliser is any code that runs because an object dies: a __del__ method, the finally block of
  a suspended generator, the close method of a file, a weak reference's callback. It can do all
  that other code can, at a moment that nobody chose.

  Background:
    Given the observing tools are loaded
    And this Python runs:
      """
      need_finalisers()
      ran, refs = [], []

      # Each of these makes an object that holds x, and whose finaliser calls act(x).
      def method(act, x):
          return type("Made", (Instance,), {"__del__": lambda self: act(self.x)})(x=x)

      def generator(act, x):
          def steps():
              try: yield
              finally: act(x)
          made = steps()
          next(made)
          return made

      def coroutine(act, x):
          async def wait():
              try: await Pause()
              finally: act(x)
          made = wait()
          made.send(None)
          return made

      def hook(act, x):
          from sys import get_asyncgen_hooks, set_asyncgen_hooks
          async def steps(x):
              try: yield
              finally: pass
          made, earlier = steps(x), get_asyncgen_hooks()
          set_asyncgen_hooks(None, lambda dying: act(x))
          attempt(made.asend(None).send, None)
          set_asyncgen_hooks(*earlier)
          return made

      def file(act, x):
          from io import RawIOBase
          return type("Made", (RawIOBase,), {"close": lambda self: act(x)})()

      # A callback cannot reach the object, so these two pass nothing on.
      def callback(act, x):
          made = Instance(x=x)
          refs.append(weakref.ref(made, lambda ref: act(None)))
          return made

      def finalize(act, x):
          made = Instance(x=x)
          weakref.finalize(made, act, None)
          return made

      def abandon(kind, act, cyclic):
          "Makes an object with a finaliser and lets go of it, in a cycle or not."
          x = watched(Instance())
          made = kind(act, x)
          if cyclic: x.back = made
      """

  @GC-24 @language
  Rule: An exception in a finaliser or a callback stops nothing

    @id:raising
    Scenario Outline: <finaliser> raises
      Each of five exceptions is raised from an object that is dropped, and from one in a cycle.

      When this Python runs:
        """
        def raising(error):
            def act(x):
                ran.append(error)
                raise error
            return act

        with Unraisables():
            for error in [Stop, StopIteration, MemoryError, KeyboardInterrupt, SystemExit]:
                for cyclic in [False, True]: abandon(<kind>, raising(error), cyclic)
            collect_until(lambda: len(ran) == 10)
            kept = survivors()
        """
      Then in Python, "len(ran), kept" is (10, [])

      Examples:
        | finaliser                            | kind      |
        | A __del__ method                     | method    |
        | A generator's finally                | generator |
        | A coroutine's finally                | coroutine |
        | The hook for asynchronous generators | hook      |

      @thorough
      Examples: More of them
        | finaliser                   | kind     |
        | A file's close method       | file     |
        | A weak reference's callback | callback |
        | A finalize object           | finalize |

    @id:exception-under-way
    Scenario Outline: <finaliser> raises while another exception is under way
      The object dies as the stack unwinds, and again while a handler runs.

      When this Python runs:
        """
        def act(x):
            ran.append(True)
            fail()

        def run():
            try:
                [<kind>(act, None), {}["missing"]]
            except KeyError as problem:
                abandon(<kind>, act, cyclic=True)
                collect_until(lambda: len(ran) == 2)
                return problem.args, problem.__context__, sys.exc_info()[1] is problem

        with Unraisables(): caught = run()
        """
      Then in Python, "len(ran), caught" is (2, (('missing',), None, True))

      Examples:
        | finaliser             | kind      |
        | A __del__ method      | method    |
        | A generator's finally | generator |

      @thorough
      Examples: More of them
        | finaliser                            | kind      |
        | A coroutine's finally                | coroutine |
        | The hook for asynchronous generators | hook      |
        | A file's close method                | file      |
        | A weak reference's callback          | callback  |

    @id:reporting
    Scenario Outline: The hook that reports the exception <acts>
      When this Python runs:
        """
        def report(details):
            <action>

        with Unraisables():
            sys.unraisablehook = report
            for kind in [method, generator, callback]:
                for cyclic in [False, True]: abandon(kind, lambda x: fail(ran.append(True)), cyclic)
            collect_until(lambda: len(ran) == 6)
            refs.clear()
            kept = survivors()
        """
      Then in Python, "len(ran), kept" is (6, [])

      Examples:
        | acts                   | action               |
        | collects               | gc.collect()         |
        | keeps what it is shown | refs.append(details) |

    @id:collector-callback
    Scenario: A callback of the collector raises
      When this Python runs:
        """
        from gc import callbacks
        with Unraisables():
            callbacks += [fail, lambda phase, details: ran.append(phase)]
            try:
                in_a_cycle(watched(Instance()))
                kept = survivors()
            finally:
                del callbacks[-2:]
        """
      Then in Python, "ran[:2], kept" is (['start', 'stop'], [])

  @GC-25 @language
  Rule: The finalisers of a cycle find it and all that it reaches whole and working, and the cycle is then freed

    @id:whole
    Scenario Outline: A finaliser uses <part> that is garbage too
      The part is made before the finaliser's object and after it, for three kinds of finaliser.

      When this Python runs:
        """
        make = define("def make()", '''<make>''')
        def act(x):
            part = x.part
            ran.append(<use>)

        for kind in [method, generator, file]:
            x = watched(Instance(part=make()))
            x.back = kind(act, x)
            x = watched(Instance())
            x.back = kind(act, x)
            x.part = make()
        del x
        collect_until(lambda: len(ran) == 6)
        """
      Then in Python, "ran" is [7, 7, 7, 7, 7, 7]
      And in Python, "survivors()" is []

      Examples:
        | part               | make                                        | use                   |
        | an instance        | x = Instance(a=7)\nx.me = x\nreturn x       | part.me.a             |
        | an instance's dict | x = Instance(a=7)\nx.me = x\nreturn vars(x) | part["me"].a          |
        | nested containers  | return in_a_cycle({0: ({7},)})              | min(part[1][0][0][0]) |

      @thorough
      Examples: More of them
        | part                              | make                                                                                                                                                                                                                                               | use                                       |
        | a closure                         | a = [7]\ndef f(): return f and a[0]\nreturn f                                                                                                                                                                                                      | part()                                    |
        | a function's globals              | x = {"a": 7}\nexec("def f(b=0, *, c=0): return a + b + c", x)\nreturn x["f"]                                                                                                                                                                       | part()                                    |
        | a module                          | x = type(sys)("made")\nexec("a = 7; f = lambda: a", vars(x))\nreturn x                                                                                                                                                                             | part.f()                                  |
        | a class and its base              | class A:\n  def f(self): return 7\nclass B(A):\n  f = property(lambda self: super(B, self).f())\nreturn B                                                                                                                                          | part().f                                  |
        | a class with slots                | class A: __slots__ = ("a",)\nx = A()\nx.a = 7\nreturn x                                                                                                                                                                                            | part.a                                    |
        | a generator                       | return (a for a in [7])                                                                                                                                                                                                                            | next(part, 7)                             |
        | a traceback                       | a = 7\ntry: fail()\nexcept Stop as x: return x                                                                                                                                                                                                     | part.__traceback__.tb_frame.f_locals["a"] |
        | a memoryview                      | return memoryview(type("Made", (bytearray,), {})([7]))[:1]                                                                                                                                                                                         | part[0]                                   |
        | an ordered dict                   | from collections import OrderedDict\nreturn OrderedDict(a=[7])                                                                                                                                                                                     | part.popitem()[1][0]                      |
        | a cached function                 | from functools import lru_cache\nx = lru_cache(2)(lambda a: [a])\nx(7)\nreturn x                                                                                                                                                                   | part(7)[0]                                |
        | a context                         | import contextvars\nx, a = contextvars.Context(), contextvars.ContextVar("a")\nx.run(a.set, 7)\nreturn x, a                                                                                                                                        | part[0][part[1]]                          |
        | a stream's buffer                 | import io\nx = io.BytesIO(bytes([7]))\nx.view = x.getbuffer()\nreturn x.view                                                                                                                                                                       | part[0]                                   |
        | a pickle buffer                   | import pickle\nreturn memoryview(pickle.PickleBuffer(memoryview(bytearray([7]))))                                                                                                                                                                  | part[0]                                   |
        | an exported buffer                | class A:\n  def __buffer__(self, flags): return memoryview(b"7")\n  def __release_buffer__(self, view): self.done = view\nx = A()\ntry: x.view = memoryview(x)\nexcept TypeError: raise NotImplementedError("classes export no buffers")\nreturn x | int(part.view)                            |
        | an exception                      | x = Stop(7)\nx.__context__ = Stop(x)\nreturn x                                                                                                                                                                                                     | part.__context__.args[0].args[0]          |
        | a partial function                | from functools import partial\nreturn partial(min, [7])                                                                                                                                                                                            | part()                                    |
        | an iterator                       | return zip(map(int, "7"), in_a_cycle())                                                                                                                                                                                                            | next(part)[0]                             |
        | a weak reference to a live object | return weakref.ref(Instance)                                                                                                                                                                                                                       | 7 * (part() in (Instance, None))          |
        | a property                        | return type("Made", (), {"a": property(lambda self: 7)})()                                                                                                                                                                                         | part.a                                    |
        | a dict's view                     | x = {0: 7}\nx[1] = x\nreturn x.values()                                                                                                                                                                                                            | next(iter(part))                          |

    @id:changed-class
    Scenario Outline: A finaliser changes a class that is garbage too, and <reader> sees the change
      A runtime that caches lookups has to reach every subclass to tell it of a change, also a
      subclass that is about to be freed. The old value is kept, so a stale cache does no harm.

      When this Python runs:
        """
        old = Instance()
        def build():
            class Base: value = old
            class Derived(Base): pass
            def act(x):
                before = <read>
                Base.value = 7
                ran.append((before is old, <read> == 7))
            Base.back = method(act, watched(Instance()))
        build()
        collect_until(lambda: ran)
        """
      Then in Python, "ran" is [(True, True)]
      And in Python, "survivors()" is []

      Examples:
        | reader     | read          |
        | the class  | Base.value    |
        | a subclass | Derived.value |

    @id:busy
    Scenario Outline: The finalisers <act>
      Five kinds of finaliser do so, from an object that is dropped and from one in a cycle.

      When this Python runs:
        """
        def act(x):
            x = x or Instance()
            <action>
            ran.append(True)

        for kind in [method, generator, file, callback, finalize]:
            for cyclic in [False, True]: abandon(kind, act, cyclic)
        collect_until(lambda: len(ran) == 10)
        """
      Then in Python, "len(ran), survivors()" is (10, [])

      Examples:
        | act             | action          |
        | collect         | gc.collect()    |
        | break the cycle | vars(x).clear() |

      @thorough
      Examples: More of them
        | act                                  | action                                                                                               |
        | add to the cycle                     | x.more = in_a_cycle(x, watched(Instance()))                                                          |
        | make enough to start a collection    | [in_a_cycle() for _ in range(2500)]                                                                  |
        | make more finalisers                 | abandon(generator, id, cyclic=True)                                                                  |
        | change a member's class              | x.__class__ = type("Other", (), {})                                                                  |
        | list the collector's objects         | from gc import get_objects; [type(each) for each in get_objects()]                                   |
        | ask for referrers                    | from gc import get_referrers; [type(each) for each in get_referrers(x)]                              |
        | lend a member to a thread            | on_another_thread(vars, x)                                                                           |
        | replace a member's dict              | x.__dict__ = dict(vars(x))                                                                           |
        | have another thread collect          | on_another_thread(gc.collect)                                                                        |
        | have another thread list the objects | from gc import get_objects; on_another_thread(get_objects)                                           |
        | turn the collector off and on        | gc.disable(); gc.enable()                                                                            |
        | read every frame                     | from sys import _current_frames; [dict(each.f_back.f_locals) for each in _current_frames().values()] |
        | run out of stack                     | attempt(lambda f: f(f), lambda f: f(f))                                                              |

    @id:resurrected
    Scenario Outline: <object> that its finaliser brings back is whole
      A second cycle dies in the same collection, and is not held up.

      When this Python runs:
        """
        import array, collections, functools, io

        class Returning(<base>):
            def __del__(self): ran.append(self)

        for cyclic in [False, True]:
            x = Returning(<arguments>)
            x.part = watched(Instance(a=7), "part")
            if cyclic: x.me = x
        in_a_cycle(watched(Instance(), "bystander"))
        del x
        collect_until(lambda: len(ran) == 2)
        gc.collect()
        reuse_freed_memory()
        """
      Then in Python, "[attempt(lambda: x.part.a + <use>) or x.part.a + <use> for x in ran]" is [14, 14]
      And in Python, "'bystander' in alive()" is False
      When this Python runs:
        """
        for x in ran: x.last = watched(Instance(), "again")
        del x, ran[:]
        """
      Then in Python, "survivors(), ran" is ([], [])

      Examples:
        | object      | base   | arguments | use  |
        | An instance | object |           | 7    |
        | A list      | list   | [7]       | x[0] |

      @thorough
      Examples: More of them
        | object             | base                    | arguments   | use               |
        | A tuple            | tuple                   | [7]         | x[0]              |
        | A dict             | dict                    | a=7         | x['a']            |
        | A set              | set                     | [7]         | min(x)            |
        | An integer         | int                     | 7           | x + 0             |
        | A string           | str                     | 7           | int(x)            |
        | A bytearray        | bytearray               | [7]         | x[0]              |
        | An exception       | Exception               | 7           | x.args[0]         |
        | An array           | array.array             | "b", [7]    | x[0]              |
        | A deque            | collections.deque       | [7]         | x[0]              |
        | An ordered dict    | collections.OrderedDict | a=7         | x['a']            |
        | A partial function | functools.partial       | int, 7      | x()               |
        | A stream           | io.StringIO             | "7"         | int(x.getvalue()) |
        | A module           | type(sys)               | "7"         | int(x.__name__)   |
        | A class            | type                    | "7", (), {} | int(x.__name__)   |

    @thorough @id:changes-itself
    Scenario Outline: A finaliser <acts>
      The object is of five base types in turn. It is dropped, and it is in a cycle. Its class was
      made for it alone, and has to go too.

      When this Python runs:
        """
        def finalise(self):
            <action>
            gc.collect()
            reuse_freed_memory()
            ran.append(True)

        for base in [object, list, dict, Exception, int]:
            for cyclic in [False, True]:
                x = watched(type("Made", (type("Base", (base,), {}),), {"__del__": finalise}), "class")()
                x.part = watched(Instance(), "part")
                if cyclic: x.me = x
        del x
        collect_until(lambda: len(ran) == 10)
        """
      Then in Python, "len(ran), survivors()" is (10, [])

      Examples:
        | acts                           | action                                                            |
        | changes its object's class     | self.__class__ = watched(type("Other", type(self).__bases__, {})) |
        | deletes itself from the class  | del type(self).__del__                                            |
        | replaces its object's dict     | self.__dict__ = {"part": watched(Instance())}                     |
        | adds attributes                | for n in range(40): setattr(self, "a%d" % n, watched(Instance())) |
        | puts its object in a new cycle | in_a_cycle(self)                                                  |
        | hands its object to a thread   | on_another_thread(vars, self)                                     |

    @id:resurrected-by-another
    Scenario Outline: <finaliser> brings its cycle back, and runs no second time
      When this Python runs:
        """
        for cyclic in [False, True]: abandon(<kind>, ran.append, cyclic)
        collect_until(lambda: len(ran) == 2)
        gc.collect()
        """
      Then in Python, "[sorted(vars(x)) for x in ran].count(['back']), len(ran)" is (1, 2)
      When this Python runs:
        """
        for x in ran: x.last = watched(Instance())
        del x, ran[:]
        """
      Then in Python, "survivors(), ran" is ([], [])

      Examples:
        | finaliser             | kind      |
        | A __del__ method      | method    |
        | A generator's finally | generator |

      @thorough
      Examples: More of them
        | finaliser                            | kind      |
        | A coroutine's finally                | coroutine |
        | The hook for asynchronous generators | hook      |
        | A file's close method                | file      |

  @GC-15 @language
  Rule: A finaliser runs at most once, also when it brings its object back to life

    @thorough @id:reused-block
    Scenario Outline: <finaliser> runs for each of many objects that take one another's place
      A runtime that reuses the memory of a finalised object has to forget that it was finalised.

      When this Python runs:
        """
        for rounds in range(1, 5):
            for cyclic in [False, True] * 10: abandon(<kind>, lambda x: ran.append(True), cyclic)
            collect_until(lambda: len(ran) == 20 * rounds)
        """
      Then in Python, "len(ran), survivors()" is (80, [])

      Examples:
        | finaliser                            | kind      |
        | A __del__ method                     | method    |
        | A generator's finally                | generator |
        | The hook for asynchronous generators | hook      |
        | A file's close method                | file      |

    @thorough @id:deep-nest
    Scenario Outline: Each finaliser in a deep nest of <objects> runs once
      A runtime sets aside what lies too deep for its stack, and comes back to it.

      When this Python runs:
        """
        from sys import getrefcount  # Without counts, each link takes a collection of its own.
        import collections
        Link = type("Link", (<base>,), {"__del__": lambda self: ran.append(self.number)})
        x = None
        for number in range(3000):
            inner, x = x, Link(<arguments>)
            x.number, x.inner = number, inner
        del x, inner
        collect_until(lambda: len(ran) >= 3000)
        """
      Then in Python, "len(ran), len(set(ran))" is (3000, 3000)

      Examples:
        | objects       | base                    | arguments |
        | instances     | object                  |           |
        | lists         | list                    | [x]       |
        | tuples        | tuple                   | [x]       |
        | ordered dicts | collections.OrderedDict | a=x       |
        | exceptions    | Exception               | x         |

    @thorough @id:added-later
    Scenario Outline: A finaliser that <arrives> after the object was made runs too
      When this Python runs:
        """
        def finalise(self): ran.append(True)
        class Root: pass
        class Base(Root): pass
        class Made(Base): pass
        Finalised = type("Finalised", (Root,), {"__del__": finalise})
        for _ in range(100): Made()
        objects = [Made(), Made()]
        objects[0].me = objects[0]
        <action>
        del objects
        collect_until(lambda: len(ran) == 2)
        gc.collect()
        """
      Then in Python, "len(ran)" is 2

      Examples:
        | arrives                  | action                                                  |
        | is given to the class    | Made.__del__ = finalise                                 |
        | is given to a base       | Root.__del__ = finalise                                 |
        | comes with new bases     | Made.__bases__ = (Finalised,)                           |
        | comes with another class | objects[0].__class__ = objects[1].__class__ = Finalised |

  @GC-16 @detail
  Rule: Callbacks hear the start and the stop of each collection

    @id:resurrected-not-counted
    Scenario: What a finaliser brings back is not counted as freed
      When this Python runs:
        """
        from gc import callbacks
        gc.disable()
        class Returning(list):
            def __del__(self): ran.append(self)

        gc.collect()
        heard = []
        callbacks.append(lambda phase, details: heard.append(details["collected"]))
        for _ in range(7): in_a_cycle()
        x = Returning([in_a_cycle() for _ in range(100)])
        x.append(x)
        del x
        returned = gc.collect()
        """
      Then in Python, "len(ran), returned, heard[:2]" is (1, 7, [0, 7])

    @thorough @id:agreed-counts
    Scenario Outline: The callbacks and the statistics agree on what <collections> freed
      When this Python runs:
        """
        from gc import callbacks, get_stats
        def total(key): return sum(each[key] for each in get_stats())
        heard = []
        gc.disable()
        gc.collect()
        ran, freed = total("collections"), total("collected")
        callbacks.append(lambda phase, details: phase == "stop" and heard.append(details["collected"]))
        for _ in range(1000): in_a_cycle()
        <collect>
        gc.disable()
        gc.collect()
        """
      Then in Python, "total('collections') - ran - len(heard), total('collected') - freed - sum(heard)" is (0, 0)
      And in Python, "sum(heard)" is <freed>

      Examples:
        | collections                 | collect                                               | freed  |
        | young collections           | gc.collect(0), gc.collect(1)                          | 1000   |
        | automatic collections       | gc.enable()\nfor _ in range(99_000): in_a_cycle()     | 100000 |
        | collections from a callback | callbacks.append(lambda phase, details: gc.collect()) | 1000   |
