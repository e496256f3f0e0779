package org.pymemtck.report.site;

import java.util.List;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.report.Tally;

/**
 * A rule's scenarios in one run, summed up by the status that matters most.
 *
 * @param count how many scenarios have that status
 * @param otherValues whether one passed with a value that is not the documented one
 */
record Cell(Status status, int count, int total, boolean otherValues) {
  static final String LEGEND =
      "✓ passed, ≠ passed with other values than the documented ones, ✗ failed, ! error, ?"
          + " unsupported, – not applicable. A fraction says how many of the rule's scenarios the"
          + " sign stands for.";

  private static final List<Status> BY_WEIGHT =
      List.of(
          Status.ERROR, Status.FAILED, Status.PASSED, Status.UNSUPPORTED, Status.NOT_APPLICABLE);

  static Cell of(List<ScenarioResult> scenarios, boolean otherValues) {
    Tally tally = Tally.of(scenarios);
    Status status =
        BY_WEIGHT.stream().filter(each -> tally.count(each) > 0).findFirst().orElseThrow();
    return new Cell(
        status, tally.count(status), tally.total(), otherValues && status == Status.PASSED);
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

  String mark() {
    return (otherValues ? "≠" : sign(status)) + (count == total ? "" : " " + count + "/" + total);
  }

  String style() {
    return otherValues ? "other-values" : status.label();
  }

  String inWords() {
    return count
        + " of "
        + total
        + " "
        + Tally.word(status)
        + (otherValues ? ", with other values" : "");
  }
}
