"""Classes, their instances, descriptors and modules."""

import abc
import builtins
import dataclasses
import enum
import functools
import gc
import importlib.machinery
import types
from collections.abc import Callable


class _Plain:
    pass


class _Slotted:
    __slots__ = ("first", "second")


class _SlottedFurther(_Slotted):
    __slots__ = ("__dict__", "third")


class _Initialised:
    def __init__(self, field):
        self.number = 1
        self.field = field


class _Other:
    pass


@dataclasses.dataclass(frozen=True)
class _Record:
    field: object


def _with(instance, **fields):
    for name in fields:
        setattr(instance, name, fields[name])
    return instance


def _subclass(base, *arguments):
    return type("Subclass", (base,), {})(*arguments)


def instance(x):
    return _Initialised(x)


def instance_attribute_replaced(x):
    made = _Initialised(1)
    made.field = x
    return made


def instance_with_dict_made_first(x):
    made = _Initialised(1)
    vars(made)
    gc.collect(0)
    made.field = x
    return made


def instance_with_dict_made_last(x):
    made = _Initialised(x)
    vars(made)
    return made


def instance_stored_through_dict(x):
    made = _Initialised(1)
    vars(made)["field"] = x
    return made


def instance_with_dict_replaced(x):
    made = _Initialised(x)
    made.__dict__ = {"field": x}
    return made


def instance_with_dict_cleared(x):
    made = _Initialised(x)
    vars(made).clear()
    made.field = x
    return made


def instance_with_dict_deleted(x):
    made = _Initialised(x)
    del made.__dict__
    made.field = x
    return made


def instance_with_other_keys(x):
    made = _Initialised(1)
    vars(made)[1] = x
    return made


def instance_with_own_dict(x):
    made = _Plain()
    made.__dict__ = {"field": 1}
    made.field = x
    return made


def instance_with_many_attributes(x):
    return _with(_Plain(), **{f"field_{number}": 1 for number in range(40)}, last=x)


def instance_attribute_name(x: str):
    made = _Plain()
    vars(made)[x] = 1
    return made


def instance_with_class_changed(x):
    made = _Initialised(x)
    made.__class__ = _Other
    return made


def instances_sharing_a_dict(x):
    first, second = _Initialised(x), _Plain()
    second.__dict__ = vars(first)
    return second


def instance_dict(x):
    return vars(_Initialised(x))


def instance_dict_of_a_cycle(x):
    made = _Initialised(x)
    made.itself = made
    return vars(made)


def instance_dict_copied(x):
    return vars(_Initialised(x)).copy()


def instance_dict_copied_then_filled(x):
    made = vars(_Initialised(1)).copy()
    made["field"] = x
    return made


def instance_dict_filled_by_attribute(x):
    made = _Initialised(1)
    fields = vars(made)
    made.field = x
    return fields


def instance_state(x):
    return _Initialised(x).__reduce_ex__(2)


def slot(x):
    return _with(_Slotted(), second=x)


def slot_of_base_class(x):
    return _with(_SlottedFurther(), first=x)


def slots_and_dict(x):
    return _with(_SlottedFurther(), third=1, other=x)


def instance_of_its_class(x):
    return type("Kind", (), {"field": x})()


def slotted_instance_of_its_class(x):
    return type("Kind", (), {"field": x, "__slots__": ()})()


def data_class(x):
    return _Record(x)


def integer_subclass(x):
    return _with(_subclass(int, 2**70), field=x)


def float_subclass(x):
    return _with(_subclass(float, 1.5), field=x)


def complex_subclass(x):
    return _with(_subclass(complex, 1j), field=x)


def string_subclass(x):
    return _with(_subclass(str, "text"), field=x)


def bytes_subclass(x):
    return _with(_subclass(bytes, b"text"), field=x)


def bytearray_subclass(x):
    return _with(_subclass(bytearray, b"text"), field=x)


def tuple_subclass(x):
    return _with(_subclass(tuple, (1, 2)), field=x)


def empty_tuple_subclass(x):
    return _with(_subclass(tuple), field=x)


def list_subclass(x):
    return _with(_subclass(list), field=x)


def dict_subclass(x):
    return _with(_subclass(dict), field=x)


def set_subclass(x):
    return _with(_subclass(set), field=x)


def frozen_set_subclass(x):
    return _with(_subclass(frozenset), field=x)


def class_attribute(x):
    return type("Kind", (), {"field": x})


def class_attribute_set_later(x):
    return _with(type("Kind", (), {}), field=x)


def class_attribute_looked_up(x):
    made = type("Kind", (), {"field": x})
    made().field
    return made


def class_name(x: str):
    return type(x, (), {})


def class_renamed(x: str):
    return _with(type("Kind", (), {}), __name__=x)


def class_qualified_name(x: str):
    return type("Kind", (), {"__qualname__": x})


def class_slot_name(x: str):
    return type("Kind", (), {"__slots__": (x,)})


def class_doc(x):
    return type("Kind", (), {"__doc__": x})


def class_base(x: type):
    return type("Kind", (x,), {})


def class_rebased(x):
    made = type("Kind", (_Plain,), {})
    made.__bases__ = (class_attribute(x),)
    return made


def class_metaclass(x):
    return type("Meta", (type,), {"field": x})("Kind", (), {})


def class_annotation(x):
    class Kind:
        field: x

    return Kind


def class_cell(x):
    class Kind:
        field = x

        def method(self):
            return __class__

    return Kind.method


def class_with_warm_special_methods(x):
    class Kind:
        def __init__(self, field=x):
            pass

        def __getitem__(self, index, field=x):
            pass

    for _ in range(20):
        Kind()[0]
    return Kind


def class_namespace(x):
    return vars(class_attribute(x))


def abstract_class(x):
    made = abc.ABCMeta("Kind", (), {"field": x})
    made.register(int)
    isinstance(1, made), isinstance("text", made)
    return made


def enumeration(x):
    return enum.Enum("Kind", {"MEMBER": (x,)})


def member_descriptor(x):
    return type("Kind", (), {"field": x, "__slots__": ("slot",)}).slot


def getset_descriptor(x):
    return vars(type("Kind", (), {"field": x}))["__dict__"]


def property_getter(x):
    return property(x)


def property_setter(x):
    return property(None, x)


def property_deleter(x):
    return property(None, None, x)


def property_doc(x):
    return property(doc=x)


def property_name(x):
    made = property()
    made.__set_name__(_Plain, x)
    return made


def property_copied(x):
    return property(x).setter(id).deleter(id)


def cached_property(x: Callable):
    return functools.cached_property(x)


def class_method(x):
    return classmethod(x)


def class_method_attribute(x):
    return _with(classmethod(id), field=x)


def static_method(x):
    return staticmethod(x)


def static_method_attribute(x):
    return _with(staticmethod(id), field=x)


def super_object(x):
    return super(type(x), x)


def super_class(x: type):
    return super(x, x)


def super_unbound(x: type):
    return super(x)


def module_attribute(x):
    return _with(types.ModuleType("name"), field=x)


def module_name(x: str):
    return types.ModuleType(x)


def module_doc(x):
    return types.ModuleType("name", x)


def module_spec(x):
    return importlib.machinery.ModuleSpec("name", x)


def sentinel_name(x: str):
    return builtins.sentinel(x)
