"""Derives further holders from one, through the protocols that it offers.

Each is a case: the source of a function, so that a failure's script can repeat it. One that
raises an exception is passed over, so a variation may propose more than a holder can do.
"""

from __future__ import annotations

import textwrap
import types

from . import callbacks, paths, places, refusals, rewriting

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable, Iterator

    from .subject import Subject

_OTHER = "held = HOLDER(new_marked())"
_VIEWS = ("held", "held.keys()", "held.values()", "held.items()")

_COPIES = (
    "copy.copy(held)",
    "held.copy()",
    "type(held)(held)",
    "held[:]",
    "held[::-1]",
    "held + held",
    "held * 2",
    "held | held",
    "held & held",
    "held.__replace__()",
    "held.__reduce_ex__(2)",
)

_USES = (
    "repr(held)",
    "str(held)",
    "hash(held)",
    "dir(held)",
    "len(held)",
    "held.__sizeof__()",
    "held == twin",
    "held < twin",
    "held.__contains__(x)",
    "held[0]",
    "held[x]",
    "held()",
    "held(x)",
    "held(x, key=x)",
    "next(held)",
    "list(itertools.islice(held, 9))",
    "held.__length_hint__()",
    "held.send(None)",
    "held.throw(Interruption(x))",
    "held.__get__(x, type(x))",
    "held.index(x)",
    "held.count(x)",
    "held.remove(x)",
    "held.pop()",
    "held.popitem()",
    "held.clear()",
    "held.update(twin)",
    "held.extend(twin)",
    "held - twin",
    "held ^ twin",
    "held.__getstate__()",
    "copy.deepcopy(held)",
    "pickle.dumps(held)",
    *_COPIES,
)

# Calls of a holder's methods. TWIN is a second holder of the same object.
_METHOD_CALLS = """
__repr__() __str__() __hash__() __next__() __iter__() __reduce__() __call__(x) __init__(x)
__eq__(TWIN) __lt__(TWIN) __add__(TWIN) __sub__(TWIN) __or__(TWIN) __and__(TWIN) __xor__(TWIN)
__contains__(x) __getitem__(0) __getitem__(x) __delitem__(0) __delitem__(x) __mul__(2)
__setitem__(0,x) __setitem__(x,x) index(x) find(x) count(x) get(x) remove(x) discard(x) add(x)
append(x) insert(0,x) pop() pop(x) popitem() setdefault(x,x) clear() copy() sort() send(x)
extend([x,x]) extend(TWIN) update({x:x}) update(TWIN)
""".split()

# The methods of the object through which a holder calls back into Python.
_CALLBACKS = "__next__ __iter__ __call__ __hash__ __eq__ __lt__ __repr__ __getitem__ __len__"
_MORE_CALLBACKS = "__index__ __reduce_ex__ __str__ __format__ __fspath__ __contains__"

# Past the inline tables, the largest recycled tuple, a deque's block and a one-byte index.
_SIZES = (5, 21, 65, 260)
_ADDITIONS = ("held.append({})", "held.add({})", "held[{0}] = {0}", "held[str(id({0}))] = {0}")
_NATIVE_METHODS = (types.MethodDescriptorType, types.WrapperDescriptorType)
_OPERATIONS = "getitem setitem delitem contains add iadd sub mul mod and or ior xor format"
_OPERATORS = {f"__{name}__" for name in _OPERATIONS.split()}
# Their methods wait, reach outside, or store an object in the thread.
_LEFT_ALONE = ("contextvars", "ctypes", "lsprof", "queue", "socket", "thread")
_REMOVALS = ("held.remove({})", "del held[{}]")


def _case(*lines: str) -> str:
    return "def varied(x):\n" + textwrap.indent("\n".join(lines), "    ") + "\n"


def _attempt(statement: str) -> str:
    return "with contextlib.suppress(BaseException):\n" + textwrap.indent(statement, "    ")


def _from(*lines: str) -> str:
    return _case("held = HOLDER(x)", *lines)


def _using(use: str, *lines: str) -> str:
    twin = ["twin = HOLDER(new_marked())"] if "twin" in use else []
    return _from(*twin, *lines, "return held")


def _offered(subject: Subject, expressions: tuple[str, ...]) -> list[str]:
    """Those that name no method which the holder lacks."""
    sample = subject.sample()
    return [
        each
        for each in expressions
        if not each.startswith("held.") or hasattr(sample, each[5:].split("(")[0])
    ]


def iterated(subject: Subject) -> Iterator[str]:
    for view in _offered(subject, _VIEWS):
        if view != "held":
            yield _from(f"return {view}")
        for start in (f"held = iter({view})", f"held = reversed({view})"):
            if not subject.can_safely(_from(start)):
                continue
            yield _from(start, "return held")
            yield _from(start, "return next(held)")
            # A collection untracks a result tuple that the iterator then fills again.
            for advance in ("gc.collect(0)", "next(held)\ngc.collect(0)"):
                yield _from(start, advance, "next(held)", "return held")
            yield _from(start, "list(itertools.islice(held, 9))", "return held")
            yield _from(start, "return list(itertools.islice(held, 9))")


