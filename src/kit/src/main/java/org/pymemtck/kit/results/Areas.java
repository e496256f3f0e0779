package org.pymemtck.kit.results;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/** The areas of the specification, which are the folders of features/. */
@API(status = INTERNAL)
public final class Areas {
  /** Where a user's own features go. */
  public static final String CUSTOM = "custom";

  /** Every area, in reading order. */
  public static final List<String> ALL =
      List.of(
          "globals",
          "tuples",
          "dicts",
          "collector",
          "stack-references",
          "holders",
          "weak-references",
          "memory",
          CUSTOM);

  private Areas() {}

  /** The area's name in reports. */
  public static String title(String area) {
    return switch (area) {
      case "globals" -> "Global objects";
      case "tuples" -> "Tuples";
      case "dicts" -> "Dicts";
      case "collector" -> "Cycle collector";
      case "stack-references" -> "Stack references";
      case "holders" -> "Holders";
      case "weak-references" -> "Weak references";
      case "memory" -> "Out of memory";
      case CUSTOM -> "Your features";
      default -> area;
    };
  }
}
