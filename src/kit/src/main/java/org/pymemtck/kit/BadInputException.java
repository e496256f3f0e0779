package org.pymemtck.kit;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** What {@link Tck} throws when what it was given cannot be used. The message names the cause. */
@API(status = STABLE)
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }
}
