package org.pymemtck.remote;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ExitStatusTest {
  @Test
  void onlyPosixHasSignals() {
    assertThat(ExitStatus.describe(139, Platform.POSIX)).endsWith("(signal 11, SIGSEGV)");
    assertThat(ExitStatus.describe(139, Platform.WINDOWS)).isEqualTo("exit status 139");
    assertThat(ExitStatus.describe(0xC0000005, Platform.WINDOWS)).endsWith("0xC0000005");
  }
}
