package org.pymemtck.kit.steps;

/**
 * Whether a step checks what it says or, by the profile's choice of a behaviour, the opposite.
 *
 * @param source " (profile NAME)" where a behaviour was consulted, and otherwise empty
 */
public record Expectation(boolean asWritten, String source) {
  /** For a step with no alternative. */
  public static final Expectation AS_WRITTEN = new Expectation(true, "");

  /** The same step with "not" in it. */
  public Expectation negated() {
    return new Expectation(!asWritten, source);
  }

  /** Fails with "expected SUBJECT to be YES, found NO", or the other way round. */
  public void expect(boolean found, String subject, String yes, String no) {
    Expect.that(
        found == asWritten,
        () ->
            "expected %s to be %s%s, found %s"
                .formatted(subject, asWritten ? yes : no, source, found ? yes : no));
  }
}
