package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** The runtime for the length of one scenario. */
@API(status = STABLE)
public interface Session extends AutoCloseable {
  /** Slots are numbered from 0 up to this, exclusive. */
  int SLOTS = 1 << 17;

  /** Watches, tags, stack references and frames are numbered from 0 up to this. */
  int HANDLES = 1 << 10;

  /**
   * Gives one of the capabilities. By default these are the ones that this class implements.
   * Override it to spread them over several classes, or to give the reason why one is missing.
   *
   * @throws UnsupportedException if the runtime lacks it
   */
  default <T extends Capability> T capability(Class<T> type) {
    if (type.isInstance(this)) {
      return type.cast(this);
    }
    throw new UnsupportedException("the implementation does not offer " + type.getSimpleName());
  }

  /** Ends the scenario. Slots and stack references may still be full. */
  @Override
  default void close() {}
}
