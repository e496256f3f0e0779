package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** The one thing that any garbage collector can be asked. */
@API(status = STABLE)
public interface Collector extends Capability {
  /** Runs one full collection, and the finalisers that it brings due. */
  void collectAll();
}
