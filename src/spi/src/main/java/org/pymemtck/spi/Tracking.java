package org.pymemtck.spi;

/** Whether the collector knows of an object. */
public interface Tracking extends Capability {
  /** As {@code gc.is_tracked}, for an object of any type. */
  boolean isTracked(int slot);
}