def copied(subject: Subject) -> Iterator[str]:
    for copy in _offered(subject, _COPIES):
        if subject.can_safely(_from(copy)):
            yield _from(f"return {copy}")
            yield _from("gc.collect(0)", f"return {copy}")


def initialised_again(subject: Subject) -> Iterator[str]:
    for call in rewriting.constructions(subject):
        if getattr(call.kind, "__init__", None) is not object.__init__:
            yield call.replaced_by(f"KIT.initialised_twice({call.function}, {call.arguments})")
    sample = subject.sample()
    again = []
    if type(sample).__init__ is not object.__init__:
        again += ["held.__init__()", "held.__init__(x)", "held.__init__(*held.__reduce__()[1])"]
    if hasattr(sample, "__setstate__"):
        again += ["held.__setstate__(held.__reduce__()[2])", "held.__setstate__(x)"]
    for statement in again:
        yield _from(_attempt(statement), "return held")


def through_its_attributes(subject: Subject) -> Iterator[str]:
    sample = subject.sample()
    for name in [*paths.fields_of(sample), "extra"]:
        if name.isidentifier() and not (name.startswith("_") and name in _NOT_ITS_OWN):
            yield _from(f"return held.{name}")
            yield _from(f"held.{name}", "return held")
            yield _from(f"held.{name} = held.{name}", "return held")
            yield _from(f"del held.{name}", "return held")
            yield _case(_OTHER, f"held.{name} = x", f"held.{name} = x", "return held")
            yield _case(_OTHER, f"held.{name}['key'] = x", "return held")


# These lead to what many objects share, and a change to that would outlast the holder.
_NOT_ITS_OWN = ("__globals__", "__builtins__", "__objclass__")


def subclassed(subject: Subject) -> Iterator[str]:
    for call in rewriting.constructions(subject):
        plain = f"KIT.subclass_of({call.function})({call.arguments})"
        yield call.replaced_by(plain)
        yield call.replaced_by(f"KIT.subclass_of({call.function}, slots=True)({call.arguments})")
        yield call.replaced_by(f"KIT.kept_by_its_class({plain})")


def grown(subject: Subject) -> Iterator[str]:
    additions = [*_ADDITIONS, "setattr(held, 'field_%d' % id({0}), {0})"]
    for add in [] if subject.takes_addresses() else additions:
        if not subject.can(_from(add.format("7"))):
            continue
        for size in _SIZES:
            numbers = f"numbers = list(range(1000, {1000 + size}))"
            fill = f"{numbers}\nfor number in numbers:\n    {add.format('number')}"
            yield _from(fill, "return held")
            yield _case(_OTHER, fill, "gc.collect(0)", add.format("x"), "return held")
            for remove in _REMOVALS:
                empty = f"for number in numbers:\n    {remove.format('number')}"
                yield _from(fill, empty, "return held")


def made_after_a_collection(subject: Subject) -> Iterator[str]:
    yield from rewriting.with_between_statements(subject, "KIT.gc.collect()")
    yield _case(
        "thresholds = gc.get_threshold()",
        "gc.set_threshold(1, 1, 1)",
        "gc.enable()",
        "try:\n    return HOLDER(x)",
        "finally:\n    gc.disable()\n    gc.set_threshold(*thresholds)",
    )


def made_from_a_free_list(subject: Subject) -> Iterator[str]:
    # So many calls also leave the holder's code specialised, for what it was given then.
    for earlier in ("new_marked()", "7", "'text'"):
        spent = f"spent = [HOLDER({earlier}) for _ in range(12)]"
        yield _case(spent, "gc.collect(0)", "del spent", "return HOLDER(x)")


def holding_itself(subject: Subject) -> Iterator[str]:
    """Only the holder's own type can break such a cycle."""
    sample = subject.sample()
    links = [f"held.{name} = held" for name in paths.fields_of(sample) if name.isidentifier()]
    links += [add.format("held") for add in _ADDITIONS]
    if type(sample).__init__ is not object.__init__:
        links += ["held.__init__(held)", "held.__init__(held, x)"]
    for link in [*links, "held.extra = held"]:
        yield _from(link, "return held")


def used(subject: Subject) -> Iterator[str]:
    for use in _offered(subject, _USES):
        yield _using(use, _attempt(use))


def _native_callables(spelt: str, item: object) -> Iterator[str]:
    if issubclass(type(item), (type, types.BuiltinFunctionType)):
        if not spelt.endswith("held"):
            yield spelt
        return
    for kind in type(item).__mro__[:-1]:
        for name, member in vars(kind).items():
            public = name in _OPERATORS or not name.startswith("_")
            if public and isinstance(member, _NATIVE_METHODS):
                if kind.__module__.lstrip("_") not in _LEFT_ALONE:
                    yield f"{spelt}.{name}"


