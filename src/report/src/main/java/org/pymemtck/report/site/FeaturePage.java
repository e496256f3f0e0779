package org.pymemtck.report.site;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.results.Areas;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.report.Escape;
import org.pymemtck.report.Outline;
import org.pymemtck.report.Tally;

/** A feature's page: its prose, diagram, values, rules and scenarios. */
final class FeaturePage {
  private final List<Column> columns;
  private final Map<String, List<Results.Setting>> valuesByProfile = new LinkedHashMap<>();

  FeaturePage(List<Column> columns, List<Profile> bundled) {
    this.columns = columns;
    bundled.forEach(
        profile ->
            valuesByProfile.put(
                profile.name(),
                profile.settings().stream()
                    .filter(setting -> profile.uses(setting.name()))
                    .toList()));
    columns.forEach(
        column ->
            valuesByProfile.putIfAbsent(column.results().profile(), column.results().settings()));
  }

  Map<String, ?> model(Contents.Chapter chapter) {
    Results.Feature feature = chapter.feature();
    return Map.of(
        "area",
        Areas.title(feature.area()),
        "path",
        feature.path(),
        "prose",
        Templates.paragraphs(feature.description()),
        "diagram",
        Diagrams.of(feature.path()).map(Diagram::svg).orElse(""),
        "settings",
        feature.settings().stream().map(this::setting).toList(),
        "rules",
        chapter.sections().values().stream().map(this::rule).toList());
  }

  /** Profiles that agree on a value share a line. */
  private Map<String, ?> setting(String name) {
    Map<String, List<String>> profilesByValue = new LinkedHashMap<>();
    valuesByProfile.forEach(
        (profile, settings) ->
            settings.stream()
                .filter(setting -> setting.name().equals(name))
                .forEach(
                    setting ->
                        profilesByValue
                            .computeIfAbsent(setting.value(), value -> new ArrayList<>())
                            .add(profile)));
    return Map.of(
        "name",
        name,
        "values",
        profilesByValue.entrySet().stream()
            .map(
                each ->
                    Map.of("value", each.getKey(), "profiles", String.join(", ", each.getValue())))
            .toList());
  }

  private Map<String, ?> rule(Contents.Section section) {
    Results.Rule rule = section.rule();
    return Map.of(
        "id",
        rule.id(),
        "anchor",
        Templates.anchor(rule.id()),
        "name",
        rule.name(),
        "level",
        rule.level(),
        "header",
        rule.header(),
        "prose",
        Templates.paragraphs(rule.description()),
        "scenarios",
        section.scenarios().values().stream().map(this::scenario).toList());
  }

  private Map<String, ?> scenario(ScenarioResult scenario) {
    List<ScenarioResult> outcomes = new ArrayList<>();
    List<Map<String, ?>> failures = new ArrayList<>();
    for (Column column : columns) {
      column
          .scenario(scenario.id())
          .ifPresent(
              outcome -> {
                outcomes.add(outcome);
                if (outcome.status().isFailure()) {
                  failures.add(
                      Map.of(
                          "run",
                          column.label() + " under " + column.results().profile(),
                          "link",
                          column.link(outcome.id()),
                          "style",
                          outcome.status().label(),
                          "sign",
                          Cell.sign(outcome.status()),
                          "message",
                          Escape.brief(Outline.message(outcome), 300)));
                }
              });
    }
    return Map.of(
        "name",
        Outline.title(scenario),
        "id",
        scenario.id(),
        "steps",
        String.join("\n", scenario.steps()),
        "tally",
        Tally.of(outcomes).describe(),
        "failures",
        failures);
  }
}
