package org.pymemtck.kit.profile;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pymemtck.kit.results.Status;

/**
 * A fault that a profile lists.
 *
 * @param crashes whether it may end in an error, and not only fail a check
 */
@API(status = INTERNAL)
public record KnownFault(String reason, boolean crashes) {
  /** Whether this outcome is the fault. A leak that turns into a crash is news. */
  boolean explains(Status status) {
    return status == Status.FAILED || (crashes && status == Status.ERROR);
  }
}
