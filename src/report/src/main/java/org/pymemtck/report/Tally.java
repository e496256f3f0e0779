package org.pymemtck.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.StringJoiner;
import org.apiguardian.api.API;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;

/** Counts of scenarios by status. Every report counts with this, so that they agree. */
@API(status = INTERNAL)
public final class Tally {
  private static final Status[] STATUSES = Status.values();

  private final int[] counts = new int[STATUSES.length];
  private int knownFailures;
  private int unjudgedFailures;
  private int total;

  /** Counts these scenarios. */
  public static Tally of(Iterable<ScenarioResult> scenarios) {
    Tally tally = new Tally();
    for (ScenarioResult scenario : scenarios) {
      tally.add(scenario);
    }
    return tally;
  }

  /** Whether the scenario failed or broke, as the baseline or the profile said it would. */
  public static boolean isKnownFailure(ScenarioResult scenario) {
    return scenario.known() && scenario.status().isFailure();
  }

  /** Whether the scenario failed or broke, and the baseline is too old to judge it. */
  public static boolean isUnjudgedFailure(ScenarioResult scenario) {
    return scenario.remarks().tooNew() && scenario.status().isFailure();
  }

  /** Counts one more. */
  @SuppressWarnings("EnumOrdinal") // An array index that never leaves this class.
  public void add(ScenarioResult scenario) {
    counts[scenario.status().ordinal()]++;
    total++;
    if (isKnownFailure(scenario)) {
      knownFailures++;
    } else if (isUnjudgedFailure(scenario)) {
      unjudgedFailures++;
    }
  }

  /** How many have this status, known failures included. */
  @SuppressWarnings("EnumOrdinal")
  public int count(Status status) {
    return counts[status.ordinal()];
  }

  /** How many there are of any status. */
  public int total() {
    return total;
  }

  /** How many failed or broke. */
  public int failures() {
    return count(Status.FAILED) + count(Status.ERROR);
  }

  /** How many of the failures the baseline or the profile lists. */
  public int knownFailures() {
    return knownFailures;
  }

  /** The status in a sentence. */
  public static String word(Status status) {
    return status.label().replace('-', ' ');
  }

  /** Such as "12 passed, 2 failed, 1 unsupported (2 known failures)". Leaves out the zeros. */
  public String describe() {
    StringJoiner parts = new StringJoiner(", ").setEmptyValue("no scenarios");
    for (Status status : STATUSES) {
      int count = count(status);
      if (count > 0) {
        parts.add(status == Status.ERROR ? counted(count, "error") : count + " " + word(status));
      }
    }
    StringJoiner excused = new StringJoiner(", ", " (", ")").setEmptyValue("");
    if (knownFailures > 0) {
      excused.add(counted(knownFailures, "known failure"));
    }
    if (unjudgedFailures > 0) {
      excused.add(counted(unjudgedFailures, "failure") + " newer than the baseline");
    }
    return parts.toString() + excused;
  }

  /** Such as "1 rule" or "2 rules". */
  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
