package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** How many dead objects the current interpreter is keeping for reuse, at this moment. */
@API(status = STABLE)
public interface FreeLists extends Capability {
  /** How many tuples of this size are kept. Zero for a size that has no list, 0 included. */
  int tupleListLength(int size);

  /** How many dict objects are kept. */
  int dictListLength();

  /** How many keys tables are kept. */
  int keysListLength();
}
