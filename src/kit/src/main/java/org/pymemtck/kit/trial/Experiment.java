package org.pymemtck.kit.trial;

import java.util.List;
import java.util.Map;

/**
 * What Python is asked to do with a holder.
 *
 * @param claim what should be so, as the first line of a script
 * @param bounds how many calls, rounds and collections it may use
 * @param needsHolder whether it says nothing of an operation
 */
record Experiment(String name, String claim, Map<String, Integer> bounds, boolean needsHolder) {
  static final String CALLBACKS = "callbacks";
  static final String SHORTAGE = "shortage";
  static final String REMAINS = "remains";

  /** Whether it runs with freed memory filled, so that a use of it shows. */
  boolean isPoisoned() {
    return List.of(CALLBACKS, SHORTAGE, REMAINS).contains(name);
  }

  /**
   * Something that broke the rule.
   *
   * @param cause what is to blame, in words that are the same for every holder with this fault
   * @param source of the derived case, or empty
   * @param observed the part of the record from which its script is written
   */
  record Finding(String headline, String cause, String source, Object observed) {}

  /** A nest on the ordinary stack. */
  boolean isOneLongStep() {
    return Integer.valueOf(0).equals(bounds.get("stackKib"));
  }
}
