package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/**
 * The runtime itself rejected the operation, by an exception or an assertion, and is as it was
 * before. This is an observation: some rules ask for a refusal.
 */
@API(status = STABLE)
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes what the runtime said. */
  public RefusedException(String reason) {
    super(reason);
  }
}
