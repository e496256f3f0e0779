package org.pymemtck.reference.memory;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.LongConsumer;
import org.apiguardian.api.API;

/** What the memory manager needs to know of a family of types: CPython's type slots. */
@API(status = INTERNAL)
public abstract class ObjectType extends Mechanism {
  protected ObjectType(Memory memory) {
    super(memory);
  }

  /** The words of the object, header included and collector head left out. */
  public abstract int sizeOf(long object);

  /** Visits each object that this one holds a reference to, once for each reference. */
  public void traverse(long object, LongConsumer visitor) {}

  /** Whether the object could be part of a cycle, as it is now. */
  public boolean needsTracking(long object) {
    return true;
  }

  /** Python's {@code hash}, which goes by identity unless the type knows better. */
  public long hash(long object) {
    return object / Arena.WORD;
  }

  /** Whether two different objects of this family are equal. */
  public boolean hasSameValue(long one, long other) {
    return false;
  }

  /** Drops the references through which a live object could be part of a cycle. */
  public void clear(long object) {}

  /** Drops what a dead, untracked object holds, and gives up its block. */
  public void deallocate(long object) {
    clear(object);
    heap.free(object);
  }
}
