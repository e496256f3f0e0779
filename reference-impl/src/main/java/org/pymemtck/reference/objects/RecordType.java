package org.pymemtck.reference.objects;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Objects;
import java.util.function.LongConsumer;
import org.apiguardian.api.API;
import org.pymemtck.reference.gc.Tracker;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Memory;
import org.pymemtck.reference.memory.ObjectType;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.spi.Containers;

/**
 * Objects with a few fixed fields: instances, classes, functions, generators and the like. After
 * the fields comes one word that is no reference: a finaliser's tag, or the keys that a class
 * shares.
 */
@API(status = INTERNAL)
public class RecordType extends ObjectType {
  /** The index of the first field. */
  protected static final int FIELDS = Heap.HEADER;

  private static final int FIELD_COUNT = Containers.INSTANCE_FIELDS;
  private static final int EXTRA = FIELDS + FIELD_COUNT;
  private static final int WORDS = EXTRA + 1;
  private static final int SHARED_LOG2_SIZE = 6;

  protected final Tracker tracker;
  protected final Singletons singletons;
  protected final KeysType keys;
  protected final boolean freeThreaded;

  public RecordType(
      Memory memory, Tracker tracker, Singletons singletons, KeysType keys, boolean freeThreaded) {
    super(memory);
    this.tracker = tracker;
    this.singletons = singletons;
    this.keys = keys;
    this.freeThreaded = freeThreaded;
  }

  /** A stand-in for another, with the same needs. */
  protected RecordType(RecordType other) {
    this(other.memory, other.tracker, other.singletons, other.keys, other.freeThreaded);
  }

  /** Makes a tracked object with the items in its first fields, and None in the rest. */
  public long create(Type type, long... items) {
    if (items.length > FIELD_COUNT) {
      throw new IllegalArgumentException("an instance has only " + FIELD_COUNT + " fields");
    }
    long object = heap.allocate(type, WORDS);
    long none = singletons.none();
    for (int i = 0; i < FIELD_COUNT; i++) {
      write(object, FIELDS + i, counts.take(i < items.length ? items[i] : none));
    }
    tracker.track(object);
    return object;
  }

  /** Makes an instance whose finaliser has this tag. */
  public long createFinalisable(int tag) {
    long object = create(Type.FINALISABLE);
    write(object, EXTRA, tag);
    return object;
  }

  /** The tag of a finalisable instance. */
  public int tagOf(long object) {
    return (int) read(object, EXTRA);
  }

  /** Makes a class. It is first in its own resolution order, so it is always part of a cycle. */
  public long createClass() {
    long type = create(Type.CLASS);
    write(type, EXTRA, keys.emptyTable());
    finish(type, () -> write(type, EXTRA, keys.create(SHARED_LOG2_SIZE, true)));
    assign(type, 0, type);
    return deferIfFreeThreaded(type);
  }

  /** Makes a function as a class body would. */
  public long createMethod() {
    return deferIfFreeThreaded(create(Type.FUNCTION));
  }

  /** Every thread uses the same classes and methods, and would fight over their counts. */
  protected long deferIfFreeThreaded(long object) {
    if (freeThreaded) {
      counts.defer(object);
    }
    return object;
  }

  /** The keys table that the instances of a class share. */
  public long sharedTableOf(long type) {
    return read(type, EXTRA);
  }

  /** A field, borrowed. */
  public long field(long object, int index) {
    return read(object, FIELDS + Objects.checkIndex(index, FIELD_COUNT));
  }

  /** Replaces a field. */
  public void assign(long object, int index, long item) {
    replace(object, FIELDS + Objects.checkIndex(index, FIELD_COUNT), counts.take(item));
  }

  @Override
  public int sizeOf(long object) {
    return WORDS;
  }

  @Override
  public void traverse(long object, LongConsumer visitor) {
    for (int i = 0; i < FIELD_COUNT; i++) {
      visit(object, FIELDS + i, visitor);
    }
  }

  @Override
  public void clear(long object) {
    for (int i = 0; i < FIELD_COUNT; i++) {
      replace(object, FIELDS + i, 0);
    }
  }

  @Override
  public void deallocate(long object) {
    if (heap.typeOf(object) == Type.CLASS) {
      keys.release(sharedTableOf(object));
    }
    super.deallocate(object);
  }
}
