package org.pymemtck.reference.objects;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.pymemtck.reference.design.Settings;
import org.pymemtck.reference.design.Trait;
import org.pymemtck.reference.gc.CollectorState;
import org.pymemtck.reference.gc.CycleCollector;
import org.pymemtck.reference.gc.Tracker;
import org.pymemtck.reference.memory.Mechanism;
import org.pymemtck.reference.memory.Memory;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.spi.Definitions.Definition;
import org.pymemtck.spi.Scalars.Singleton;
import org.pymemtck.spi.Scalars.SingletonWay;
import org.pymemtck.spi.Wrappers.Wrapping;

/** The ways in which a program makes its objects, put together from the basic types. */
@API(status = INTERNAL)
public class Builtins extends Mechanism {
  protected final Settings settings;
  protected final Tracker tracker;
  protected final CycleCollector collector;
  protected final Singletons singletons;
  protected final IntegerType integers;
  protected final StringType strings;
  protected final TupleType tuples;
  protected final ListType lists;
  protected final DictType dicts;
  protected final RecordType records;

  public Builtins(
      Settings settings,
      Memory memory,
      Tracker tracker,
      CycleCollector collector,
      Singletons singletons,
      IntegerType integers,
      StringType strings,
      TupleType tuples,
      ListType lists,
      DictType dicts,
      RecordType records) {
    super(memory);
    this.settings = settings;
    this.tracker = tracker;
    this.collector = collector;
    this.singletons = singletons;
    this.integers = integers;
    this.strings = strings;
    this.tuples = tuples;
    this.lists = lists;
    this.dicts = dicts;
    this.records = records;
  }

  /** A stand-in for another, with the same needs. */
  protected Builtins(Builtins other) {
    this(
        other.settings,
        other.memory,
        other.tracker,
        other.collector,
        other.singletons,
        other.integers,
        other.strings,
        other.tuples,
        other.lists,
        other.dicts,
        other.records);
  }

  /** A new reference to a singleton. Empty containers come from their constructors. */
  public long singleton(Singleton which, SingletonWay way) {
    return switch (which) {
      case EMPTY_TUPLE -> tuples.create(Type.TUPLE);
      case EMPTY_FROZENSET -> lists.create(Type.FROZENSET);
      default -> counts.take(singletons.get(which));
    };
  }

  /** Makes a part of a program. A module is in a cycle, since its functions hold its globals. */
  public long define(Definition kind) {
    return switch (kind) {
      case CODE -> records.create(Type.CODE);
      case FUNCTION -> holderOf(Type.FUNCTION, define(Definition.CODE));
      case CLASS -> withFunction(records.createClass(), singletons.none());
      case MODULE -> {
        long module = records.create(Type.MODULE);
        yield withFunction(module, module);
      }
    };
  }

  private long withFunction(long owner, long globals) {
    return finish(
        owner,
        () -> {
          long function = define(Definition.FUNCTION);
          records.assign(function, 1, globals);
          records.assign(owner, 1, function);
          counts.drop(function);
        });
  }

  /** Makes a container of small integers, but for the item at {@code position}. */
  public long wrap(Wrapping how, int size, int position, long item) {
    long[] elements = new long[size];
    try {
      Arrays.setAll(elements, i -> i == position ? counts.take(item) : integers.create(i));
      return wrap(how, elements, position);
    } finally {
      Arrays.stream(elements).forEach(counts::dropIfPresent);
    }
  }

