package org.pymemtck.kit.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.pymemtck.kit.holders.Holders;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;

class RunOrderTest {
  private static final List<ScenarioSpec> ALL =
      Specification.bundled()
          .withHolders(Holders.none().with("m.py", "def a(x): return [x]\ndef b(x): return [x]\n"))
          .scenarios();

  private static List<String> shuffled(long seed) {
    return RunOrder.of(ALL, OptionalLong.of(seed), false).stream().map(ScenarioSpec::id).toList();
  }

  @Test
  void aHoldersTrialsRunTogether() {
    assertThat(RunOrder.of(ALL, OptionalLong.empty(), true))
        .hasSameSizeAs(ALL)
        .filteredOn(each -> each.holder() != null)
        .extracting(each -> each.holder().id())
        .contains("m.a", "m.b")
        .isSorted();
  }

  @Test
  void anAgentRunsSourceLastEvenWhenShuffled() {
    assertThat(RunOrder.of(ALL, OptionalLong.of(1), true))
        .isSortedAccordingTo(Comparator.comparing(ScenarioSpec::needsPython));
  }

  @Test
  void aSeedGivesAnOrderOfItsOwn() {
    assertThat(shuffled(1)).isEqualTo(shuffled(1)).isNotEqualTo(shuffled(2));
  }
}
