package org.pymemtck.kit.run;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A step found that its scenario has nothing to be tried on. The message is the reason. */
@API(status = INTERNAL)
public final class NotApplicableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NotApplicableException(String reason) {
    super(reason, null, false, false);
  }
}
