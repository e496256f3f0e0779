@python @edition-2
Feature: Objects and threads, in real programs
  In a free-threaded runtime an object belongs to the thread that made it, and other threads count
  their references apart. The last reference may go on any thread, while the owner waits or after
  it has ended. With a global lock the same must hold, so most of these run on every build.

  Background:
    Given the observing tools are loaded

  @RUN-5 @detail
  Rule: Each thread has free lists of its own, and an object is freed whichever thread drops the last reference

    @id:last-reference
    Scenario Outline: <holder> is made on one thread and dropped on another
      Its maker waits, has ended, or is the thread that collects. The object that it holds is
      watched.

      When this Python runs:
        """
        hold = define("def hold(x)", '''<hold>''')
        def make(label): return [hold(watched(Instance(), label))]

        with Worker() as worker:
            boxes = [worker.call(make, "waits"), on_another_thread(make, "ended"), make("collects")]
            gc.collect()
            held = alive()
            boxes[0].clear()
            boxes[1].clear()
            worker.call(boxes[2].clear)
            kept = survivors()
        """
      Then in Python, "held, kept" is (['collects', 'ended', 'waits'], [])

      Examples:
        | holder      | hold                 |
        | An instance | return Instance(x=x) |
        | A list      | return [x]           |

      @thorough
      Examples: More of them
        | holder                | hold                                     |
        | A tuple               | return (x,)                              |
        | A dict                | return {0: x}                            |
        | A cycle               | return in_a_cycle(x)                     |
        | A closure             | return lambda: x                         |
        | A suspended generator | y = (x for _ in "ab")\nnext(y)\nreturn y |
        | A frame               | return sys._getframe()                   |
        | An exception          | try: fail(x)\nexcept Stop as y: return y |

    @id:no-collection
    Scenario: An object that another thread dropped goes once its maker runs again, with no collection
      When this Python runs:
        """
        from sys import getrefcount  # Without counts, there is nothing to see.
        gc.disable()
        with Worker() as worker:
            box = worker.call(lambda: [watched(Instance(), "theirs")])
            box.clear()
            worker.call(box.append, watched(Instance(), "ours"))
            held = "ours" in alive()
            worker.call(box.clear)
            worker.call(reuse_freed_memory)
            reuse_freed_memory()
            kept = alive()
        """
      Then in Python, "held, kept" is (True, [])

    @id:shared
    Scenario Outline: A shared container lets go of what is <taken>
      Two threads have read it, so a free-threaded runtime puts off freeing what it gives up.

      When this Python runs:
        """
        x = watched(Instance())
        shared = Instance(a=x, row=[x], table={0: x})
        del x
        def read(): shared.a, shared.row[0], shared.table[0]
        def take(): <take>
        with Worker() as worker:
            for _ in range(20): worker.call(read), read()
            held = alive()
            worker.call(take)
            kept = survivors()
        """
      Then in Python, "held, kept" is (['it'], [])

      Examples:
        | taken       | take                                              |
        | overwritten | shared.a = shared.row[0] = shared.table[0] = None |

      @thorough
      Examples: More of them
        | taken                  | take                                                           |
        | deleted                | del shared.a, shared.row[0], shared.table[0]                   |
        | cleared                | shared.row.clear(), shared.table.clear(), vars(shared).clear() |
        | replaced with its dict | shared.__dict__ = {}                                           |

    @id:thread-ends
    Scenario Outline: A thread that ends lets go of <state>
      When this Python runs:
        """
        import contextvars, threading
        store, variable = threading.local(), contextvars.ContextVar("variable")
        keep = define("def keep(x)", '''<keep>''')
        with Worker() as worker:
            worker.call(lambda: keep(watched(Instance())))
            gc.collect()
            held = alive()
        """
      Then in Python, "held, survivors()" is (['it'], [])

      Examples:
        | state           | keep        |
        | its local store | store.x = x |

      @thorough
      Examples: More of them
        | state                                 | keep                                      |
        | a local store that is in a cycle      | store.x, x.store = x, store               |
        | its context                           | variable.set(x)                           |
        | its trace function                    | sys.settrace(lambda *details: x and None) |
        | its profile function                  | sys.setprofile(lambda *details: x)        |
        | its hooks for asynchronous generators | sys.set_asyncgen_hooks(lambda made: x)    |

    @thorough @id:turnover
    Scenario Outline: Threads that <work> leave no blocks behind
      Three hundred threads run, one after another.

      When this Python runs:
        """
        shared = Instance(row=[], table={})
        work = define("def work()", '''<action>''')
        def hundreds(count):
            for _ in range(100 * count): on_another_thread(work)
        hundreds(1)
        before = blocks()
        hundreds(3)
        """
      Then in Python, "blocks() - before" is at most 100

      Examples:
        | work                   | action                                                                                                  |
        | fill their free lists  | [((n, n), [n], {"a": n}, n / 7, iter([n])) for n in range(50)]                                          |
        | grow shared containers | for n in range(50): shared.row.append(n); shared.table[n] = n\nshared.row.clear(), shared.table.clear() |
        | make classes           | type("Made", (Instance,), {})()                                                                         |
        | run the same hot code  | for _ in range(100): attempt(fail)                                                                      |

    @thorough @id:put-off
    Scenario Outline: The storage that <container> gives up does not pile up
      A free-threaded runtime puts off freeing what another thread may be reading, and works in
      batches of some hundreds. It must get round to them with no collection. The storage is given
      up 900 times, and bytes are counted.

      When this Python runs:
        """
        from tracemalloc import get_traced_memory, start, stop
        shared = <new>
        gc.disable()
        def fill(): <fill>
        with Worker() as worker:
            start()
            try:
                fill()
                once = get_traced_memory()[0]
                for _ in range(900):
                    <call>(shared.clear)
                    fill()
                peak = get_traced_memory()[1]
            finally: stop()
        """
      Then in Python, "once" is at least 50000
      And in Python, "peak // once" is at most 300

      Examples:
        | container               | new                                     | fill                           | call              |
        | a shared list           | []                                      | shared.extend([None] * 15_000) | worker.call       |
        | a shared dict           | {}; source = dict.fromkeys(range(2500)) | shared.update(source)          | worker.call       |
        | a list of short threads | []                                      | shared.extend([None] * 15_000) | on_another_thread |

    @thorough @id:at-once
    Scenario Outline: Four threads <work> while another <looks>
      The threads really run at once, so a fault may show in some runs only. Each object that they
      make has a finaliser and a weak reference with a callback, and both must run once.

      When this Python runs:
        """
        from threading import Thread
        need_finalisers()
        on_another_thread(int)
        finalised, called, refs, shared = [], [], [], Instance(x=None, row=[None])

        class Mortal(Instance):
            def __del__(self): finalised.append(self.number)
        work = define("def work(x)", '''<action>''')

        def run(first):
            for number in range(first, first + 500):
                x = Mortal(number=number)
                refs.append(weakref.ref(x, lambda ref, number=number: called.append(number)))
                work(x)

        with Unraisables() as heard:
            threads = [Thread(target=run, args=[500 * n]) for n in range(4)]
            for thread in threads: thread.start()
            for _ in range(200):
                if any(thread.is_alive() for thread in threads): <look>
            for thread in threads: thread.join()
            del shared
            collect_until(lambda: len(finalised) == len(called) == 2000)
        """
      Then in Python, "heard, len(finalised), len(set(finalised)), len(called), len(set(called))" is ([], 2000, 2000, 2000, 2000)

      Examples:
        | work                         | looks              | action                                                                               | look                                   |
        | make cycles                  | collects           | x.me = x                                                                             | gc.collect()                           |
        | make cycles and collect      | collects           | x.me = x\nx.number % 50 or gc.collect()                                              | gc.collect()                           |
        | make cycles                  | freezes            | x.me = x                                                                             | gc.freeze(), gc.unfreeze()             |
        | make cycles                  | asks for referrers | x.me = x                                                                             | gc.get_referrers(shared), gc.collect() |
        | drop each other's objects    | collects           | shared.x = shared.row[0] = x                                                         | gc.collect()                           |
        | read each other's references | collects           | for ref in refs[-8:]: ref()                                                          | gc.collect()                           |
        | refer weakly to one object   | collects           | weakref.ref(shared), weakref.ref(shared, id), weakref.proxy(shared)                  | gc.collect()                           |
        | make classes                 | collects           | x.kind = type("Made", (Instance,), {"x": x})                                         | gc.collect()                           |
        | suspend generators           | collects           | x.steps = (x for _ in "ab")\nnext(x.steps)                                           | gc.collect()                           |
        | start traced coroutines      | collects           | sys.set_coroutine_origin_tracking_depth(3)\nasync def wait(x): pass\nwait(x).close() | gc.collect()                           |

  @REF-13 @detail
  Rule: In a free-threaded runtime, frames do not count a deferred object, and only a collection frees it

    @thorough @id:deferred-by-request
    Scenario Outline: <object> is still freed after its counting was to be deferred
      An extension may ask this for any object. Only a collection frees a deferred object, so the
      runtime has to refuse, or else keep the object tracked.

      When this Python runs:
        """
        from ctypes import py_object, pythonapi
        from sys import getrefcount
        defer = getattr(pythonapi, "PyUnstable_Object_EnableDeferredRefcount", None)
        if not defer: raise NotImplementedError("this Python cannot be asked to defer counting")

        item = object()
        before = getrefcount(item)
        x = <make>
        <first>
        defer(py_object(x))
        gc.collect()
        held = getrefcount(item) - before
        del x
        collect_until(lambda: getrefcount(item) == before)
        """
      Then in Python, "held, getrefcount(item) - before" is (1, 0)

      Examples:
        | object                      | make                | first        |
        | An instance                 | Instance(item=item) | pass         |
        | A list                      | [item]              | pass         |
        | A dict of harmless items    | {0: item}           | gc.collect() |
        | A tuple that is yet tracked | tuple(iter([item])) | pass         |
        | A tuple that is untracked   | (item,)             | gc.collect() |

    @thorough @id:deferred-by-use
    Scenario Outline: <object> is still freed after threads shared it
      A runtime may defer the counting of what hot code reads from a module or a class.

      When this Python runs:
        """
        from sys import getrefcount
        item = object()
        before = getrefcount(item)
        module = type(sys)("made")
        x = Instance.x = module.x = <make>
        gc.collect()
        def read():
            for _ in range(200): x, Instance.x, module.x
        read()
        on_another_thread(read)
        gc.collect()
        held = getrefcount(item) - before
        del x, Instance.x, module.x
        collect_until(lambda: getrefcount(item) == before)
        """
      Then in Python, "held, getrefcount(item) - before" is (1, 0)

      Examples:
        | object                    | make                |
        | An instance               | Instance(item=item) |
        | A tuple that is untracked | (item,)             |
        | A frozenset               | frozenset([item])   |

  @REF-14 @detail
  Rule: A collection keeps the deferred objects in every thread's locals and stack

    @thorough @id:in-python
    Scenario Outline: A waiting thread has an object only in <place>
      The object is a class, and then a function. The first thread collects meanwhile.

      When this Python runs:
        """
        from queue import SimpleQueue
        from threading import Thread
        on_another_thread(int)
        halted, resumed, held = SimpleQueue(), SimpleQueue(), []
        def halt(*others): halted.put(0), resumed.get()
        hold = define("def hold()", '''<statement>''')

        for source in ["type('Made', (), {})", "lambda: 0"]:
            passing = watched(eval(source, {}))
            thread = Thread(target=hold, daemon=True)
            thread.start()
            halted.get()
            globals().pop("passing", None)
            gc.collect()
            gc.collect()
            held.append(watches[-1][1]() is not None)
            resumed.put(0)
            thread.join()
        """
      Then in Python, "held, survivors()" is ([True, True], [])

      Examples:
        | place                          | statement                                           |
        | a variable                     | x = passing\nhalt()                                 |
        | a cell                         | x = passing\nhalt(lambda: x)                        |
        | a pending call                 | id([passing, halt()])                               |
        | a running generator            | list((lambda: (yield passing, halt()))())           |
        | a suspended generator          | x = (lambda: [passing, (yield)])()\nnext(x)\nhalt() |
        | a frame that has returned      | x = (lambda y: sys._getframe())(passing)\nhalt()    |
        | the exception that it handles  | try: raise Stop(passing)\nexcept Stop: halt()       |
        | a result on its way out        | try: return passing\nfinally: halt()                |
        | the arguments of a native call | next(map(halt, [0]), passing)                       |
