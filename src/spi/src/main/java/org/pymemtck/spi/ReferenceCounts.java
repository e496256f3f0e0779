package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** The count in an object's header. */
@API(status = STABLE)
public interface ReferenceCounts extends Capability {
  /** The count, the slot's own reference included and the adapter's passing ones left out. */
  long referenceCount(int slot);

  /** Takes references that no slot holds, as {@code Py_INCREF} does. */
  void incref(int slot, int times);

  /**
   * Drops references as {@code Py_DECREF} does. The kit drops more than it took only from an object
   * whose count it has seen stand still.
   */
  void decref(int slot, int times);

  /** Makes an object immortal. */
  void makeImmortal(int slot);
}
