package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** The many ways in which a program makes a container, since each is a path of its own inside. */
@API(status = STABLE)
public interface Wrappers extends Capability {
  /**
   * A way to make a container. {@code xs} is a temporary list of the elements. Dicts and attributes
   * take them as values, under distinct string keys.
   */
  enum Wrapping {
    /** {@code (xs[0], xs[1], ...)}. */
    TUPLE_DISPLAY,
    /** {@code tuple(xs)}. */
    TUPLE_FROM_LIST,
    /** {@code tuple(x for x in xs)}, which grows the tuple as it goes. */
    TUPLE_FROM_ITERATOR,
    /** The {@code *args} of a call with the elements. */
    TUPLE_FROM_ARGUMENTS,
    /** The sum of a tuple of the first half and a tuple of the rest. */
    TUPLE_CONCATENATED,
    /** {@code tuple(xs) * 2}. */
    TUPLE_REPEATED,
    /** {@code tuple(xs + [0])[:-1]}. */
    TUPLE_SLICED,
    /** An instance of a subclass of tuple. */
    TUPLE_SUBCLASS,
    /** An empty list, appended to. */
    LIST_APPENDED,
    /** {@code xs[:]}. */
    LIST_COPIED,
    /** {@code set(xs)}. */
    SET,
    /** {@code frozenset(xs)}. */
    FROZENSET,
    /** An empty dict, stored into. */
    DICT_STORED,
    /** A dict of integers that lives through a full collection before the item replaces one. */
    DICT_STORED_AFTER_COLLECTION,
    /** The {@code copy()} of such a dict. */
    DICT_COPIED,
    /** An empty dict, updated from such a dict. */
    DICT_UPDATED,
    /** {@code dict.fromkeys(xs)}, where the elements are the keys. */
    DICT_KEYS,
    /** An instance of a subclass of dict. */
    DICT_SUBCLASS,
    /** An instance of an ordinary class, with the elements as attributes. */
    INSTANCE_ATTRIBUTES,
    /** The same, with the attributes stored through its {@code __dict__}. */
    INSTANCE_DICT,
    /** A function that closes over {@code xs}. */
    CLOSURE,
    /**
     * A {@code zip} over one source for each element. This and the iterators after it are made,
     * then live through a full collection, and are then advanced until they have yielded the item,
     * with each result dropped. The iterator is what the slot gets.
     */
    ZIP_RESULT,
    /** {@code enumerate(xs)}. */
    ENUMERATE_RESULT,
    /** An iterator over the {@code items()} of a dict. */
    DICT_ITEMS_RESULT,
    /** {@code itertools.zip_longest}, over one source for each element. */
    ZIP_LONGEST_RESULT,
    /**
     * {@code itertools.product} over one source for each element, of which the item's is {@code [0,
     * item]}. This and the next two are advanced once before the collection too.
     */
    PRODUCT_RESULT,
    /** {@code itertools.combinations(xs[:-1] + [0, xs[-1]], len(xs))}. */
    COMBINATIONS_RESULT,
    /** {@code itertools.permutations(xs[:-1] + [0, xs[-1]], len(xs))}. */
    PERMUTATIONS_RESULT
  }

  /**
   * Makes a container of {@code size} elements: the object of {@code item} at {@code position}, and
   * the integer i at each other index i. Temporaries may disturb free lists and counts.
   */
  void wrap(int slot, Wrapping how, int size, int position, int item);
}
