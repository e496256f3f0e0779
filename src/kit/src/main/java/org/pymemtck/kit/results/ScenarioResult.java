package org.pymemtck.kit.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One scenario, or one row of an outline, in a run.
 *
 * @param message for any status but passed, the reason
 * @param known whether the baseline lists it, and it did fail or was unsupported
 * @param feature the path of its {@link Results.Feature}
 * @param example an outline row's values, such as {@code size = 3}, or empty
 * @param steps the steps as written, without the tables of settings
 * @param stoppedAt the index of the step that did not pass, or -1
 * @param settings the names of the limits and behaviours that its steps read
 * @param trace for a failure or error, the last operations and observations before it
 * @param edition the edition of the kit that added the scenario
 * @param subject the holder that it was tried on, as {@code mine.py:10 formatter}, or empty
 * @param script for a failure, plain Python that shows it without the kit, or empty
 */
public record ScenarioResult(
    String id,
    String rule,
    Status status,
    @Nullable String message,
    boolean known,
    String name,
    String feature,
    int line,
    String example,
    List<String> steps,
    int stoppedAt,
    List<String> settings,
    List<String> trace,
    long micros,
    int edition,
    String subject,
    String script) {

  /** A result of edition 1. */
  public ScenarioResult(
      String id,
      String rule,
      Status status,
      @Nullable String message,
      boolean known,
      String name,
      String feature,
      int line,
      String example,
      List<String> steps,
      int stoppedAt,
      List<String> settings,
      List<String> trace,
      long micros) {
    this(
        id, rule, status, message, known, name, feature, line, example, steps, stoppedAt, settings,
        trace, micros, 1, "", "");
  }

  /** The same result, listed in the baseline. */
  public ScenarioResult asKnown() {
    return new ScenarioResult(
        id, rule, status, message, true, name, feature, line, example, steps, stoppedAt, settings,
        trace, micros, edition, subject, script);
  }
}
