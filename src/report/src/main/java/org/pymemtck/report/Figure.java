package org.pymemtck.report;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.pymemtck.kit.measure.Invariant;
import org.pymemtck.kit.measure.Limit;
import org.pymemtck.kit.measure.Reading;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.Ids;

/**
 * One number of an invariant, as a run found it.
 *
 * @param value empty if it was not seen
 * @param obstacle why it was not seen
 */
record Figure(String value, String documented, String obstacle) {
  static final String NOT_SEEN = "not seen: ";

  private static final int LONGEST_VALUE = 40;
  private static final int LONGEST_OBSTACLE = 120;

  /** The first id is the experiment's. The others pin the profile's value, if they all pass. */
  static Figure of(Limit limit, Results run) {
    List<String> ids =
        switch (limit) {
          case SMALLEST_CACHED_INTEGER ->
              List.of("INT-1/measured/end-smallest", "INT-1/whole-range", "INT-1/below");
          case LARGEST_CACHED_INTEGER ->
              List.of("INT-1/measured/end-largest", "INT-1/whole-range", "INT-1/above");
          case LARGEST_RECYCLED_TUPLE ->
              List.of("TUP-3/outside", "TUP-3/every-size", "TUP-3/too-large");
          case TUPLE_LIST_DEPTH ->
              List.of("TUP-4/outside", "TUP-4/exactly-full", "TUP-4/one-tuple-more");
          case DICT_LIST_DEPTH ->
              List.of("DICT-1/outside", "DICT-1/exactly-full", "DICT-1/one-dict-more");
          case KEYS_LIST_DEPTH ->
              List.of("DICT-4/outside", "DICT-4/exactly-full", "DICT-4/one-table-more");
        };
    return of(limit.setting(), ids.get(0), ids.subList(1, ids.size()), run);
  }

  static Figure ofThreshold(int generation, Results run) {
    String id = "GC-7/default/generation-" + generation;
    return of("generation " + generation + " threshold", id, List.of(id), run);
  }

  private static Figure of(String name, String experiment, List<String> pins, Results run) {
    Optional<Results.Setting> setting =
        run.settings().stream().filter(each -> each.name().equals(name)).findFirst();
    boolean pinned = pins.stream().allMatch(id -> passed(named(id, run)));
    String value =
        found(name, run)
            .or(() -> setting.filter(each -> pinned).map(Results.Setting::value))
            .orElse("");
    return new Figure(
        value, setting.map(Results.Setting::documented).orElse(""), obstacle(experiment, run));
  }

  /** What a step of the kit's own scenarios measured under a name. */
  static Optional<String> found(String name, Results run) {
    return run.scenarios().stream()
        .filter(each -> !each.remarks().found().isEmpty() && measuresAnInvariant(each))
        .map(each -> each.remarks().found().get(name))
        .filter(Objects::nonNull)
        .map(value -> Escape.brief(value, LONGEST_VALUE))
        .findFirst();
  }

  static boolean isMeasuredIn(Invariant invariant, Results run) {
    return invariant.scenarios().stream().anyMatch(id -> !named(id, run).isEmpty());
  }

  /** Other scenarios change the thresholds before they measure them. */
  private static boolean measuresAnInvariant(ScenarioResult scenario) {
    return List.of(Invariant.values()).stream()
        .anyMatch(each -> each.scenarios().contains(Ids.outlineOf(scenario.id())));
  }

  private static List<ScenarioResult> named(String id, Results run) {
    return run.scenarios().stream()
        .filter(each -> each.id().equals(id) || each.id().startsWith(id + "/"))
        .toList();
  }

  private static boolean passed(List<ScenarioResult> scenarios) {
    return !scenarios.isEmpty()
        && scenarios.stream().allMatch(each -> each.status() == Status.PASSED);
  }

  private static String obstacle(String experiment, Results run) {
    return named(experiment, run).stream()
        .map(
            each ->
                each.status() == Status.NOT_APPLICABLE
                    ? "left out by the profile " + run.profile()
                    : Outline.message(each).lines().findFirst().orElse(each.status().label()))
        .map(reason -> Escape.brief(reason.replaceFirst("^needs \\w+: ", ""), LONGEST_OBSTACLE))
        .findFirst()
        .orElse("not run");
  }

  boolean isSeen() {
    return !value.isEmpty();
  }

  boolean isNumber() {
    return value.matches("-?\\d+");
  }

  boolean hasNoLimit() {
    return value.startsWith(Reading.NO_LIMIT);
  }

  boolean differs() {
    return isSeen() && !value.equals(documented);
  }

  /** A number in its form, or else what there is to say of the thing that it counts. */
  String worded(String form, String thing) {
    if (isNumber()) {
      return form.replace("%s", value);
    }
    return isSeen() ? thing + ": " + value : thing + " " + NOT_SEEN + obstacle;
  }
}
