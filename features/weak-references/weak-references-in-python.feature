@python @edition-2
Feature: Weak references, in real programs
  Each type that takes weak references has to clear them when it dies, and each kind of weak
  reference has to be cleared. These scenarios try the types and the kinds of the standard library.

  Background:
    Given the observing tools are loaded

  @WEAK-1 @language
  Rule: A weak reference keeps nothing alive, gives its object while that lives, and gives nothing afterwards

    @id:any-object
    Scenario Outline: The object is <type>
      One such object is dropped, and another is left to the collector. The callback collects, so
      a dying object that the collector can still find is freed twice.

      Given this Python runs:
        """
        make = define("def make()", '''<make>''')
        held = [make(), make()]
        called = []
        def callback(ref): called.append(gc.collect())
        try: refs = [weakref.ref(each, callback) for each in held]
        except TypeError as refusal: raise NotImplementedError(refusal)
        proxies = [weakref.proxy(each) for each in held]
        gc.collect()
        """
      And in Python, "[ref() is each for ref, each in zip(refs, held)], called" is ([True, True], [])
      When this Python runs:
        """
        in_a_cycle(held.pop())
        del held
        collect_until(lambda: len(called) == 2)
        """
      Then in Python, "len(called)" is 2
      And in Python, "[ref() for ref in refs]" is [None, None]
      And in Python, "{attempt(getattr, proxy, '__doc__') for proxy in proxies}" is {'ReferenceError'}

      Examples: The language's own types
        | type                         | make                                                           |
        | an instance                  | return Instance()                                              |
        | an instance with slots       | return type("Made", (), {"__slots__": ("a", "__weakref__")})() |
        | an instance of another class | x = Instance()\nx.__class__ = type("Made", (), {})\nreturn x   |

      @thorough
      Examples: More of them
        | type                      | make                                                                   |
        | a list of a subclass      | return type("Made", (list,), {})([0])                                  |
        | a dict of a subclass      | return type("Made", (dict,), {})(a=0)                                  |
        | a set of a subclass       | return type("Made", (set,), {})([0])                                   |
        | a string of a subclass    | return type("Made", (str,), {})("text")                                |
        | a float of a subclass     | return type("Made", (float,), {})(0.5)                                 |
        | an exception              | return Stop()                                                          |
        | a set                     | return set([0])                                                        |
        | a frozenset               | return frozenset([Instance()])                                         |
        | a memoryview              | return memoryview(bytearray(8))                                        |
        | a class                   | return type("Made", (Instance,), {})                                   |
        | a function                | x = Instance()\nreturn lambda: x                                       |
        | a bound method            | return Instance().__init__                                             |
        | a native method           | return [].append                                                       |
        | a generator               | return (x for x in [0])                                                |
        | a suspended generator     | x = (x for x in [0])\nnext(x)\nreturn x                                |
        | a coroutine               | async def f(): await Pause()\nx = f()\nx.send(None)\nreturn x          |
        | an asynchronous generator | async def f(): yield\nreturn f()                                       |
        | a module                  | return type(sys)("made")                                               |
        | a code object             | return compile("x", "made", "eval")                                    |
        | a generic alias           | from types import GenericAlias\nreturn GenericAlias(list, (Instance,)) |
        | a union                   | from types import UnionType\nreturn Instance \| Stop                   |

      @thorough
      Examples: The library's native types
        | type                   | make                                                            |
        | a deque                | from collections import deque\nreturn deque([0])                |
        | an ordered dict        | from collections import OrderedDict\nreturn OrderedDict(a=0)    |
        | an array               | from array import array\nreturn array("b", [0])                 |
        | a partial function     | from functools import partial\nreturn partial(fail, 0)          |
        | a cached function      | from functools import lru_cache\nreturn lru_cache(4)(fail)      |
        | a tee                  | from itertools import tee\nreturn tee([0])[0]                   |
        | a struct               | from struct import Struct\nreturn Struct("b")                   |
        | a stream of bytes      | from io import BytesIO\nreturn BytesIO()                        |
        | a stream of text       | from io import StringIO\nreturn StringIO()                      |
        | a buffered stream      | import io\nreturn io.BufferedReader(io.BytesIO())               |
        | a pair of streams      | import io\nreturn io.BufferedRWPair(io.BytesIO(), io.BytesIO()) |
        | a decoding stream      | import io\nreturn io.TextIOWrapper(io.BytesIO(), "utf-8")       |
        | a lock                 | from _thread import allocate_lock\nreturn allocate_lock()       |
        | a reentrant lock       | from threading import RLock\nreturn RLock()                     |
        | a thread's local store | from threading import local\nx = local()\nx.a = 0\nreturn x     |
        | a queue                | from queue import SimpleQueue\nreturn SimpleQueue()             |
        | a context              | from contextvars import Context\nreturn Context()               |

      @thorough
      Examples: Types of larger modules
        | type                                       | make                                                                                                                                                                                                                                 |
        | a pattern                                  | import re\nx = re.compile("made+")\nre.purge()\nreturn x                                                                                                                                                                             |
        | a type variable                            | from typing import TypeVar\nreturn TypeVar("T")                                                                                                                                                                                      |
        | a parameter specification                  | from typing import ParamSpec\nreturn ParamSpec("P")                                                                                                                                                                                  |
        | the arguments of a parameter specification | from typing import ParamSpec\nreturn ParamSpec("P").args                                                                                                                                                                             |
        | a tuple of type variables                  | from typing import TypeVarTuple\nreturn TypeVarTuple("Ts")                                                                                                                                                                           |
        | a pickle buffer                            | from pickle import PickleBuffer\nreturn PickleBuffer(bytearray(8))                                                                                                                                                                   |
        | a memory map                               | from mmap import mmap\nreturn mmap(-1, 8)                                                                                                                                                                                            |
        | an XML element                             | from xml.etree.ElementTree import Element\nreturn Element("a")                                                                                                                                                                       |
        | a foreign value                            | from ctypes import c_int\nreturn c_int()                                                                                                                                                                                             |
        | a database cursor                          | from sqlite3 import connect\nx = connect(":memory:").cursor()\nx.connection.close()\nreturn x                                                                                                                                        |
        | a future                                   | from asyncio import Future\nreturn Future(loop=Instance(get_debug=bool))                                                                                                                                                             |
        | the keywords of a parameter specification  | from typing import ParamSpec\nreturn ParamSpec("P").kwargs                                                                                                                                                                           |
        | a raw file                                 | import io, os\nreturn io.FileIO(os.devnull)                                                                                                                                                                                          |
        | a writing stream                           | import io\nreturn io.BufferedWriter(io.BytesIO())                                                                                                                                                                                    |
        | a stream for both ways                     | import io\nreturn io.BufferedRandom(io.BytesIO())                                                                                                                                                                                    |
        | a time zone                                | import io\nfrom zoneinfo import ZoneInfo\nreturn ZoneInfo.from_file(io.BytesIO(b"TZif" + bytes(32) + bytes([0, 0, 0, 1, 0, 0, 0, 4]) + bytes(6) + b"UTC" + bytes(1)))                                                                |
        | a database's blob                          | import sqlite3\nx = sqlite3.connect(":memory:")\nif not hasattr(x, "blobopen"): raise NotImplementedError("there are no blobs")\nx.execute("create table t as select zeroblob(1) a")\nreturn [x.blobopen("t", "a", 1), x.close()][0] |
        | a task                                     | import asyncio\nloop = asyncio.new_event_loop()\nx = loop.create_task(asyncio.sleep(0))\nloop.run_until_complete(x), loop.close()\nreturn x                                                                                          |
        | a foreign function                         | from ctypes import CFUNCTYPE\nreturn CFUNCTYPE(None)(fail)                                                                                                                                                                           |
        | a foreign class                            | from ctypes import Structure\nreturn type("Made", (Structure,), {"_fields_": []})                                                                                                                                                    |
        | a named tuple's class                      | from collections import namedtuple\nreturn namedtuple("Made", "a")                                                                                                                                                                   |

    @id:any-reference
    Scenario Outline: The reference is <kind>
      Given this Python runs:
        """
        class Target(Instance):
            __call__ = method = lambda self: self
        x = watched(Target())
        <make>
        gc.collect()
        """
      And in Python, "<read>" is [True]
      When this Python runs:
        """
        del x
        """
      Then in Python, "survivors()" is []
      And in Python, "<left>" is []

      Examples:
        | kind          | make                                                          | read          | left                         |
        | hashed        | weak = weakref.ref(x); hash(weak)                             | [weak() is x] | list(filter(None, [weak()])) |
        | compared      | weak = weakref.ref(x, id); weak == weakref.ref(x); repr(weak) | [weak() is x] | list(filter(None, [weak()])) |
        | of a subclass | weak = type("Made", (weakref.ref,), {})(x)                    | [weak() is x] | list(filter(None, [weak()])) |

      @thorough
      Examples: More of them
        | kind                           | make                                                                                             | read                                      | left                            |
        | one of a thousand              | weak = [weakref.ref(x, id) for _ in range(1000)][::3]                                            | list({w() is x for w in weak})            | [w for w in weak if w()]        |
        | a proxy that was called        | weak = weakref.proxy(x)                                                                          | [weak() is x]                             | [] if attempt(weak) else [weak] |
        | to a method                    | weak = weakref.WeakMethod(x.method)                                                              | [weak()() is x]                           | list(filter(None, [weak()]))    |
        | a value of a weak dictionary   | weak = weakref.WeakValueDictionary(a=x).copy()                                                   | [weak['a'] is x]                          | list(weak)                      |
        | a key of a weak dictionary     | weak = weakref.WeakKeyDictionary({x: 0}).copy()                                                  | [k is x for k in weak]                    | list(weak)                      |
        | a member of a weak set         | weak = weakref.WeakSet([x]).union([x])                                                           | [k is x for k in weak]                    | list(weak)                      |
        | a value that is yet to be read | weak = weakref.WeakValueDictionary(a=Target, b=x); rest = weak.values(); next(rest)              | [weak['b'] is x]                          | list(rest)                      |
        | a key that is yet to be read   | weak = weakref.WeakKeyDictionary({Target: 0, x: 0}); rest = weak.keys(); next(rest)              | [x in weak]                               | list(rest)                      |
        | a finalize object              | weak = weakref.finalize(x, int)                                                                  | [weak.peek()[0] is x]                     | list(weak.peek() or [])         |
        | a base's list of subclasses    | x = watched(type("Made", (Target,), {}))                                                         | [c is x for c in Target.__subclasses__()] | Target.__subclasses__()         |
        | an abstract class's registry   | import abc; Base = abc.ABCMeta("Base", (), {}); x = Base.register(watched(type("Made", (), {}))) | [issubclass(x, Base)]                     | alive()                         |

    @id:proxy
    Scenario Outline: A proxy keeps nothing after <use>
      A proxy takes a strong reference for the length of each operation, and has to drop it also
      when the operation fails.

      When this Python runs:
        """
        import operator

        def applied(names, *operands):
            for name in names.split(): attempt(getattr(operator, "__%s__" % name), *operands)

        BINARY = "add sub mul matmul truediv floordiv mod pow lshift rshift and or xor"
        IN_PLACE = "i" + BINARY.replace(" ", " i")
        ORDER = "lt le gt ge eq ne"
        UNARY = "neg pos abs invert"
        ITEMS = "getitem delitem contains"
        names = " ".join([BINARY, "r" + BINARY.replace(" ", " r"), IN_PLACE, ORDER, UNARY, ITEMS, "setitem call iter next"])
        Target = type("Target", (), {"__%s__" % name: lambda self, *others: self for name in names.split()})
        dead = weakref.proxy(watched(Target()))
        survivors()
        x = watched(Target())
        live = weakref.proxy(x)
        <apply>
        """
      Then in Python, "alive(), attempt(getattr, dead, 'a')" is (['it'], 'ReferenceError')
      When this Python runs:
        """
        del x
        """
      Then in Python, "survivors()" is []

      Examples:
        | use              | apply                                                 |
        | unary operators  | applied(UNARY, live)                                  |
        | binary operators | applied(BINARY, live, live); applied(BINARY, 1, live) |

      @thorough
      Examples: More of them
        | use                             | apply                                                                     |
        | operators in place              | applied(IN_PLACE, live, live)                                             |
        | comparisons                     | applied(ORDER, live, live)                                                |
        | work on items                   | applied(ITEMS, live, live); applied("setitem", live, live, live)          |
        | calls and conversions           | for each in [live, iter, next, bool, str, repr, dir]: attempt(each, live) |
        | conversions that fail           | for each in [int, float, len, hash, bytes, reversed]: attempt(each, live) |
        | a missing attribute             | for each in [getattr, delattr]: attempt(each, live, "missing")            |
        | operators on a dead proxy       | applied(BINARY + " " + ORDER, dead, live)                                 |
        | operators with a dead operand   | applied(BINARY + " " + IN_PLACE, live, dead)                              |
        | comparisons with a dead operand | applied(ORDER, live, dead)                                                |

    @thorough @id:dropped-in-use
    Scenario Outline: An object loses its last reference during <use>
      The operation runs the object's own method, which drops it. It must live for as long as the
      operation needs it. If the method declines, the other operand is yet to be given it.

      When this Python runs:
        """
        whole = []
        def method(self, *others):
            box.clear()
            del self, others
            gc.collect()
            reuse_freed_memory()
            whole.append(not <declines> if ref() is None else ref().part.a == 7)
            # Raising keeps the operation from using a freed object, which crashes only by chance.
            return <result> if whole[-1] else fail()

        class Other(Instance):
            def __eq__(self, operand):
                whole.append(operand.part.a == 7)
                return NotImplemented
            __gt__ = __radd__ = __eq__

        other = Other()
        for _ in range(3):
            box = [watched(type("Made", (Instance,), {"<name>": method})(part=Instance(a=7)))]
            ref, proxy = weakref.ref(box[0]), weakref.proxy(box[0])
            attempt(lambda: <action>)
        """
      Then in Python, "set(whole), survivors()" is ({True}, [])

      Examples:
        | use                        | name        | result         | declines | action                    |
        | the hash of its reference  | __hash__    | 0              | False    | hash(ref)                 |
        | a comparison of references | __eq__      | NotImplemented | True     | ref == weakref.ref(other) |
        | a comparison of its proxy  | __lt__      | NotImplemented | True     | proxy < other             |
        | an operator on its proxy   | __add__     | NotImplemented | True     | proxy + other             |
        | a failing lookup           | __getattr__ | fail()         | False    | proxy.missing             |
        | a test of membership       | __iter__    | 0              | False    | 0 in proxy                |
        | a call                     | __call__    | 0              | False    | proxy()                   |

    @thorough @id:listed
    Scenario Outline: An object's list of weak references stays right when <event>
      Plain references and proxies are shared and come first in the list, so each kind is made and
      dropped in every order.

      When this Python runs:
        """
        from itertools import permutations
        Subclass = type("Subclass", (weakref.ref,), {})
        called, wrong = [], []
        makers = [weakref.ref, weakref.proxy, Subclass, lambda x: weakref.ref(x, called.append)]
        for order in permutations(makers):
            x = Instance()
            refs = [make(x) for make in order]
            <action>
            collect_until(lambda: weakref.getweakrefcount(x) == len(refs))
            if sorted(map(id, weakref.getweakrefs(x))) != sorted(map(id, refs)): wrong.append("list")
            watched(x)
            del x
            survivors()
            wrong += [ref for ref in refs if type(ref) is not weakref.ProxyType and ref()]
        """
      Then in Python, "wrong, alive(), len(called)" is ([], [], <calls>)

      Examples:
        | event                         | action                               | calls |
        | the oldest is dropped         | del refs[0]                          | 18    |
        | the newest is dropped         | del refs[-1]                         | 18    |
        | two are left to the collector | in_a_cycle(refs.pop(1), refs.pop(1)) | 12    |
        | the class is changed          | x.__class__ = type("Made", (), {})   | 24    |

  @WEAK-2 @language
  Rule: Each callback runs once, after its reference is cleared, and the newest runs first

    Background:
      Given this Python runs:
        """
        class Subclass(weakref.ref): pass
        log = []

        def drop(box): box.clear()
        def drop_in_a_cycle(box): box[0].me = box[0]; box.clear()
        def drop_with_a_cycle(box): in_a_cycle(box[0]); box.clear()
        def drop_on_another_thread(box): on_another_thread(box.clear)
        """

    @id:order
    Scenario Outline: Five references of <kinds> to an object that <dies>
      When this Python runs:
        """
        box = [Instance()]
        plain = weakref.ref(box[0])  # One with no callback has a place of its own in the list.
        refs = [
            kind(box[0], lambda ref, number=number: log.append(number))
            for number, kind in enumerate((<makers> * 5)[:5])
        ]
        <end>(box)
        collect_until(lambda: len(log) == 5)
        gc.collect()
        """
      Then in Python, "sorted(log)" is [0, 1, 2, 3, 4]
      And in Python, "log" is [4, 3, 2, 1, 0]

      Examples:
        | kinds       | dies                   | makers                                 | end                    |
        | one kind    | is dropped             | [weakref.ref]                          | drop                   |
        | one kind    | is in a cycle          | [weakref.ref]                          | drop_in_a_cycle        |
        | one kind    | dies on another thread | [weakref.ref]                          | drop_on_another_thread |
        | three kinds | is dropped             | [weakref.ref, weakref.proxy, Subclass] | drop                   |
        | three kinds | is held by a cycle     | [weakref.ref, weakref.proxy, Subclass] | drop_with_a_cycle      |

    @id:busy-callback
    Scenario Outline: Each callback <acts>
      Three references each watch an object that is dropped, and one that is in a cycle.

      When this Python runs:
        """
        def callback(ref):
            log.append(ref())
            <action>

        other, refs = Instance(), []
        for end in [drop, drop_in_a_cycle]:
            box = [watched(Instance())]
            refs += [weakref.ref(box[0], callback) for _ in range(3)]
            kept = refs[:]
            end(box)
            collect_until(lambda: len(log) == len(refs))
        gc.collect()
        """
      Then in Python, "log" is [None, None, None, None, None, None]
      And in Python, "survivors()" is []

      Examples:
        | acts     | action       |
        | collects | gc.collect() |

      @thorough
      Examples: More of them
        | acts                                  | action                                                          |
        | makes garbage                         | for _ in range(1000): in_a_cycle()                              |
        | makes more references                 | other.refs = [weakref.ref(other, id) for _ in range(9)]         |
        | ends another watched object           | weakref.ref(watched(Instance()), id)                            |
        | empties a list of references          | kept.clear()                                                    |
        | looks at the other references         | log.extend(each() for each in kept if each())                   |
        | lists the references to a live object | weakref.getweakrefs(other), weakref.getweakrefs(Instance)       |
        | prints and compares its reference     | repr(ref), ref == kept[0], attempt(hash, ref), ref.__callback__ |
        | initialises its reference again       | attempt(ref.__init__, other, callback)                          |
        | has another thread collect            | on_another_thread(gc.collect)                                   |

    @id:callback-let-go
    Scenario Outline: A reference lets go of its callback when <event>
      When this Python runs:
        """
        class Callback:
            def __call__(self, ref): log.append("ran")

        box = [Instance()]
        refs = [kind(box[0], watched(Callback())) for kind in [weakref.ref, weakref.proxy, Subclass]]
        gc.collect()
        held = alive()
        <action>
        kept = survivors()
        del box
        gc.collect()
        """
      Then in Python, "held, kept, len(log)" is (['it'], [], <calls>)

      Examples:
        | event                 | action    | calls |
        | its object is dropped | drop(box) | 3     |
        | it dies first         | del refs  | 0     |

  @WEAK-3 @detail
  Rule: The callback of a weak reference that is itself garbage does not run

    @id:garbage
    Scenario Outline: The reference is held by <holder>
      A second reference is held from outside, and its callback does run. The garbage is made in
      both orders, and with each kind of reference.

      When this Python runs:
        """
        gc.disable()
        log, outside = [], []
        for kind in [weakref.ref, weakref.proxy, type("Subclass", (weakref.ref,), {})]:
            for order in [1, -1]:
                x, other = [Instance(), Instance()][::order]
                x.me, other.me = x, other
                ref = kind(x, lambda ref: log.append("garbage"))
                outside.append(kind(x, lambda ref: log.append("outside")))
                <hold>
        del x, other, ref
        gc.collect()
        gc.collect()
        """
      Then in Python, "log.count('outside'), log.count('garbage')" is (6, 0)

      Examples:
        | holder         | hold            |
        | its own object | x.ref = ref     |
        | another cycle  | other.ref = ref |

      @thorough
      Examples: More of them
        | holder                      | hold                                                     |
        | a cycle that its object has | x.other, other.ref = other, ref                          |
        | a cycle that has its object | other.x, other.ref, x.me = x, ref, None                  |
        | a tuple in a dict           | x.ref = {0: (ref,)}                                      |
        | a suspended generator       | x.steps = (lambda *held: (yield))(x, ref); next(x.steps) |

    @id:late-death
    Scenario: The object dies only while the garbage is being cleared
      A finaliser hands the object to the garbage, so the collector never saw that it was doomed.

      When this Python runs:
        """
        need_finalisers()
        gc.disable()
        log, box = [], [watched(Instance())]

        class Taking(Instance):
            def __del__(self): self.taken = box.pop()

        first = Taking()
        first.me, first.second = first, in_a_cycle(weakref.ref(box[0], log.append))
        del first
        """
      Then in Python, "survivors(), log" is ([], [])

  @WEAK-4 @detail
  Rule: No weak reference gives out an object that the collector has begun to clear

    Background:
      Given this Python runs:
        """
        need_finalisers()
        gc.disable()
        reads, given = [], []

        class Spy:
            "When it dies, its holder is being taken apart. It then tries each weak reference."
            def __del__(self):
                given.append(sum(read() is not None for read in reads))
        """

    @id:during-clearing
    Scenario Outline: <reference> that is made <when>
      The finalisers of a cycle give each member a spy. The collector has not seen the spies, so
      they die only once it clears the cycle.

      When this Python runs:
        """
        def through(proxy): return lambda: None if attempt(getattr, proxy, "next") == "ReferenceError" else True
        def first_of(weak): return lambda: next(iter(weak), None)
        def refer(x): reads.append(<read>)
        def never(x): pass

        def finalise(member):
            member.spy = Spy()
            <late>(member.next)

        class Member(Instance): __del__ = <method>
        def steps(member):
            try: yield
            finally: <closing>(member)

        ring = [Member() for _ in range(4)]
        for member, following in zip(ring, ring[1:] + ring):
            member.next, member.steps = following, steps(member)
            next(member.steps)
            <early>(member)
        del ring, member, following
        gc.collect()
        """
      Then in Python, "len(reads), given" is (4, [0, 0, 0, 0])

      Examples:
        | reference   | when           | read                      | early | late  | method   | closing |
        | A reference | beforehand     | weakref.ref(x)            | refer | never | finalise | never   |
        | A proxy     | beforehand     | through(weakref.proxy(x)) | refer | never | finalise | never   |
        | A reference | by a finaliser | weakref.ref(x)            | never | refer | finalise | never   |

      @thorough
      Examples: More of them
        | reference                   | when           | read                           | early | late  | method   | closing  |
        | A reference with a callback | by a finaliser | weakref.ref(x, id)             | never | refer | finalise | never    |
        | A proxy                     | by a finaliser | through(weakref.proxy(x))      | never | refer | finalise | never    |
        | A weak set                  | by a finaliser | first_of(weakref.WeakSet([x])) | never | refer | finalise | never    |
        | A reference                 | by a generator | weakref.ref(x)                 | never | refer | never    | finalise |

    @id:during-release
    Scenario Outline: <holder> is being released
      No collector is needed for this: an object whose count is zero is past saving.

      When this Python runs:
        """
        from sys import getrefcount  # Without counts, there is nothing to see.
        make = define("def make(spy)", '''<make>''')
        x = make(Spy())
        reads += [weakref.ref(x), weakref.ref(x, id)]
        del x
        collect_until(lambda: given)
        """
      Then in Python, "given" is [0]

      Examples:
        | holder               | make                                    |
        | An instance          | return Instance(spy=spy)                |
        | A list of a subclass | return type("Made", (list,), {})([spy]) |

      @thorough
      Examples: More of them
        | holder                                     | make                                                                                              |
        | A set                                      | return {spy}                                                                                      |
        | A function                                 | return lambda spy=spy: 0                                                                          |
        | A generator                                | return (lambda spy: (yield))(spy)                                                                 |
        | A bound method                             | return fail.__get__(spy)                                                                          |
        | A deque                                    | from collections import deque\nreturn deque([spy])                                                |
        | A partial function                         | from functools import partial\nreturn partial(fail, spy)                                          |
        | A thread's local store                     | from threading import local\nx = local()\nx.spy = spy\nreturn x                                   |
        | An object that refers to itself as it dies | class Late(Instance):\n  def __del__(self): reads.append(weakref.ref(self))\nreturn Late(spy=spy) |

    @id:deep-nest
    Scenario: The release of a deep nest is put off, and its weak references still give nothing
      A runtime sets aside what lies too deep for its stack, and frees it a little later.

      When this Python runs:
        """
        from sys import getrefcount  # Without counts, there is nothing to see.

        class Reading:
            "It dies after the link that it stands beside."
            def __init__(self, link): self.link = weakref.ref(link)
            def __del__(self): given.append(self.link() is not None)

        class Link: __slots__ = ("a", "b", "__weakref__")
        link = Link()
        for _ in range(3000):
            outer = Link()
            outer.a, outer.b = link, Reading(link)
            link = outer
        del link, outer
        """
      Then in Python, "len(given), sum(given)" is (3000, 0)
