package org.pymemtck.search.diff;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Leaves out ever smaller runs of a program, for as long as what is left still shows the fault. */
final class Shrinker {
  /** An implementation that hangs makes each trial slow. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private Shrinker() {}

  static <T> List<T> shrink(List<T> program, Predicate<List<T>> showsIt) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    List<T> best = program;
    int before;
    do {
      before = best.size();
      for (int run = Math.max(1, before / 2); run >= 1; run = run > 4 ? run / 2 : run - 1) {
        for (int end = best.size();
            end >= run && System.nanoTime() - deadline < 0;
            end -= run > 4 ? run : 1) {
          List<T> shorter = new ArrayList<>(best);
          shorter.subList(end - run, end).clear();
          if (showsIt.test(shorter)) {
            best = shorter;
            end = Math.min(end, best.size() + 1);
          }
        }
      }
    } while (best.size() < before);
    return best;
  }
}
