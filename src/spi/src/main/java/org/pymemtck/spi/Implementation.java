package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/**
 * A runtime under test. The kit finds it with {@link java.util.ServiceLoader}, and calls it from
 * one thread.
 */
@API(status = STABLE)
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
   * The edition of the scenarios that this implementation was written for. It is not faulted for
   * lacking what a later edition asks of it.
   */
  default int edition() {
    return 1;
  }

  /**
   * What this was built for, such as {@code x86_64-linux-gnu, 64-bit, debug}, or the empty string.
   * Reports show it, and it has no say in the choice of a profile.
   */
  default String platform() {
    return "";
  }

  /**
   * Whether this is a Python that the kit's own agent drives. One that no bundled profile is for is
   * held to the language rules alone, and not to the documented numbers.
   */
  default boolean isInterpreter() {
    return false;
  }

  /**
   * Starts one scenario. Every slot is empty, automatic collection is on with the default
   * thresholds, and nothing of an earlier session is alive. Free lists and the count of generation
   * 0 may hold anything. The kit closes a session before it opens the next.
   *
   * @throws UnsupportedException if this runtime has no such mode
   */
  Session open(Mode mode);

  /** Gives up whatever outlives sessions, such as a child process. Throwing fails the run. */
  @Override
  default void close() {}
}
