package org.pymemtck.adapter.doctor;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.ScenarioSpec;

/**
 * Finds state of any kind that outlasts a session: a scenario that fails in a run, and passes in a
 * process of its own.
 */
final class Aftereffects {
  /** Each failure costs a start, which takes some runtimes seconds. */
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  private final List<ScenarioSpec> scenarios;
  private final Function<List<ScenarioSpec>, List<ScenarioResult>> runAfresh;

  /**
   * @param scenarios in the order in which they ran
   * @param runAfresh runs some in a new process
   */
  Aftereffects(
      List<ScenarioSpec> scenarios, Function<List<ScenarioSpec>, List<ScenarioResult>> runAfresh) {
    this.scenarios = scenarios;
    this.runAfresh = runAfresh;
  }

  /** Takes the result of each scenario, in the same order. */
  Optional<Mistake> find(List<ScenarioResult> results) {
    Instant deadline = Instant.now().plus(PATIENCE);
    for (int failed : failuresOfEachRuleInTurn(results)) {
      if (statusAfter(failed, failed) == Status.PASSED && statusAfter(0, failed).isFailure()) {
        return Optional.of(describe(results.get(failed), scenarios.get(culpritOf(failed))));
      } else if (Instant.now().isAfter(deadline)) {
        break;
      }
    }
    return Optional.empty();
  }

  private static List<Integer> failuresOfEachRuleInTurn(List<ScenarioResult> results) {
    Map<String, Integer> seen = new HashMap<>();
    Map<Integer, Integer> turns = new HashMap<>();
    List<Integer> failures = new ArrayList<>();
    for (int index = 0; index < results.size(); index++) {
      if (results.get(index).status().isFailure()) {
        turns.put(index, seen.merge(results.get(index).rule(), 1, Integer::sum));
        failures.add(index);
      }
    }
    failures.sort(Comparator.comparingInt(index -> turns.getOrDefault(index, 0)));
    return failures;
  }

  /** The latest scenario from which on a run still ends in the failure. */
  private int culpritOf(int failed) {
    int fails = 0;
    int passes = failed;
    while (passes - fails > 1) {
      int middle = (fails + passes) / 2;
      if (statusAfter(middle, failed).isFailure()) {
        fails = middle;
      } else {
        passes = middle;
      }
    }
    return fails;
  }

  private Status statusAfter(int first, int last) {
    return runAfresh.apply(scenarios.subList(first, last + 1)).get(last - first).status();
  }

  private static Mistake describe(ScenarioResult failure, ScenarioSpec culprit) {
    return new Mistake(
        Topic.SESSIONS,
        """
        %s passes in a new process, and fails once %s has run in the same one:
        %s
        Something that a session changed outlasts it. Undo that in close or open."""
            .formatted(
                failure.id(),
                culprit.id(),
                String.valueOf(failure.message()).lines().findFirst().orElse("")),
        List.of());
  }
}
