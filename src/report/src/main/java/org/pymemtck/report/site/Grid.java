package org.pymemtck.report.site;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;

/** A table with a column for each run, and what the reader's filters need to know of it. */
record Grid(String rowTitle, List<Column> columns, List<Row> rows) {
  /**
   * A rule or a holder.
   *
   * @param link where its id leads, or empty
   * @param words what a search finds it by
   */
  record Row(
      String id,
      String name,
      String link,
      String area,
      String level,
      String words,
      List<Square> squares) {}

  /**
   * One run in one row.
   *
   * @param outcome a number that two squares of a row share if their runs fared alike; 0 if not run
   * @param why for a holder that fails, the name of the run and its diagnosis
   */
  record Square(
      int outcome,
      boolean fails,
      String style,
      String mark,
      String note,
      String title,
      String link,
      String why) {
    static final Square NOT_RUN = new Square(0, false, "not-run", "", "not run", "", "", "");

    Square leadingTo(String newNote, String newLink, String newWhy) {
      return new Square(outcome, fails, style, mark, newNote, title, newLink, newWhy);
    }
  }

  /** The squares of one row, each leading to the id's place on its run's page. */
  static List<Square> squares(
      String id, List<Column> columns, Function<Column, List<ScenarioResult>> scenariosOf) {
    Map<Object, Integer> outcomes = new HashMap<>();
    List<Square> squares = new ArrayList<>();
    for (Column column : columns) {
      List<ScenarioResult> scenarios = scenariosOf.apply(column);
      if (scenarios.isEmpty()) {
        squares.add(Square.NOT_RUN);
        continue;
      }
      Cell cell = column.cell(scenarios);
      int next = outcomes.size() + 1;
      squares.add(
          new Square(
              outcomes.computeIfAbsent(outcome(cell, scenarios), unused -> next),
              cell.status().isFailure(),
              cell.style(),
              cell.mark(),
              cell.note(),
              cell.inWords(),
              column.link(id),
              ""));
    }
    return squares;
  }

  /** Passes are left out, so that runs of different editions differ only where they disagree. */
  private static Object outcome(Cell cell, List<ScenarioResult> scenarios) {
    Map<String, Status> exceptions =
        scenarios.stream()
            .filter(each -> each.status() != Status.PASSED)
            .filter(each -> each.status().isFailure() || each.status() != cell.status())
            .filter(each -> each.subject().isEmpty() || each.status() != Status.NOT_APPLICABLE)
            .collect(toMap(ScenarioResult::id, ScenarioResult::status, (first, second) -> first));
    return List.of(
        cell.status(), exceptions, cell.otherValues().stream().map(Cell::describe).toList());
  }

  /** Each word of the texts once, which keeps a rule with thousands of scenario ids short. */
  static String words(Stream<String> texts) {
    return texts
        .flatMap(text -> Stream.of(text.toLowerCase(Locale.ROOT).split("[\\s/]+", -1)))
        .distinct()
        .collect(joining(" "));
  }
}
