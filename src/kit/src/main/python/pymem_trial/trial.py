"""Tries one holder, and says what it saw. The kit judges.

A case is the holder itself, or one of the holders that a variation derives from it. Observations
are text, with a line for each case and tabs between its fields.
"""

import contextlib
import functools
import gc
import importlib
import sys
import threading
import types
import warnings

from . import aids, journal, markers, paths

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable, Iterator

AS_WRITTEN = "as written"
_MODULE = "pymem_holders"
_ANY_HOLDER = "_pymem_holder"
_PAYLOAD = "payload"
_OURS_AND_THE_ARGUMENT = 2
_SPARE_REFERENCES = 16
_AIDS = {name: value for name, value in vars(aids).items() if not name.startswith("_")}

# By a holder's source, since every scenario of a holder asks.
_compiled: "dict[tuple[str, str], Any]" = {}
_markers: "dict[tuple[str, str, str], str]" = {}
_behaviours: "dict[tuple[str, str, str], str]" = {}
# By the number of modules, since an import is what adds one.
_native_classes: "dict[int, list[type]]" = {}
# More references than their object's count says, so releasing them would corrupt the heap.
_never_released: "list[object]" = []


def _compile(source: str, file: str) -> "Any":
    if (source, file) not in _compiled:
        _compiled[source, file] = compile(source, file, "exec")
    return _compiled[source, file]


@functools.lru_cache(500)
def _compile_case(source: str) -> "Any":
    return compile(source, "<variation>", "exec")


def _counts_move() -> bool:
    count = getattr(sys, "getrefcount", id)
    items: "list[object]" = [[]]
    before = count(items[0])
    items.append(items[0])
    return count(items[0]) == before + 1


COUNTS_REFERENCES = _counts_move()


def collect(generation: int = 2) -> None:
    journal.write("")
    gc.collect(generation) if COUNTS_REFERENCES else gc.collect()


def _leads(held: object, x: object) -> bool:
    try:
        return paths.search(held, x, paths.members_of)[0] is not None
    except BaseException:
        return False


class Case:
    def __init__(self, source: str, function: "Callable[[Any], Any]") -> None:
        self.source = source
        self.function = function
        self.x: "Any" = None
        self.held: "Any" = None
        self.kind: object = None
        self.address = 0
        self.was_never_held = False
        self.witness: "Any" = None
        self.watches: "list[Any]" = []


