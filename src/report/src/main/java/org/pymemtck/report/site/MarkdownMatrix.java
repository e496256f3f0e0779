package org.pymemtck.report.site;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.pymemtck.kit.results.ResultsJson;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.report.Escape;
import org.pymemtck.report.InvariantTable;
import org.pymemtck.report.Tally;

/** The matrix as Markdown, for a repository. */
final class MarkdownMatrix {
  private MarkdownMatrix() {}

  static String of(List<Column> columns, Contents contents, InvariantTable invariants) {
    StringBuilder text = new StringBuilder("<!-- " + ResultsJson.STAMP + " -->\n");
    if (!invariants.rows().isEmpty()) {
      text.append("# The four invariants\n\n");
      text.append("Each value was found by a run. Those in bold are not as documented.\n\n");
      text.append(invariants.markdown()).append('\n');
    }
    text.append("# Rules by implementation\n\n");
    text.append("| Implementation | Profile | Scenarios |\n|---|---|---|\n");
    for (Column column : columns) {
      text.append(
          row(
              Stream.of(
                  column.label(),
                  column.profile(),
                  Tally.of(column.results().scenarios()).describe())));
    }
    text.append('\n').append(Cell.LEGEND).append("\n\n");
    text.append(
        row(
            Stream.concat(
                Stream.of("Rule"),
                columns.stream().map(column -> column.label() + ", " + column.profile()))));
    text.append("|---|").append(":-:|".repeat(columns.size())).append('\n');
    for (Contents.Entry entry : contents.rules()) {
      String id = entry.rule().id();
      text.append(
          row(
              Stream.concat(
                  Stream.of(id + " " + entry.rule().name()),
                  columns.stream().map(column -> cell(column, column.scenariosOf(id))))));
    }
    return text.toString();
  }

  private static String cell(Column column, List<ScenarioResult> scenarios) {
    if (scenarios.isEmpty()) {
      return "";
    }
    Cell cell = column.cell(scenarios);
    return cell.mark() + (cell.note().isEmpty() ? "" : " (" + cell.note() + ")");
  }

  private static String row(Stream<String> cells) {
    return cells.map(Escape::markdown).collect(joining(" | ", "| ", " |\n"));
  }
}
