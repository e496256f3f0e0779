package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** The one thing that any garbage collector can be asked. */
@API(status = STABLE)
public interface Collector extends Capability {
  /**
   * Runs one full collection, and the finalisers and callbacks that it brings due. Where those run
   * on other threads, wait for them.
   */
  void collectAll();
}