  private long wrap(Wrapping how, long[] elements, int position) {
    long item = elements[position];
    return switch (how) {
      case TUPLE_DISPLAY, TUPLE_FROM_LIST, TUPLE_FROM_ARGUMENTS ->
          tuples.create(Type.TUPLE, elements);
      case TUPLE_FROM_ITERATOR -> tuples.createPiecemeal(elements);
      case TUPLE_SLICED ->
          settings.has(Trait.SLICES_FILLED_IN_ONE_GO)
              ? tuples.create(Type.TUPLE, elements)
              : tuples.createPiecemeal(elements);
      // Adding the empty tuple gives back the other operand.
      case TUPLE_CONCATENATED ->
          elements.length == 1 ? tuples.create(Type.TUPLE, item) : tuples.createPiecemeal(elements);
      case TUPLE_REPEATED -> tuples.createPiecemeal(twice(elements));
      case TUPLE_SUBCLASS -> tuples.create(Type.TUPLE_SUBCLASS, elements);
      case LIST_APPENDED, LIST_COPIED -> lists.create(Type.LIST, elements);
      case SET -> lists.create(Type.SET, elements);
      case FROZENSET -> lists.create(Type.FROZENSET, elements);
      case DICT_STORED -> storeAll(dicts.create(Type.DICT), elements);
      case DICT_STORED_AFTER_COLLECTION -> storedAfterCollection(elements, position);
      case DICT_COPIED, DICT_UPDATED -> copyOf(storedAfterCollection(elements, position));
      case DICT_KEYS -> dictOfKeys(elements);
      case DICT_SUBCLASS -> storeAll(dicts.create(Type.DICT_SUBCLASS), elements);
      case INSTANCE_ATTRIBUTES, INSTANCE_DICT ->
          holderOf(Type.INSTANCE, storeAll(dicts.create(Type.DICT), elements));
      case CLOSURE ->
          holderOf(Type.FUNCTION, holderOf(Type.CELL, lists.create(Type.LIST, elements)));
      case ZIP_RESULT,
          ZIP_LONGEST_RESULT,
          PRODUCT_RESULT,
          COMBINATIONS_RESULT,
          PERMUTATIONS_RESULT ->
          iterator(how, elements, elements);
      case ENUMERATE_RESULT, DICT_ITEMS_RESULT -> iterator(how, elements, singletons.none(), item);
    };
  }

  /**
   * An iterator saves an allocation a step by refilling one result tuple. That tuple starts out
   * holding None, so a collection untracks it.
   */
  private long iterator(Wrapping how, long[] source, long... yielded) {
    long[] blanks = new long[yielded.length];
    Arrays.fill(blanks, singletons.none());
    long result = tuples.createPiecemeal(blanks);
    long iterator =
        using(
            result,
            tuple ->
                using(
                    lists.create(Type.LIST, source),
                    list -> records.create(Type.ITERATOR, list, tuple)));
    collector.collect(CollectorState.OLDEST);
    for (int i = 0; i < yielded.length; i++) {
      tuples.refill(result, i, yielded[i]);
    }
    retrack(how, result);
    return iterator;
  }

  /**
   * A refilled tuple may be part of a cycle, which the collector would miss if it were untracked.
   */
  protected void retrack(Wrapping how, long result) {
    if (!tracker.isTracked(result)) {
      tracker.track(result);
    }
  }

  private long storedAfterCollection(long[] elements, int position) {
    long[] harmless = elements.clone();
    harmless[position] = singletons.none();
    long dict = storeAll(dicts.create(Type.DICT), harmless);
    collector.collect(CollectorState.OLDEST);
    return finish(dict, () -> store(dict, position, elements[position]));
  }

  private long copyOf(long ownedDict) {
    return using(
        ownedDict,
        source -> {
          long copy = dicts.create(Type.DICT);
          return finish(copy, () -> dicts.update(copy, source));
        });
  }

  private long dictOfKeys(long[] keys) {
    long dict = dicts.create(Type.DICT);
    return finish(
        dict, () -> Arrays.stream(keys).forEach(key -> dicts.put(dict, key, singletons.none())));
  }

  private long storeAll(long newDict, long[] values) {
    return finish(
        newDict,
        () -> {
          for (int i = 0; i < values.length; i++) {
            store(newDict, i, values[i]);
          }
        });
  }

  private void store(long dict, int index, long value) {
    long key = strings.create(Type.STRING, "k" + index);
    try {
      dicts.put(dict, key, value);
    } finally {
      counts.drop(key);
    }
  }

  private long holderOf(Type type, long owned) {
    return using(owned, held -> records.create(type, held));
  }

  private static long[] twice(long[] elements) {
    long[] repeated = new long[2 * elements.length];
    Arrays.setAll(repeated, i -> elements[i % elements.length]);
    return repeated;
  }
}
