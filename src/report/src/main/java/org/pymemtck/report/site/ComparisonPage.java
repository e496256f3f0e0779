package org.pymemtck.report.site;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.report.Escape;
import org.pymemtck.report.Outline;
import org.pymemtck.report.Tally;

/** The page that sets the documented values beside those of shipping CPython. */
final class ComparisonPage {
  private ComparisonPage() {}

  static Map<String, ?> model(List<Column> columns, List<Profile> profiles) {
    List<Profile> cpythons =
        profiles.stream().filter(profile -> profile.name().startsWith("cpython-")).toList();
    List<Map<String, ?>> trials =
        columns.stream()
            .filter(
                column ->
                    column.results().profile().equals(Profiles.DOCUMENTED)
                        && column.results().implementation().name().equals("cpython"))
            .<Map<String, ?>>map(ComparisonPage::trial)
            .toList();
    return Map.of(
        "profiles",
        cpythons.stream().map(Profile::name).toList(),
        "settings",
        Profiles.load(Profiles.DOCUMENTED).settings().stream()
            .map(setting -> setting(setting, cpythons))
            .toList(),
        "exclusions",
        cpythons.stream().map(ComparisonPage::exclusions).toList(),
        "trials",
        trials);
  }

  private static Map<String, ?> setting(Results.Setting documented, List<Profile> profiles) {
    List<Profile> users =
        profiles.stream().filter(profile -> profile.uses(documented.name())).toList();
    return Map.of(
        "name",
        documented.name(),
        "documented",
        documented.value(),
        "cells",
        profiles.stream()
            .map(
                profile ->
                    users.contains(profile)
                        ? cell(profile.setting(documented.name()))
                        : Map.of("value", "–", "differs", false))
            .toList(),
        "reasons",
        users.stream()
            .map(profile -> profile.setting(documented.name()))
            .filter(each -> !each.value().equals(documented.value()))
            .map(each -> each.value() + ", because " + each.reason())
            .distinct()
            .toList());
  }

  private static Map<String, ?> cell(Results.Setting setting) {
    return Map.of(
        "value", setting.value(), "differs", !setting.value().equals(setting.documented()));
  }

  private static Map<String, ?> exclusions(Profile profile) {
    Map<String, Set<String>> rulesByReason = new LinkedHashMap<>();
    for (ScenarioSpec scenario : profile.specification().scenarios()) {
      profile
          .exclusion(scenario)
          .ifPresent(
              reason ->
                  rulesByReason
                      .computeIfAbsent(reason, unused -> new LinkedHashSet<>())
                      .add(scenario.rule() + (profile.applies(scenario.rule()) ? " in part" : "")));
    }
    return Map.of(
        "profile",
        profile.name(),
        "lines",
        rulesByReason.entrySet().stream()
            .map(each -> String.join(", ", each.getValue()) + ": " + each.getKey())
            .toList());
  }

  private static Map<String, ?> trial(Column column) {
    return Map.of(
        "label",
        column.label(),
        "tally",
        Tally.of(column.results().scenarios()).describe(),
        "failures",
        column.results().scenarios().stream()
            .filter(each -> each.status().isFailure())
            .map(
                each ->
                    Map.of(
                        "id",
                        each.id(),
                        "link",
                        column.link(each.id()),
                        "message",
                        Escape.brief(Outline.message(each), 300)))
            .toList());
  }
}
