package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Supplier;
import org.apiguardian.api.API;

/** The assertions of steps. Each failure reads "expected ..., found ...". */
@API(status = INTERNAL)
public final class Expect {
  private Expect() {}

  /** Fails with "expected 8 tuples in the free list (profile documented), found 9". */
  public static void amount(long found, Amount expected, String ofWhat) {
    assertThat(found)
        .withFailMessage(
            () ->
                "expected "
                    + expected.value()
                    + " "
                    + ofWhat
                    + expected.source()
                    + ", found "
                    + found)
        .isEqualTo(expected.value());
  }

  /** As {@link #amount(long, Amount, String)}, for a literal. */
  public static void amount(long found, long expected, String ofWhat) {
    amount(found, Amount.of(expected), ofWhat);
  }

  /** Fails with "expected WHAT to be EXPECTED, found FOUND". */
  public static <T> void equal(T found, T expected, String what) {
    assertThat(found)
        .withFailMessage(() -> "expected " + what + " to be " + expected + ", found " + found)
        .isEqualTo(expected);
  }

  /** Fails with "expected EXPECTED, found FOUND" unless the condition holds. */
  public static void that(boolean holds, String expected, String found) {
    that(holds, () -> "expected " + expected + ", found " + found);
  }

  /** Fails with "expected SUBJECT to be YES, found NO", or the other way round. */
  public static void either(
      boolean found, boolean expected, String subject, String yes, String no) {
    that(
        found == expected,
        () ->
            "expected %s to be %s, found %s"
                .formatted(subject, expected ? yes : no, found ? yes : no));
  }

  /** Runs checks, and adds to a failure's message the circumstances in which they ran. */
  public static void within(String circumstances, Runnable checks) {
    try {
      checks.run();
    } catch (AssertionError failure) {
      throw new AssertionError(failure.getMessage() + ", " + circumstances, failure);
    }
  }

  /** For sweeps, where the whole message is made only on failure. */
  public static void that(boolean holds, Supplier<String> message) {
    assertThat(holds).withFailMessage(message).isTrue();
  }
}
