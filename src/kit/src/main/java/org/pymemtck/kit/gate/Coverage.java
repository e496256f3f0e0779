package org.pymemtck.kit.gate;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.spec.Ids;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;

/** Which lines of a baseline a run has seen enough to judge. */
final class Coverage {
  private final Results results;
  private final Set<String> known;
  private final Set<String> leftOut = new HashSet<>();

  Coverage(Results results, Specification specification) {
    this.results = results;
    this.known = specification.ids();
    Set<String> ran = new HashSet<>();
    results.scenarios().forEach(scenario -> ran.add(scenario.id()));
    for (ScenarioSpec scenario : specification.scenarios()) {
      if (!ran.contains(scenario.id())) {
        leftOut.add(scenario.id());
        leftOut.add(scenario.rule());
      }
    }
  }

  /** Whether all that the line could stand for was in the run. */
  boolean judges(Baseline.Entry entry) {
    String id = known.contains(entry.id()) ? entry.id() : Ids.ruleOf(entry.id());
    return known.contains(id) ? !leftOut.contains(id) : !results.narrowed();
  }

  List<ScenarioResult> named(Baseline.Entry entry) {
    return results.scenarios().stream().filter(entry::names).toList();
  }
}
