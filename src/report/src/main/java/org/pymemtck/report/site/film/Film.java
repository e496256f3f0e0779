package org.pymemtck.report.site.film;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * One scenario as the reference ran it under one profile.
 *
 * @param skipped why there are no frames, or empty
 * @param values the limits and behaviours that its steps read, by name
 * @param addresses whether it looks at where objects lie
 */
@API(status = INTERNAL)
public record Film(
    String skipped, Map<String, String> values, boolean addresses, List<Frame> frames) {
  /**
   * What changed since the frame before.
   *
   * @param step the index of the step
   * @param row the index of the row that has just run, if the step is a loop; or -1
   * @param during what is going on, for a frame within the step; empty for the one after it
   * @param set the shapes that are new or different
   * @param drop the keys of those that are gone
   * @param read the keys of those that the step looked at
   */
  public record Frame(
      int step, int row, String during, List<Shape> set, List<String> drop, List<String> read) {}
}
