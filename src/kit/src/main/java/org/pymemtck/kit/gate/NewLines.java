package org.pymemtck.kit.gate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.pymemtck.kit.gate.Baseline.Entry;
import org.pymemtck.kit.holders.Holder;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.Ids;
import org.pymemtck.kit.spec.ScenarioSpec;

/**
 * The lines that list some scenarios. One line stands for several where they share a cause, and it
 * would excuse no scenario that ended otherwise.
 */
final class NewLines {
  private final List<ScenarioSpec> scenarios;
  private final Run run;
  private final Coverage coverage;

  /**
   * @param coverageOf says what lines would mean in the baseline
   */
  NewLines(List<ScenarioSpec> scenarios, Run run, Function<List<Entry>, Coverage> coverageOf) {
    this.scenarios = scenarios;
    this.run = run;
    this.coverage =
        coverageOf.apply(scenarios.stream().flatMap(each -> wider(each).stream()).toList());
  }

  List<Entry> all() {
    Set<String> waiting = new HashSet<>();
    scenarios.forEach(each -> waiting.add(each.id()));
    List<Entry> lines = new ArrayList<>();
    for (ScenarioSpec scenario : scenarios) {
      if (waiting.contains(scenario.id())) {
        Entry line =
            wider(scenario).stream()
                .filter(each -> fits(each, waiting))
                .findFirst()
                .orElseGet(() -> line(scenario.id(), scenario));
        coverage.excused(line).forEach(each -> waiting.remove(each.id()));
        lines.add(line);
      }
    }
    return lines;
  }

  /** Widest first. The rows of an outline can fail for different reasons, so each keeps a line. */
  private List<Entry> wider(ScenarioSpec scenario) {
    Holder holder = scenario.holder();
    Entry family = line(scenario.family(), scenario);
    if (run.outcome(scenario).status() != Status.UNSUPPORTED) {
      return holder == null ? List.of() : List.of(family);
    }
    return holder == null
        ? List.of(family)
        : List.of(line(Ids.normal(holder.id()), scenario), family);
  }

  private boolean fits(Entry line, Set<String> waiting) {
    List<ScenarioResult> applicable =
        coverage.outcomes(line).stream()
            .filter(each -> each.status() != Status.NOT_APPLICABLE)
            .toList();
    return coverage.judges(line)
        && applicable.size() > 1
        && applicable.stream().allMatch(each -> line.excuses(each) && waiting.contains(each.id()));
  }

  private Entry line(String id, ScenarioSpec scenario) {
    return Entry.of(id, run.outcome(scenario).status());
  }
}
