package org.pymemtck.report.site;

import java.util.List;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.spec.Ids;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.report.Outline;

/** What a scenario says. */
record Script(
    String id, String outline, String name, String example, boolean thorough, List<Step> steps) {
  /** A step, with the table or the doc string below it. */
  record Step(String keyword, String phrase, List<TableRow> table, String code) {
    /** Results hold each step as one text, in the form of {@link ScenarioSpec.Step#text}. */
    static Step of(String text) {
      String line = text.lines().findFirst().orElse("");
      List<String> below = text.lines().skip(1).toList();
      boolean isTable = below.stream().allMatch(row -> row.matches("\\| .* \\|"));
      int phrase = line.indexOf(' ') + 1;
      return new Step(
          line.substring(0, phrase),
          line.substring(phrase),
          isTable ? below.stream().map(TableRow::of).toList() : List.of(),
          isTable ? "" : String.join("\n", below));
    }
  }

  record TableRow(List<String> cells) {
    static TableRow of(String row) {
      return new TableRow(List.of(row.substring(2, row.length() - 2).split(" \\| ", -1)));
    }
  }

  /** An outline that is tried on holders stands for all its trials. */
  static String idOf(ScenarioSpec spec) {
    return spec.triedOnHolders() ? spec.outline() : spec.id();
  }

  static Script of(ScenarioSpec spec) {
    return new Script(
        idOf(spec),
        spec.outline(),
        spec.name(),
        spec.example(),
        spec.thorough(),
        spec.steps().stream().map(step -> Step.of(step.text())).toList());
  }

  static Script of(ScenarioResult result) {
    return new Script(
        result.id(),
        Ids.outlineOf(result.id()),
        Outline.title(result),
        result.example(),
        false,
        result.steps().stream().map(Step::of).toList());
  }
}
