package org.pymemtck.kit.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.OptionalLong;
import org.apiguardian.api.API;

/**
 * What an experiment found: a number, or in words why there is no such number.
 *
 * @param text as results.json and messages give it
 */
@API(status = INTERNAL)
public record Reading(OptionalLong number, String text) {
  /** The runtime does not have the thing that was to be measured. */
  public static final Reading NONE = inWords("none");

  /** How the text of a reading starts where the experiment came to its end first. */
  public static final String NO_LIMIT = "no limit";

  /** A number. */
  public static Reading of(long number) {
    return new Reading(OptionalLong.of(number), Long.toString(number));
  }

  /** What is no one number. */
  public static Reading inWords(String text) {
    return new Reading(OptionalLong.empty(), text);
  }

  /** Whether it agrees with a limit. A profile says "none" of a free list with a 0. */
  public boolean is(long limit) {
    return number.equals(OptionalLong.of(limit)) || (limit == 0 && equals(NONE));
  }

  /** Whether more than this was seen. */
  public boolean exceeds(long limit) {
    return number.isPresent() ? number.getAsLong() > limit : !equals(NONE);
  }

  /** A number of things that are kept, where 0 means that nothing keeps them. */
  static Reading ofKept(int count) {
    return count == 0 ? NONE : of(count);
  }

  static Reading noLimitAsFarAs(long farthest) {
    return inWords(NO_LIMIT + " as far as " + farthest);
  }
}
