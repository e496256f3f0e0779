package org.pymemtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pymemtck.remote.Platform;

class ShellWordsTest {
  @Test
  void eachPlatformGetsTheQuotesThatItsShellsRead() {
    assertThat(ShellWords.quote("it's here", Platform.POSIX)).isEqualTo("'it'\\''s here'");
    assertThat(ShellWords.quote("C:\\py\\python.exe", Platform.WINDOWS))
        .isEqualTo("C:\\py\\python.exe");
    assertThat(ShellWords.quote("C:\\My Python", Platform.WINDOWS)).isEqualTo("\"C:\\My Python\"");
  }
}
