@python @edition-2
Feature: Finalisers that come back to their container, in real programs
  When a container gives up an object, the object's finaliser runs in the middle of that operation.
  The container has to be in order by then: it no longer shows the object, and it survives being
  read, emptied or filled. A runtime that gets this wrong uses freed memory, so it may crash here.

  Background:
    Given the observing tools are loaded

  @GC-25 @language
  Rule: The finalisers of a cycle find it and all that it reaches whole and working, and the cycle is then freed

    @thorough @id:evicted
    Scenario Outline: <container> is <changed>
      The finalisers take turns to do nothing but read the container, to repeat the operation, to
      fill the container again, and to collect. Every object must be finalised once.

      When this Python runs:
        """
        need_finalisers()
        made, finalised, stale, acting = [], [], [], []

        class Item:
            def __init__(self):
                self.number = len(made)
                made.append(self.number)
            def __del__(self):
                finalised.append(self.number)
                if acting:
                    act, c = acting.pop()
                    stale.extend(each.number for each in read(c) if type(each) is Item and each.number in finalised)
                    attempt(act, c)
                    reuse_freed_memory()

        new = define("def new()", '''<new>''')
        fill = define("def fill(c)", '''for name in "abc": <fill>''')
        change = define("def change(c)", '''<change>''')
        def read(c): return [<read>]

        for act in [read, change, fill, lambda c: [change(c), fill(c)], lambda c: gc.collect()]:
            c = new()
            fill(c)
            acting.append((act, c))
            attempt(change, c)
            collect_until(lambda: not acting)
            acted = not acting
            read(c)
            acting.clear()
            attempt(change, c)
            if not acted: break
        del c
        collect_until(lambda: len(finalised) >= len(made))
        """
      Then in Python, "acted, stale" is (True, [])
      And in Python, "sorted(finalised) == made" is True

      Examples: Containers
        | container          | changed                | new                                                                      | fill                      | change                     | read                      |
        | A list             | cleared                | return []                                                                | c.append(Item())          | c.clear()                  | *c                        |
        | A list             | stored into            | return []                                                                | c.append(Item())          | c[0] = 0                   | *c                        |
        | A list             | cut                    | return []                                                                | c.append(Item())          | del c[1:]                  | *c                        |
        | A list             | cut in steps           | return []                                                                | c.append(Item())          | del c[::2]                 | *c                        |
        | A list             | stored into in steps   | return []                                                                | c.append(Item())          | c[::2] = [0] * len(c[::2]) | *c                        |
        | A list             | multiplied by zero     | return []                                                                | c.append(Item())          | c *= 0                     | *c                        |
        | A list             | initialised again      | return []                                                                | c.append(Item())          | c.__init__([0])            | *c                        |
        | A dict             | cleared                | return {}                                                                | c[name] = Item()          | c.clear()                  | *c.values()               |
        | A dict             | stored into            | return {}                                                                | c[name] = Item()          | c["a"] = 0                 | *c.values()               |
        | A dict             | updated                | return {}                                                                | c[name] = Item()          | c.update(a=0, b=0, z=0)    | *c.values()               |
        | A dict             | deleted from           | return {}                                                                | c[Item()] = Item()        | del c[next(iter(c))]       | *c, *c.values()           |
        | A set              | cleared                | return set()                                                             | c.add(Item())             | c.clear()                  | *c                        |
        | A set              | intersected            | return set()                                                             | c.add(Item())             | c &= {0}                   | *c                        |
        | A set              | subtracted from itself | return set()                                                             | c.add(Item())             | c -= c                     | *c                        |
        | A deque            | cleared                | from collections import deque\nreturn deque()                            | c.append(Item())          | c.clear()                  | *c                        |
        | A deque            | pushed past its limit  | from collections import deque\nreturn deque(maxlen=3)                    | c.append(Item())          | c.extendleft([0, 0])       | *c                        |
        | A deque            | deleted from           | from collections import deque\nreturn deque()                            | c.append(Item())          | del c[1]                   | *c                        |
        | An ordered dict    | cleared                | from collections import OrderedDict\nreturn OrderedDict()                | c[name] = Item()          | c.clear()                  | *c.values()               |
        | An ordered dict    | deleted from           | from collections import OrderedDict\nreturn OrderedDict()                | c[name] = Item()          | del c["b"]                 | *c.values()               |
        | An XML element     | cleared                | from xml.etree.ElementTree import Element\nreturn Element("a")           | c.append(type(c)(Item())) | c.clear()                  | *[each.tag for each in c] |
        | A function's cache | cleared                | from functools import lru_cache\nreturn lru_cache(3)(lambda key: Item()) | c(object())               | c.cache_clear()            | c.cache_info()            |
        | A function's cache | pushed past its limit  | from functools import lru_cache\nreturn lru_cache(3)(lambda key: Item()) | c(object())               | c(object())                | c.cache_info()            |

      Examples: Attributes and variables
        | container              | changed              | new                                                        | fill                                                          | change                                      | read                                                       |
        | An instance            | stored into          | return type("Made", (), {})()                              | setattr(c, name, Item())                                      | c.a = 0                                     | getattr(c, "a", 0), getattr(c, "b", 0)                     |
        | An instance            | deleted from         | return type("Made", (), {})()                              | setattr(c, name, Item())                                      | del c.a                                     | getattr(c, "a", 0), getattr(c, "b", 0)                     |
        | An instance            | given another dict   | return type("Made", (), {})()                              | setattr(c, name, Item())                                      | c.__dict__ = {}                             | getattr(c, "a", 0), getattr(c, "b", 0)                     |
        | An instance's dict     | cleared              | return type("Made", (), {})()                              | setattr(c, name, Item())                                      | vars(c).clear()                             | getattr(c, "a", 0), *vars(c).values()                      |
        | An instance's dict     | updated              | return type("Made", (), {})()                              | setattr(c, name, Item())                                      | vars(c).update({"a": 0, 0: 0})              | getattr(c, "a", 0), *vars(c).values()                      |
        | An instance with slots | stored into          | return type("Made", (), {"__slots__": tuple("abc")})()     | setattr(c, name, Item())                                      | c.a = 0                                     | c.a, c.b                                                   |
        | A class                | stored into          | return type("Made", (), {})                                | setattr(c, name, Item()), getattr(c, name)                    | c.a = 0                                     | c.a, c().a                                                 |
        | A class                | deleted from         | return type("Made", (), {})                                | setattr(c, name, Item()), getattr(c, name)                    | del c.a                                     | getattr(c, "a", 0)                                         |
        | A module               | deleted from         | return type(sys)("made")                                   | setattr(c, name, Item())                                      | del c.a                                     | *vars(c).values()                                          |
        | A thread's local store | stored into          | from threading import local\nreturn local()                | setattr(c, name, Item())                                      | c.a = 0                                     | *vars(c).values()                                          |
        | A cell                 | stored into          | return (lambda a: lambda: a)(0).__closure__[0]             | c.cell_contents = Item()                                      | c.cell_contents = 0                         | c.cell_contents                                            |
        | A function             | given other defaults | return lambda a=0: a                                       | c.__defaults__ = (Item(),)                                    | c.__defaults__ = (0,)                       | c()                                                        |
        | An exception           | initialised again    | return StopIteration()                                     | c.__init__(Item())                                            | c.__init__()                                | c.value, *c.args                                           |
        | A context variable     | set                  | from contextvars import ContextVar\nreturn ContextVar("c") | c.set(Item())                                                 | c.set(0)                                    | c.get()                                                    |
        | A partial function     | given another state  | from functools import partial\nreturn partial(id)          | c.__setstate__((id, (Item(),), None, None))                   | c.__setstate__((id, (), None, None))        | *c.args                                                    |
        | A finished frame       | cleared              | from sys import _getframe\nreturn []                       | c.append((lambda a, b: sys._getframe())(Item(), Item()))      | for frame in c[:]: frame.clear()            | *[each for frame in c for each in gc.get_referents(frame)] |
        | A suspended generator  | closed               | return []                                                  | c.append((lambda a, b: (yield))(Item(), Item())), next(c[-1]) | for steps in c[:]: steps.close()            | *[each for steps in c for each in gc.get_referents(steps)] |
        | A new generator        | closed               | return []                                                  | c.append((lambda a, b: (yield))(Item(), Item()))              | for steps in c[:]: steps.close(), c.clear() | *[each for steps in c for each in gc.get_referents(steps)] |
