package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** Objects that refer to other objects. */
@API(status = STABLE)
public interface Containers extends Capability {
  /** How many fields a {@link Kind#INSTANCE} has. */
  int INSTANCE_FIELDS = 4;

  /** What {@link #create} can make. */
  enum Kind {
    /** An exact tuple of the items, as {@code tuple(list)} makes it. */
    TUPLE,
    /** An instance of a subclass of tuple, made without a temporary tuple that shows. */
    TUPLE_SUBCLASS,
    /** An exact list of the items. */
    LIST,
    /** An exact dict: {@code {}}, then one store for each key and value among the items. */
    DICT,
    /** An instance of a subclass of dict, filled in the same way. */
    DICT_SUBCLASS,
    /**
     * An instance of a class with {@code __slots__}: one collectable block, tracked from birth,
     * with no free list and no finaliser. The items go into its first fields, and None into the
     * rest.
     */
    INSTANCE
  }

  /**
   * Makes {@code count} containers, one after another, into the slots from {@code slot} on. Each
   * takes its own references to the objects of {@code items}. An automatic collection that one of
   * them brings due runs before the next is made, and before this returns.
   */
  void create(int slot, int count, Kind kind, int[] items);

  /**
   * Makes {@code depth} containers, each the only holder of the one before, and puts the outermost
   * into the slot. The innermost holds {@code item}. Dicts hold theirs under one string key.
   */
  void nest(int slot, Kind kind, int depth, int item);

  /** The number of items of a tuple or list, or of entries of a dict. */
  int length(int slot);

  /** Puts into the slot the item at {@code index} of a tuple or list, or a field of an instance. */
  void getItem(int slot, int container, int index);

  /**
   * Replaces an item of a list, or a field of an instance. On a tuple, tries the same assignment.
   *
   * @throws RefusedException if the runtime rejects the assignment
   */
  void setItem(int slot, int index, int item);

  /**
   * Performs {@code slot += (item,)} on a tuple or list. The slot then holds the result, which is
   * the one case in which a full slot is written.
   */
  void extend(int slot, int item);

  /** Python's {@code hash} of a tuple, an integer or a string. */
  long hash(int slot);
}
