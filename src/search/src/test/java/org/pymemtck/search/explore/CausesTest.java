package org.pymemtck.search.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pymemtck.kit.trial.Fault;

class CausesTest {
  private final Causes causes = new Causes();

  private void add(Check check, String blamed, String field, String cause, String script) {
    Program program = Program.read("\theld\tf\theld = f(x)");
    String name = causes.nameOf(check, blamed, field);
    causes.add(
        new Verdict(check, blamed, field, name, program, "", new Fault(cause, cause, script)), "");
  }

  private List<List<String>> names() {
    return causes.ranked().stream()
        .map(cause -> cause.stream().map(Discovery::name).toList())
        .toList();
  }

  @Test
  void crashesComeFirstAndTheClassesThatDriftAreOneCause() {
    add(Check.CLASS, "m.A", "", "the count of the type m.A rose", "script");
    add(Check.CLASS, "m.B", "", "the count of the type m.B rose", "script");
    add(Check.KEPT, "m.keep", "", "never dropped", "script");
    add(Check.NO_MEMORY, "m.zip", "", Fault.CRASH, "script");

    assertThat(names())
        .containsExactly(
            List.of("no_memory_in_m_zip"),
            List.of("leak_in_m_keep"),
            List.of("class_count_of_m_a", "class_count_of_m_b"));
  }

  @Test
  void aHiddenFieldExplainsTheVaguerSignsThatCameBeforeIt() {
    add(Check.OWN_CYCLE, "m.Pair", "", "rose", "script");
    add(Check.CYCLE, "m.Pair", "", "hidden", "script");
    add(Check.CYCLE, "m.Pair", "first", "hidden", "script");
    add(Check.CYCLE, "m.Pair", "second", "hidden", "script");

    assertThat(names())
        .containsExactly(
            List.of("cycle_through_m_pair_first"), List.of("cycle_through_m_pair_second"));
  }

  @Test
  void whatNoScriptShowsIsOnlyANotice() {
    add(Check.CRASH, "m.f", "", Fault.CRASH, "");

    assertThat(names()).isEmpty();
    assertThat(causes.notices())
        .containsExactly("m.f failed HOLD-2, but no script could show it: " + Fault.CRASH);
  }

  @Test
  void aClassAndAFunctionThatDifferInACapitalKeepTheirOwnFaults() {
    add(Check.KEPT, "m.Point", "", "never dropped", "script");

    assertThat(causes.explains(Check.BLOCKS, "m.Point", "")).isTrue();
    assertThat(causes.explains(Check.KEPT, "m.point", "")).isFalse();
  }
}
