package org.pymemtck.reference.runtime;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pymemtck.reference.memory.ObjectType;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.objects.Builtins;
import org.pymemtck.reference.objects.DictType;
import org.pymemtck.reference.objects.FinaliserBodies;
import org.pymemtck.reference.objects.HeadSpyType;
import org.pymemtck.reference.objects.IntegerType;
import org.pymemtck.reference.objects.KeysType;
import org.pymemtck.reference.objects.ListType;
import org.pymemtck.reference.objects.RecordType;
import org.pymemtck.reference.objects.Singletons;
import org.pymemtck.reference.objects.StringType;
import org.pymemtck.reference.objects.TupleType;
import org.pymemtck.reference.objects.WeakReferenceType;

/** The built-in types. */
@API(status = INTERNAL)
public record ObjectLayer(
    Singletons singletons,
    IntegerType integers,
    StringType strings,
    TupleType tuples,
    ListType lists,
    KeysType keys,
    DictType dicts,
    RecordType records,
    WeakReferenceType weakReferences,
    HeadSpyType headSpies,
    FinaliserBodies finaliserBodies,
    Builtins builtins) {
  /** The mechanism that knows the layout of a type. */
  ObjectType familyOf(Type type) {
    return switch (type) {
      case CONSTANT, BYTES -> singletons;
      case INTEGER -> integers;
      case STRING, STRING_SUBCLASS -> strings;
      case TUPLE, TUPLE_SUBCLASS -> tuples;
      case LIST, SET, FROZENSET -> lists;
      case DICT, DICT_SUBCLASS -> dicts;
      case INSTANCE, FINALISABLE, CLASS, FUNCTION, CELL, ITERATOR, CODE, MODULE, GENERATOR, FRAME ->
          records;
      case WEAK_REFERENCE -> weakReferences;
      case HEAD_SPY -> headSpies;
    };
  }
}
