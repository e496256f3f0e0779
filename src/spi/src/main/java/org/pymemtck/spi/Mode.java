package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** Builds of a runtime that exclude each other. A scenario asks for the one it needs. */
@API(status = STABLE)
public enum Mode {
  /** The runtime as it is normally run. */
  DEFAULT,
  /** Threads run without a global lock, and some objects have deferred counts. */
  FREE_THREADED,
  /** Stack references are ids in a table, which reports misuse. */
  DEBUG,
  /** As {@link #DEBUG}, and the table also remembers where each reference was closed. */
  CLOSE_DEBUG
}
