package org.pymemtck.kit.gate;

import java.util.ArrayList;
import java.util.List;
import org.pymemtck.kit.gate.Baseline.Entry;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.spec.Specification;

/** Brings a baseline in line with a run, and loses no comment. */
public final class BaselineUpdate {
  private BaselineUpdate() {}

  /** The baseline under which this run passes. Lines that the run could not judge stay. */
  public static Baseline of(Baseline old, Results results, Specification specification) {
    Coverage coverage = new Coverage(results, specification);
    List<Entry> entries = new ArrayList<>();
    List<String> ending = new ArrayList<>(old.ending());
    for (Entry entry : old.entries()) {
      List<ScenarioResult> named = coverage.named(entry);
      if (!coverage.judges(entry) || named.stream().anyMatch(entry::excuses)) {
        entries.add(entry);
      } else if (named.size() == 1 && Baseline.listable(named.get(0))) {
        entries.add(new Entry(entry.id(), named.get(0).status(), 0, entry.above(), entry.beside()));
      } else if (!entry.above().isEmpty() || !entry.beside().isEmpty()) {
        ending.addAll(entry.above());
        ending.add(("# no longer listed: " + entry.text() + "  " + entry.beside()).strip());
      }
    }
    for (ScenarioResult scenario : results.scenarios()) {
      if (Baseline.listable(scenario)
          && entries.stream().noneMatch(entry -> entry.excuses(scenario))) {
        entries.add(new Entry(scenario.id(), scenario.status(), 0, List.of(), ""));
      }
    }
    return new Baseline(old.file(), old.heading(), entries, ending);
  }
}
