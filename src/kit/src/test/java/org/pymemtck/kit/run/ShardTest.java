package org.pymemtck.kit.run;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pymemtck.kit.holders.Holders;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.text.InputException;

class ShardTest {
  private static final Specification KIT = Specification.bundled();
  private static final List<ScenarioSpec> ALL = Idle.plan(KIT, Scope.of()).scenarios();

  private static List<List<ScenarioSpec>> split(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(each -> new Shard(each, count).of(ALL))
        .toList();
  }

  private static List<String> ids(Stream<ScenarioSpec> scenarios) {
    return scenarios.map(ScenarioSpec::id).toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 16})
  void eachScenarioIsInOneShardWithItsFamily(int count) {
    List<List<ScenarioSpec>> shards = split(count);

    assertThat(ids(shards.stream().flatMap(List::stream)).stream().sorted().toList())
        .isEqualTo(ids(ALL.stream()).stream().sorted().toList());
    assertThat(
            shards.stream()
                .flatMap(shard -> shard.stream().map(ScenarioSpec::family).distinct())
                .collect(groupingBy(family -> family, counting()))
                .values())
        .containsOnly(1L);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 16})
  void shardsAreEvenAndShareTheTrialsOfEachRule(int count) {
    List<List<ScenarioSpec>> shards = split(count);

    IntSummaryStatistics sizes = shards.stream().mapToInt(List::size).summaryStatistics();
    assertThat(sizes.getMax() - sizes.getMin()).isLessThanOrEqualTo(1);
    // Rules differ in cost, so equal numbers alone would not give equal times.
    for (String rule : List.of("HOLD-1", "HOLD-3")) {
      List<Long> trials =
          shards.stream()
              .map(shard -> shard.stream().filter(each -> each.rule().equals(rule)).count())
              .toList();
      assertThat((double) Collections.max(trials)).isLessThan(1.3 * Collections.min(trials));
    }
  }

  @Test
  void aUsersHoldersMoveNoneOfTheKitsScenarios() {
    Specification mine = KIT.withHolders(Holders.bundled().with("a.py", "def a(x): return [x]\n"));
    Shard shard = new Shard(2, 3);

    List<ScenarioSpec> withMine = shard.of(Idle.plan(mine, Scope.of()).scenarios());

    assertThat(withMine).anyMatch(ScenarioSpec::usersOwn);
    assertThat(ids(withMine.stream().filter(each -> !each.usersOwn())))
        .isEqualTo(ids(shard.of(ALL).stream()));
  }

  @Test
  void noShardIsLeftEmpty() {
    assertThatThrownBy(() -> new Shard(1, 2).of(ALL.subList(0, 1)))
        .hasMessage("this run can be split into at most 1 shards, and not 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "2", "0/3", "4/3", "1/0", "-1/3", "1/3/5", "1/99999999999", "a/b"})
  void aShardIsWrittenAsOneOfSome(String text) {
    assertThatThrownBy(() -> Shard.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("I/N");
  }
}
