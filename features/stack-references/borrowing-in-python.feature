@python @edition-2
Feature: Borrowed references, in real programs
  A runtime may put a variable's object on the stack without counting the reference, as long as
  the variable holds it meanwhile. The variable is the lender. These scenarios take the lender
  away at the worst moment, and see whether the borrower still has its object. A runtime that gets
  this wrong uses freed memory, so it may crash here.

  Background:
    Given the observing tools are loaded
    And this Python runs:
      """
      KINDS = {
          "instance": Instance,
          "class": lambda: type("Made", (), {}),
          "function": lambda: eval("lambda: 0", {}),
      }
      seen = []

      def use(found, *others):
          "Notes whether this is still the object that was watched last."
          reuse_freed_memory()
          seen.append(watches[-1][1]() is found)

      def for_each_kind(trial):
          "The trial's box has the only reference. A free-threaded runtime counts only instances."
          for kind in list(KINDS) * 12:
              trial([watched(KINDS[kind](), kind)])

      def collect():
          "Only the first and the last rounds collect. Those between make the code hot."
          if not 3 <= len(seen) < 33: gc.collect()
      """

  @REF-18 @detail
  Rule: A borrowed reference never outlives its lender in a real program

    @id:lender-goes
    Scenario Outline: An object waits on the stack while <event>
      When this Python runs:
        """
        def through_frame(frame):
            frame.f_locals["x"] = None
            collect()
            if frame.f_locals["x"] is not None:
                raise NotImplementedError("f_locals does not write to the frame")

        for_each_kind(define("def trial(box)", '''x = box.pop()\n<statement>'''))
        """
      Then in Python, "len(seen), set(seen)" is (36, {True})
      And in Python, "survivors()" is []

      Examples:
        | event                                | statement                                                                                    |
        | its variable is assigned             | use(x, (x := None), collect())                                                               |
        | its variable is assigned in a branch | use(x, box or (x := None), collect())                                                        |
        | its variable is swapped              | y = None\nx, y = y, x\nuse(y, (y := None), collect())                                        |
        | a copy of its variable is assigned   | y = z = x\ndel x, z\nuse(y, (y := None), collect())                                          |
        | its variable is deleted by a finally | def inner(x):\n  try: return x\n  finally: del x; collect()\nuse(inner([x, (x := None)][0])) |

      @thorough
      Examples: More of them
        | event                                   | statement                                                                                                                       |
        | a handler deletes its variable          | def inner(y):\n  try: fail()\n  except Stop as z:\n    z, y = y, None\n    return z\nuse(inner([x, (x := None)][0]), collect()) |
        | a comprehension hides its variable      | use(x, [collect() for x in [0]], (x := None), collect())                                                                        |
        | a loop assigns its variable             | x = [0, x]\nfor x in x: collect()\nuse(x)                                                                                       |
        | a pattern assigns its variable          | x = [0, x]\nmatch x:\n  case [x, y] if not collect(): use(y)                                                                    |
        | its cell is emptied                     | def empty():\n  nonlocal x\n  del x\nuse(x, empty(), collect())                                                                 |
        | a callee writes to the frame            | use(x, through_frame(sys._getframe()))                                                                                          |
        | its suspended frame is written to       | def inner(x): use(x, (yield))\ny = inner(x)\ndel x\nnext(y)\nthrough_frame(y.gi_frame)\nlist(y)                                 |
        | its global is deleted                   | global shared\nshared, x = x, None\nuse(shared, globals().pop("shared") and None, collect())                                    |
        | its attribute is deleted                | y, x = Instance(kept=x), None\nuse(y.kept, delattr(y, "kept"), collect())                                                       |
        | its class attribute is replaced         | Instance.kept, x = x, None\nuse(Instance.kept, setattr(Instance, "kept", None), collect())                                      |
        | its list is emptied                     | y, x = [x], None\nuse(y[0], y.clear(), collect())                                                                               |
        | its tuple goes                          | x = (x,)\nuse(x[0], (x := None), collect())                                                                                     |
        | the callee empties the argument list    | y, x = [x], None\n(lambda z: use(z, y.clear(), collect()))(*y)                                                                  |
        | the callee empties the keywords         | y, x = {"z": x}, None\n(lambda z: use(z, y.clear(), collect()))(**y)                                                            |
        | the callee replaces its defaults        | def inner(z=x): use(z, setattr(inner, "__defaults__", ()), collect())\ndel x\ninner()                                           |
        | the bound method that holds it goes     | y, x = [(lambda z: use(z, y.clear(), collect())).__get__(x)], None\ny[0]()                                                      |
        | its module's attribute is deleted       | y = type(sys)("made")\ny.kept, x = x, None\nuse(y.kept, vars(y).clear(), collect())                                             |
        | its instance's dict is replaced         | y, x = Instance(kept=x), None\nuse(y.kept, setattr(y, "__dict__", {}), collect())                                               |
        | its exception is replaced               | y, x = [Stop(x)], None\ntry: raise y.pop()\nexcept Stop as z: use(z.args[0], z.__init__(), collect())                           |
        | the loop's list is emptied              | y, x = [x], None\nfor z in y: use(z, y.clear(), (z := None), collect())                                                         |
        | the code that has it as a constant goes | y, x = (lambda: 0.5).__code__.replace(co_consts=(x, x)), None\nuse(eval(y), (y := None), collect())                             |
        | the generator that yielded it ends      | y, x = (lambda z: (yield z))(x), None\nuse(next(y), y.close(), collect())                                                       |
        | its caller's frame is written to        | def inner(z): use(z, through_frame(sys._getframe(1)))\ninner(x)                                                                 |

    @thorough @id:callee-goes
    Scenario Outline: A running <callee> is deleted from where it was found
      Hot code calls it without looking it up. Its function, its code and its class must last until
      it returns.

      When this Python runs:
        """
        def trial(box):
            scope = {"use": use, "collect": collect, "forget": lambda: None}
            exec("def f(*others, x=None):\n  forget(); collect(); use(x)", scope)
            scope["f"].__kwdefaults__ = {"x": box.pop()}
            Made = type("Made", (), {"<name>": <wrap>(scope.pop("f"))})
            made = object.__new__(Made)
            def call(): <call>
            scope.update(use=id, collect=int)
            for _ in range(20): call()
            scope.update(use=use, collect=collect, forget=lambda: delattr(Made, "<name>"))
            call()

        def plain(function): return function
        for_each_kind(trial)
        """
      Then in Python, "len(seen), set(seen)" is (36, {True})
      And in Python, "survivors()" is []

      Examples:
        | callee         | name             | wrap         | call     |
        | method         | f                | plain        | made.f() |
        | class method   | f                | classmethod  | Made.f() |
        | static method  | f                | staticmethod | made.f() |
        | property       | f                | property     | made.f   |
        | constructor    | __init__         | plain        | Made()   |
        | subscript      | __getitem__      | plain        | made[0]  |
        | attribute hook | __getattribute__ | plain        | made.f   |
        | operator       | __add__          | plain        | made + 0 |

    @id:borrower-stays
    Scenario Outline: A caller lends an argument, and <borrower> outlives the caller
      When this Python runs:
        """
        callee = define("def callee(x, *others, **named)", '''<callee>''')

        def caller(box):
            x = box.pop()
            try: return callee(x, x, y=x)
            except Stop as problem: return problem

        def trial(box):
            left = caller(box)
            collect()
            use(<read>)

        with Unraisables(): for_each_kind(trial)
        """
      Then in Python, "len(seen), set(seen)" is (36, {True})
      And in Python, "survivors()" is []

      Examples:
        | borrower               | callee        | read      |
        | the result             | return x      | left      |
        | the tuple of arguments | return others | left[0]   |
        | the dict of keywords   | return named  | left["y"] |

      @thorough
      Examples: More of them
        | borrower                | callee                                             | read                                              |
        | a closure               | return lambda: x                                   | left()                                            |
        | a copy of the locals    | return locals()                                    | left["x"]                                         |
        | the frame               | del others, named\nreturn sys._getframe()          | left.f_locals["x"]                                |
        | a view of the frame     | del others, named\nreturn sys._getframe().f_locals | left["x"]                                         |
        | the frame of its callee | return (lambda: sys._getframe())()                 | left.f_back.f_locals["x"]                         |
        | a traceback             | del others, named\nfail()                          | left.__traceback__.tb_next.tb_frame.f_locals["x"] |
        | a generator             | yield x                                            | next(left)                                        |
        | what a generator yields | return next((lambda y: (yield y))(x))              | left                                              |
        | a generator expression  | return (y for y in (x,))                           | next(left)                                        |
        | a coroutine             | async def inner(y): return y\nreturn inner(x)      | [left.cr_frame.f_locals["y"], left.close()][0]    |

    @id:frame-stays
    Scenario Outline: A frame that waits in <place> outlives its generator
      WAIT stands for a yield in a generator, and for an await in a coroutine or an asynchronous
      generator. A frame that ignores the request to close is still suspended when its generator
      goes, so its frame object takes over a stack that is in use. Spare references show a count
      that is dropped twice before it does harm.

      When this Python runs:
        """
        from sys import getrefcount

        def drop(box): box.clear()
        def throw(box): attempt(box.pop().throw, Stop)
        def drop_in_a_cycle(box): in_a_cycle(box.pop())

        x = Instance()
        spares = [x] * 200
        before = getrefcount(x)
        statement = '''<statement>'''
        stubborn = "try: WAIT\nexcept GeneratorExit: pass\n" + statement
        frames = []
        with Unraisables():
            for kind, start in resumables(statement) + resumables(stubborn):
                for end in [drop, throw, drop_in_a_cycle]:
                    box = list(start(x))
                    frames.append(box.pop())
                    box[0].send(None)
                    end(box)
            gc.collect()
            reuse_freed_memory()
            strangers = [
                frame.f_locals["x"] for frame in frames if frame.f_locals.get("x", x) is not x
            ]
            for frame in frames: repr(gc.get_referents(frame)), frame.f_back, frame.f_lineno
            followed = len(frames)
            del frames, frame
            collect_until(lambda: getrefcount(x) == before)
        """
      Then in Python, "followed" is at least 12
      And in Python, "strangers" is []
      And in Python, "getrefcount(x) - before" is 0

      Examples:
        | place             | statement                       |
        | a plain statement | WAIT                            |
        | a call            | print(x, [x], WAIT, sep=fail()) |

      @thorough
      Examples: More of them
        | place                        | statement                                                                                                           |
        | a call of a method           | [x].insert(0, (x, WAIT))                                                                                            |
        | a loop                       | for y in [x, x]: WAIT                                                                                               |
        | a comprehension              | [(x, WAIT) for x in (x,) if fail] and None                                                                          |
        | a with block                 | with memoryview(b""): WAIT                                                                                          |
        | a handler                    | try: fail(x)\nexcept Stop: WAIT                                                                                     |
        | a finally after an exception | try: fail(x)\nfinally: WAIT                                                                                         |
        | a finally in a handler       | try: fail(x)\nexcept Stop:\n  try: raise\n  finally: WAIT                                                           |
        | an asynchronous exit         | Instance.__aenter__ = Instance.__aexit__ = lambda *_: Pause()\nasync with x: WAIT                                   |
        | the exit after an exception  | async def enter(_): pass\nInstance.__aenter__, Instance.__aexit__ = enter, lambda *_: Pause()\nasync with x: fail() |

    @id:during-release
    Scenario Outline: A finaliser looks at the frames while <event>
      The frame that is being cleared holds freed objects, so nothing may show them.

      When this Python runs:
        """
        need_finalisers()
        frames = []

        class Looking:
            def __del__(self):
                reuse_freed_memory()
                frame = sys._getframe(1)
                frames.append(frame)
                for each in [frame, *owners]: repr(gc.get_referents(each))
                collect()
                seen.append(all(type(frame.f_locals.get(name, Instance())) in (Instance, Looking) for name in "ab"))

        def plain(a, b, c): pass
        def raising(a, b, c): fail()
        def steps(a, b, c): yield
        def run():
            <statement>
        for _ in range(36):
            owners = []
            run()
        reuse_freed_memory()
        for frame in frames: repr(frame), frame.f_back, list(frame.f_locals)
        """
      Then in Python, "len(seen), set(seen)" is (36, {True})

      Examples:
        | event              | statement                                |
        | a function returns | plain(Instance(), Looking(), Instance()) |

      @thorough
      Examples: More of them
        | event                  | statement                                                                                                   |
        | a traceback goes       | attempt(lambda: raising(Instance(), Looking(), Instance()))                                                 |
        | a generator ends       | owners.append(steps(Instance(), Looking(), Instance())); list(owners[0])                                    |
        | a generator is closed  | owners.append(steps(Instance(), Looking(), Instance())); next(owners[0]); owners[0].close(); owners.clear() |
        | a generator is dropped | next(steps(Instance(), Looking(), Instance()))                                                              |

    @thorough @id:collected-at-every-turn
    Scenario Outline: Collections look at the frames all the while <work>
      The collector's threshold is 1, and a callback reads each frame that is on the stack. So a
      frame that is half made, or half gone, is seen if it can be.

      When this Python runs:
        """
        from gc import callbacks, get_referents, set_threshold

        def look(phase, details):
            frame = sys._getframe()
            for _ in range(4):
                frame = frame.f_back or frame
                seen.append((frame, frame.f_lineno, len(get_referents(frame))))

        def steps(x):
            y = lambda: x
            yield [y]
        async def waiting(x): await Pause()
        class Made:
            def __init__(self, x): self.x = [x]

        run = define("def run(x)", '''<statement>''')
        set_threshold(1)
        callbacks.append(look)
        for _ in range(300): in_a_cycle(attempt(run, watched(Instance())))
        gc.collect()
        callbacks.remove(look)
        looks = len([repr(frame) for frame, line, referents in seen])
        seen.clear()
        """
      Then in Python, "looks" is at least 8
      And in Python, "survivors()" is []

      Examples:
        | work                       | statement                                               |
        | closures are made          | y = lambda: x\n(lambda: y)()()                          |
        | generators start and end   | list(steps(x)), next(steps(x)), steps(x).gi_frame       |
        | coroutines are thrown into | y = waiting(x)\ny.send(None)\ny.cr_frame\ny.throw(Stop) |
        | constructors run           | Made(Made(x))                                           |
        | exceptions pass            | try: fail(x)\nfinally: sys._getframe().f_back           |
