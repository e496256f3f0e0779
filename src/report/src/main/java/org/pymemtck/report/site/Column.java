package org.pymemtck.report.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.report.Escape;

/** One run, indexed by rule and by scenario. */
final class Column {
  private final int number;
  private final Results results;
  private final Map<String, List<ScenarioResult>> byRule = new LinkedHashMap<>();
  private final Map<String, ScenarioResult> byId = new HashMap<>();
  private final Map<String, Results.Setting> settings = new HashMap<>();
  private final boolean mostlyNotApplicable;

  Column(int number, Results results) {
    this.number = number;
    this.results = results;
    for (ScenarioResult scenario : results.scenarios()) {
      byRule.computeIfAbsent(scenario.rule(), rule -> new ArrayList<>()).add(scenario);
      byId.put(scenario.id(), scenario);
    }
    results.settings().forEach(setting -> settings.put(setting.name(), setting));
    mostlyNotApplicable = 2 * results.count(Status.NOT_APPLICABLE) > results.scenarios().size();
  }

  Results results() {
    return results;
  }

  String label() {
    return Escape.brief(results.implementationLabel(), 80);
  }

  String page() {
    return "runs/" + number + ".html";
  }

  /** The way from the site's root to a rule or scenario of this run. */
  String link(String id) {
    return page() + "#" + Templates.anchor(id);
  }

  Map<String, List<ScenarioResult>> byRule() {
    return byRule;
  }

  Optional<ScenarioResult> scenario(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** The values that were in force for a scenario. */
  List<Results.Setting> settingsOf(ScenarioResult scenario) {
    return scenario.settings().stream().map(settings::get).filter(Objects::nonNull).toList();
  }

  /** How the run fared on a rule, if it ran it. */
  Optional<Cell> cell(String rule) {
    return Optional.ofNullable(byRule.get(rule))
        .map(
            scenarios ->
                Cell.of(
                    scenarios,
                    scenarios.stream()
                        .filter(each -> each.status() == Status.PASSED)
                        .flatMap(each -> settingsOf(each).stream())
                        .anyMatch(setting -> !setting.value().equals(setting.documented()))));
  }

  /** Whether the run departs from the documented design. A narrow profile says nothing of that. */
  boolean differsOn(String rule) {
    return cell(rule)
        .filter(
            cell ->
                cell.status().isFailure()
                    || cell.otherValues()
                    || (cell.status() == Status.NOT_APPLICABLE && !mostlyNotApplicable))
        .isPresent();
  }
}
