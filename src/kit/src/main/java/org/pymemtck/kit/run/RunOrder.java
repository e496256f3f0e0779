package org.pymemtck.kit.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import org.pymemtck.kit.holders.Holder;
import org.pymemtck.kit.spec.ScenarioSpec;

/** The order in which scenarios run. Their results keep the order of the specification. */
final class RunOrder {
  private RunOrder() {}

  /**
   * Orders scenarios.
   *
   * @param onAgent whether the kit's Python agent runs them
   */
  static List<ScenarioSpec> of(
      List<ScenarioSpec> scenarios, OptionalLong shuffle, boolean onAgent) {
    List<ScenarioSpec> ordered = new ArrayList<>(scenarios);
    if (shuffle.isPresent()) {
      Collections.shuffle(ordered, new Random(shuffle.getAsLong()));
    } else {
      // Jobs take runs of neighbours, so one job alone imports and compiles what a holder needs.
      Map<String, Integer> turns = new HashMap<>();
      scenarios.forEach(each -> turns.putIfAbsent(holderId(each), turns.size()));
      // Tests keep pytest's order, in which they share their fixtures.
      ordered.sort(
          Comparator.comparing(
                  (ScenarioSpec each) ->
                      each.isOfATest() ? turns.getOrDefault(holderId(each), 0) : -1)
              .thenComparing(RunOrder::holderId));
    }
    if (onAgent) {
      // An agent that has run source is replaced before it measures anything, which takes time.
      ordered.sort(Comparator.comparing(ScenarioSpec::needsPython));
    }
    return ordered;
  }

  private static String holderId(ScenarioSpec scenario) {
    Holder holder = scenario.holder();
    return holder == null ? "" : holder.id();
  }
}
