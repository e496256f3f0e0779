package org.pymemtck.spi;

/** Builds of a runtime that exclude each other. A scenario asks for the one it needs. */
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
