package org.pymemtck.report.site;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.report.Escape;

/**
 * Holders by runs, those that fail in the most runs first.
 *
 * @param failing how many holders fail in some run
 */
record HoldersPage(Grid grid, long failing, List<Contents.Entry> rules) {
  static final String PAGE = "holders.html";

  private static final int LONGEST_FAULT = 160;

  static HoldersPage of(List<Column> allColumns, Contents contents) {
    Map<Column, Map<String, List<ScenarioResult>>> tried =
        allColumns.stream().collect(toMap(column -> column, HoldersPage::byHolder));
    List<Column> columns =
        allColumns.stream().filter(each -> !tried.getOrDefault(each, Map.of()).isEmpty()).toList();
    List<Grid.Row> rows =
        tried.values().stream()
            .flatMap(holders -> holders.keySet().stream())
            .distinct()
            .map(holder -> row(holder, columns, tried))
            .sorted(
                Comparator.comparingLong((Grid.Row row) -> -failures(row))
                    .thenComparing(Grid.Row::id))
            .toList();
    return new HoldersPage(
        new Grid("Holder", columns, rows),
        rows.stream().filter(row -> failures(row) > 0).count(),
        contents.rules().stream()
            .filter(entry -> triedOnHolders(entry.rule().id(), columns))
            .toList());
  }

  /** The holder of an id such as {@code HOLD-1/mine.formatter/copied}. */
  private static String holderOf(ScenarioResult scenario) {
    return Stream.of(scenario.id().split("/", -1))
        .filter(part -> part.contains("."))
        .findFirst()
        .orElse(scenario.subject());
  }

  /** A run that could try no holder at all, such as the reference's, gets no column. */
  private static Map<String, List<ScenarioResult>> byHolder(Column column) {
    List<ScenarioResult> scenarios =
        column.results().scenarios().stream().filter(each -> !each.subject().isEmpty()).toList();
    return scenarios.stream().allMatch(each -> each.status() == Status.NOT_APPLICABLE)
        ? Map.of()
        : scenarios.stream().collect(groupingBy(HoldersPage::holderOf));
  }

  private static boolean triedOnHolders(String rule, List<Column> columns) {
    return columns.stream()
        .flatMap(column -> column.scenariosOf(rule).stream())
        .anyMatch(each -> !each.subject().isEmpty());
  }

  private static Grid.Row row(
      String holder, List<Column> columns, Map<Column, Map<String, List<ScenarioResult>>> tried) {
    Map<Column, List<ScenarioResult>> scenarios =
        columns.stream()
            .collect(
                toMap(
                    column -> column,
                    column ->
                        tried.getOrDefault(column, Map.of()).getOrDefault(holder, List.of())));
    List<Grid.Square> plain =
        Grid.squares(holder, columns, column -> scenarios.getOrDefault(column, List.of()));
    List<Grid.Square> squares = new ArrayList<>();
    for (int index = 0; index < columns.size(); index++) {
      Column column = columns.get(index);
      squares.add(square(plain.get(index), column, scenarios.getOrDefault(column, List.of())));
    }
    String fault =
        squares.stream().map(Grid.Square::why).filter(why -> !why.isEmpty()).findFirst().orElse("");
    return new Grid.Row(holder, fault, "", "", "", Grid.words(Stream.of(holder)), squares);
  }

  /** A square names the rules that fail, and leads to a new failure, a known one or a gap. */
  private static Grid.Square square(
      Grid.Square square, Column column, List<ScenarioResult> scenarios) {
    List<ScenarioResult> failures =
        scenarios.stream()
            .filter(each -> each.status().isFailure())
            .sorted(Comparator.comparing(ScenarioResult::known))
            .toList();
    String link =
        Stream.concat(
                failures.stream(),
                scenarios.stream().filter(each -> each.status() == Status.UNSUPPORTED))
            .findFirst()
            .map(each -> column.link(each.id()))
            .orElse("");
    String note =
        Stream.concat(failures.stream().map(ScenarioResult::rule), Stream.of(square.note()))
            .filter(part -> !part.isEmpty())
            .distinct()
            .collect(joining(", "));
    String why =
        failures.stream()
            .findFirst()
            .map(each -> column.label() + ": " + Escape.brief(Reasons.of(each), LONGEST_FAULT))
            .orElse("");
    return square.leadingTo(note, link, why);
  }

  private static long failures(Grid.Row row) {
    return row.squares().stream().filter(Grid.Square::fails).count();
  }
}
