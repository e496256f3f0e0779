package org.pymemtck.reference;

import java.util.function.LongConsumer;
import org.pymemtck.reference.memory.Arena;

/** One part of a {@link Machine}, with short names for reading and writing its memory. */
public abstract class Mechanism {
  /** The runtime that this is a part of. */
  protected final Machine vm;

  protected Mechanism(Machine vm) {
    this.vm = vm;
  }

  /** The word that lies {@code index} words past an address. */
  protected final long read(long address, int index) {
    return vm.arena.read(Arena.offset(address, index));
  }

  /** Replaces the word that lies {@code index} words past an address. */
  protected final void write(long address, int index, long word) {
    vm.arena.write(Arena.offset(address, index), word);
  }

  /** Stores a reference in a field. The old one goes last, since dropping it can run any code. */
  protected final void replace(long address, int index, long owned) {
    long old = read(address, index);
    write(address, index, owned);
    vm.counts.dropIfPresent(old);
  }

  /** Shows the visitor the object in a field, unless the field is empty. */
  protected final void visit(long address, int index, LongConsumer visitor) {
    long object = read(address, index);
    if (object != 0) {
      visitor.accept(object);
    }
  }
}
