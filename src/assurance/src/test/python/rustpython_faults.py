"""Shows, without the kit, each known fault of the profile rustpython.

Every line ends in True on RustPython 0.6.0, and in False on CPython 3.14.
"""

import gc
import weakref


class Node:
    pass


def outlives_a_collection(make):
    watch = weakref.ref(make())
    gc.collect()
    gc.collect()
    return watch() is not None


def cycle(wrap=lambda node: node):
    node = Node()
    node.holder = wrap(node)
    return node


def a_cycle_through_a_frozenset_leaks():
    return outlives_a_collection(lambda: cycle(lambda node: frozenset([node])))


def a_cycle_through_a_dict_iterator_leaks():
    return outlives_a_collection(lambda: cycle(lambda node: iter({0: node}.items())))


def a_class_with_slots_leaks():
    return outlives_a_collection(lambda: type("Made", (), {"__slots__": ("a",)}))


def garbage_that_survived_once_is_never_collected_by_itself():
    node = cycle()
    watch = weakref.ref(node)
    gc.collect(0)
    del node
    kept = [Node() for _ in range(30 * gc.get_threshold()[0])]
    return bool(kept) and watch() is not None


def an_automatic_collection_calls_no_callback():
    heard = []
    gc.callbacks.append(lambda phase, details: heard.append(phase))
    kept = [Node() for _ in range(3 * gc.get_threshold()[0])]
    gc.callbacks.pop()
    return bool(kept) and not heard


def a_frozen_object_is_listed():
    frozen = [Node()]
    gc.freeze()
    listed = any(each is frozen for each in gc.get_objects())
    gc.unfreeze()
    return listed


def a_weak_reference_that_is_garbage_is_called_back():
    heard = []
    node = cycle()
    node.watch = weakref.ref(node, heard.append)
    del node
    gc.collect()
    return bool(heard)


def a_weak_reference_that_a_finaliser_makes_outlasts_the_cycle():
    seen = []

    class Witness:
        def __del__(self):
            seen.append(self.watch() is not None)

    class Dying:
        def __del__(self):
            # Made after the collector chose its garbage, so it dies only when that is cleared.
            self.witness = Witness()
            self.witness.watch = weakref.ref(self.other)

    dying = Dying()
    dying.other = Node()
    dying.other.back = dying
    del dying
    gc.collect()
    gc.collect()
    return any(seen)


def a_dying_subclass_misses_a_change_of_its_base():
    seen = []

    def build():
        base = type("Base", (), {"value": 0})
        derived = type("Derived", (base,), {})

        class Changer:
            def __del__(self):
                before = derived.value
                base.value = 7
                seen.append(derived.value == before)

        base.changer = Changer()

    build()
    gc.collect()
    return any(seen)


for name, fault in list(globals().items()):
    if name.startswith(("a_", "an_", "garbage_")):
        print(name, fault())
