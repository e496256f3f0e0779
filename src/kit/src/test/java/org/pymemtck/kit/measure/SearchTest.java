package org.pymemtck.kit.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalInt;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SearchTest {
  @Property(seed = "1")
  void theGuessNeverChangesTheAnswer(
      @ForAll @IntRange(min = 1, max = 120) int turningPoint,
      @ForAll @IntRange(min = -2, max = 130) int guess) {
    assertThat(Search.smallest(guess, 100, number -> number >= turningPoint))
        .isEqualTo(turningPoint <= 100 ? OptionalInt.of(turningPoint) : OptionalInt.empty());
  }
}
