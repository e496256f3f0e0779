package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** The allocator beneath the free lists. */
@API(status = STABLE)
public interface Allocator extends Capability {
  /**
   * How many blocks are handed out and not yet given back. A block in a free list is still handed
   * out. The kit only compares two readings.
   */
  long allocatedBlocks();

  /**
   * The object's address in bytes, which stays the same while it lives. An {@code id} that is a
   * serial number or a hash is no address.
   */
  long address(int slot);
}
