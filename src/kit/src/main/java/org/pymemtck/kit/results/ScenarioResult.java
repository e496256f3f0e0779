package org.pymemtck.kit.results;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One scenario, or one row of an outline, in a run.
 *
 * @param message for any status but passed, the reason
 * @param known whether the baseline or the profile lists it, and it did fail or was unsupported
 * @param feature the path of its {@link Results.Feature}
 * @param example an outline row's values, such as {@code size = 3}, or empty
 * @param steps the steps as written, without the tables of settings
 * @param stoppedAt the index of the step that did not pass, or -1
 * @param settings the names of the limits and behaviours that its steps read
 * @param trace for a failure or error, the last operations and observations before it
 * @param edition the edition of the kit that added the scenario
 * @param subject the holder that it was tried on, as {@code mine.py:10 formatter}, or empty
 * @param script for a failure, plain Python that shows it without the kit, or empty
 * @param stepMicros how long each step that ran took, or empty
 */
@API(status = STABLE)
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
    String script,
    List<Long> stepMicros,
    Remarks remarks) {

  /**
   * What the gate and the command add to an outcome. Each text may be empty.
   *
   * @param knownBecause the profile's reason, where it lists this fault
   * @param tooNew whether it did not pass, and is let through because the baseline predates it
   * @param objection why it fails the gate, which is also among the gate's problems
   * @param lacks for an unsupported one, the capability that stopped it
   * @param hint what to try next
   * @param rerun a shell command that runs this scenario alone
   * @param found the values that its steps measured, by name, whether or not they were as expected
   */
  public record Remarks(
      String knownBecause,
      boolean tooNew,
      String objection,
      String lacks,
      String hint,
      String rerun,
      Map<String, String> found) {
    /** Those of a scenario that nothing has judged. */
    public static final Remarks NONE = lacking("");

    /** Those of a scenario that measured nothing. */
    public Remarks(
        String knownBecause,
        boolean tooNew,
        String objection,
        String lacks,
        String hint,
        String rerun) {
      this(knownBecause, tooNew, objection, lacks, hint, rerun, Map.of());
    }

    /** The same for one that this capability stopped. */
    public static Remarks lacking(String capability) {
      return new Remarks("", false, "", capability, "", "");
    }

    /** With the gate's word. */
    public Remarks judged(String fault, boolean isTooNew, String against) {
      return new Remarks(fault, isTooNew, against, lacks, hint, rerun, found);
    }

    /** With the command's. */
    public Remarks advised(String toTry, String command) {
      return new Remarks(knownBecause, tooNew, objection, lacks, toTry, command, found);
    }

    /** With what its steps measured. */
    public Remarks finding(Map<String, String> values) {
      return new Remarks(knownBecause, tooNew, objection, lacks, hint, rerun, values);
    }
  }

  /** A result that nothing has judged, with no time for each step. */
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
      long micros,
      int edition,
      String subject,
      String script) {
    this(
        id,
        rule,
        status,
        message,
        known,
        name,
        feature,
        line,
        example,
        steps,
        stoppedAt,
        settings,
        trace,
        micros,
        edition,
        subject,
        script,
        List.of(),
        Remarks.NONE);
  }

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
    return marked(true, remarks);
  }

  /** The same outcome, with what the gate or the command says of it. */
  public ScenarioResult marked(boolean isKnown, Remarks said) {
    return new ScenarioResult(
        id,
        rule,
        status,
        message,
        isKnown,
        name,
        feature,
        line,
        example,
        steps,
        stoppedAt,
        settings,
        trace,
        micros,
        edition,
        subject,
        script,
        stepMicros,
        said);
  }

  /** Whether it is one of the kit's trials on one of the user's pytest tests. */
  @API(status = API.Status.INTERNAL)
  public boolean isOfATest() {
    return feature.equals("features/holders/own-tests.feature") && !subject.isEmpty();
  }

  /** Whether it failed or broke, and is neither known nor too new to be judged. */
  public boolean isUnexpectedFailure() {
    return status.isFailure() && !known && !remarks.tooNew();
  }
}
