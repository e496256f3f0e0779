package org.pymemtck.search.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShrinkerTest {
  private static List<Integer> upTo(int length) {
    return IntStream.range(0, length).boxed().toList();
  }

  @Test
  void keepsExactlyTheMovesThatShowTheFaultInTheirOrder() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 200; round++) {
      List<Integer> program = upTo(1 + random.nextInt(200));
      List<Integer> needed = program.stream().filter(move -> random.nextInt(20) == 0).toList();

      assertThat(Shrinker.shrink(program, shorter -> shorter.containsAll(needed)))
          .isEqualTo(needed);
    }
  }

  @Test
  void leavesOutNeighboursThatCanGoOnlyTogether() {
    Predicate<List<Integer>> showsIt =
        shorter ->
            shorter.containsAll(List.of(2, 6))
                && Stream.of(3, 4, 5).map(shorter::contains).distinct().count() == 1;

    assertThat(Shrinker.shrink(upTo(9), showsIt)).containsExactly(2, 6);
  }

  @Test
  void goesRoundAgainForAMoveThatAnEarlierOneHeldInPlace() {
    // The shrinker works from the end, and each move is needed while the one before it is there.
    Predicate<List<Integer>> showsIt =
        shorter ->
            shorter.contains(19) && shorter.equals(upTo(20).subList(20 - shorter.size(), 20));

    assertThat(Shrinker.shrink(upTo(20), showsIt)).containsExactly(19);
  }

  @Test
  void leavesAProgramWholeIfEveryMoveIsNeeded() {
    assertThat(Shrinker.shrink(upTo(30), shorter -> shorter.size() == 30)).isEqualTo(upTo(30));
  }

  @Test
  void findsOneMoveInAThousandWithFewTrials() {
    List<Integer> trials = new ArrayList<>();

    List<Integer> left =
        Shrinker.shrink(upTo(1000), shorter -> trials.add(shorter.size()) && shorter.contains(617));

    assertThat(left).containsExactly(617);
    assertThat(trials).hasSizeLessThan(50);
  }
}
