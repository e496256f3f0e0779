package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** Stopping the runtime and starting it again. */
@API(status = STABLE)
public interface Lifecycle extends Capability {
  /**
   * Finalises the runtime, which empties every slot. Until it is initialised again the kit calls
   * only this capability, {@link Allocator#allocatedBlocks}, {@link Liveness#isAlive} and {@link
   * Finalisers#finaliserLog}.
   */
  void finaliseRuntime();

  /** Initialises a finalised runtime, with one interpreter. */
  void initialiseRuntime();
}
