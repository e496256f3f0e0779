package org.pymemtck.reference.session;

import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.objects.Builtins;
import org.pymemtck.reference.objects.DictType;
import org.pymemtck.reference.objects.ListType;
import org.pymemtck.reference.objects.RecordType;
import org.pymemtck.reference.objects.StringType;
import org.pymemtck.reference.objects.TupleType;
import org.pymemtck.reference.runtime.Machine;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.Dicts;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.Scalars;
import org.pymemtck.spi.Workloads;
import org.pymemtck.spi.Wrappers;
import org.pymemtck.spi.Wrappers.Wrapping;

/** Making containers, and reading and changing what they hold. */
final class ContainerOperations extends Operations
    implements Containers, Dicts, Wrappers, Workloads {
  private final Builtins builtins;
  private final DictType dicts;
  private final ListType lists;
  private final RecordType records;
  private final StringType strings;
  private final TupleType tuples;

  ContainerOperations(Machine vm) {
    super(vm);
    builtins = vm.objects().builtins();
    dicts = vm.objects().dicts();
    lists = vm.objects().lists();
    records = vm.objects().records();
    strings = vm.objects().strings();
    tuples = vm.objects().tuples();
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
    long inner = counts.take(at(item));
    for (int i = 0; i < depth; i++) {
      inner =
          using(
              inner,
              held -> keyed ? using(letter('k'), key -> make(kind, key, held)) : make(kind, held));
    }
    // A collection that this brought due waits for the next operation that makes an object.
    slots().put(slot, inner);
  }

  @Override
  public void createCycles(int slot, int count, Kind kind, int item) {
    for (int i = 0; i < count; i++) {
      store(slot + i, makeCycle(kind, at(item)));
    }
  }

  private long makeCycle(Kind kind, long item) {
    return switch (kind) {
      case INSTANCE -> {
        long instance = make(kind, item);
        records.assign(instance, 1, instance);
        yield instance;
      }
      case LIST -> {
        long list = make(kind, item);
        yield finish(list, () -> lists.append(list, list));
      }
      case TUPLE, TUPLE_SUBCLASS ->
          using(
              make(Kind.LIST),
              list -> {
                long tuple = make(kind, item, list);
                return finish(tuple, () -> lists.append(list, tuple));
              });
      case DICT, DICT_SUBCLASS -> {
        long dict = using(letter('i'), key -> make(kind, key, item));
        yield using(letter('s'), key -> finish(dict, () -> dicts.put(dict, key, dict)));
      }
    };
  }

  private long letter(char letter) {
    return strings.character(letter, Scalars.CharacterWay.CHR);
  }

  @Override
  public long objectsExamined() {
    return interpreter().gc().examined;
  }

  private long make(Kind kind, long... items) {
    return switch (kind) {
      case TUPLE -> tuples.create(Type.TUPLE, items);
      case TUPLE_SUBCLASS -> tuples.create(Type.TUPLE_SUBCLASS, items);
      case LIST -> lists.create(Type.LIST, items);
      case DICT -> makeDict(Type.DICT, items);
      case DICT_SUBCLASS -> makeDict(Type.DICT_SUBCLASS, items);
      case INSTANCE -> records.create(Type.INSTANCE, items);
    };
  }

  private long makeDict(Type type, long[] keysAndValues) {
    if (keysAndValues.length % 2 != 0) {
      throw new IllegalArgumentException("a dict needs a value for each key");
    }
    return dicts.createFilled(type, keysAndValues);
  }

  @Override
  public int length(int slot) {
    long object = at(slot);
    return switch (heap.typeOf(object)) {
      case TUPLE, TUPLE_SUBCLASS -> tuples.length(object);
      case LIST, SET, FROZENSET -> lists.length(object);
      default -> dicts.length(dictAt(slot));
    };
  }

  @Override
  public void getItem(int slot, int container, int index) {
    long object = at(container);
    long item =
        switch (heap.typeOf(object)) {
          case TUPLE, TUPLE_SUBCLASS -> tuples.item(object, index);
          case LIST -> lists.item(object, index);
          default -> records.field(instanceAt(container), index);
        };
    store(slot, counts.take(item));
  }

  @Override
  public void setItem(int slot, int index, int item) {
    long object = at(slot);
    switch (heap.typeOf(object)) {
      case TUPLE, TUPLE_SUBCLASS -> tuples.assign(object, index, at(item));
      case LIST -> lists.assign(object, index, at(item));
      default -> records.assign(instanceAt(slot), index, at(item));
    }
  }

  @Override
  public void extend(int slot, int item) {
    if (heap.typeOf(at(slot)) == Type.LIST) {
      long addend = tuples.create(Type.TUPLE, at(item));
      try {
        lists.append(at(slot), at(item));
      } finally {
        counts.drop(addend);
      }
    } else {
      long sum = tuples.extended(at(slot, Type.TUPLE, Type.TUPLE_SUBCLASS), at(item));
      long old = slots().take(slot);
      slots().put(slot, sum);
      counts.drop(old);
    }
    scheduler.runIfDue();
  }

  @Override
  public long hash(int slot) {
    return heap.hash(at(slot));
  }

  @Override
  public void put(int slot, int key, int value) {
    dicts.put(dictAt(slot), at(key), at(value));
  }

  @Override
  public boolean contains(int slot, int key) {
    return dicts.get(dictAt(slot), at(key)) != 0;
  }

  @Override
  public void lookUp(int slot, int dict, int key) {
    requireKey(dict, key);
    store(slot, counts.take(dicts.get(dictAt(dict), at(key))));
  }

  @Override
  public void remove(int slot, int key) {
    requireKey(slot, key);
    dicts.remove(dictAt(slot), at(key));
  }

  private void requireKey(int dict, int key) {
    if (!contains(dict, key)) {
      throw new RefusedException("the dict has no such key");
    }
  }

  @Override
  public void clear(int slot) {
    dicts.clear(dictAt(slot));
  }

  @Override
  public void wrap(int slot, Wrapping how, int size, int position, int item) {
    store(slot, builtins.wrap(how, size, position, at(item)));
  }
}
