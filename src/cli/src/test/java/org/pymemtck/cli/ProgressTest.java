package org.pymemtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private static String shown(boolean watched, int scenarios, Duration each) {
    StringWriter err = new StringWriter();
    AtomicLong clock = new AtomicLong();
    try (Progress progress =
        new Progress(new PrintWriter(err), watched, clock::get, scenarios, "scenarios")) {
      for (int done = 0; done < scenarios; done++) {
        clock.addAndGet(each.toNanos());
        progress.advance("GC-1");
      }
    }
    return err.toString();
  }

  @Test
  void aLogGetsAPlainLineEveryTenSeconds() {
    assertThat(shown(false, 25, Duration.ofSeconds(1)).lines())
        .containsExactly("10 of 25 scenarios  GC-1", "20 of 25 scenarios  GC-1");
  }

  @Test
  void aShortRunAddsNothingToALog() {
    assertThat(shown(false, 900, Duration.ofMillis(10))).isEmpty();
  }

  @Test
  void aTerminalGetsOneLineThatIsWiped() {
    assertThat(shown(true, 2, Duration.ofSeconds(1)))
        .isEqualTo("\r\033[K1 of 2 scenarios  GC-1\r\033[K2 of 2 scenarios  GC-1\r\033[K");
  }
}
