package org.pymemtck.report;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pymemtck.kit.measure.Invariant;
import org.pymemtck.kit.results.Results;

/** The four invariants, with a row for each runtime that some run measured. */
@API(status = INTERNAL)
public record InvariantTable(List<Row> rows) {
  private static final int LONGEST_NAME = 80;

  /**
   * One runtime.
   *
   * @param runtime not yet safe to print
   * @param cells in the order of {@link Invariant}
   */
  public record Row(String runtime, List<Sighting> cells) {}

  /** Runs of one runtime share a row, unless they saw different values. */
  public static InvariantTable of(List<Results> runs) {
    Map<String, Row> rows = new LinkedHashMap<>();
    for (int index = 0; index < runs.size(); index++) {
      Results run = runs.get(index);
      if (Stream.of(Invariant.values()).anyMatch(each -> Figure.isMeasuredIn(each, run))) {
        List<Sighting> cells =
            Stream.of(Invariant.values()).map(each -> Sighting.of(each, run)).toList();
        String name = Escape.brief(run.title(), LONGEST_NAME);
        Row earlier = rows.get(name);
        if (earlier != null && conflict(earlier.cells(), cells)) {
          name += ", run " + (index + 1);
        }
        rows.merge(name, new Row(name, cells), InvariantTable::fuller);
      }
    }
    return new InvariantTable(List.copyOf(rows.values()));
  }

  private static boolean conflict(List<Sighting> some, List<Sighting> others) {
    return IntStream.range(0, some.size())
        .anyMatch(
            at ->
                isWhole(some.get(at))
                    && isWhole(others.get(at))
                    && !some.get(at).equals(others.get(at)));
  }

  private static Row fuller(Row earlier, Row later) {
    return new Row(
        earlier.runtime(),
        IntStream.range(0, earlier.cells().size())
            .mapToObj(at -> (isWhole(earlier.cells().get(at)) ? earlier : later).cells().get(at))
            .toList());
  }

  private static boolean isWhole(Sighting cell) {
    return !cell.text().contains(Figure.NOT_SEEN);
  }

  /** The table, with what is not as documented in bold. */
  public String markdown() {
    StringBuilder text = new StringBuilder();
    text.append(line("Runtime", Stream.of(Invariant.values()).map(Invariant::title)));
    text.append("|---".repeat(Invariant.values().length + 1)).append("|\n");
    for (Row row : rows) {
      text.append(
          line(Escape.markdown(row.runtime()), row.cells().stream().map(InvariantTable::cell)));
    }
    return text.toString();
  }

  private static String cell(Sighting sighting) {
    String text = Escape.markdown(sighting.text());
    return sighting.standing() == Sighting.Standing.OTHER ? "**" + text + "**" : text;
  }

  private static String line(String heading, Stream<String> cells) {
    return Stream.concat(Stream.of(heading), cells).collect(joining(" | ", "| ", " |\n"));
  }
}
