package org.pymemtck.assurance.faults;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pymemtck.kit.spec.Ids;
import org.pymemtck.spi.Implementation;

/**
 * A runtime that is wrong in one believable way.
 *
 * @param catcher the id of the rule that must catch it, or of some scenarios of that rule
 * @param clue what their failure must say, to point at the cause
 */
record Fault(String catcher, String what, String clue, Implementation runtime) {
  static <M> Fault in(
      String catcher, String what, String clue, Class<M> place, UnaryOperator<M> broken) {
    return new Fault(catcher, what, clue, Broken.part(place, broken));
  }

  static List<Fault> catalogue() {
    return Stream.of(
            CacheFaults.ALL,
            CountFaults.ALL,
            RuntimeFaults.ALL,
            TupleFaults.ALL,
            DictFaults.ALL,
            HeadFaults.ALL,
            GenerationFaults.ALL,
            CollectionFaults.ALL,
            TagFaults.ALL,
            OwnershipFaults.ALL,
            FrameFaults.ALL,
            DebugTableFaults.ALL,
            HolderFaults.ALL,
            WeakFaults.ALL,
            FinaliserFaults.ALL,
            PacingFaults.ALL,
            LifetimeFaults.ALL,
            ShortageFaults.ALL,
            LazyFaults.ALL)
        .flatMap(List::stream)
        .toList();
  }

  /** A constant's name, as a description would say it. */
  static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  String rule() {
    return Ids.ruleOf(catcher);
  }

  @Override
  public String toString() {
    return rule() + ": " + what;
  }
}
