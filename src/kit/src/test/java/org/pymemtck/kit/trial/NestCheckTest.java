package org.pymemtck.kit.trial;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NestCheckTest {
  @Test
  void theSlowerALevelTheFewerAreAskedForAtOnce() {
    assertThat(NestCheck.levelsAtOnce(0, 0)).isEqualTo(100);
    assertThat(NestCheck.levelsAtOnce(50_000, 2)).isEqualTo(2_000);
    assertThat(NestCheck.levelsAtOnce(50_000, 10_000)).isEqualTo(25);
    assertThat(NestCheck.levelsAtOnce(50_000, 3_000_000)).isEqualTo(1);
  }
}
