@python @edition-2
Feature: The collector's pace, in real programs
  A collector that runs too seldom lets garbage pile up, and one that runs too often makes a
  growing program slow. Neither shows in a short test. These scenarios run whole workloads with
  automatic collection on, and count objects. Nothing is timed.

  Background:
    Given these limits, unless the profile sets others:
      | generation 0 threshold | 700 |
      | generation 1 threshold | 10  |
    And the observing tools are loaded
    And this Python runs:
      """
      from gc import get_count, get_freeze_count, get_objects, get_stats, get_threshold
      young, middle, old = get_threshold()

      def heap(): return len(get_objects()) + get_freeze_count()
      def collections(): return sum(each["collections"] for each in get_stats())

      class Counted:
          "It counts how many of its kind were made, and how many have died."
          __slots__ = ("link",)
          made, dead = [0], [0]
          def __init__(self): self.made[0] += 1
          def __del__(self): self.dead[0] += 1

      def waiting(): return Counted.made[0] - Counted.dead[0]

      def ring():
          made = Counted()
          made.link = made
          return made

      def rings(count):
          for _ in range(count): ring()
      """

  @GC-8 @detail
  Rule: New objects raise the count of generation 0, and passing the threshold starts a collection
    A free-threaded runtime lets each thread pass its count on in batches of some hundreds. These
    scenarios allow for that, and hold on every build.

    @id:within-a-batch
    Scenario Outline: The count is near the truth after <history>
      When this Python runs:
        """
        def new(count): return [Counted() for _ in range(count)]
        gc.disable()
        earlier = new(10_000)
        gc.collect()
        <action>
        count = get_count()[0]
        """
      Then in Python, "count" is at least <least>
      And in Python, "count" is at most <most>

      Examples:
        | history                        | action           | least | most |
        | new objects are made           | kept = new(5000) | 4000  | 6000 |
        | new objects are made and freed | new(5000)        | -1000 | 1000 |
        | old objects are freed          | del earlier      | -1000 | 1000 |

      @thorough
      Examples: More of them
        | history                              | action                                                                                 | least | most |
        | old objects make way for new ones    | del earlier; kept = new(5000)                                                          | 4000  | 6000 |
        | a collection frees many              | rings(10_000); gc.collect(); kept = new(5000)                                          | 4000  | 6000 |
        | it was read again and again          | kept = [(Counted(), get_count())[0] for _ in range(5000)]                              | 4000  | 6000 |
        | many short threads each make a few   | on_another_thread(gc.collect); kept = [on_another_thread(new, 200) for _ in range(25)] | 4000  | 6000 |
        | another thread frees the old objects | on_another_thread(earlier.clear); kept = new(5000)                                     | -1000 | 6000 |

    @id:starts
    Scenario Outline: Collections <start> when <setting>
      The threshold is 10, and more objects are made than the heap had.

      When this Python runs:
        """
        from gc import callbacks
        heard = []
        callbacks.append(lambda phase, details: heard.append(phase))
        gc.set_threshold(10)
        gc.collect()
        count = 5000 + heap()
        gc.disable()
        before = collections()
        heard.clear()
        <set>
        rings(count)
        gc.disable()
        ran = collections() - before
        """
      Then in Python, "ran > 0, Counted.dead[0] > 0" is (<any>, <any>)
      And in Python, "heard == ['start', 'stop'] * (len(heard) // 2), len(heard) >= 2 * ran" is (True, True)

      Examples:
        | start        | setting                  | set                      | any   |
        | start        | the collector is on      | gc.enable()              | True  |
        | start        | it was turned off and on | rings(2000); gc.enable() | True  |
        | do not start | the collector is off     | pass                     | False |

      @thorough
      Examples: More of them
        | start        | setting                     | set                              | any   |
        | start        | another thread turned it on | on_another_thread(gc.enable)     | True  |
        | do not start | the threshold is 0          | gc.set_threshold(0); gc.enable() | False |

    @thorough @id:no-drift
    Scenario Outline: Making and freeing <objects> leaves the count where it was
      A type that raises the count and does not lower it starts collections for nothing. One that
      does the opposite holds them up.

      When this Python runs:
        """
        make = define("def make(n)", '''<make>''')
        gc.disable()
        gc.collect()
        kept = [Counted() for _ in range(10_000)]
        for n in range(3000): make(n)
        before = get_count()[0]
        for n in range(5000): make(n)
        """
      Then in Python, "before" is at least 9000
      And in Python, "abs(get_count()[0] - before)" is at most 1100

      Examples:
        | objects                   | make                                                      |
        | tuples of integers        | (n, n), tuple([n] * 30)                                   |
        | tuples of lists           | ([], n), tuple([[]] * 30)                                 |
        | tuples that are resized   | tuple(x for x in range(25))                               |
        | dicts, lists and sets     | {n: n}, {n: []}, dict(a=n), [n], {n}, frozenset([n])      |
        | instances and their dicts | vars(Instance(a=n))                                       |
        | functions and methods     | (lambda: n).__get__(n), [].append                         |
        | generators and frames     | next(sys._getframe() for _ in "a")                        |
        | exceptions                | attempt(fail), MemoryError()                              |
        | iterators                 | list(zip([n], enumerate((n,)), {n: n}.items())), slice(n) |
        | weak references           | weakref.ref(Instance(), id)                               |

  @GC-26 @detail
  Rule: Under steady allocation, the dead cycles that wait stay within a bound
    Generation 1 is collected once in about (threshold 0 × threshold 1) allocations. These
    scenarios allow six such periods of garbage, beside half the live heap. Each workload makes
    three times as much, so a collector that falls behind or stops is found.

    Background:
      Given this Python runs:
        """
        need_finalisers()

        def backlog(step):
            "The most dead objects that waited at once, less half of the live heap."
            gc.collect()
            live, peak = heap(), 0
            goal = Counted.made[0] + 18 * young * middle + 2 * live
            while Counted.made[0] < goal:
                for _ in range(100): step()
                peak = max(peak, waiting())
            return peak - live // 2
        """

    @id:workload
    Scenario Outline: A program makes <garbage>
      When this Python runs:
        """
        from collections import deque
        window = deque(maxlen=young * 3 // 2)
        batch = []
        peak = backlog(define("def step()", '''<step>'''))
        """
      Then in Python, "Counted.made[0]" is at least 18 times the generation 0 threshold times the generation 1 threshold
      And in Python, "peak" is at most 6 times the generation 0 threshold times the generation 1 threshold

      Examples:
        | garbage                 | step   |
        | cycles that die at once | ring() |

      @thorough
      Examples: Other shapes and lifetimes
        | garbage                                 | step                                                                                       |
        | cycles through lists and dicts          | x = Counted()\nx.link = [{0: x}]                                                           |
        | cycles through tuples                   | x = Counted()\nx.link = (x,)                                                               |
        | cycles through closures                 | x = Counted()\nx.link = lambda: x                                                          |
        | cycles through generators               | x = Counted()\nx.link = (x for _ in "a")                                                   |
        | cycles through tracebacks               | x = Counted()\ntry: fail()\nexcept Stop as problem: x.link = problem                       |
        | cycles that live through one collection | window.append(ring())                                                                      |
        | cycles that die in batches              | batch.append(ring())\nif len(batch) > young: batch.clear()                                 |
        | long chains that die whole              | x = first = Counted()\nfor _ in range(young // 20): x.link = x = Counted()\nx.link = first |
        | cycles among many harmless tuples       | window.append((len(window), ring() and 0))                                                 |
        | cycles through classes                  | x = Counted()\nx.link = type("Made", (), {"x": x}) if Counted.made[0] % 50 == 0 else x     |

    @thorough @id:looking
    Scenario Outline: A program <looks> all the while
      When this Python runs:
        """
        def step():
            ring()
            <look>
        peak = backlog(step)
        """
      Then in Python, "Counted.made[0]" is at least 18 times the generation 0 threshold times the generation 1 threshold
      And in Python, "peak" is at most 6 times the generation 0 threshold times the generation 1 threshold

      Examples:
        | looks                          | look                                                       |
        | reads the counts               | get_count()                                                |
        | reads the statistics           | Counted.made[0] % 20 or get_stats()                        |
        | sets the same thresholds       | Counted.made[0] % 20 or gc.set_threshold(*get_threshold()) |
        | turns the collector off and on | gc.disable(); gc.enable()                                  |
        | lists the tracked objects      | Counted.made[0] % 20_000 or heap()                         |
        | asks for young collections     | Counted.made[0] % 5000 or gc.collect(0)                    |

    @thorough @id:history
    Scenario Outline: A program makes cycles after <history>
      When this Python runs:
        """
        many = 10 * young * middle
        try:
            <action>
            peak = backlog(ring)
        finally:
            gc.unfreeze()
        """
      Then in Python, "Counted.made[0]" is at least 18 times the generation 0 threshold times the generation 1 threshold
      And in Python, "peak" is at most 6 times the generation 0 threshold times the generation 1 threshold

      Examples:
        | history                            | action                                                                                   |
        | a large heap was freed             | kept = [Instance() for _ in range(many)]; gc.collect(); del kept                         |
        | a large heap was collected         | [ring() for _ in range(many)]                                                            |
        | a heap was frozen                  | kept = [Instance() for _ in range(many // 10)]; gc.freeze()                              |
        | a finaliser asked for a collection | in_a_cycle(type("Made", (), {"__del__": lambda _: gc.collect()})())                      |
        | a heap was frozen and unfrozen     | kept = [Instance() for _ in range(many // 10)]; gc.freeze(); gc.collect(); gc.unfreeze() |
        | the collector was long off         | gc.disable(); rings(many); gc.enable()                                                   |
        | the threshold was 0                | gc.set_threshold(0); rings(many // 10); gc.set_threshold(young)                          |
        | a callback raised                  | with Unraisables(): gc.callbacks.append(fail); gc.collect(); gc.callbacks.pop()          |
        | another thread freed a large heap  | on_another_thread([Instance() for _ in range(many)].clear)                               |

    @thorough @id:threads
    Scenario Outline: The cycles are made <where>
      When this Python runs:
        """
        with Worker() as worker: peak = backlog(lambda: <step>)
        """
      Then in Python, "Counted.made[0]" is at least 18 times the generation 0 threshold times the generation 1 threshold
      And in Python, "peak" is at most 6 times the generation 0 threshold times the generation 1 threshold

      Examples:
        | where                                 | step                                              |
        | while a second thread waits           | ring()                                            |
        | on one thread, and dropped on another | worker.call(lambda: [ring() for _ in range(200)]) |
        | on threads that each make a few       | on_another_thread(rings, 400)                     |

    @thorough @id:young-garbage
    Scenario: Cycles that die at once wait for a young collection only, whatever memory is to spare
      The process has just given back a large heap, so garbage no longer makes it grow.

      When this Python runs:
        """
        [ring() for _ in range(12 * young * middle)]
        peak = backlog(ring)
        """
      Then in Python, "Counted.made[0]" is at least 30 times the generation 0 threshold times the generation 1 threshold
      And in Python, "peak" is at most 5 times the generation 0 threshold

    @thorough @id:old-garbage
    Scenario: Cycles that die old are found too
      A large heap is replaced piece by piece. Its garbage waits for a full collection, and these
      come once in about a dozen collections of generation 1.

      When this Python runs:
        """
        size = 2 * young * middle + heap()
        kept = [ring() for _ in range(size)]
        peak = 0
        for index in range(50 * young * middle + 4 * size):
            kept[index % size] = ring()
            if not index % 1000: peak = max(peak, waiting() - size)
        """
      Then in Python, "Counted.made[0]" is at least 50 times the generation 0 threshold times the generation 1 threshold
      And in Python, "peak - size" is at most 20 times the generation 0 threshold times the generation 1 threshold

  @GC-27 @detail
  Rule: While a heap only grows, the collector's work grows in proportion to it
    An old cycle serves as a marker: when it is found, the collector has been through the whole
    heap, and the next marker is dropped. The work is the sum of the heap's sizes at those moments.
    Waiting for the heap to grow by a quarter makes that about five times its final size, and
    working in increments about fifteen. A collector that does not wait for growth takes 40 or far
    more, since the first threshold is set low here.

    @thorough @id:growing
    Scenario Outline: The heap is made of <objects>
      When this Python runs:
        """
        need_finalisers()
        markers = [ring() for _ in range(2000)]
        gc.collect()
        gc.set_threshold(20)
        add = define("def add(n)", '''<add>''')
        kept, table, size, work, before = [], {}, 200_000, 0, collections()
        markers.pop()
        for start in range(0, size, 100):
            for n in range(start, start + 100): add(n)
            if waiting() == len(markers):
                work += start
                markers.pop()
                if work > 100 * size: break  # The rest would only take time.
        ran = collections() - before
        gc.collect()
        """
      Then in Python, "waiting() - len(markers)" is 0
      And in Python, "work // size" is at most 25
      And in Python, "ran * 20 // size" is at most 3

      Examples:
        | objects                      | add                              |
        | lists                        | kept.append([n])                 |
        | instances                    | kept.append(Instance())          |
        | tuples of integers           | kept.append((n, n))              |
        | tuples from iterators        | kept.append(tuple(iter([n, n]))) |
        | nested tuples                | kept.append(((n, n), n))         |
        | tuples as the keys of a dict | table[n, n] = n                  |
        | dicts of integers            | kept.append({0: n})              |
        | one linked list              | table[0] = [table.get(0)]        |
        | lists, amid cycles that die  | kept.append([n]); in_a_cycle()   |
        | lists, with the counts read  | kept.append([n]); get_count()    |
        | frozensets of integers       | kept.append(frozenset([n]))      |
        | suspended generators         | kept.append(x for x in "a")      |
