package org.pymemtck.reference.objects;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.pymemtck.reference.design.Settings;
import org.pymemtck.reference.design.Trait;
import org.pymemtck.reference.gc.Tracker;
import org.pymemtck.reference.memory.FreeList;
import org.pymemtck.reference.memory.FreeListSet;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Memory;
import org.pymemtck.reference.memory.ObjectType;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.Scalars.Singleton;

/**
 * Tuples: a length, a cached hash, and then the items, all in one block. Small tuples die young, so
 * a few dead ones of each size are kept and refilled.
 */
@API(status = INTERNAL)
public class TupleType extends ObjectType {
  /** The index of the length. */
  public static final int LENGTH = Heap.HEADER;

  /** The index of the cached hash, which is 0 until it is asked for. */
  public static final int HASH = LENGTH + 1;

  /** The index of the first item. */
  public static final int ITEMS = HASH + 1;

  protected final Settings settings;
  protected final Tracker tracker;
  protected final Singletons singletons;
  protected final Supplier<FreeListSet> freeLists;

  public TupleType(
      Settings settings,
      Memory memory,
      Tracker tracker,
      Singletons singletons,
      Supplier<FreeListSet> freeLists) {
    super(memory);
    this.settings = settings;
    this.tracker = tracker;
    this.singletons = singletons;
    this.freeLists = freeLists;
  }

  /** A stand-in for another, with the same needs. */
  protected TupleType(TupleType other) {
    this(other.settings, other.memory, other.tracker, other.singletons, other.freeLists);
  }

  /** The largest size that has a free list. */
  protected int largestRecycled() {
    return 20;
  }

  /** How many tuples a free list keeps. */
  protected int listDepth() {
    return settings.tupleListDepth();
  }

  /** Whether such tuples enter and leave a free list. A subclass may have another layout. */
  protected boolean isRecycled(Type type, int size) {
    return type == Type.TUPLE && size <= largestRecycled();
  }

  /** The free list that serves a size. */
  public FreeList listFor(int size) {
    return freeLists.get().tuples(size);
  }

  /** Makes a tuple from items that are all at hand, and takes a reference to each. */
  public long create(Type type, long... items) {
    boolean trackedForItsTypes =
        settings.has(Trait.PIECEMEAL_TUPLES_TRACKED)
            && Arrays.stream(items).anyMatch(heap::isCollectable);
    return build(
        type, items, trackedForItsTypes || settings.has(Trait.TUPLES_UNTRACKED_BY_COLLECTION));
  }

  /** Makes a tuple as an iterator, a sum or a slice does, which come by their items one by one. */
  public long createPiecemeal(long... items) {
    return settings.has(Trait.PIECEMEAL_TUPLES_TRACKED)
        ? build(Type.TUPLE, items, true)
        : create(Type.TUPLE, items);
  }

  private long build(Type type, long[] items, boolean trackedRegardless) {
    if (type == Type.TUPLE && items.length == 0) {
      return counts.take(singletons.get(Singleton.EMPTY_TUPLE));
    }
    long tuple = allocate(type, items.length);
    fill(tuple, items);
    if (trackedRegardless || needsTracking(tuple)) {
      tracker.track(tuple);
    }
    return tuple;
  }

  /** An unfilled tuple, from the free list of its size if that has one. */
  protected long allocate(Type type, int size) {
    long tuple = isRecycled(type, size) ? takeKept(size) : 0;
    if (tuple == 0) {
      tuple = heap.allocate(type, wordsFor(size));
    } else {
      renew(tuple, type);
    }
    write(tuple, LENGTH, size);
    return tuple;
  }

  /** Takes a dead tuple out of its free list, or returns 0. */
  protected long takeKept(int size) {
    return listFor(size).pop();
  }

  /** Wipes what a reused tuple remembers of its last life. */
  protected void renew(long tuple, Type type) {
    heap.initialise(tuple, type);
    write(tuple, HASH, 0);
  }

  /** Stores the items of a new tuple. */
  protected void fill(long tuple, long[] items) {
    for (int i = 0; i < items.length; i++) {
      write(tuple, ITEMS + i, counts.take(items[i]));
    }
  }

  /** The words that a tuple of a size takes. */
  protected int wordsFor(int size) {
    return ITEMS + size;
  }

  /** A tuple never changes, so one that holds nothing trackable can never be part of a cycle. */
  @Override
  public boolean needsTracking(long tuple) {
    if (heap.typeOf(tuple) != Type.TUPLE) {
      return true;
    }
    for (int i = 0; i < length(tuple); i++) {
      if (tracker.mayBeTracked(item(tuple, i))) {
        return true;
      }
    }
    return false;
  }

  /** The number of items. */
  public int length(long tuple) {
    return (int) read(tuple, LENGTH);
  }

  /** An item, borrowed. */
  public long item(long tuple, int index) {
    return read(tuple, ITEMS + Objects.checkIndex(index, length(tuple)));
  }

  /** What a program's {@code tuple[index] = item} does. */
  public void assign(long tuple, int index, long item) {
    throw new RefusedException("a tuple does not support item assignment");
  }

  /** Replaces an item in place, which only the tuple's sole owner may do. */
  public void refill(long tuple, int index, long item) {
    write(tuple, HASH, 0);
    replace(tuple, ITEMS + index, counts.take(item));
  }

  /** A reference to {@code tuple + (item,)}. */
  public long extended(long tuple, long item) {

    long[] items = new long[length(tuple) + 1];
    Arrays.setAll(items, i -> i < length(tuple) ? item(tuple, i) : item);
    return using(create(Type.TUPLE, item), addend -> createPiecemeal(items));
  }

  /** The hash, which is worked out once. */
  @Override
  public long hash(long tuple) {
    if (read(tuple, HASH) == 0) {
      long hash = 1;
      for (int i = 0; i < length(tuple); i++) {
        hash = hash * 1_000_003 + heap.hash(item(tuple, i));
      }
      write(tuple, HASH, hash);
    }
    return read(tuple, HASH);
  }

  @Override
  public int sizeOf(long tuple) {
    return wordsFor(length(tuple));
  }

  @Override
  public void traverse(long tuple, LongConsumer visitor) {
    for (int i = length(tuple) - 1; i >= 0; i--) {
      visit(tuple, ITEMS + i, visitor);
    }
  }

  @Override
  public void deallocate(long tuple) {
    dropItems(tuple);
    if (!keep(tuple)) {
      heap.free(tuple);
    }
  }

  /** Drops a dead tuple's items, last first. */
  protected void dropItems(long tuple) {
    traverse(tuple, counts::drop);
  }

  /** Offers a dead tuple to its free list, and says whether that kept it. */
  protected boolean keep(long tuple) {
    int size = length(tuple);
    return isRecycled(heap.typeOf(tuple), size) && listFor(size).offer(tuple, listDepth());
  }
}
