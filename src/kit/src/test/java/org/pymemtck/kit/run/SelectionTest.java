package org.pymemtck.kit.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pymemtck.kit.holders.Holders;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.spi.Descriptor;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Session;

class SelectionTest {
  private static final Specification KIT = Specification.bundled();
  private static final Specification MINE =
      KIT.withHolders(
          Holders.none()
              .with("mine.py", "def a(x): return [x]\ndef b(x): return (x,)\n")
              .with("other.py", "def c(x): return [x]\n"));

  private static Scope scope(int edition, boolean thorough, String tags, String... ids) {
    return new Scope(List.of(ids), tags, edition, thorough, OptionalLong.empty(), Shard.WHOLE);
  }

  private static List<String> ids(List<ScenarioSpec> scenarios) {
    return scenarios.stream().map(ScenarioSpec::id).toList();
  }

  @Test
  void thoroughAddsTheSlowScenariosInTheirPlaces() {
    Plan byDefault = Idle.plan(MINE, Scope.of());
    Plan thorough = Idle.plan(MINE, scope(3, true, ""));

    assertThat(ids(thorough.scenarios())).isEqualTo(ids(MINE.scenarios()));
    assertThat(ids(byDefault.scenarios()))
        .isEqualTo(ids(thorough.scenarios().stream().filter(each -> !each.thorough()).toList()))
        .hasSizeLessThan(thorough.scenarios().size());
    assertThat(byDefault.narrowed()).isFalse();
  }

  @Test
  void anEditionHasItsOwnScenariosAndTheUsersHolders() {
    Plan plan = Idle.plan(KIT, scope(1, false, ""));

    assertThat(plan.scenarios()).extracting(ScenarioSpec::edition).containsOnly(1);
    assertThat(plan.narrowed()).isFalse();
    assertThat(ids(Idle.plan(MINE, scope(1, false, "")).scenarios()))
        .contains("HOLD-1/mine.a")
        .noneMatch(id -> id.startsWith("HOLD-1/simplest"));
  }

  @ParameterizedTest
  @CsvSource({
    "mine, mine.a mine.b",
    "MINE.B, mine.b",
    "hold-2/other, other.c",
    "@HOLD-1/mine.a, mine.a"
  })
  void anIdSelectsAHolderOrItsFile(String id, String holders) {
    Plan plan = Idle.plan(MINE, Scope.of(id));

    assertThat(plan.scenarios().stream().map(each -> each.holder().id()).distinct())
        .containsExactly(holders.split(" "));
    assertThat(plan.narrowed()).isTrue();
  }

  @Test
  void aSlowScenarioRunsWhenItsOwnIdIsGiven() {
    assertThat(ids(Idle.plan(MINE, Scope.of("HOLD-1/mine.a/grown")).scenarios()))
        .containsExactly("HOLD-1/mine.a/grown");
  }

  @Test
  void tagsAndIdsMustBothMatch() {
    assertThat(ids(Idle.plan(MINE, scope(2, false, "@hold-3 and @own-holder", "mine")).scenarios()))
        .containsExactly("HOLD-3/mine.a", "HOLD-3/mine.b");
  }

  @Test
  void withoutPythonOneScenarioStandsForAnOutlinesTrials() {
    Plan plan = Selection.of(KIT, scope(2, false, "@catalogue", "HOLD-1")).planFor(new Idle(false));

    assertThat(plan.runsPython()).isFalse();
    assertThat(plan.scenarios()).singleElement().matches(each -> each.holder() == null);
  }

  @ParameterizedTest
  @CsvSource({"1, false", "2, true"})
  void breakingOnPythonIsANoOnlyFromAnAdapterOfEdition1(int edition, boolean tried) {
    Implementation breaks =
        new Implementation() {
          @Override
          public Descriptor describe() {
            return new Descriptor("breaks", "1", "");
          }

          @Override
          public int edition() {
            return edition;
          }

          @Override
          public Session open(Mode mode) {
            throw new IllegalStateException("broken");
          }
        };

    assertThat(Selection.of(KIT, Scope.of("HOLD-3")).planFor(breaks).runsPython()).isEqualTo(tried);
  }

  @Test
  void aUsersHoldersAreNeverPassedOverInSilence() {
    assertThatThrownBy(() -> Selection.of(MINE, Scope.of()).planFor(new Idle(false)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--python");
  }

  @Test
  void anAgentIsNotSpoiltByAskingWhetherItRunsPython() {
    Idle agent = new Idle(true);

    assertThat(Selection.of(MINE, Scope.of()).planFor(agent).runsPython()).isTrue();
    assertThat(agent.opened).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | ''                | HOLD-4/containers | Add --thorough
          1 | ''                | HOLD-1            | HOLD-1 has no scenario in edition 1
          2 | ''                | HOLDS-1           | "HOLD-1"
          2 | @languag          | INT-1             | "@language"
          2 | @INT-2            | INT-1             | no scenario matches the tags "@INT-2" among INT-1
          2 | @INT-1 and (      | INT-1             | could not be parsed
          4 | ''                | INT-1             | there is no edition 4
          """)
  void aScopeWithNothingToRunSaysWhy(int edition, String tags, String id, String cause) {
    assertThatThrownBy(() -> Selection.of(KIT, scope(edition, false, tags, id)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
