package org.pymemtck.spi;

/**
 * A runtime under test. The kit finds it with {@link java.util.ServiceLoader}, and calls it from
 * one thread.
 */
public interface Implementation extends AutoCloseable {
  /** The version of this SPI. Additions leave it as it is. */
  int SPI_VERSION = 1;

  /** Says what this implementation is. */
  Descriptor describe();

  /** The word that selects this implementation after {@code --impl}. */
  default String id() {
    return describe().name();
  }

  /**
   * Starts one scenario. Every slot is empty, automatic collection is on with the default
   * thresholds, and nothing of an earlier session is alive. Free lists and the count of generation
   * 0 may hold anything. The kit closes a session before it opens the next.
   *
   * @throws UnsupportedException if this runtime has no such mode
   */
  Session open(Mode mode);

  /** Gives up whatever outlives sessions, such as a child process. */
  @Override
  default void close() {}
}
