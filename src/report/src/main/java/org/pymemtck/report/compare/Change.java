package org.pymemtck.report.compare;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.results.Symptom;
import org.pymemtck.report.Outline;

/** How a scenario differs between two runs, in the order in which a comparison lists them. */
enum Change {
  BROKE("Broke", true),
  APPEARED_FAILING("Appeared, and fail", true),
  NO_LONGER_SUPPORTED("Passed, and are now unsupported", true),
  NO_LONGER_APPLY("Passed, and no longer apply", true),
  VANISHED_PASSING("Passed, and vanished", true),
  OTHER_VALUE("Fail with another value", false),
  MENDED("Mended", false),
  NOW_CHECKED("Were not checked, and now pass", false),
  OTHER_STATUS("Have another status", false),
  APPEARED("Appeared", false),
  VANISHED("Vanished", false);

  /** What differs between runs that found the same: the profile's name, and addresses. */
  private static final Pattern INCIDENTAL =
      Pattern.compile("\\(profile [^)]*\\)|0x\\p{XDigit}{6,}");

  private final String heading;
  private final boolean worse;

  Change(String heading, boolean worse) {
    this.heading = heading;
    this.worse = worse;
  }

  String heading() {
    return heading;
  }

  boolean isWorse() {
    return worse;
  }

  /** For a scenario of the newer run. None if it is alike in both. */
  static Optional<Change> of(@Nullable ScenarioResult before, ScenarioResult after) {
    Status now = after.status();
    boolean freshFailure = now.isFailure() && !after.known();
    if (before == null) {
      return Optional.of(freshFailure ? APPEARED_FAILING : APPEARED);
    }
    Status then = before.status();
    if (then == now) {
      if (freshFailure && before.known() && !Symptom.of(before).equals(Symptom.of(after))) {
        return Optional.of(BROKE);
      }
      return Optional.of(OTHER_VALUE)
          .filter(it -> now.isFailure() && !found(before).equals(found(after)));
    }
    if (then == Status.PASSED) {
      return Optional.of(
          now.isFailure()
              ? BROKE
              : now == Status.UNSUPPORTED ? NO_LONGER_SUPPORTED : NO_LONGER_APPLY);
    }
    if (now == Status.PASSED) {
      return Optional.of(then.isFailure() ? MENDED : NOW_CHECKED);
    }
    boolean broke = then.isFailure() ? now == Status.ERROR : freshFailure;
    return Optional.of(broke ? BROKE : OTHER_STATUS);
  }

  private static String found(ScenarioResult scenario) {
    return INCIDENTAL.matcher(Outline.message(scenario)).replaceAll("");
  }
}
