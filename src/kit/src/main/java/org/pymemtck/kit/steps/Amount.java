package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pymemtck.kit.text.InputException;

/**
 * A number in a step: a literal, or one that follows from a limit.
 *
 * @param source " (profile NAME)" for a number from a limit, and otherwise empty
 */
@API(status = INTERNAL)
public record Amount(long value, String source) {
  /** A literal number. */
  public static Amount of(long value) {
    return new Amount(value, "");
  }

  /** The number, where it counts objects. */
  public int count() {
    if (value < 0 || value > Integer.MAX_VALUE) {
      throw new InputException(value + source + " cannot be a count");
    }
    return (int) value;
  }

  /** A number that is this much larger, from the same source. */
  public Amount plus(long more) {
    return new Amount(value + more, source);
  }
}
