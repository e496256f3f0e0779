package org.pymemtck.report.site;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.report.Outline;
import org.pymemtck.report.Tally;

/** One run's page: each scenario with the values in force, and what was found. */
final class RunPage {
  private RunPage() {}

  static Map<String, ?> model(Column column, Contents contents) {
    Results results = column.results();
    return Map.of(
        "profile",
        results.profile(),
        "started",
        results.started(),
        "tally",
        Tally.of(results.scenarios()).describe(),
        "rules",
        contents.rules().stream()
            .filter(entry -> column.byRule().containsKey(entry.rule().id()))
            .map(entry -> rule(column, entry))
            .toList());
  }

  private static Map<String, ?> rule(Column column, Contents.Entry entry) {
    String id = entry.rule().id();
    return Map.of(
        "id",
        id,
        "anchor",
        Templates.anchor(id),
        "name",
        entry.rule().name(),
        "link",
        entry.link(),
        "scenarios",
        requireNonNull(column.byRule().get(id)).stream()
            .map(each -> scenario(column, each))
            .toList());
  }

  private static Map<String, ?> scenario(Column column, ScenarioResult scenario) {
    List<String> steps = scenario.status().isFailure() ? scenario.steps() : List.of();
    return Map.of(
        "id",
        scenario.id(),
        "anchor",
        Templates.anchor(scenario.id()),
        "name",
        Outline.title(scenario),
        "style",
        scenario.status().label(),
        "status",
        Cell.sign(scenario.status())
            + " "
            + Tally.word(scenario.status())
            + (scenario.known() ? " (known)" : ""),
        "message",
        Outline.message(scenario),
        "values",
        column.settingsOf(scenario).stream().map(RunPage::describe).toList(),
        "steps",
        IntStream.range(0, steps.size())
            .mapToObj(
                index ->
                    steps.get(index) + (index == scenario.stoppedAt() ? "   ← stopped here" : ""))
            .collect(joining("\n")),
        "trace",
        String.join("\n", scenario.trace()));
  }

  private static String describe(Results.Setting setting) {
    return setting.name()
        + " = "
        + setting.value()
        + (setting.value().equals(setting.documented())
            ? ""
            : " (documented: " + setting.documented() + ")");
  }
}
