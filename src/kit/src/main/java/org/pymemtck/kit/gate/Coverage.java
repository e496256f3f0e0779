package org.pymemtck.kit.gate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.pymemtck.kit.gate.Baseline.Entry;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.results.Symptom;
import org.pymemtck.kit.spec.Ids;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;

/** Which scenarios each line of a baseline stands for, and what became of them in a run. */
final class Coverage {
  private final Origin origin;
  private final Run run;
  private final Map<String, List<ScenarioSpec>> byId = new HashMap<>();
  private final Map<String, List<Entry>> excuses = new HashMap<>();

  Coverage(Baseline baseline, Run run) {
    this.origin = baseline.origin();
    this.run = run;
    for (Entry entry : baseline.entries()) {
      byId.putIfAbsent(entry.id(), new ArrayList<>());
      byId.putIfAbsent(Ids.ruleOf(entry.id()), new ArrayList<>());
    }
    Specification specification = run.profile().specification();
    specification.scenariosOf(specification.rowsReachedBy(byId.keySet())).forEach(this::index);
    // A line means what it meant when it was written, and not what has joined its rule since.
    byId.replaceAll((id, all) -> preferring(all, each -> !isNewer(each)));
    byId.replaceAll(
        (id, all) ->
            preferring(all, each -> origin.thorough() || !each.thorough() || run.has(each)));
    for (Entry entry : Set.copyOf(baseline.entries().stream().map(Entry::bare).toList())) {
      excused(entry)
          .forEach(each -> excuses.computeIfAbsent(each.id(), id -> new ArrayList<>()).add(entry));
    }
  }

  private void index(ScenarioSpec scenario) {
    for (String id : Set.copyOf(scenario.selectors())) {
      List<ScenarioSpec> named = byId.get(id);
      if (named != null) {
        named.add(scenario);
      }
    }
  }

  private static List<ScenarioSpec> preferring(
      List<ScenarioSpec> all, Predicate<ScenarioSpec> preferred) {
    List<ScenarioSpec> some = all.stream().filter(preferred).toList();
    return some.isEmpty() ? all : some;
  }

  /** Whether the kit gained it after the baseline's edition. */
  boolean isNewer(ScenarioSpec scenario) {
    return !scenario.belongsTo(origin.edition());
  }

  /** Whether lines excuse what became of the scenario, in each of its causes. */
  boolean lists(ScenarioResult scenario) {
    List<Entry> lines = excuses.getOrDefault(scenario.id(), List.of());
    return !lines.isEmpty()
        && Symptom.causesOf(scenario).stream()
            .allMatch(cause -> lines.stream().anyMatch(line -> line.shows(cause)));
  }

  /** Empty for an id that names nothing. */
  List<ScenarioSpec> named(Entry entry) {
    return named(entry.id());
  }

  private List<ScenarioSpec> named(String id) {
    return byId.getOrDefault(id, List.of());
  }

  /** Those of the line's scenarios that were in the run. */
  List<ScenarioResult> outcomes(Entry entry) {
    return named(entry).stream().filter(run::has).map(run::outcome).toList();
  }

  List<ScenarioResult> excused(Entry entry) {
    return outcomes(entry).stream().filter(entry::excuses).toList();
  }

  /** Whether all that the line could stand for was in the run. */
  boolean judges(Entry entry) {
    if (!named(entry).isEmpty()) {
      return named(entry).stream().allMatch(run::has);
    }
    List<ScenarioSpec> ofItsRule = named(Ids.ruleOf(entry.id()));
    return !run.results().narrowed()
        || (!ofItsRule.isEmpty() && ofItsRule.stream().allMatch(run::has));
  }

  /** Whether the line excuses something in the run. */
  boolean holds(Entry entry) {
    return outcomes(entry).stream().anyMatch(entry::excuses);
  }

  /** Whether all of the line's scenarios in the run have this status. */
  boolean allAre(Entry entry, Status status) {
    return outcomes(entry).stream().allMatch(each -> each.status() == status);
  }
}
