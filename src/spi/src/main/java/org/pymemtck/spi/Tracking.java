package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** Whether the collector knows of an object. */
@API(status = STABLE)
public interface Tracking extends Capability {
  /** As {@code gc.is_tracked}, for an object of any type. */
  boolean isTracked(int slot);
}
