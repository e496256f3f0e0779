package org.pymemtck.reference.objects;

import java.util.Arrays;
import org.pymemtck.reference.Machine;
import org.pymemtck.reference.Mechanism;
import org.pymemtck.reference.Trait;
import org.pymemtck.reference.gc.CollectorState;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.spi.Wrappers.Wrapping;

/** The ways in which a program makes a container, put together from the basic types. */
public class Builtins extends Mechanism {
  public Builtins(Machine vm) {
    super(vm);
  }

  /**
   * Makes a container of borrowed elements, of which the one at {@code position} is of interest.
   */
  public long wrap(Wrapping how, long[] elements, int position) {
    long item = elements[position];
    return switch (how) {
      case TUPLE_DISPLAY, TUPLE_FROM_LIST, TUPLE_FROM_ARGUMENTS ->
          vm.tuples.create(Type.TUPLE, elements);
      case TUPLE_FROM_ITERATOR -> vm.tuples.createPiecemeal(elements);
      case TUPLE_SLICED ->
          vm.has(Trait.SLICES_FILLED_IN_ONE_GO)
              ? vm.tuples.create(Type.TUPLE, elements)
              : vm.tuples.createPiecemeal(elements);
      // Adding the empty tuple gives back the other operand.
      case TUPLE_CONCATENATED ->
          elements.length == 1
              ? vm.tuples.create(Type.TUPLE, item)
              : vm.tuples.createPiecemeal(elements);
      case TUPLE_REPEATED -> vm.tuples.createPiecemeal(twice(elements));
      case TUPLE_SUBCLASS -> vm.tuples.create(Type.TUPLE_SUBCLASS, elements);
      case LIST_APPENDED, LIST_COPIED -> vm.lists.create(Type.LIST, elements);
      case SET -> vm.lists.create(Type.SET, elements);
      case FROZENSET -> vm.lists.create(Type.FROZENSET, elements);
      case DICT_STORED -> storeAll(vm.dicts.create(Type.DICT), elements);
      case DICT_STORED_AFTER_COLLECTION -> storedAfterCollection(elements, position);
      case DICT_COPIED, DICT_UPDATED -> copyOf(storedAfterCollection(elements, position));
      case DICT_KEYS -> dictOfKeys(elements);
      case DICT_SUBCLASS -> storeAll(vm.dicts.create(Type.DICT_SUBCLASS), elements);
      case INSTANCE_ATTRIBUTES, INSTANCE_DICT ->
          holderOf(Type.INSTANCE, storeAll(vm.dicts.create(Type.DICT), elements));
      case CLOSURE ->
          holderOf(Type.FUNCTION, holderOf(Type.CELL, vm.lists.create(Type.LIST, elements)));
      case ZIP_RESULT, ZIP_LONGEST_RESULT -> iterator(how, elements, elements);
      case ENUMERATE_RESULT, DICT_ITEMS_RESULT ->
          iterator(how, elements, vm.singletons.none(), item);
      case PRODUCT_RESULT, COMBINATIONS_RESULT, PERMUTATIONS_RESULT ->
          iterator(how, elements, item);
    };
  }

  /**
   * An iterator saves an allocation a step by refilling one result tuple. That tuple starts out
   * holding None, so a collection untracks it.
   */
  private long iterator(Wrapping how, long[] source, long... yielded) {
    long[] blanks = new long[yielded.length];
    Arrays.fill(blanks, vm.singletons.none());
    long result = vm.tuples.createPiecemeal(blanks);
    long iterator = holderOf(Type.ITERATOR, vm.lists.create(Type.LIST, source));
    vm.records.assign(iterator, 1, result);
    vm.counts.drop(result);
    vm.collector.collect(CollectorState.OLDEST);
    for (int i = 0; i < yielded.length; i++) {
      vm.tuples.refill(result, i, yielded[i]);
    }
    retrack(how, result);
    return iterator;
  }

  /**
   * A refilled tuple may be part of a cycle, which the collector would miss if it were untracked.
   */
  protected void retrack(Wrapping how, long result) {
    if (!vm.tracker.isTracked(result)) {
      vm.tracker.track(result);
    }
  }

  private long storedAfterCollection(long[] elements, int position) {
    long[] harmless = elements.clone();
    harmless[position] = vm.singletons.none();
    long dict = storeAll(vm.dicts.create(Type.DICT), harmless);
    vm.collector.collect(CollectorState.OLDEST);
    store(dict, position, elements[position]);
    return dict;
  }

  private long copyOf(long ownedDict) {
    long copy = vm.dicts.create(Type.DICT);
    vm.dicts.update(copy, ownedDict);
    vm.counts.drop(ownedDict);
    return copy;
  }

  private long dictOfKeys(long[] keys) {
    long dict = vm.dicts.create(Type.DICT);
    for (long key : keys) {
      vm.dicts.put(dict, key, vm.singletons.none());
    }
    return dict;
  }

  private long storeAll(long dict, long[] values) {
    for (int i = 0; i < values.length; i++) {
      store(dict, i, values[i]);
    }
    return dict;
  }

  private void store(long dict, int index, long value) {
    long key = vm.strings.create(Type.STRING, "k" + index);
    vm.dicts.put(dict, key, value);
    vm.counts.drop(key);
  }

  private long holderOf(Type type, long owned) {
    long holder = vm.records.create(type, owned);
    vm.counts.drop(owned);
    return holder;
  }

  private static long[] twice(long[] elements) {
    long[] repeated = new long[2 * elements.length];
    Arrays.setAll(repeated, i -> elements[i % elements.length]);
    return repeated;
  }
}
