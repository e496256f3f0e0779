package org.pymemtck.spi;

/** How many dead objects the current interpreter is keeping for reuse, at this moment. */
public interface FreeLists extends Capability {
  /** How many tuples of this size are kept. Zero for a size that has no list, 0 included. */
  int tupleListLength(int size);

  /** How many dict objects are kept. */
  int dictListLength();

  /** How many keys tables are kept. */
  int keysListLength();
}
