package org.pymemtck.assurance.faults;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pymemtck.reference.Machine;
import org.pymemtck.reference.Mechanism;
import org.pymemtck.reference.Presets;
import org.pymemtck.reference.ReferenceImplementation;
import org.pymemtck.spi.Implementation;

/**
 * A runtime that is wrong in one believable way.
 *
 * @param rule the rule that must catch it
 * @param clue what a failure of that rule must say, to point at the cause
 */
record Fault(String rule, String what, String clue, Implementation runtime) {
  static Fault in(String rule, String what, String clue, Function<Machine, Mechanism> mechanism) {
    return new Fault(
        rule,
        what,
        clue,
        new ReferenceImplementation(Presets.DOCUMENTED, new SwappedPart(mechanism)));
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
            LazyFaults.ALL)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public String toString() {
    return rule + ": " + what;
  }
}
