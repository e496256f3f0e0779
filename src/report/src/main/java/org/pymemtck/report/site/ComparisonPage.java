package org.pymemtck.report.site;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.report.Escape;
import org.pymemtck.report.Tally;

/** The page that sets the documented values beside those of shipping CPython. */
record ComparisonPage(
    List<Profile> profiles,
    List<SettingRow> settings,
    List<Exclusions> exclusions,
    List<Trial> trials) {
  static final String PAGE = "documented.html";

  record SettingRow(String name, String documented, List<Value> cells, List<String> reasons) {}

  record Value(String value, boolean differs) {}

  record Exclusions(String profile, List<String> lines) {}

  /** A run of a CPython under the documented values. */
  record Trial(String label, String tally, List<Failure> failures) {}

  record Failure(String id, String link, String message) {}

  static ComparisonPage of(List<Column> columns, BundledValues values) {
    List<Profile> cpythons =
        values.profiles().stream().filter(each -> each.name().startsWith("cpython-")).toList();
    return new ComparisonPage(
        cpythons,
        values.documented().settings().stream()
            .map(setting -> row(setting, cpythons, values))
            .toList(),
        cpythons.stream().map(ComparisonPage::exclusions).toList(),
        columns.stream()
            .filter(column -> column.results().profile().equals(Profiles.DOCUMENTED))
            .filter(column -> column.results().implementation().name().equals("cpython"))
            .map(ComparisonPage::trial)
            .toList());
  }

  private static SettingRow row(
      Results.Setting documented, List<Profile> profiles, BundledValues values) {
    String name = documented.name();
    return new SettingRow(
        name,
        documented.value(),
        profiles.stream()
            .map(
                profile ->
                    values
                        .inForce(profile, name)
                        .map(each -> new Value(each.value(), !Cell.isDocumented(each)))
                        .orElse(new Value("–", false)))
            .toList(),
        profiles.stream()
            .flatMap(profile -> values.inForce(profile, name).stream())
            .filter(each -> !Cell.isDocumented(each))
            .map(each -> each.value() + ", because " + each.reason())
            .distinct()
            .toList());
  }

  private static Exclusions exclusions(Profile profile) {
    Set<String> applied = new LinkedHashSet<>();
    Map<String, Set<String>> rulesByReason = new LinkedHashMap<>();
    for (ScenarioSpec scenario : BundledValues.written()) {
      profile
          .exclusion(scenario)
          .map(reason -> rulesByReason.computeIfAbsent(reason, unused -> new LinkedHashSet<>()))
          .orElse(applied)
          .add(scenario.rule());
    }
    return new Exclusions(
        profile.name(),
        rulesByReason.entrySet().stream()
            .map(each -> listed(each.getValue(), applied) + ": " + each.getKey())
            .toList());
  }

  private static String listed(Set<String> rules, Set<String> applied) {
    return String.join(
        ", ",
        rules.stream().map(rule -> rule + (applied.contains(rule) ? " in part" : "")).toList());
  }

  /** Holders are left out, since they fail under any values. */
  private static Trial trial(Column column) {
    List<ScenarioResult> scenarios = column.results().scenarios();
    return new Trial(
        column.label(),
        Tally.of(scenarios).describe(),
        scenarios.stream()
            .filter(each -> each.status().isFailure() && each.subject().isEmpty())
            .map(
                each ->
                    new Failure(
                        each.id(), column.link(each.id()), Escape.brief(Reasons.of(each), 300)))
            .toList());
  }
}