class Trial:
    def __init__(
        self, source: str, file: str, name: str, annotation: str, folders: "list[str]"
    ) -> None:
        self.source, self.name = source, name
        self._key = (source, name, annotation)
        self._search_first = folders
        self.is_users_own = bool(folders)
        self.cases: "list[Case]" = []
        self._others: "list[Case]" = []
        self._varied = self._refers_back = False
        self.over_releasing = ""
        # Pickling and dataclasses look a class's module up.
        sys.modules[_MODULE] = module = types.ModuleType(_MODULE)
        module.__file__ = file
        self.namespace = vars(module)
        with self.quietly():
            exec(_compile(source, file), self.namespace)
            self.holder: "Callable[[Any], Any]" = self.namespace[name]
            self._offer(_AIDS)
            if self._key not in _markers:
                _markers[self._key] = markers.source_for(annotation, self.namespace)
            self.marker_source = _markers[self._key]
            self.marked_class = self._define_marker()

    def _offer(self, names: "dict[str, object]") -> None:
        for name, value in names.items():
            self.namespace.setdefault(name, value)

    def _define_marker(self) -> type:
        exec(_compile(self.marker_source, "<marked object>"), self.namespace)
        kind: type = self.namespace["Marked"]
        return kind

    def native_classes(self) -> "list[type]":
        if len(sys.modules) not in _native_classes:
            _native_classes.clear()
            _native_classes[len(sys.modules)] = paths.native_classes()
        return _native_classes[len(sys.modules)]

    def new_marked(self) -> "Any":
        return self.namespace["new_marked"]()

    @contextlib.contextmanager
    def quietly(self) -> "Iterator[None]":
        """No collection starts by itself, and no report of a warning keeps an object."""
        hook, enabled = getattr(sys, "unraisablehook", None), gc.isenabled()
        thread_hook = getattr(threading, "excepthook", None)
        sys.unraisablehook = lambda report: None
        threading.excepthook = lambda report: None
        sys.path[:0] = self._search_first
        gc.disable()
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                yield
        finally:
            for folder in self._search_first:
                with contextlib.suppress(ValueError):
                    sys.path.remove(folder)
            sys.unraisablehook = hook  # type: ignore[assignment]
            threading.excepthook = thread_hook  # type: ignore[assignment]
            if enabled:
                gc.enable()
            aids.watches.clear()

    def behaviour(self) -> str:
        """What the holder as written does with its object: keeps, drops, or returns None."""
        if self._key not in _behaviours:
            case = Case("", self.holder)
            with self.quietly():
                self._give(case)
                case.x = None
                collect()
                kept = "keeps" if self._keeps(case) else "drops"
                _behaviours[self._key] = "returns None" if case.held is None else kept
                case.held = None
        return _behaviours[self._key]

    def prepare_variations(self) -> None:
        """Gets what they need, which each isolated copy would otherwise get for itself."""
        names = ("copy", "itertools", "pickle")
        self._offer({name: importlib.import_module(name) for name in names})
        self._variations = importlib.import_module(".variations", __package__).BY_NAME
        if COUNTS_REFERENCES:
            importlib.import_module(".repeating", __package__)
            self.native_classes()

    def vary(self, variation: str) -> int:
        self._varied = variation != AS_WRITTEN
        self.cases = [Case("", self.holder)]
        if self._varied:
            with self.quietly():
                sources = dict.fromkeys(self._variations[variation](self))
                self.cases = [Case(source, self._define(source)) for source in sources]
        return len(self.cases)

    def take(self, source: str) -> None:
        """Goes on with another function `holder`, in the same module."""
        exec(compile(source, "<holder>", "exec"), self.namespace)
        self.holder, self.marked_class = self.namespace["holder"], self.namespace["Marked"]
        self.vary(AS_WRITTEN)

    def _define(self, source: str) -> "Any":
        # Most cases differ from another holder's only in the name that they start by calling.
        start = "def varied(x):\n    held = {}(x)\n"
        own = start.format(self.name)
        if source.startswith(own):
            source = start.format(_ANY_HOLDER) + source[len(own) :]
            self.namespace[_ANY_HOLDER] = self.holder
        exec(_compile_case(source), self.namespace)
        return self.namespace.pop("varied")

    def sample(self) -> "Any":
        return self.holder(self.new_marked())

    def can(self, source: str, **variables: object) -> bool:
        """Whether a varied holder runs to its end."""
        self.namespace.update(variables)
        journal.write(source)
        try:
            self._define(source)(self.new_marked())
        except BaseException:
            return False
        return True

    def can_safely(self, source: str) -> bool:
        """As `can`, but a case that drops a reference which it does not own is noted instead."""
        if not COUNTS_REFERENCES:
            return self.can(source)
        journal.write(source)
        x = self.new_marked()
        spares = [x] * _SPARE_REFERENCES
        before = sys.getrefcount(x)
        ran = False
        with contextlib.suppress(BaseException):
            self._define(source)(x)
            ran = True
        if sys.getrefcount(x) < before:
            _never_released.append(spares)
            self.over_releasing = self.over_releasing or source
            return False
        return ran

    def _give(self, case: Case) -> None:
        journal.write(case.source)
        aids.watches.clear()
        case.x, case.was_never_held = self.new_marked(), False
        case.x.witness.payload = [_PAYLOAD]
        case.kind, case.address, case.witness = type(case.x), id(case.x), aids.watches[0]
        case.held = case.function(case.x)
        case.watches = aids.watches[:]

    def each(self, action: "Callable[[Case], None]") -> int:
        """Acts on every case, drops the derived ones that raise, and counts the rest."""
        with self.quietly():
            for case in self.cases[:]:
                try:
                    action(case)
                except BaseException:
                    if not self._varied:
                        raise
                    case.x = case.held = None
                    self.cases.remove(case)
        return len(self.cases)

    def give(self, refer_back: bool) -> int:
        def give_one(case: Case) -> None:
            self._give(case)
            if refer_back:
                case.x.holder = case.held

        self._refers_back = refer_back
        return self.each(give_one)

    def let_go_of_object(self) -> None:
        with self.quietly():
            for case in self.cases:
                # Whether a case holds its object can vary by call, as the first item of a set does.
                if COUNTS_REFERENCES and sys.getrefcount(case.x) <= _OURS_AND_THE_ARGUMENT:
                    case.was_never_held = not _leads(case.held, case.x)
                case.x = None

    def let_go_of_holder(self, in_a_cycle: bool) -> None:
        with self.quietly():
            for case in self.cases:
                journal.write(case.source)
                if in_a_cycle:
                    cycle = [case.held]
                    cycle.append(cycle)
                case.held = cycle = []

    def _shows_path(self, case: Case) -> bool:
        """Whether there is a way from a new holder to its object."""
        x = self.new_marked()
        try:
            return _leads(case.function(x), x)
        except BaseException:
            return False

    def _keeps(self, case: Case) -> bool:
        return case.witness() is not None or (COUNTS_REFERENCES and self._shows_path(case))

    def keep_those_that_hold(self) -> int:
        """Collects, drops the cases whose object died before its holder, and counts the rest."""
        with self.quietly():
            collect()
            for case in self.cases[:]:
                if case.witness() is None:
                    case.held = None
                    self.cases.remove(case)
        return len(self.cases)

    def _alive(self, cases: "list[Case]") -> "list[int]":
        # A collection clears weak references before it frees, and may then fail to free.
        listed = gc.get_objects() if COUNTS_REFERENCES else []
        kinds = {id(case.kind) for case in cases}
        addresses = {id(each) for each in listed if id(type(each)) in kinds}
        latest = {case.address: case for case in cases}
        return [
            number
            for number, case in enumerate(cases)
            if any(watch() is not None for watch in case.watches)
            or (case.address in addresses and latest[case.address] is case)
        ]

    def survivors(self) -> str:
        """Collects once, and gives the numbers of the cases that have an object left."""
        with self.quietly():
            collect()
            return "\n".join(map(str, self._alive(self.cases)))

    def displace(self, number: int, times: int) -> None:
        """Takes other objects through a case's life, up to the end that `others_alive` makes."""
        others = [Case("", self.cases[number].function) for _ in range(times)]
        is_first = not self._others
        self._others += others
        with self.quietly(), contextlib.suppress(BaseException):
            if is_first:
                self._define_marker()
            for other in others:
                self._give(other)
                if self._refers_back:
                    other.x.holder = other.held
                other.x = None
                other.held = other.held if self._refers_back else None

    def others_alive(self) -> int:
        """Lets go of what `displace` has made, collects, and counts the objects that are left."""
        others, self._others = self._others, []
        with self.quietly():
            collect()
            for other in others:
                other.x = other.held = None
            collect()
        return len(self._alive(others))

    def damage(self, generation: int) -> str:
        """Collects, and gives each case whose object is not as it was, and what became of it."""

        def hold(cases: "list[Case]") -> None:
            # In a local variable, which the collector cannot reach from anything that it tracks.
            if not cases:
                return collect(generation)
            x, cases[0].x = cases[0].x, None
            hold(cases[1:])
            cases[0].x = x

        # Without counts there is one kind of collection, and each takes the whole heap.
        if generation and not COUNTS_REFERENCES:
            return ""
        with self.quietly():
            hold(self.cases)
            found = [(number, self._state(case)) for number, case in enumerate(self.cases)]
        return "\n".join(f"{number}\t{state}" for number, state in found if state)

    def _state(self, case: Case) -> str:
        witness = case.witness()
        if case.was_never_held:
            return ""
        if witness is None:
            return "cleared" if case.x is not None or self._keeps(case) else ""
        return "" if getattr(witness, "payload", None) == [_PAYLOAD] else "emptied"

    def keep_those_that_reach(self) -> int:
        """Drops the cases that neither keep their object nor show the collector a way to it."""

        def check(case: Case) -> None:
            trial_run = Case(case.source, case.function)
            self._give(trial_run)
            trial_run.x = None
            collect()
            if not self._keeps(trial_run):
                raise LookupError

        return self.each(check) if self._varied else len(self.cases)

    def _leaks(self, case: Case, collections: int) -> bool:
        self._give(case)
        case.x = case.held = None
        for _ in range(collections):
            collect()
        return case.witness() is not None

    def leaks(self, source: str) -> bool:
        """Whether a varied holder that catches its exceptions leaves its object alive."""
        return self._leaks(Case(source, self._define(source)), 2)

    def leaks_without_cycle(self, number: int) -> bool:
        with self.quietly():
            return self._leaks(Case("", self.cases[number].function), 4)

    def was_found_dead(self, number: int) -> bool:
        """Whether a collection has cleared the weak references to all that the case made."""
        return all(watch() is None for watch in self.cases[number].watches)

    def try_each_alone(self) -> None:
        """Takes each case through its whole life, so that the journal names one that crashes."""
        with self.quietly():
            for case in self.cases:
                with contextlib.suppress(BaseException):
                    self._give(case)
                    case.x.holder = case.held
                case.x = case.held = None
                gc.collect()

    def where_lost(self, number: int) -> str:
        if not COUNTS_REFERENCES:
            return ""
        with self.quietly():
            x = self.new_marked()
            before = sys.getrefcount(x)
            held = self.cases[number].function(x)
            collect()
            taken = sys.getrefcount(x) - before
            return paths.where_lost(held, x, taken)

    def source_of(self, number: int) -> str:
        return self.cases[number].source
