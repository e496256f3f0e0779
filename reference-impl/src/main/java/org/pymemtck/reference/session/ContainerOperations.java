package org.pymemtck.reference.session;

import org.pymemtck.reference.Machine;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.Dicts;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.Scalars;
import org.pymemtck.spi.Wrappers;
import org.pymemtck.spi.Wrappers.Wrapping;

/** Making containers, and reading and changing what they hold. */
final class ContainerOperations extends Operations implements Containers, Dicts, Wrappers {
  ContainerOperations(Machine vm) {
    super(vm);
  }

  @Override
  public void create(int slot, int count, Kind kind, int[] items) {
    long[] objects = new long[items.length];
    for (int i = 0; i < items.length; i++) {
      objects[i] = at(items[i]);
    }
    for (int i = 0; i < count; i++) {
      store(slot + i, make(kind, objects));
    }
  }

  @Override
  public void nest(int slot, Kind kind, int depth, int item) {
    boolean keyed = kind == Kind.DICT || kind == Kind.DICT_SUBCLASS;
    long key = vm.strings.character('k', Scalars.CharacterWay.CHR);
    long inner = vm.counts.take(at(item));
    for (int i = 0; i < depth; i++) {
      long outer = keyed ? make(kind, key, inner) : make(kind, inner);
      vm.counts.drop(inner);
      inner = outer;
    }
    vm.counts.drop(key);
    // A collection that this brought due waits for the next operation that makes an object.
    slots().put(slot, inner);
  }

  private long make(Kind kind, long... items) {
    return switch (kind) {
      case TUPLE -> vm.tuples.create(Type.TUPLE, items);
      case TUPLE_SUBCLASS -> vm.tuples.create(Type.TUPLE_SUBCLASS, items);
      case LIST -> vm.lists.create(Type.LIST, items);
      case DICT -> makeDict(Type.DICT, items);
      case DICT_SUBCLASS -> makeDict(Type.DICT_SUBCLASS, items);
      case INSTANCE -> vm.records.create(Type.INSTANCE, items);
    };
  }

  private long makeDict(Type type, long[] keysAndValues) {
    if (keysAndValues.length % 2 != 0) {
      throw new IllegalArgumentException("a dict needs a value for each key");
    }
    long dict = vm.dicts.create(type);
    for (int i = 0; i < keysAndValues.length; i += 2) {
      vm.dicts.put(dict, keysAndValues[i], keysAndValues[i + 1]);
    }
    return dict;
  }

  @Override
  public int length(int slot) {
    long object = at(slot);
    return switch (vm.heap.typeOf(object)) {
      case TUPLE, TUPLE_SUBCLASS -> vm.tuples.length(object);
      case LIST, SET, FROZENSET -> vm.lists.length(object);
      default -> vm.dicts.length(dictAt(slot));
    };
  }

  @Override
  public void getItem(int slot, int container, int index) {
    long object = at(container);
    long item =
        switch (vm.heap.typeOf(object)) {
          case TUPLE, TUPLE_SUBCLASS -> vm.tuples.item(object, index);
          case LIST -> vm.lists.item(object, index);
          default -> vm.records.field(instanceAt(container), index);
        };
    store(slot, vm.counts.take(item));
  }

  @Override
  public void setItem(int slot, int index, int item) {
    long object = at(slot);
    switch (vm.heap.typeOf(object)) {
      case TUPLE, TUPLE_SUBCLASS -> vm.tuples.assign(object, index, at(item));
      case LIST -> vm.lists.assign(object, index, at(item));
      default -> vm.records.assign(instanceAt(slot), index, at(item));
    }
  }

  private long instanceAt(int slot) {
    return at(slot, Type.INSTANCE, Type.FINALISABLE);
  }

  @Override
  public void extend(int slot, int item) {
    if (vm.heap.typeOf(at(slot)) == Type.LIST) {
      long addend = vm.tuples.create(Type.TUPLE, at(item));
      vm.lists.append(at(slot), at(item));
      vm.counts.drop(addend);
    } else {
      long sum = vm.tuples.extended(at(slot, Type.TUPLE, Type.TUPLE_SUBCLASS), at(item));
      long old = slots().take(slot);
      slots().put(slot, sum);
      vm.counts.drop(old);
    }
    vm.scheduler.runIfDue();
  }

  @Override
  public long hash(int slot) {
    return vm.heap.hash(at(slot));
  }

  @Override
  public void put(int slot, int key, int value) {
    vm.dicts.put(dictAt(slot), at(key), at(value));
  }

  @Override
  public boolean contains(int slot, int key) {
    return vm.dicts.get(dictAt(slot), at(key)) != 0;
  }

  @Override
  public void lookUp(int slot, int dict, int key) {
    requireKey(dict, key);
    store(slot, vm.counts.take(vm.dicts.get(dictAt(dict), at(key))));
  }

  @Override
  public void remove(int slot, int key) {
    requireKey(slot, key);
    vm.dicts.remove(dictAt(slot), at(key));
  }

  private void requireKey(int dict, int key) {
    if (!contains(dict, key)) {
      throw new RefusedException("the dict has no such key");
    }
  }

  @Override
  public void clear(int slot) {
    vm.dicts.clear(dictAt(slot));
  }

  @Override
  public void wrap(int slot, Wrapping how, int size, int position, int item) {
    long[] elements = new long[size];
    for (int i = 0; i < size; i++) {
      elements[i] = i == position ? vm.counts.take(at(item)) : vm.integers.create(i);
    }
    long container = vm.builtins.wrap(how, elements, position);
    for (long element : elements) {
      vm.counts.drop(element);
    }
    store(slot, container);
  }
}
