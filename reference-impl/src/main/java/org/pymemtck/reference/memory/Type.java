package org.pymemtck.reference.memory;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The type of an object, which the second word of its header names. */
@API(status = INTERNAL)
public enum Type {
  /** None, the booleans, NotImplemented and Ellipsis: a header and nothing else. */
  CONSTANT(false),
  BYTES(false),
  INTEGER(false),
  STRING(false),
  STRING_SUBCLASS(true),
  TUPLE(true),
  TUPLE_SUBCLASS(true),
  LIST(true),
  SET(true),
  FROZENSET(true),
  DICT(true),
  DICT_SUBCLASS(true),
  INSTANCE(true),
  FINALISABLE(true),
  CLASS(true),
  FUNCTION(true),
  CELL(true),
  ITERATOR(true),
  CODE(true),
  MODULE(true),
  GENERATOR(true),
  FRAME(true),
  WEAK_REFERENCE(true),
  HEAD_SPY(true);

  private final boolean collectable;

  Type(boolean collectable) {
    this.collectable = collectable;
  }

  /** Whether its objects can be part of a cycle, and so have a collector head. */
  public boolean isCollectable() {
    return collectable;
  }
}
