package org.pymemtck.reference.memory;

import java.util.function.LongConsumer;
import org.pymemtck.reference.Machine;
import org.pymemtck.reference.Mechanism;

/** What the memory manager needs to know of a family of types: CPython's type slots. */
public abstract class ObjectType extends Mechanism {
  protected ObjectType(Machine vm) {
    super(vm);
  }

  /** The words of the object, header included and collector head left out. */
  public abstract int sizeOf(long object);

  /** Visits each object that this one holds a reference to, once for each reference. */
  public void traverse(long object, LongConsumer visitor) {}

  /** Drops the references through which a live object could be part of a cycle. */
  public void clear(long object) {}

  /** Drops what a dead, untracked object holds, and gives up its block. */
  public void deallocate(long object) {
    clear(object);
    vm.heap.free(object);
  }
}