def called_in_every_way(subject: Subject) -> Iterator[str]:
    """Nobody knows what a user's methods do to files or servers, so those are left to explore."""
    if not subject.file.bundled:
        return
    sample = subject.sample()
    subjects = [("held", sample)]
    if type(sample) is tuple and len(sample) > 1 and type(sample[0]) is subject.marked_class:
        subjects = [(f"held[{index}]", each) for index, each in enumerate(sample)][1:]
    for spelt, item in subjects:
        for function in _native_callables(spelt, item):
            remark = f"  # {getattr(item, '__qualname__', type(item).__name__)}"
            call = f"call_in_every_way({function}, carriers_of(x))"
            yield _from(f"return held, {call}" + ("" if spelt == "held" else remark))


def with_its_result_used(subject: Subject) -> Iterator[str]:
    """Each method that takes no argument is called. As above, only for the kit's own subjects."""
    source = places.Source(subject)
    copies = callbacks.copies(subject, source) if subject.is_call else []
    yield source.edited(copies, ["KIT.excused"]) if copies else _case("drained(HOLDER(x))")
    sample = subject.sample()
    if subject.file.bundled and sample is not subject.sample():
        for method in _native_callables("held", sample):
            if "__" not in method and "poll" not in method and subject.can(_from(f"{method}()")):
                yield _from(f"drained({method}())")


def in_common_use(subject: Subject) -> Iterator[str]:
    """Each common method that the holder's type has in native code, as the last call of a case."""
    kind = type(subject.sample())
    for call in _METHOD_CALLS:
        name = call.partition("(")[0]
        method = getattr(kind, name, None)
        if method is not getattr(object, name, None) and type(method) is not types.FunctionType:
            yield _case(f"return HOLDER(x).{call.replace('TWIN', 'HOLDER(x)').replace(',', ', ')}")


def _callbacks(subject: Subject, use: str) -> Iterator[tuple[str, int]]:
    """The calls of the object's methods that a use brings about, up to three of each."""
    names = [
        name
        for name in f"{_CALLBACKS} {_MORE_CALLBACKS}".split()
        if callable(getattr(subject.marked_class, name, None))
        and any(name in vars(kind) for kind in subject.marked_class.__mro__)
    ]
    numbers = "(1, 2, 3)"
    seen: list[tuple[str, int]] = []
    listen = (
        "with contextlib.ExitStack() as stack, contextlib.suppress(BaseException):\n"
        f"    for call in itertools.product({names}, {numbers}):\n"
        "        stack.enter_context(on_call(x, *call, lambda call=call: seen.append(call)))\n"
        f"    {use}"
    )
    subject.can(_using(use, listen), seen=seen)
    return iter(sorted(set(seen)))


def _called_back(subject: Subject, action: str) -> Iterator[str]:
    making = "HOLDER(x)"
    for use in (making, *_offered(subject, _USES)):
        if subject.over_releases(_using(use, _attempt(use))):
            continue
        for name, number in _callbacks(subject, use):
            hook = f"with on_call(x, {name!r}, {number}, {action.format(use)}):\n    {use}"
            yield _using(use, _attempt(hook))


def entered_again(subject: Subject) -> Iterator[str]:
    return _called_back(subject, "lambda: {}")


def failing(subject: Subject) -> Iterator[str]:
    # The control: a call that undoes a registration keeps the object by failing, and rightly so.
    controls = enumerate(rewriting.with_a_call_left_out(subject))
    undoing = [number for number, source in controls if subject.leaks(source)]
    if not undoing:
        yield from _called_back(subject, "interrupt")
    yield from rewriting.with_wrong_arguments(subject, undoing)


def watched_as_it_dies(subject: Subject) -> Iterator[str]:
    yield _case("x.bystander = Collecting()", "return HOLDER(x)")
    # The registry of finalize keeps x until the weak reference's callback has run.
    yield _from(
        "held = None if held is x else held",
        "weakref.finalize(held, id, watched(Offspring()))",
        "return held",
    )
    yield _case("return in_a_thread(HOLDER, x)")


BY_NAME: dict[str, Callable[[Subject], Iterator[str]]] = {
    "iterated": iterated,
    "copied": copied,
    "initialised again": initialised_again,
    "through its attributes": through_its_attributes,
    "subclassed": subclassed,
    "grown": grown,
    "made after a collection": made_after_a_collection,
    "made from a free list": made_from_a_free_list,
    "holding itself": holding_itself,
    "used": used,
    "called in every way": called_in_every_way,
    "entered again": entered_again,
    "failing": failing,
    "watched as it dies": watched_as_it_dies,
    "given bad input": refusals.given_bad_input,
    "refused": refusals.refused,
    "with its result used": with_its_result_used,
    "in common use": in_common_use,
}
