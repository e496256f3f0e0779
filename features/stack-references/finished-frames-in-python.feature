@python @edition-2
Feature: Finished frames, in real programs
  A frame is the record of one call: its variables, and the operands of the expression that it is
  working out. There are dozens of ways for a frame to end, and a runtime has separate code for
  most of them. These scenarios hand a frame a watched object, end the frame, and see whether the
  object goes. Code runs many times over, so that a runtime that specialises hot code does so.

  Background:
    Given the observing tools are loaded
    And this Python runs:
      """
      class Operand(Instance):
          "It takes part in any statement. +x is x again, as a value that no variable holds."
          __pos__ = __enter__ = __add__ = __iadd__ = __getitem__ = lambda self, *others: self
          __call__ = method = lambda self, *others, **named: self
          __exit__ = __setitem__ = lambda self, *others: None
          __iter__ = lambda self: iter([self, self])
      """

  @REF-17 @language
  Rule: A frame that is finished, in any way, lets go of its locals and its stack

    @id:call
    Scenario Outline: A call that <ends>
      When this Python runs:
        """
        callee = define("def callee(x, y=None)", '''reached.add(True)\n<body>''')
        Made = type("Made", (), {"__init__": callee, "__getitem__": callee, "__add__": callee})
        caller = define("def caller(x)", '''<call>''')
        reached, endings = set(), set()
        for _ in range(60):
            endings.add(attempt(caller, watched(Operand())))
        """
      Then in Python, "reached, endings" is ({True}, {'<raises>'})
      And in Python, "survivors()" is []

      Examples:
        | ends                          | body                                           | call      | raises |
        | returns                       | return x                                       | callee(x) |        |
        | raises                        | raise Stop(x)                                  | callee(x) | Stop   |
        | returns from a loop in a with | with x:\n  for y in x:\n    return +x          | callee(x) |        |
        | returns from a handler        | try: raise Stop(x)\nexcept Stop as y: return y | callee(x) |        |
        | raises after it has returned  | try: return +x\nfinally: fail()                | callee(x) | Stop   |

      @thorough
      Examples: More of them
        | ends                            | body                                                  | call                                  | raises         |
        | raises with a cause             | try: fail(x)\nexcept Stop as y: raise KeyError from y | callee(x)                             | KeyError       |
        | leaves a closure                | return lambda: x                                      | callee(x)()                           |                |
        | got keywords                    | pass                                                  | callee(y=+x, x=x)                     |                |
        | got unpacked arguments          | pass                                                  | callee(*[x], **{"y": x})              |                |
        | was a bound method              | fail()                                                | callee.__get__(x)(x)                  | Stop           |
        | came from native code           | fail()                                                | sorted([x], key=callee)               | Stop           |
        | was a constructor               | x.kept = y                                            | Made(x)                               |                |
        | was a failing constructor       | x.kept = y\nfail()                                    | Made(x)                               | Stop           |
        | was a constructor with a result | return y                                              | Made(x)                               | TypeError      |
        | was a subscript                 | fail()                                                | Made.__new__(Made)[x]                 | Stop           |
        | was an operator                 | return NotImplemented                                 | Made.__new__(Made) + x                | TypeError      |
        | was a property                  | fail()                                                | Operand.got = property(callee)\nx.got | Stop           |
        | ran a class body                | class Inner:\n  kept = x\n  fail()                    | callee(x)                             | Stop           |
        | ran exec                        | exec("z = x; fail()")                                 | callee(x)                             | Stop           |
        | ran a comprehension             | [fail() for x in x]                                   | callee(x)                             | Stop           |
        | recursed deeply                 | return y and callee(x, y - 1)                         | callee(x, 50)                         |                |
        | recursed without end            | callee(x, x)                                          | callee(x)                             | RecursionError |
        | ran on another thread           | fail()                                                | on_another_thread(callee, x)          | Stop           |

    @id:failing-statement
    Scenario Outline: A frame is ended by <failure>
      When this Python runs:
        """
        def two(a, b, /): pass
        def named(a, *, b): pass
        def rest(a, *others, b, **more): pass
        def steps(a): yield
        run = define("def run(x)", '''<statement>''')
        endings = {attempt(run, watched(Operand())) for _ in range(60)}
        """
      Then in Python, "endings" is {'<raises>'}
      And in Python, "survivors()" is []

      Examples: The arguments do not fit, so the callee's frame never starts
        | failure            | statement             | raises    |
        | too few arguments  | two(+x)               | TypeError |
        | too many arguments | two(x, +x, +x)        | TypeError |
        | an unknown keyword | named(+x, c=+x, b=+x) | TypeError |

      @thorough
      Examples: More of them
        | failure                       | statement                | raises    |
        | an argument given twice       | rest(+x, +x, c=+x, a=+x) | TypeError |
        | a missing keyword             | rest(+x, +x, c=+x)       | TypeError |
        | a keyword unpacked twice      | named(b=+x, **{"b": x})  | TypeError |
        | a keyword that is no string   | rest(+x, **{x: x})       | TypeError |
        | a generator's arguments       | steps(+x, +x)            | TypeError |
        | a native function's arguments | len(+x, +x)              | TypeError |
        | a native method's arguments   | [x].append(+x, +x)       | TypeError |
        | calling what is no callable   | [x](+x, a=+x)            | TypeError |

      Examples: An instruction fails with its operands on the stack
        | failure                    | statement           | raises     |
        | an unhashable key          | {x: +x, [x]: +x}    | TypeError  |
        | an unhashable member       | {+x, [x], +x}       | TypeError  |
        | an unhashable computed key | {[y]: y for y in x} | TypeError  |
        | too many values to unpack  | a, b = [x, x, x]    | ValueError |

      @thorough
      Examples: More of them
        | failure                         | statement                                                                      | raises            |
        | too few values to unpack        | a, b, c, *d = x                                                                | ValueError        |
        | spreading what is no iterable   | [+x, *Instance(kept=x)]                                                        | TypeError         |
        | spreading what is no mapping    | {x: x, **Instance(kept=x)}                                                     | TypeError         |
        | a binary operator               | +x - +x                                                                        | TypeError         |
        | an operator in place            | y = [x]\ny[0] -= +x                                                            | TypeError         |
        | a comparison                    | +x == +x > +x                                                                  | TypeError         |
        | a membership test               | [x] in {x}                                                                     | TypeError         |
        | a missing key                   | {0: x}[+x]                                                                     | KeyError          |
        | a store out of range            | [x][1] = +x                                                                    | IndexError        |
        | a slice                         | [x][+x:+x] = [x]                                                               | TypeError         |
        | a missing attribute             | (+x).missing(+x)                                                               | AttributeError    |
        | a missing attribute of super    | super(Operand, +x).missing                                                     | AttributeError    |
        | a store to a closed object      | (x,).kept = +x                                                                 | AttributeError    |
        | an unbound variable             | [+x, y]\ny = 0                                                                 | UnboundLocalError |
        | a format                        | f"{+x}{+x:{+x}}"                                                               | TypeError         |
        | a loop over no iterable         | for y in Instance(kept=x): pass                                                | TypeError         |
        | a failing iterator              | for y in map(fail, x): pass                                                    | Stop              |
        | a failing entry                 | Operand.__enter__ = fail\nwith +x: pass                                        | Stop              |
        | a failing exit                  | Operand.__exit__ = fail\nwith +x: raise KeyError(x)                            | Stop              |
        | a failing truth test            | Operand.__bool__ = fail\n+x and +x                                             | Stop              |
        | raising what is no exception    | raise +x                                                                       | TypeError         |
        | a cause that is no exception    | raise Stop(x) from +x                                                          | TypeError         |
        | a class that makes no exception | raise type("Odd", (Stop,), {"__new__": lambda cls: x})                         | TypeError         |
        | a cause that makes no exception | raise TypeError from type("Odd", (Stop,), {"__new__": lambda cls: x})          | TypeError         |
        | catching what is no class       | try: fail(x)\nexcept +x: pass                                                  | TypeError         |
        | a group that is half caught     | try: raise ExceptionGroup("", [Stop(x), KeyError(x)])\nexcept* Stop: raise     | ExceptionGroup    |
        | a pattern that is no class      | match [x]:\n  case [x.method(y)]: pass                                         | TypeError         |
        | a pattern's repeated key        | match {x: x, 0: x}:\n  case {x.method.__self__: y, x.method.__self__: z}: pass | ValueError        |
        | a template string               | t"{+x}{+x!r:{fail()}}"                                                         | Stop              |
        | a failing decorator             | @fail\ndef inner(y=+x, *, z=+x): x                                             | Stop              |
        | a failing base class            | class Inner(+x, Instance, kept=+x): pass                                       | TypeError         |

    @id:resumable
    Scenario Outline: A <kind> is <ended>
      The program still holds it afterwards, so its frame alone can let go.

      Given this Python runs:
        """
        def generator(x): yield
        async def coroutine(x): await Pause()
        async def asynchronous(x): yield
        def expression(x): return (None for _ in [x])
        def delegating(x): yield from generator(x)
        def handling(x):
            try: raise Stop(x)
            except Stop: yield
        def step(awaitable): attempt(awaitable.send, None)

        it = <function>(watched(Instance()))
        <start>
        gc.collect()
        """
      And in Python, "alive()" is ['it']
      When this Python runs:
        """
        <end>
        """
      Then in Python, "survivors()" is []

      Examples:
        | kind      | ended                        | function  | start                          | end                     |
        | generator | run to its end               | generator | next(it)                       | list(it)                |
        | generator | run to its end by a loop     | generator | next(it)                       | for _ in it: pass       |
        | generator | closed                       | generator | next(it)                       | it.close()              |
        | generator | thrown into                  | generator | next(it)                       | attempt(it.throw, Stop) |
        | generator | closed before it starts      | generator | pass                           | it.close()              |
        | generator | thrown into before it starts | generator | pass                           | attempt(it.throw, Stop) |
        | generator | cleared before it starts     | generator | pass                           | it.gi_frame.clear()     |
        | generator | closed after a look          | generator | next(it); it.gi_frame.f_locals | it.close()              |

      @thorough
      Examples: More of them
        | kind                   | ended                        | function     | start                | end                     |
        | generator in a handler | run to its end               | handling     | next(it)             | list(it)                |
        | generator in a handler | closed                       | handling     | next(it)             | it.close()              |
        | delegating generator   | closed                       | delegating   | next(it)             | it.close()              |
        | delegating generator   | thrown into                  | delegating   | next(it)             | attempt(it.throw, Stop) |
        | generator expression   | run to its end               | expression   | next(it)             | list(it)                |
        | generator expression   | closed                       | expression   | next(it)             | it.close()              |
        | generator expression   | closed before it starts      | expression   | pass                 | it.close()              |
        | coroutine              | run to its end               | coroutine    | step(it)             | step(it)                |
        | coroutine              | closed                       | coroutine    | step(it)             | it.close()              |
        | coroutine              | thrown into                  | coroutine    | step(it)             | attempt(it.throw, Stop) |
        | coroutine              | closed before it starts      | coroutine    | pass                 | it.close()              |
        | coroutine              | thrown into before it starts | coroutine    | pass                 | attempt(it.throw, Stop) |
        | asynchronous generator | run to its end               | asynchronous | step(it.__anext__()) | step(it.__anext__())    |
        | asynchronous generator | closed                       | asynchronous | step(it.__anext__()) | step(it.aclose())       |
        | asynchronous generator | thrown into                  | asynchronous | step(it.__anext__()) | step(it.athrow(Stop))   |
        | asynchronous generator | closed before it starts      | asynchronous | pass                 | step(it.aclose())       |

    @id:suspended
    Scenario Outline: A frame is suspended in <place>
      WAIT stands for a yield in a generator, and for an await in a coroutine or an asynchronous
      generator. Each of them is then ended in each way.

      Given this Python runs:
        """
        def finish(steps, x):
            while not attempt(steps.send, None): pass
        def throw(steps, x):
            while not attempt(steps.throw, Stop): pass
        def close(steps, x):
            while not attempt(steps.throw, GeneratorExit) or attempt(steps.close): pass
        def drop(steps, x): ended.pop()
        def drop_in_a_cycle(steps, x): x.steps = ended.pop()

        ended, paused = [], set()
        with Unraisables():
            for kind, start in resumables('''<statement>'''):
                for end in [finish, throw, close, drop, drop_in_a_cycle] * 8:
                    x = watched(Operand(), kind + ", " + end.__name__)
                    ended.append(start(x)[0])
                    paused.add(attempt(ended[-1].send, None) == "")
                    end(ended[-1], x)
            del x
            kept = survivors()
        """
      Then in Python, "paused" is {True}
      And in Python, "kept" is []

      Examples:
        | place             | statement                      |
        | a plain statement | WAIT                           |
        | a display         | [x, +x, {x: (+x, WAIT)}]       |
        | a call            | x.method(+x, *x, a=+x, b=WAIT) |

      @thorough
      Examples: More of them
        | place                        | statement                                                                        |
        | an assignment in place       | x[+x] += WAIT                                                                    |
        | a formatted string           | f"{+x}{WAIT}"                                                                    |
        | a loop over a list           | for y in [x, x]: WAIT                                                            |
        | a loop over a tuple          | for y in (x, x): WAIT                                                            |
        | a loop over a generator      | for y in (z for z in x): WAIT                                                    |
        | a with block                 | with +x, +x as y: WAIT                                                           |
        | a try block                  | try: [+x, WAIT]\nexcept KeyError: pass                                           |
        | a handler                    | try: raise KeyError(x)\nexcept KeyError as y: WAIT                               |
        | a handler of a group         | try: raise ExceptionGroup("", [KeyError(x)])\nexcept* KeyError: WAIT             |
        | a finally after an exception | try: raise KeyError(x)\nfinally: WAIT                                            |
        | a finally after a return     | for y in x:\n  try: return\n  finally: WAIT                                      |
        | a finally that waits again   | try: WAIT\nfinally: [+x, WAIT]                                                   |
        | the guard of a pattern       | match [x, x]:\n  case [y, *z] if WAIT: pass                                      |
        | a function with a closure    | y = lambda: x\nWAIT                                                              |
        | a comprehension              | [[+x, WAIT] for x in x]                                                          |
        | an asynchronous entry        | Operand.__aenter__ = Operand.__aexit__ = lambda *_: Pause()\nasync with +x: pass |
        | an asynchronous loop         | async def source(): yield x; await Pause()\nasync for y in source(): pass        |

    @id:looked-at
    Scenario Outline: A frame was <seen>
      Given this Python runs:
        """
        def tracer(frame, event, argument):
            frame.f_locals
            return tracer

        def under(install, hook, x):
            install(hook)
            try: list(steps(x))
            finally: install(None)

        def monitored(x):
            from sys import monitoring
            events = [2 ** bit for bit in range(15)]
            monitoring.use_tool_id(4, "pymem-tck")
            try:
                for event in events: monitoring.register_callback(4, event, lambda *details: None)
                monitoring.set_events(4, sum(events))
                list(steps(x))
            finally:
                monitoring.set_events(4, 0)
                for event in events: monitoring.register_callback(4, event, None)
                monitoring.free_tool_id(4)

        def steps(x):
            for y in x:
                attempt(fail, y)
                yield x.method(y)
            return x

        look = define("def look(x)", '''<statement>''')
        held = [watched(Operand()) for _ in range(3)]
        for x in held: look(x)
        """
      And in Python, "alive()" is ['it']
      When this Python runs:
        """
        del held, x
        """
      Then in Python, "survivors()" is []

      Examples:
        | seen                          | statement                                                                                                   |
        | asked for its locals          | y = locals()                                                                                                |
        | held by its own variable      | from sys import _getframe\ny = _getframe()                                                                  |
        | read through its frame object | from sys import _getframe\ny = _getframe().f_locals\nlist(y.items()), y.copy(), y.get("x"), y == y, repr(y) |

      @thorough
      Examples: More of them
        | seen                             | statement                                                                                                                                                         |
        | written through its frame object | from sys import _getframe\ny = +x\nfor z in [x, None, x]: _getframe().f_locals["y"] = z                                                                           |
        | given a variable that it lacks   | from sys import _getframe\ny = _getframe().f_locals\ny["extra"] = y["extra"] = x\ny.setdefault("more", x), y.update({"other": x}), attempt(lambda: y.pop("more")) |
        | given a trace function           | from sys import _getframe\n_getframe().f_trace = x                                                                                                                |
        | traced                           | from sys import settrace\nunder(settrace, tracer, x)                                                                                                              |
        | ended by its trace function      | from sys import settrace\nattempt(under, settrace, lambda *_: fail, x)                                                                                            |
        | profiled                         | from sys import setprofile\nunder(setprofile, tracer, x)                                                                                                          |
        | monitored                        | monitored(x)                                                                                                                                                      |

    @id:cleared
    Scenario Outline: A traceback's frame is cleared <when>
      A traceback keeps the variables of finished frames for a debugger, until they are cleared.

      Given this Python runs:
        """
        run = define("def run(x)", '''<statement>\nfail()''')
        try: run(watched(Instance()))
        except Stop as problem: frame = problem.__traceback__.tb_next.tb_frame
        <look>
        gc.collect()
        """
      And in Python, "alive()" is ['it']
      When this Python runs:
        """
        frame.clear()
        """
      Then in Python, "survivors()" is []

      Examples:
        | when                            | statement | look                                      |
        | at once                         | pass      | pass                                      |
        | with a variable in a cell       | lambda: x | pass                                      |
        | after its locals were read      | pass      | frame.f_locals["x"]                       |
        | after its variable was replaced | pass      | frame.f_locals["x"] = watched(Instance()) |
        | after it was given a variable   | pass      | frame.f_locals["y"] = frame.f_locals["x"] |

    @thorough @id:resumer
    Scenario Outline: A frame that was kept has <ended>, and keeps nothing of the frame that resumed it
      A traceback keeps the frame. Its link to its caller lasts only while it runs.

      When this Python runs:
        """
        def resume(steps, x):
            attempt(steps.send, None)
            <end>

        kept = []
        with Unraisables():
            for kind, start in resumables('''try: fail()\nexcept Stop as y: x.append(y)\n<statement>'''):
                kept.append(start(kept)[0])
                resume(kept[-1], watched(Instance(), kind))
        """
      Then in Python, "sum(type(each) is Stop for each in kept)" is 3
      And in Python, "survivors()" is []

      Examples:
        | ended               | statement                              | end                            |
        | paused              | WAIT                                   | pass                           |
        | returned            | WAIT                                   | attempt(steps.send, None)      |
        | raised              | WAIT\nfail()                           | attempt(steps.send, None)      |
        | been thrown into    | WAIT                                   | attempt(steps.throw, KeyError) |
        | been closed         | WAIT                                   | attempt(steps.close)           |
        | paused in a handler | try: WAIT\nexcept KeyError: pass\nWAIT | attempt(steps.throw, KeyError) |

    @thorough @id:handled-elsewhere
    Scenario Outline: A frame is <resumed> from a handler, and keeps nothing of that handler's exception
      When this Python runs:
        """
        kept = []
        for kind, start in resumables("while True:\n  try: WAIT\n  except KeyError: pass"):
            steps = start(None)[0]
            kept.append(steps)
            <first>
            try: fail(watched(Instance(), kind))
            except Stop: <resume>
        """
      Then in Python, "len(kept), survivors()" is (3, [])

      Examples:
        | resumed     | first            | resume                |
        | started     | pass             | steps.send(None)      |
        | thrown into | steps.send(None) | steps.throw(KeyError) |
        | closed      | steps.send(None) | attempt(steps.close)  |

    @id:still-running
    Scenario Outline: A frame that runs on keeps nothing of <finished>
      When this Python runs:
        """
        def new(): return watched(Operand())
        def echo():
            while True: yield new()
        run = define("def run(look)", '''<statement>\nreturn look()''')
        for _ in range(30): run(list)
        kept = run(survivors)
        """
      Then in Python, "len(watches)" is at least 31
      And in Python, "kept" is []

      Examples:
        | finished           | statement                           |
        | an expression      | new().method(new(), a=new())[new()] |
        | a deleted variable | y = new()\ndel y                    |
        | a deleted cell     | y = new()\nz = lambda: y\ndel y     |
        | a comprehension    | [0 for y in new()]                  |

      @thorough
      Examples: More of them
        | finished                    | statement                                                             |
        | a failed comprehension      | try: {fail() for y in new()}\nexcept Stop: pass                       |
        | a loop that it left         | for y in [0, new()]: break                                            |
        | a with block                | with new(): pass                                                      |
        | a handled exception         | try: fail(new())\nexcept Stop as y: pass                              |
        | a handled group             | try: raise ExceptionGroup("", [Stop(new())])\nexcept* Stop as y: pass |
        | a pattern that did not fit  | match [new(), 0]:\n  case [_, 1]: pass                                |
        | what it sent or was yielded | y = echo()\nnext(y)\ny.send(new())                                    |

  @IMM-3 @detail
  Rule: Any other object counts its references, and is freed when the last goes

    @id:no-hidden-cycle
    Scenario Outline: No collection is needed after <history>
      A runtime that ties a frame, its exception or its generator into a cycle of its own makes
      the frame's objects wait for the collector.

      When this Python runs:
        """
        from sys import getrefcount  # Without counts, there is nothing to see.

        def catching(x):
            try: fail(x)
            except Stop as problem: yield
            return x
        def delegating(x): return (yield from catching(x))
        async def waiting(x):
            try: await Pause()
            except Stop: return x
        async def asynchronous(x):
            try: yield
            finally: attempt(fail, x)

        gc.disable()
        run = define("def run(x)", '''<statement>''')
        ended = [run(watched(Operand())) for _ in range(30)]
        """
      Then in Python, "len(watches), alive()" is (30, [])

      Examples:
        | history                      | statement                                                                                       |
        | a handled exception          | try: fail(x)\nexcept Stop as y: pass                                                            |
        | a chain of exceptions        | try:\n  try: fail(x)\n  finally: fail(x)\nexcept Stop: pass                                     |
        | a group that is raised again | try:\n  try: raise ExceptionGroup("", [Stop(x)])\n  except* Stop: raise\nexcept Exception: pass |

      @thorough
      Examples: More of them
        | history                             | statement                                                                                        |
        | a look at the locals                | locals(), sys._getframe().f_locals.get("x")                                                      |
        | a generator that handled one        | y = delegating(x)\nlist(y)\nreturn y                                                             |
        | a generator dropped in a handler    | next(delegating(x))                                                                              |
        | a coroutine that handled one        | y = waiting(x)\ny.send(None)\nattempt(y.throw, Stop)\nreturn y                                   |
        | an asynchronous generator's closing | y = asynchronous(x)\nattempt(y.asend(None).send, None)\nattempt(y.aclose().send, None)\nreturn y |
        | an error that is kept for reuse     | y = MemoryError(x)\ny.kept = y.__cause__ = Stop(x)                                               |
        | an awaitable that was never awaited | y = asynchronous(None)\nattempt(y.asend(x).close), attempt(y.athrow(Stop(x)).close)\nreturn y    |
        | a failed lookup                     | try: x.missing\nexcept AttributeError: pass\ntry: missing\nexcept NameError: pass                |
        | a comprehension that failed         | try: [fail(locals()) for y in x]\nexcept Stop: pass                                              |
        | a group that was split              | from builtins import ExceptionGroup\nExceptionGroup("", [Stop(x), KeyError(x)]).split(Stop)      |
        | a traceback that was printed        | import traceback\ntry: fail(x)\nexcept Stop: traceback.format_exc()                              |
        | a look at every thread              | list(map(id, sys._current_frames().values()))                                                    |
        | a thread that raised                | attempt(on_another_thread, len, x)                                                               |
