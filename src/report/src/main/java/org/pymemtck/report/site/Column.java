package org.pymemtck.report.site;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.report.Escape;
import org.pymemtck.report.Outline;

/** One run, indexed by rule and by scenario. */
final class Column {
  private static final int LONGEST_NAME = 80;

  private final int number;
  private final Results results;
  private final boolean hasNamesake;
  private final Map<String, List<ScenarioResult>> byRule;
  private final Map<String, ScenarioResult> byId = new HashMap<>();
  private final Map<String, Results.Setting> settings = new HashMap<>();

  private final Set<String> rulesInPart = new HashSet<>();

  private Column(int number, Results results, boolean hasNamesake) {
    this.number = number;
    this.results = results;
    this.hasNamesake = hasNamesake;
    byRule = results.scenarios().stream().collect(groupingBy(ScenarioResult::rule));
    results.scenarios().forEach(scenario -> byId.put(scenario.id(), scenario));
    results.settings().forEach(setting -> settings.put(setting.name(), setting));
    if (isPart()) {
      int edition = results.edition();
      BundledValues.written().stream()
          .filter(each -> lacks(each, edition))
          .forEach(each -> rulesInPart.add(each.rule()));
    }
  }

  /** A column for each run. No two have the same title. */
  static List<Column> of(List<Results> runs) {
    Map<List<String>, Long> uses = runs.stream().collect(groupingBy(Column::identity, counting()));
    return IntStream.range(0, runs.size())
        .mapToObj(
            index -> {
              Results run = runs.get(index);
              return new Column(index + 1, run, uses.getOrDefault(identity(run), 0L) > 1);
            })
        .toList();
  }

  private static List<String> identity(Results run) {
    return List.of(
        Escape.brief(run.title(), LONGEST_NAME), Escape.brief(run.profile(), LONGEST_NAME));
  }

  Results results() {
    return results;
  }

  int number() {
    return number;
  }

  String label() {
    return identity(results).get(0)
        + (hasNamesake ? ", run " + number : "")
        + (isPart() ? " (part)" : "");
  }

  /** Whether some scenarios were picked for it, by rule, by tag or by shard. */
  boolean isPart() {
    return results.narrowed() || !results.context().shard().isEmpty();
  }

  String profile() {
    return identity(results).get(1);
  }

  String title() {
    return label() + " under " + profile();
  }

  String page() {
    return "runs/" + number + ".html";
  }

  /** The way from the site's root to a rule or scenario of this run. */
  String link(String id) {
    return page() + "#" + Templates.anchor(id);
  }

  /** Whether a scenario has a place of its own there. The thousands of sound holders have none. */
  static boolean isListed(ScenarioResult scenario) {
    return scenario.subject().isEmpty()
        || scenario.status().isFailure()
        || scenario.status() == Status.UNSUPPORTED;
  }

  List<ScenarioResult> scenariosOf(String rule) {
    return byRule.getOrDefault(rule, List.of());
  }

  Optional<ScenarioResult> scenario(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** The values that were in force for some scenarios. */
  List<Results.Setting> settingsOf(List<ScenarioResult> scenarios) {
    return scenarios.stream()
        .flatMap(scenario -> scenario.settings().stream())
        .distinct()
        .map(settings::get)
        .filter(Objects::nonNull)
        .toList();
  }

  /** How the run fared on some of its scenarios, of which there is at least one. */
  Cell cell(List<ScenarioResult> scenarios) {
    List<ScenarioResult> passed =
        scenarios.stream().filter(each -> each.status() == Status.PASSED).toList();
    Cell cell =
        Cell.of(
            scenarios,
            settingsOf(passed).stream().filter(each -> !Cell.isDocumented(each)).toList());
    String rule = scenarios.get(0).rule();
    boolean ofARule = scenarios.equals(scenariosOf(rule));
    return ofARule && rulesInPart.contains(rule) ? cell.asPart() : cell;
  }

  /** Whether a whole run of this edition would have had the scenario, or trials in its place. */
  private boolean lacks(ScenarioSpec scenario, int edition) {
    if (scenario.thorough() || scenario.edition() > edition) {
      return false;
    }
    return scenario.triedOnHolders()
        ? scenariosOf(scenario.rule()).stream()
            .noneMatch(each -> Outline.inCatalogue(each) || each.id().equals(scenario.outline()))
        : !byId.containsKey(scenario.id());
  }
}
