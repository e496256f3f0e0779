@python @edition-2
Feature: What a program makes can die, in real programs
  Making an object immortal, or keeping it in a cache, is an easy way to make it fast or safe to
  share. A program that keeps making such objects then grows without end.

  Background:
    Given the observing tools are loaded

  @IMM-4 @detail
  Rule: Whatever a program makes at run time can die again

    @id:made
    Scenario Outline: <object> dies after it was used
      The source runs in a module of its own, and binds x. The code that uses x runs until it is
      hot, and stays. This is done with one thread, and with a second that makes x or uses it.

      When this Python runs:
        """
        def make():
            module = type(sys)("made")
            exec('''<source>''', vars(module), vars(module))
            return vars(module).pop("x", module)

        def use(x):
            for _ in range(100): <use>

        use(watched(make(), "one thread"))
        alone = survivors()
        with Worker() as worker:
            use(watched(worker.call(make), "made on a second thread"))
            worker.call(use, watched(make(), "used on a second thread"))
            held = watched(make(), "held")
            shared = survivors()
        del held
        """
      Then in Python, "alone, shared, survivors()" is ([], ['held'], [])

      Examples:
        | object             | source                                     | use       |
        | A class            | class x:\n  def __init__(self): self.a = 0 | x().a     |
        | A class with slots | class x: __slots__ = ("a",)                | x().a = 0 |

      @thorough
      Examples: More of them
        | object                    | source                                                                      | use                                                    |
        | A subclass                | class A:\n  def f(self): pass\nclass x(A):\n  def f(self): super().f()      | x().f()                                                |
        | A metaclass               | class x(type): pass                                                         | x("A", (), {})                                         |
        | An exception class        | class x(Exception): pass                                                    | isinstance(x(), x)                                     |
        | A class with operators    | class x:\n  __getitem__ = __add__ = lambda a, b: 0                          | x()[0], x() + 0                                        |
        | An abstract class         | import abc\nclass x(abc.ABC): pass                                          | isinstance(0, x)                                       |
        | A generic class           | class x[T]: pass                                                            | x.__type_params__                                      |
        | A named tuple             | import collections\nx = collections.namedtuple("x", "a")                    | x(0).a                                                 |
        | A function                | def x(a=0): return a                                                        | x()                                                    |
        | An annotated function     | def x(a: int = 0): pass                                                     | x.__annotations__                                      |
        | A closure                 | x = (lambda a: lambda: a)(0)                                                | x()                                                    |
        | A method                  | class A:\n  def f(self): pass\nx = A.f\nx.owner = A                         | x.owner().f()                                          |
        | A class method            | class A:\n  @classmethod\n  def f(cls): pass\nx = A.f.__func__\nx.owner = A | x.owner.f()                                            |
        | A generator function      | def x(): yield                                                              | list(x())                                              |
        | A code object             | x = compile("len('ab')", "made", "eval")                                    | eval(x)                                                |
        | A function's code         | x = (lambda: 0).__code__.replace(co_name="made")                            | type(use)(x, {})()                                     |
        | A constant of some code   | class A: pass\nx = A()                                                      | eval((lambda: 0.5).__code__.replace(co_consts=(x, x))) |
        | A module                  | a = 0\ndef f(): return a                                                    | x.a, x.f()                                             |
        | A module's global         | class A: pass\nx = a = A()\nx.f = lambda: a                                 | x.f()                                                  |
        | A class's attribute       | class A: pass\nx = A.a = A()                                                | x.a, type(x).a                                         |
        | A native function         | x = [].copy                                                                 | x()                                                    |
        | An enumeration            | import enum\nclass x(enum.Enum): A = 0                                      | x(0).name                                              |
        | A data class              | import dataclasses\n@dataclasses.dataclass\nclass x: a: int = 0             | x() == x()                                             |
        | A class with a finaliser  | class x:\n  def __del__(self): pass                                         | x()                                                    |
        | A class of a native base  | class x(dict):\n  def __missing__(self, key): pass                          | x()[0]                                                 |
        | A class that was matched  | class x: __match_args__ = ()                                                | isinstance(0, (x, int)), issubclass(int, x)            |
        | A class that was copied   | class x: __slots__ = ("a",)                                                 | __import__("copy").copy(x())                           |
        | A descriptor              | class A: __slots__ = ("a",)\nclass P(property): pass\nx = A.p = P(id)       | x.fget                                                 |
        | A class with a type alias | class x:\n  type A[T] = list[T]                                             | x.A.__value__                                          |
        | A coroutine function      | async def x(): pass                                                         | attempt(x().send, None)                                |
        | A default value           | class A: pass\nx = A()\nx.f = lambda a=x, *, b=x: 0                         | x.f()                                                  |

    @thorough @id:replaced
    Scenario Outline: <object> dies once it is replaced, though its owner lives on
      Hot code and the lookup caches remember what they found, and must not keep it.

      When this Python runs:
        """
        class Root: pass
        class Owner(Root): pass
        owner, module = Owner(), type(sys)("made")
        def put(x): <put>
        def use():
            for _ in range(100): <use>
        def function(): return eval("lambda *others: None", {})
        def kind(): return type("Made", (), {"f": function()})

        for label, call in [("one thread", lambda use: use()), ("two threads", on_another_thread)]:
            put(watched(<make>(), label))
            use(), call(use)
            held = label in survivors()
            put(<make>())
            kept = survivors()
            if kept or not held: break
        """
      Then in Python, "held, kept" is (True, [])

      Examples:
        | object              | make     | put                         | use              |
        | A method            | function | Owner.f = x                 | owner.f()        |
        | A base's method     | function | Root.f = x                  | owner.f()        |
        | A constructor       | function | Owner.__init__ = x          | Owner()          |
        | A subscript method  | function | Owner.__getitem__ = x       | owner[0]         |
        | An attribute hook   | function | Owner.__getattr__ = x       | owner.missing    |
        | A property's getter | function | Owner.f = property(x)       | owner.f          |
        | A global            | function | globals()["f"] = x          | f()              |
        | A module's class    | kind     | module.f = x                | module.f()       |
        | An instance's class | kind     | owner.__class__ = x         | owner.f()        |
        | A base class        | kind     | Owner.__bases__ = (Root, x) | owner.f()        |
        | A class's attribute | Instance | Owner.a = x                 | owner.a, Owner.a |

    @id:no-blocks-left
    Scenario Outline: <objects> leave no blocks behind
      These take no weak reference, so the allocator's blocks are counted. A thousand are made, each
      with a number of its own, after a first thousand that fill any cache.

      When this Python runs:
        """
        make = define("def make(n, name)", '''<make>''')
        def thousand(start):
            return [make(n, "made_%d_%d" % (id(make), n)) for n in range(start, start + 1000)]

        thousand(1000)
        before = blocks()
        kept = thousand(2000)
        held = blocks() - before
        del kept
        left = blocks() - before
        """
      Then in Python, "held" is at least 800
      And in Python, "left" is at most 200

      Examples:
        | objects             | make                                       |
        | Numbers and strings | return n << 70, n / 7, name, name.encode() |
        | Interned strings    | return sys.intern(name)                    |

      @thorough
      Examples: More of them
        | objects                             | make                                                                                                                                                                               |
        | Names of attributes                 | return Instance(**{name: 0})                                                                                                                                                       |
        | Names that were looked up           | hasattr(Instance, name), hasattr(Instance(), name)\nreturn name                                                                                                                    |
        | Keywords of calls                   | return (lambda **named: named)(**{name: 0})                                                                                                                                        |
        | Classes                             | return type(name, (Instance,), {"f": lambda self: 0})()                                                                                                                            |
        | Names of class attributes           | x = type("Made", (), {})\nsetattr(x, name, 0)\nreturn x                                                                                                                            |
        | Modules                             | return type(sys)(name)                                                                                                                                                             |
        | Compiled functions                  | return eval("lambda a: [b for b in a]")                                                                                                                                            |
        | Compiled numbers                    | return eval("lambda: (%d, %d.5)" % (n, n))                                                                                                                                         |
        | Compiled sentences                  | return eval("lambda: 'it is %s'" % name)                                                                                                                                           |
        | Compiled words                      | return eval("lambda: '%s'" % name)                                                                                                                                                 |
        | Compiled names                      | return eval("lambda: " + name)                                                                                                                                                     |
        | Names of compiled files             | return compile("0", name, "eval")                                                                                                                                                  |
        | Strings that were unmarshalled      | import marshal\nreturn marshal.loads(marshal.dumps(name))                                                                                                                          |
        | Names that were unpickled           | import argparse, pickle\nreturn pickle.loads(pickle.dumps(argparse.Namespace(**{name: 0})))                                                                                        |
        | Keys that were read from JSON       | import json\nreturn json.loads('{"%s": 0}' % name)                                                                                                                                 |
        | Names in attribute getters          | import operator\nreturn operator.attrgetter(name), operator.methodcaller(name)                                                                                                     |
        | Syntax trees                        | import ast\nreturn ast.parse("a.b(%d)" % n)                                                                                                                                        |
        | Traced functions                    | x = eval("lambda: 0")\nsys.settrace(lambda *_: None)\nx()\nsys.settrace(None)\nreturn x                                                                                            |
        | Context variables                   | import contextvars\nx = contextvars.ContextVar(name)\nx.reset(x.set(0))\nreturn x                                                                                                  |
        | Subclasses' copies of cached values | make.kinds = getattr(make, "kinds", 0) or [(type("Made", (type(x),), {}), x) for x in [0, 7, -5, "", "a", b"", b"a", (), frozenset()]]\nreturn [kind(x) for kind, x in make.kinds] |
        | Numbers made from cached values     | return [-(n % 250 + 6), ~(n % 250 + 5), n % 7 + 5000, (n % 7 + 1) << 40, float(n % 7)]                                                                                             |
        | Weak references to immortal objects | return weakref.ref(int, id), weakref.proxy(len, id)                                                                                                                                |
        | Subclasses of immortal classes      | return type("Made", (int,), {})                                                                                                                                                    |
        | Classes with slots                  | return type("Made", (), {"__slots__": ("a", "b")})                                                                                                                                 |
        | Classes whose methods were changed  | x = type("Made", (), {})\ny = [type("Made", (x,), {}) for _ in range(n % 50 or 1)][:1]\nx.__add__ = x.__len__ = fail\nreturn x, y                                                  |
        | Classes that were renamed           | x = type("Made", (), {})\nx.__name__ = x.__qualname__ = x.__doc__ = name\nreturn x                                                                                                 |
        | Functions that were renamed         | x = lambda: 0\nx.__name__ = x.__qualname__ = name\nreturn x                                                                                                                        |
        | Hot functions                       | x = eval("lambda a: a + 1")\nfor _ in range(20): x(n)\nreturn x                                                                                                                    |
        | Functions that were inspected       | x = eval("lambda a: lambda: a").__code__\nreturn x, x.co_code, x.co_varnames, x.co_cellvars, list(getattr(x, "co_lines", list)())                                                  |
        | Code with odd constants             | return (lambda: 0).__code__.replace(co_consts=(None, [n], Instance()))                                                                                                             |
        | Keys of module dicts                | x = type(sys)("made")\nvars(x)[name] = 0\nreturn x                                                                                                                                 |
        | Parts of paths                      | import pathlib\nreturn pathlib.PurePosixPath("a", name).parts                                                                                                                      |
        | Strings with a cached encoding      | x = name + chr(300)\nattempt(getattr, Instance, x), attempt(type, x, (), {})\nreturn x                                                                                             |
