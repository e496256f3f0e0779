package org.pymemtck.report.site.film;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * One scenario or tour as the reference ran it under one profile.
 *
 * @param skipped why there are no frames, or empty
 * @param values the limits and behaviours that its steps read, by name
 * @param addresses whether it looks at where objects lie
 * @param steps a tour's steps, which have the profile's numbers in them; empty for a scenario
 */
@API(status = INTERNAL)
public record Film(
    String skipped,
    Map<String, String> values,
    boolean addresses,
    List<String> steps,
    List<Frame> frames) {
  /**
   * What changed since the frame before.
   *
   * @param step the index of the step
   * @param row the index of the row that has just run, if the step is a loop; or -1
   * @param within whether the step is still going on
   * @param caption what there is to say besides the step's own words, or empty
   * @param cut whether it is of another runtime than the frame before, and so starts from nothing
   * @param set the shapes that are new or different
   * @param drop the keys of those that are gone
   * @param read the keys of those that the step looked at
   */
  public record Frame(
      int step,
      int row,
      boolean within,
      String caption,
      boolean cut,
      List<Shape> set,
      List<String> drop,
      List<String> read) {}
}
