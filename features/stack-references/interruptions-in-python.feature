@python @edition-2
Feature: Interrupted frames, in real programs
  A debugger or a profiler can take hold of a frame between any two instructions. These scenarios
  run ten small programs again and again, and each time interrupt them one step later.

  Background:
    Given the observing tools are loaded
    And this Python runs:
      """
      from sys import getrefcount, settrace

      class Operand(Instance):
          "It takes part in any statement. +x is x again, as a value that no variable holds."
          __pos__ = __enter__ = __add__ = __getitem__ = method = lambda self, *others, **named: self
          __exit__ = lambda self, *others: None
          __iter__ = lambda self: iter([self, self])

      def steps(x):
          try: yield +x
          finally: +x
      def delegating(x): yield from steps(x)
      async def waiting(x): await Pause(); return x
      async def source(x): yield await waiting(x)
      async def looping(x):
          async for y in source(x): pass
      def drive(coroutine):
          while not attempt(coroutine.send, None): pass

      PROGRAMS = [define("def program(x)", text) for text in [
          "return x.method(+x, *x, a=[x, {x: +x}])[x] + x",
          "for y in [x, x]:\n  for z in x:\n    if z: continue\n  y, z = z, y",
          "for y in (x, x):\n  with +x as z:\n    return +y",
          "try: fail(x)\nexcept Stop as y: +x\nfinally: +x",
          "try:\n  with +x: fail(x)\nfinally: +x",
          "return [(x, y) for x in x for y in x], (lambda: x)()",
          "for y in delegating(x): +y",
          "y = delegating(x)\nnext(y)\ny.throw(Stop(x))",
          "drive(looping(x))",
          "Instance(x=x).x.method()",
      ]]

      def at_each_event(interrupt, follow):
          "Gives how many runs were interrupted, and the programs that changed the count of x."
          x = Operand()
          spares = [x] * 500  # A count that is dropped twice then shows before it does harm.
          runs, wrong = 0, []
          for number, program in enumerate(PROGRAMS):
              before = getrefcount(x)
              for chosen in range(400):
                  events = [0]
                  def event(frame):
                      if frame.f_code.co_name not in ("attempt", "follow", "drive"):
                          events[0] += 1
                          if events[0] == chosen + 1: interrupt(frame)
                  # Leaving this handler clears an exception that a cut-off handler left in the thread.
                  try: fail()
                  except Stop: follow(program, x, event)
                  if events[0] <= chosen: break
                  runs += 1
              collect_until(lambda: getrefcount(x) == before)
              if getrefcount(x) != before: wrong.append((number, getrefcount(x) - before))
          return runs, wrong
      """

  @REF-17 @language
  Rule: A frame that is finished, in any way, lets go of its locals and its stack

    @thorough @id:traced-at-every-turn
    Scenario Outline: A trace function <interrupts>
      It raises or jumps only where a debugger can: at a line, a call, a return or an exception.

      When this Python runs:
        """
        def follow(program, x, event):
            def tracer(frame, kind, argument):
                frame.f_trace_opcodes = <opcodes>
                event(frame)
                return tracer
            sys._getframe().f_trace_opcodes = True  # Python 3.12 has to be told beforehand.
            settrace(tracer)
            try: attempt(program, x)
            finally: settrace(None)

        with Unraisables():
            runs, wrong = at_each_event(define("def interrupt(frame)", '''<interrupt>'''), follow)
        """
      Then in Python, "runs" is at least 100
      And in Python, "wrong" is []

      Examples:
        | interrupts                 | interrupt                                                                                                       | opcodes |
        | raises                     | fail()                                                                                                          | False   |
        | collects                   | gc.collect(), gc.get_referents(frame)                                                                           | True    |
        | reads the variables        | dict(frame.f_locals), dict(frame.f_back.f_locals)                                                               | True    |
        | writes the variables       | for name, value in list(frame.f_locals.items()):\n  if type(value) is Operand: frame.f_locals[name] = Operand() | True    |
        | keeps the frame in a cycle | in_a_cycle(frame, frame.f_locals)                                                                               | True    |
        | jumps to the first line    | attempt(setattr, frame, "f_lineno", frame.f_code.co_firstlineno + 1)                                            | False   |
        | jumps to the next line     | attempt(setattr, frame, "f_lineno", frame.f_lineno + 1)                                                         | False   |
        | stops the tracing          | settrace(None)                                                                                                  | True    |

    @thorough @id:monitored-at-every-turn
    Scenario Outline: A monitor raises at <moments>
      When this Python runs:
        """
        from sys import monitoring
        kinds = [getattr(monitoring.events, name) for name in "<events>".split()]

        def follow(program, x, event):
            for kind in kinds: monitoring.register_callback(4, kind, lambda *details: event(sys._getframe(1)))
            monitoring.set_events(4, sum(kinds))
            try: attempt(program, x)
            finally:
                monitoring.set_events(4, 0)
                for kind in kinds: monitoring.register_callback(4, kind, None)

        monitoring.use_tool_id(4, "pymem-tck")
        try:
            with Unraisables(): runs, wrong = at_each_event(fail, follow)
        finally: monitoring.free_tool_id(4)
        """
      Then in Python, "runs" is at least 3
      And in Python, "wrong" is []

      Examples:
        | moments           | events                      |
        | starts            | PY_START PY_RESUME PY_THROW |
        | returns           | PY_RETURN                   |
        | yields            | PY_YIELD                    |
        | calls             | CALL C_RETURN C_RAISE       |
        | lines             | LINE                        |
        | jumps             | JUMP                        |
        | branches          | BRANCH                      |
        | ends of iteration | STOP_ITERATION              |
        | exceptions        | RAISE RERAISE PY_UNWIND     |
        | handlers          | EXCEPTION_HANDLED           |
