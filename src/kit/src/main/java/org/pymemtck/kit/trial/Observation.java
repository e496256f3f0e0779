package org.pymemtck.kit.trial;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.holders.Listing;

/**
 * What Python saw, in answer to one request. Whatever does not apply is empty or false. A {@code
 * source} is that of a derived case, or empty for the holder as written.
 *
 * @param isolated whether it was seen in a process of its own, which has ended if it was spoilt
 * @param behaviour what the holder as written does with its object: keeps, drops or returns None
 * @param tried whether any case could be put through the experiment
 * @param overReleasing a case that was not tried, since it drops a reference that it does not own
 * @param endless whether a case was left out since it computes or waits for ever
 * @param nest released, refused or too costly
 */
record Observation(
    boolean working,
    boolean lacksFiles,
    boolean isolated,
    @JsonSetter(nulls = Nulls.SET) @Nullable Raised raised,
    List<Crash> crashes,
    String behaviour,
    boolean tried,
    String overReleasing,
    List<Leak> leaks,
    List<Drift> drifts,
    List<Harm> harms,
    List<Poison> poisons,
    List<WrongError> wrongErrors,
    boolean endless,
    String nest,
    String script,
    List<Listing.Subject> subjects,
    List<Listing.PassedOver> passedOver)
    implements Dispatcher.Answer {

  /**
   * An exception that stopped the trial.
   *
   * @param line of the holder's file, or 0
   * @param gap whether it only shows that this Python lacks something
   */
  record Raised(String text, int line, String traceback, boolean gap) {}

  /** How a process died, and the end of what it wrote to standard error. */
  record Crash(String source, String ending, String output) {}

  /** How far a reading moved over so many calls. */
  record Round(int calls, long moved) {

    /** A leak goes on through every round. A cache or a free list fills up, and stands still. */
    static boolean allMoveOneWay(List<Round> rounds) {
      return !rounds.isEmpty()
          && rounds.stream().allMatch(each -> each.moved * Long.signum(rounds.get(0).moved) > 0);
    }
  }

  /**
   * A case that left objects alive.
   *
   * @param withoutCycle whether it does so with no cycle too
   * @param foundDead whether a collection cleared the weak references to them
   * @param type the one at which the collector loses the way to the object, if that can be seen
   * @param field of that type, which leads on to the object
   */
  record Leak(
      String source,
      List<Round> rounds,
      boolean withoutCycle,
      boolean foundDead,
      String type,
      boolean tracked,
      String field) {}

  /** A case that kept moving a gauge: object, type, None, blocks or malloc. */
  record Drift(String source, List<Round> rounds, String gauge, String type) {}

  /** A case whose object was cleared or emptied by a collection of a generation. */
  record Harm(String source, int generation, String state) {}

  /** A case that left the bytes which fill freed memory, in this text of what it left. */
  record Poison(String source, String seen) {}

  /** A case that raised this in place of MemoryError. */
  record WrongError(String source, String raised) {}
}
