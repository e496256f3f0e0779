package org.pymemtck.search.diff;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a program knows of one of its objects, so that it never makes a move that is not allowed.
 */
final class KnownObject {
  /** The types that programs make. */
  enum Sort {
    GLOBAL,
    INTEGER,
    STRING,
    STRING_SUBCLASS,
    INSTANCE,
    FINALISABLE,

    WEAK_REFERENCE,
    TUPLE,
    TUPLE_SUBCLASS,
    LIST,
    DICT,
    DICT_SUBCLASS,
    /** Many containers under one name. */
    BATCH
  }

  final Sort sort;

  /** The items of a tuple or list, or the fields of an instance. */
  final List<KnownObject> items = new ArrayList<>();

  final Set<KnownObject> keys = new HashSet<>();

  /**
   * How many of the first fields belong to the move that made it, so that no other touches them.
   */
  int reservedFields;

  private boolean hasLostAKey;
  private boolean hasHadOtherKeys;

  /** The names and owning stack references that hold it. */
  private int holders;

  /** Whether it has ever had none, after which no borrow of it can be trusted. */
  private boolean lost;

  KnownObject(Sort sort) {
    this.sort = sort;
  }

  KnownObject held() {
    holders++;
    return this;
  }

  void letGo() {
    lost |= --holders == 0;
  }

  boolean isSafeToBorrow() {
    return !lost;
  }

  /** No rule gives the size of a table that is rebuilt for one or two entries, so none is. */
  boolean mayTake(KnownObject key) {
    boolean mayRebuild = hasLostAKey || (key.sort != Sort.STRING && !hasHadOtherKeys);
    return !mayRebuild || keys.contains(key) || keys.isEmpty() || keys.size() > 2;
  }

  void addKey(KnownObject key) {
    hasHadOtherKeys |= key.sort != Sort.STRING;
    keys.add(key);
  }

  void removeKey(KnownObject key) {
    Move.Unplayable.unless(keys.remove(key));
    hasLostAKey = true;
  }

  void clearKeys() {
    keys.clear();
    hasLostAKey = false;
    hasHadOtherKeys = false;
  }

  boolean isKey() {
    return sort == Sort.INTEGER || sort == Sort.STRING || sort == Sort.STRING_SUBCLASS;
  }

  boolean isScalar() {
    return sort == Sort.INTEGER || sort == Sort.STRING;
  }

  boolean isDict() {
    return sort == Sort.DICT || sort == Sort.DICT_SUBCLASS;
  }

  boolean isInstance() {
    return sort == Sort.INSTANCE || sort == Sort.FINALISABLE;
  }

  boolean isAssignable() {
    return isInstance() || (sort == Sort.LIST && !items.isEmpty());
  }

  /**
   * Whether any container may hold it. A weak reference may not: whether it is called back would
   * depend on the order in which a container lets go of its items, which no rule gives.
   */
  boolean isStorable() {
    return sort != Sort.BATCH && sort != Sort.WEAK_REFERENCE;
  }

  /** Whether it is one object that nothing outside the program refers to. */
  boolean isPrivate() {
    return sort != Sort.BATCH && sort != Sort.GLOBAL;
  }
}
