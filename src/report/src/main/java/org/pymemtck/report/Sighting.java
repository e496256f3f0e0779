package org.pymemtck.report;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pymemtck.kit.measure.Invariant;
import org.pymemtck.kit.measure.Limit;
import org.pymemtck.kit.measure.Reading;
import org.pymemtck.kit.measure.Thresholds;
import org.pymemtck.kit.results.Results;

/**
 * What one run saw of one invariant.
 *
 * @param text the values, "none", or why they were not seen. Not yet safe to print.
 */
@API(status = INTERNAL)
public record Sighting(Invariant invariant, Standing standing, String text) {
  /** How what was seen compares with the documented numbers. */
  public enum Standing {
    /** All was seen, and is as documented. */
    DOCUMENTED,
    /** Something that was seen is not. */
    OTHER,
    /** What was seen is as documented, and the rest was not seen. */
    PARTLY_SEEN,
    /** Nothing was seen. */
    UNSEEN
  }

  private static final String NONE = Reading.NONE.text();

  /** What a run saw. */
  public static Sighting of(Invariant invariant, Results run) {
    List<Figure> figures =
        switch (invariant) {
          case SMALL_INTEGERS ->
              figures(run, Limit.SMALLEST_CACHED_INTEGER, Limit.LARGEST_CACHED_INTEGER);
          case TUPLE_LISTS -> figures(run, Limit.TUPLE_LIST_DEPTH, Limit.LARGEST_RECYCLED_TUPLE);
          case DICT_LISTS -> figures(run, Limit.DICT_LIST_DEPTH, Limit.KEYS_LIST_DEPTH);
          case THRESHOLDS ->
              IntStream.range(0, 3).mapToObj(each -> Figure.ofThreshold(each, run)).toList();
        };
    Optional<String> shown =
        invariant == Invariant.THRESHOLDS ? Figure.found(Thresholds.SHOWN, run) : Optional.empty();
    if (shown.isEmpty() && figures.stream().noneMatch(Figure::isSeen)) {
      return new Sighting(invariant, Standing.UNSEEN, Figure.NOT_SEEN + figures.get(0).obstacle());
    }
    String documented = figures.stream().map(Figure::documented).collect(joining("/"));
    Standing standing =
        figures.stream().anyMatch(Figure::differs) || !shown.orElse(documented).equals(documented)
            ? Standing.OTHER
            : figures.stream().allMatch(Figure::isSeen)
                ? Standing.DOCUMENTED
                : Standing.PARTLY_SEEN;
    return new Sighting(invariant, standing, wording(invariant, figures, shown));
  }

  /** One for each invariant that the run has scenarios of, if it was held to those numbers. */
  public static List<Sighting> inSummaryOf(Results run) {
    return Stream.of(Invariant.values())
        .filter(each -> run.profile().equals("documented"))
        .filter(each -> Figure.isMeasuredIn(each, run))
        .map(each -> of(each, run))
        .toList();
  }

  /** The text, and whether that is as documented. */
  public String verdict() {
    return switch (standing) {
      case DOCUMENTED -> text + " (as documented)";
      case OTHER -> text + " (not as documented)";
      case PARTLY_SEEN, UNSEEN -> text;
    };
  }

  private static List<Figure> figures(Results run, Limit... limits) {
    return Stream.of(limits).map(limit -> Figure.of(limit, run)).toList();
  }

  private static String wording(Invariant invariant, List<Figure> figures, Optional<String> shown) {
    if (figures.stream().allMatch(each -> each.value().equals(NONE))) {
      return NONE;
    }
    Figure first = figures.get(0);
    Figure second = figures.get(1);
    return switch (invariant) {
      case SMALL_INTEGERS -> integers(first, second);
      case TUPLE_LISTS -> first.worded("%s deep", "depth") + ", " + sizes(second);
      case DICT_LISTS ->
          first.worded("%s dicts", "dicts") + ", " + second.worded("%s keys tables", "keys tables");
      case THRESHOLDS -> thresholds(figures, shown);
    };
  }

  private static String integers(Figure smallest, Figure largest) {
    if (smallest.isNumber() && largest.isNumber()) {
      return smallest.value() + " to " + largest.value();
    }
    return smallest.hasNoLimit() && largest.hasNoLimit()
        ? largest.value()
        : smallest.worded("from %s", "smallest") + ", " + largest.worded("up to %s", "largest");
  }

  private static String sizes(Figure largest) {
    return largest.hasNoLimit()
        ? largest.value().replace(Reading.NO_LIMIT, "every size")
        : largest.worded("sizes 1 to %s", "sizes");
  }

  /** A collector may show its programs numbers that it does not go by. */
  private static String thresholds(List<Figure> measured, Optional<String> shown) {
    String all = measured.stream().map(Figure::value).collect(joining("/"));
    if (measured.stream().allMatch(Figure::isNumber) && shown.orElse(all).equals(all)) {
      return all;
    }
    String[] numbers = shown.orElse("").split("/", -1);
    List<String> departures = new ArrayList<>();
    for (int generation = 0; generation < measured.size(); generation++) {
      Figure figure = measured.get(generation);
      String name = "generation " + generation;
      if (!figure.isNumber()) {
        departures.add(figure.worded("", name));
        break;
      }
      if (generation >= numbers.length || !figure.value().equals(numbers[generation])) {
        departures.add(name + " is collected past " + figure.value());
      }
    }
    return shown.map(each -> "shows " + each + "; ").orElse("") + String.join("; ", departures);
  }
}
