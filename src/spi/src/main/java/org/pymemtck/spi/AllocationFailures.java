package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** An allocator that can be told to fail, as it does when memory runs out. */
@API(status = STABLE)
public interface AllocationFailures extends Capability {
  /**
   * Lets the next {@code after} allocations succeed, fails the {@code count} that follow, and lets
   * the rest succeed. Each call replaces the one before, so a count of 0 ends the failures, as the
   * end of the session does. What a free list serves is no allocation, and the adapter's own
   * allocations neither count nor fail. A session's first call may disturb free lists and counts.
   *
   * <p>An operation that ends in the runtime's {@code MemoryError} throws {@link RefusedException},
   * and the slot that it was to fill stays empty. Any other exception of the runtime is an error.
   */
  void failAllocations(int after, int count);
}
