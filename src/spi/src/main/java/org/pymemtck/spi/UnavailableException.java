package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** The implementation cannot be started, or started again. This ends the whole run. */
@API(status = STABLE)
public final class UnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes one message for the user that names the cause. */
  public UnavailableException(String message) {
    super(message);
  }
}
