package org.pymemtck.spi;

/** The allocator beneath the free lists. */
public interface Allocator extends Capability {
  /**
   * How many blocks are handed out and not yet given back. A block in a free list is still handed
   * out. The kit only compares two readings.
   */
  long allocatedBlocks();

  /** The object's address in bytes, which stays the same while it lives. */
  long address(int slot);
}
