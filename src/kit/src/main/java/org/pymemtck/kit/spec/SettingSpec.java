package org.pymemtck.kit.spec;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/**
 * A limit or behaviour that a feature declares and a profile may set.
 *
 * @param choices a behaviour's values, the documented one first; none for a limit
 */
@API(status = INTERNAL)
public record SettingSpec(String name, String documented, List<String> choices, String place) {
  /** The step above a table of limits. */
  public static final String LIMITS_STEP = "these limits, unless the profile sets others:";

  /** The step above a table of behaviours. */
  public static final String BEHAVIOURS_STEP =
      "these behaviours, unless the profile chooses others:";

  /** Whether this is a number, and not a choice. */
  public boolean isLimit() {
    return choices.isEmpty();
  }

  /** Whether a limit may have this value. */
  public static boolean isWholeNumber(String value) {
    return value.matches("-?\\d{1,18}");
  }
}
