package org.pymemtck.search.diff;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pymemtck.kit.results.ResultsJson;
import org.pymemtck.kit.steps.ObjectSteps;
import org.pymemtck.kit.steps.StateSteps;

/**
 * A shrunk program on which the implementation and the reference part ways, at its last step.
 *
 * @param operations how many operations are left, the set-up apart
 * @param inACheck false if the implementation broke or refused in a step that checks nothing
 * @param level the level that the profile must include for the scenario to run
 */
@API(status = INTERNAL)
public record Finding(
    long seed, int operations, List<String> steps, String message, boolean inACheck, String level) {
  /** The rule that a finding's scenario is tagged with. */
  public static final String RULE = "DIFF-1";

  /** A run refuses a scenario with no check. This one asks only that the runtime still answers. */
  private static final List<String> LIVES_ON =
      List.of(
          Sentence.of(ObjectSteps.ONE, "\"afterwards\"", "None"),
          Sentence.of(StateSteps.IS, "\"afterwards\" and " + Name.NONE, "one object"));

  /** A feature file that {@code run --features} takes as it is. */
  public String feature() {
    return """
    # %s
    Feature: A difference that diff found
      The reference passes every step.

      @%s @%s
      Rule: The implementation behaves as the reference does

        Scenario: Seed %s
    """
            .formatted(ResultsJson.STAMP, RULE, level, seed)
        + Stream.concat(steps.stream(), inACheck ? Stream.empty() : LIVES_ON.stream())
            .map(step -> "      * " + step + "\n")
            .collect(joining());
  }
}
