package org.pymemtck.assurance.faults;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pymemtck.spi.Implementation;

/**
 * A runtime that is wrong in one believable way.
 *
 * @param rule the rule that must catch it
 * @param clue what a failure of that rule must say, to point at the cause
 */
record Fault(String rule, String what, String clue, Implementation runtime) {
  static <M> Fault in(
      String rule, String what, String clue, Class<M> place, UnaryOperator<M> broken) {
    return new Fault(rule, what, clue, Broken.part(place, broken));
  }

  static List<Fault> catalogue() {
    return Stream.of(
            GlobalFaults.ALL,
            TupleFaults.ALL,
            DictFaults.ALL,
            HeadFaults.ALL,
            GenerationFaults.ALL,
            CollectionFaults.ALL,
            StackRefFaults.ALL,
            WeakFaults.ALL,
            FinaliserFaults.ALL,
            PacingFaults.ALL,
            LifetimeFaults.ALL,
            LazyFaults.ALL)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public String toString() {
    return rule + ": " + what;
  }
}
