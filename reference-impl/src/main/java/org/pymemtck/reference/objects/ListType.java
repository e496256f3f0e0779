package org.pymemtck.reference.objects;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Objects;
import java.util.function.LongConsumer;
import org.apiguardian.api.API;
import org.pymemtck.reference.design.Settings;
import org.pymemtck.reference.design.Trait;
import org.pymemtck.reference.gc.Tracker;
import org.pymemtck.reference.memory.BlockAllocator;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Memory;
import org.pymemtck.reference.memory.ObjectType;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.Scalars.Singleton;

/**
 * Lists: an object that stays where it is, and an array of items that moves as it grows. Sets are
 * kept the same way, since no rule looks inside one.
 */
@API(status = INTERNAL)
public class ListType extends ObjectType {
  private static final int LENGTH = Heap.HEADER;
  private static final int CAPACITY = LENGTH + 1;
  private static final int ARRAY = CAPACITY + 1;

  /** The words of a list object. */
  public static final int WORDS = ARRAY + 1;

  protected final Settings settings;
  protected final Tracker tracker;
  protected final Singletons singletons;

  public ListType(Settings settings, Memory memory, Tracker tracker, Singletons singletons) {
    super(memory);
    this.settings = settings;
    this.tracker = tracker;
    this.singletons = singletons;
  }

  /** A stand-in for another, with the same needs. */
  protected ListType(ListType other) {
    this(other.settings, other.memory, other.tracker, other.singletons);
  }

  /** Makes a list, set or frozenset, and takes a reference to each item. */
  public long create(Type type, long... items) {
    if (type == Type.FROZENSET
        && items.length == 0
        && !settings.has(Trait.FRESH_EMPTY_FROZENSETS)) {
      return counts.take(singletons.get(Singleton.EMPTY_FROZENSET));
    }
    long list = heap.allocate(type, WORDS);
    return finish(
        list,
        () -> {
          for (long item : items) {
            append(list, item);
          }
          tracker.track(list);
        });
  }

  /** Adds an item at the end. */
  public void append(long list, long item) {
    int length = length(list);
    if (length == read(list, CAPACITY)) {
      grow(list, 2 * length + 4);
    }
    write(read(list, ARRAY), length, counts.take(item));
    write(list, LENGTH, length + 1L);
  }

  /**
   * The new array is at hand before the list is touched, so a failure leaves the list as it was.
   */
  protected void grow(long list, int capacity) {
    long old = read(list, ARRAY);
    long array = allocator.allocate(capacity, BlockAllocator.Role.RAW);
    for (int i = 0; i < length(list); i++) {
      write(array, i, read(old, i));
    }
    write(list, ARRAY, array);
    write(list, CAPACITY, capacity);
    if (old != 0) {
      allocator.free(old);
    }
  }

  /** The number of items. */
  public int length(long list) {
    return (int) read(list, LENGTH);
  }

  /** An item, borrowed. */
  public long item(long list, int index) {
    return read(read(list, ARRAY), Objects.checkIndex(index, length(list)));
  }

  /** Replaces an item. */
  public void assign(long list, int index, long item) {
    replace(read(list, ARRAY), Objects.checkIndex(index, length(list)), counts.take(item));
  }

  @Override
  public int sizeOf(long list) {
    return WORDS;
  }

  @Override
  public void traverse(long list, LongConsumer visitor) {
    for (int i = length(list) - 1; i >= 0; i--) {
      visitor.accept(item(list, i));
    }
  }

  @Override
  public void clear(long list) {
    long array = read(list, ARRAY);
    int length = length(list);
    // The list is empty before any item goes, in case a finaliser looks at it.
    write(list, LENGTH, 0);
    write(list, CAPACITY, 0);
    write(list, ARRAY, 0);
    for (int i = length - 1; i >= 0; i--) {
      counts.drop(read(array, i));
    }
    if (array != 0) {
      allocator.free(array);
    }
  }

  @Override
  public long hash(long list) {
    if (heap.typeOf(list) != Type.FROZENSET) {
      throw new RefusedException("unhashable type");
    }
    return super.hash(list);
  }
}
