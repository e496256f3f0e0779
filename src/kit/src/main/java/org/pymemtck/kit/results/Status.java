package org.pymemtck.kit.results;

import java.util.Locale;

/** What became of a scenario. */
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
