package org.pymemtck.reference.memory;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;
import org.apiguardian.api.API;
import org.pymemtck.spi.RefusedException;

/**
 * A part of the runtime that works on {@link Memory}, with short names for doing so. An object is
 * the address of its header, and 0 is the null object.
 */
@API(status = INTERNAL)
public abstract class Mechanism {
  protected final Memory memory;
  protected final Arena arena;
  protected final BlockAllocator allocator;
  protected final Heap heap;
  protected final Counts counts;

  protected Mechanism(Memory memory) {
    this.memory = memory;
    arena = memory.arena();
    allocator = memory.allocator();
    heap = memory.heap();
    counts = memory.counts();
  }

  /** The word that lies {@code index} words past an address. */
  protected final long read(long address, int index) {
    return arena.read(address, index);
  }

  /** Replaces the word that lies {@code index} words past an address. */
  protected final void write(long address, int index, long word) {
    arena.write(address, index, word);
  }

  /** Stores a reference in a field. The old one goes last, since dropping it can run any code. */
  protected final void replace(long address, int index, long owned) {
    long old = read(address, index);
    write(address, index, owned);
    counts.dropIfPresent(old);
  }

  /** Shows the visitor the object in a field, unless the field is empty. */
  protected final void visit(long address, int index, LongConsumer visitor) {
    long object = read(address, index);
    if (object != 0) {
      visitor.accept(object);
    }
  }

  /**
   * Finishes a new object and returns it. If memory runs out on the way, the object is given up.
   */
  protected final long finish(long halfMade, Runnable rest) {
    try {
      rest.run();
      return halfMade;
    } catch (RefusedException noMemory) {
      abandon(halfMade);
      throw noMemory;
    }
  }

  /** Gives up an object that could not be finished. It is whole enough to be released as usual. */
  protected void abandon(long halfMade) {
    counts.drop(halfMade);
  }

  /** Works with a temporary object, and drops it whether or not memory lasts. */
  protected final long using(long temporary, LongUnaryOperator work) {
    try {
      return work.applyAsLong(temporary);
    } finally {
      counts.drop(temporary);
    }
  }
}
