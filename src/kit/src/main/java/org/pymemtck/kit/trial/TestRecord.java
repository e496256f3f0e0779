package org.pymemtck.kit.trial;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.holders.Listing;
import org.pymemtck.kit.trial.Observation.Round;

/**
 * What Python saw of a user's tests, in answer to one request. What does not apply is empty.
 *
 * @param refusal why no test can be tried
 * @param cutShort whether crashes left part of the experiment undone
 * @param seesMalloc whether the C allocator was watched
 * @param refused whether any allocation was made to fail
 * @param extensions the modules whose allocations could be
 */
record TestRecord(
    boolean working,
    String refusal,
    List<Listing.Test> tests,
    @JsonSetter(nulls = Nulls.SET) @Nullable Stop stopped,
    List<Crash> crashes,
    boolean cutShort,
    List<Growth> growths,
    boolean seesMalloc,
    boolean refused,
    List<String> extensions,
    List<Mishap> mishaps)
    implements Dispatcher.Answer {

  /**
   * A run that did not pass.
   *
   * @param state failed, skipped, xfailed or missing
   * @param run its number, from 1
   */
  record Stop(String state, String raised, String text, int run) {}

  /** A line of the user's Python. The file is empty if there is none. */
  record Place(String file, int line, String code) {}

  /** A C function, with its file and line if the symbols have them. */
  record Function(String name, String source) {}

  /**
   * How a worker died.
   *
   * @param frames the extension's functions that were running, innermost first
   * @param failed those whose allocation had been made to fail
   */
  record Crash(
      String ending,
      String output,
      @JsonSetter(nulls = Nulls.SET) @Nullable Place place,
      List<Function> frames,
      List<Function> failed) {}

  /** A failed allocation that ended in a SystemError. */
  record Mishap(String text, List<Function> failed) {}

  /**
   * Something that every round of runs added to.
   *
   * @param gauge python or malloc for blocks, class or count for a reference count, or own for what
   *     the test's module keeps
   * @param lost whether nothing in memory points at it
   * @param unfinished whether time ran out before a cache would have been full
   * @param each how many a run adds
   * @param keeper the module or variable that leads to it, if any does
   * @param frames the extension's functions that allocated it
   * @param calls those that took a reference to it
   */
  record Growth(
      String gauge,
      List<Round> rounds,
      boolean lost,
      boolean unfinished,
      String type,
      String value,
      long size,
      double each,
      String keeper,
      @JsonSetter(nulls = Nulls.SET) @Nullable Place place,
      List<Function> frames,
      List<String> calls,
      List<Function> failed) {}
}
