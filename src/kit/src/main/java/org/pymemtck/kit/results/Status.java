package org.pymemtck.kit.results;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Locale;
import org.apiguardian.api.API;

/** What became of a scenario. */
@API(status = STABLE)
public enum Status {
  PASSED,
  FAILED,
  ERROR,
  UNSUPPORTED,
  NOT_APPLICABLE;

  /** The name in results.json and in reports. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether an assertion did not hold or the implementation broke. */
  public boolean isFailure() {
    return this == FAILED || this == ERROR;
  }
}
