package org.pymemtck.search.diff;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.pymemtck.kit.results.ResultsJson;

/**
 * A shrunk program on which the implementation and the reference part ways, at its last step.
 *
 * @param operations how many operations are left, the set-up apart
 * @param level the level that the profile must include for the scenario to run
 */
public record Finding(long seed, int operations, List<String> steps, String message, String level) {
  /** The rule that a finding's scenario is tagged with. */
  public static final String RULE = "DIFF-1";

  /** A feature file that {@code run --features} takes as it is. */
  public String feature() {
    return """
    # %s
    Feature: A difference that diff found
      The last step says what the reference does.

      @%s @%s
      Rule: The implementation behaves as the reference does

        Scenario: Seed %s
    """
            .formatted(ResultsJson.STAMP, RULE, level, seed)
        + steps.stream().map(step -> "      * " + step + "\n").collect(joining());
  }
}
