package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** Holding objects, letting go of them and telling them apart. Every scenario needs this. */
@API(status = STABLE)
public interface Identity extends Capability {
  /** Puts another reference to the object of {@code source} into the slot. */
  void copy(int slot, int source);

  /** Empties {@code count} slots from {@code slot} on, lowest first. Empty ones are passed over. */
  void release(int slot, int count);

  /** Whether two slots hold one object, as Python's {@code is} answers. */
  boolean same(int slot, int other);
}
