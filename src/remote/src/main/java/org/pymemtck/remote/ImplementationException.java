package org.pymemtck.remote;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** The implementation crashed, hung, broke the protocol or reported an error of its own. */
@API(status = STABLE)
public final class ImplementationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ImplementationException(String message) {
    super(message);
  }
}
