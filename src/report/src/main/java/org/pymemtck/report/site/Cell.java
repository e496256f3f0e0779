package org.pymemtck.report.site;

import java.util.ArrayList;
import java.util.List;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.report.Escape;
import org.pymemtck.report.Tally;

/**
 * Some scenarios of one run, summed up by the status that matters most.
 *
 * @param otherValues the values that they passed with, where those are not the documented ones
 * @param isPart whether the run was told to leave out other scenarios of their rule
 */
record Cell(Status status, Tally tally, List<Results.Setting> otherValues, boolean isPart) {
  static final String LEGEND =
      "✓ passed, ✗ failed, ! error, ? unsupported, – not applicable. A fraction says how many of"
          + " the scenarios the sign stands for. A value is the one that held in place of the"
          + " documented one. \"Part\" marks a run, or a rule, of which only some scenarios were run.";

  private static final List<Status> BY_WEIGHT =
      List.of(
          Status.FAILED, Status.ERROR, Status.PASSED, Status.UNSUPPORTED, Status.NOT_APPLICABLE);

  static Cell of(List<ScenarioResult> scenarios, List<Results.Setting> otherValues) {
    // Most variations do not apply to a given holder, which says nothing about the runtime.
    List<ScenarioResult> telling =
        scenarios.stream()
            .filter(each -> each.subject().isEmpty() || each.status() != Status.NOT_APPLICABLE)
            .toList();
    Tally tally = Tally.of(telling.isEmpty() ? scenarios : telling);
    return new Cell(
        BY_WEIGHT.stream().filter(each -> tally.count(each) > 0).findFirst().orElseThrow(),
        tally,
        otherValues,
        false);
  }

  Cell asPart() {
    return new Cell(status, tally, otherValues, true);
  }

  static String sign(Status status) {
    return switch (status) {
      case PASSED -> "✓";
      case FAILED -> "✗";
      case ERROR -> "!";
      case UNSUPPORTED -> "?";
      case NOT_APPLICABLE -> "–";
    };
  }

  /** Errors are never hidden behind failures, nor failures behind errors. */
  String mark() {
    boolean both = status == Status.FAILED && tally.count(Status.ERROR) > 0;
    return markOf(status) + (both ? " " + markOf(Status.ERROR) : "");
  }

  private String markOf(Status which) {
    int count = tally.count(which);
    return sign(which) + (count == tally.total() ? "" : " " + count + "/" + tally.total());
  }

  /** What the mark alone would hide. */
  String note() {
    List<String> parts = new ArrayList<>();
    otherValues.forEach(setting -> parts.add(Escape.brief(setting.value(), 40)));
    if (status != Status.UNSUPPORTED && tally.count(Status.UNSUPPORTED) > 0) {
      parts.add(tally.count(Status.UNSUPPORTED) + " unsupported");
    }
    if (isKnown()) {
      parts.add("known");
    } else if (tally.knownFailures() > 0) {
      parts.add(tally.failures() - tally.knownFailures() + " new");
      parts.add(tally.knownFailures() + " known");
    }
    if (isPart) {
      parts.add("part");
    }
    return String.join(", ", parts);
  }

  String style() {
    if (isKnown()) {
      return "known";
    }
    if (isPartial() || (isPart && status == Status.PASSED)) {
      return "partial";
    }
    return status == Status.PASSED && !otherValues.isEmpty() ? "other-values" : status.label();
  }

  String inWords() {
    StringBuilder words = new StringBuilder(tally.describe());
    otherValues.forEach(setting -> words.append("; ").append(describe(setting)));
    return words + (isPart ? "; its other scenarios were not run" : "");
  }

  /** Such as "tuple list depth = 2000 (documented: 8)". */
  static String describe(Results.Setting setting) {
    return setting.name()
        + " = "
        + setting.value()
        + (isDocumented(setting) ? "" : " (documented: " + setting.documented() + ")");
  }

  static boolean isDocumented(Results.Setting setting) {
    return setting.value().equals(setting.documented());
  }

  private boolean isPartial() {
    return status == Status.PASSED && tally.count(Status.UNSUPPORTED) > 0;
  }

  private boolean isKnown() {
    return status.isFailure() && tally.knownFailures() == tally.failures();
  }
}
