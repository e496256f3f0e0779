package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** Whether an object is still there after the kit has let go of it. */
@API(status = STABLE)
public interface Liveness extends Capability {
  /**
   * Starts to watch an instance, a finalisable instance, a deferred object or a definition, without
   * keeping it alive. Watches belong to the runtime, and outlast its finalisation.
   */
  void watch(int watch, int slot);

  /**
   * Whether the watched object has yet to be freed. Where only weak references can tell, the answer
   * for an object whose finaliser has run is not relied on. Under Java's collector, a {@code
   * PhantomReference} tells.
   */
  boolean isAlive(int watch);
}
