package org.pymemtck.search.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class ClockTest {
  private long seconds;
  private final Clock clock = new Clock(Duration.ofSeconds(10), () -> seconds * 1_000_000_000);

  @Test
  void aMachineThatIsFourTimesAsSlowGetsFourTimesAsLong() {
    clock.searchTook(4, 1);

    seconds = 39;
    assertThat(clock.hasTime()).isTrue();
    assertThat(clock.hasTimeToReach()).isFalse();
    assertThat(clock.hasTimeToSpare()).isFalse();
    seconds = 41;
    assertThat(clock.hasTime()).isFalse();
  }

  @Test
  void callsThatOnlyWaitDoNotStopIt() {
    clock.searchTook(100, 0);
    seconds = 201;

    assertThat(clock.hasTime()).isFalse();
  }
}
