package org.pymemtck.report.site;

import java.util.List;
import java.util.Locale;
import org.pymemtck.kit.measure.Invariant;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.report.InvariantTable;
import org.pymemtck.report.Sighting;

/**
 * The page of one of the four invariants: its number, a tour that shows the number at work, how the
 * runs stand to it, and its rules.
 *
 * @param figure the number under the documented profile, which {@code meaning} goes on from
 * @param steps those of the tour
 */
record InvariantPage(
    Invariant invariant,
    String figure,
    String meaning,
    List<String> prose,
    List<String> steps,
    List<Contents.Entry> rules,
    List<Found> found,
    List<Standing> standings) {
  /** The id that a page's script knows its tour by. */
  static final String TOUR = "tour";

  /** The values that one runtime was found to have. */
  record Found(String runtime, List<Value> values) {
    static List<Found> of(InvariantTable table, List<Invariant> wanted) {
      return table.rows().stream()
          .map(
              row ->
                  new Found(
                      row.runtime(),
                      row.cells().stream()
                          .filter(each -> wanted.contains(each.invariant()))
                          .map(Value::new)
                          .toList()))
          .toList();
    }
  }

  record Value(Sighting sighting) {
    String style() {
      return switch (sighting.standing()) {
        case DOCUMENTED -> "passed";
        case OTHER -> "other-values";
        case PARTLY_SEEN -> "partial";
        case UNSEEN -> "unsupported";
      };
    }

    /** Colour alone does not reach every reader. */
    String sign() {
      return switch (sighting.standing()) {
        case DOCUMENTED -> "= ";
        case OTHER -> "≠ ";
        case PARTLY_SEEN, UNSEEN -> "";
      };
    }
  }

  /** How one run fared on each of the rules. */
  record Standing(Column column, List<Grid.Square> squares) {}

  static InvariantPage of(
      Invariant invariant,
      Profile documented,
      List<String> steps,
      List<Column> columns,
      Contents contents,
      InvariantTable table) {
    return new InvariantPage(
        invariant,
        figure(invariant, documented),
        meaning(invariant, documented),
        prose(invariant),
        steps,
        invariant.rules().stream().map(contents::entryOf).toList(),
        Found.of(table, List.of(invariant)),
        columns.stream().map(column -> standing(invariant, column)).toList());
  }

  private static Standing standing(Invariant invariant, Column column) {
    return new Standing(
        column,
        invariant.rules().stream()
            .map(rule -> Grid.squares(rule, List.of(column), each -> each.scenariosOf(rule)).get(0))
            .toList());
  }

  String page() {
    return pageOf(invariant);
  }

  static String pageOf(Invariant invariant) {
    return "invariants/" + invariant.name().toLowerCase(Locale.ROOT).replace('_', '-') + ".html";
  }

  /** The script with its tours. */
  String films() {
    return page().replaceFirst("html$", "js");
  }

  private static String figure(Invariant invariant, Profile profile) {
    return switch (invariant) {
      case SMALL_INTEGERS ->
          Long.toString(
              profile.limit("largest cached integer")
                  - profile.limit("smallest cached integer")
                  + 1);
      case TUPLE_LISTS -> limits(profile, "tuple list depth");
      case DICT_LISTS -> limits(profile, "dict list depth", "keys list depth");
      case THRESHOLDS ->
          limits(
              profile,
              "generation 0 threshold",
              "generation 1 threshold",
              "generation 2 threshold");
    };
  }

  private static String limits(Profile profile, String... names) {
    return String.join(
        "/", List.of(names).stream().map(name -> profile.setting(name).value()).toList());
  }

  private static String meaning(Invariant invariant, Profile profile) {
    return switch (invariant) {
      case SMALL_INTEGERS ->
          "small integers, %d to %d, are made once and shared"
              .formatted(
                  profile.limit("smallest cached integer"),
                  profile.limit("largest cached integer"));
      case TUPLE_LISTS ->
          "dead tuples of each size up to %d are kept for reuse"
              .formatted(profile.limit("largest recycled tuple"));
      case DICT_LISTS ->
          "dead dicts, and keys tables of 8 slots with string keys, are kept for reuse";
      case THRESHOLDS -> "are the thresholds of the collector's three generations";
    };
  }

  private static List<String> prose(Invariant invariant) {
    String allocator =
        "The allocator hands out blocks of memory and takes them back. Both take time.";
    return switch (invariant) {
      case SMALL_INTEGERS ->
          List.of(
              allocator,
              "Programs use small integers all the time, so the runtime makes them once, at"
                  + " start-up. Asking for one gives the same object each time, and takes no block.");
      case TUPLE_LISTS ->
          List.of(
              allocator,
              "So the runtime keeps the blocks of a few dead tuples in a free list, one list for each"
                  + " size. The next tuple of that size takes the block on top.");
      case DICT_LISTS ->
          List.of(
              allocator,
              "A dict is two blocks: the dict itself, and a keys table with its entries. The runtime"
                  + " keeps dead ones of each kind in a free list. The next dict takes those on top.");
      case THRESHOLDS ->
          List.of(
              "The collector frees objects that only refer to each other. It keeps objects in three"
                  + " generations, and moves those that survive a collection up.",
              "Generation 0 counts new objects. Each older one counts the collections of the one"
                  + " below. A generation is collected once its count has passed its threshold.");
    };
  }
}
