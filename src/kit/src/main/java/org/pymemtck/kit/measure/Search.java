package org.pymemtck.kit.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.apiguardian.api.API;

/** Finds the point at which an experiment starts to come out true. */
@API(status = INTERNAL)
public final class Search {
  private Search() {}

  /**
   * The smallest number from 1 to {@code most} for which the experiment holds, given that it holds
   * for all larger ones. The guess only saves time: it is put to the test like any other number.
   */
  public static OptionalInt smallest(long guess, int most, IntPredicate holds) {
    if (guess >= 1
        && guess <= most
        && holds.test((int) guess)
        && (guess == 1 || !holds.test((int) guess - 1))) {
      return OptionalInt.of((int) guess);
    }
    int fails = 0;
    int works = 1;
    while (!holds.test(works)) {
      if (works == most) {
        return OptionalInt.empty();
      }
      fails = works;
      works = Math.min(2 * works, most);
    }
    while (works - fails > 1) {
      int middle = (fails + works) / 2;
      if (holds.test(middle)) {
        works = middle;
      } else {
        fails = middle;
      }
    }
    return OptionalInt.of(works);
  }
}
