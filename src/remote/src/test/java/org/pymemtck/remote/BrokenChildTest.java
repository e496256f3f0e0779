package org.pymemtck.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pymemtck.spi.Collector;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Layout;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Session;

/** Each misbehaviour costs one session, and the next has a fresh child. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BrokenChildTest {
  private static final String KILLED = "stopped by the kit";
  private static final Duration SHORT = Duration.ofSeconds(1);

  @TempDir Path folder;

  static Stream<Arguments> misbehaviours() {
    return Stream.of(
        arguments("kill -SEGV $$", "ended without answering", "(signal 11, SIGSEGV)"),
        arguments("kill -KILL $$", "ended without answering", "exit status 137 (signal 9"),
        arguments("exit 3", "ended without answering", "exit status 3"),
        arguments("exit 0", "ended without answering", "exit status 0"),
        arguments("printf '{\"val'; exit 4", "it wrote: {\"val", "exit status 4"),
        arguments("exec >&-; sleep 99", "closed its standard output", KILLED),
        arguments("echo 'Welcome!'; echo '{}'", "it wrote: Welcome!", KILLED),
        arguments("echo", "is not one JSON object", KILLED),
        arguments("printf '\\377\\033[2J\\n'", "it wrote: \uFFFD\\x1b[2J", KILLED),
        arguments("printf '{}\\n{}\\n'", "more than one line for one request", KILLED),
        arguments("echo '{\"value\":1}'", "where the operation has none", KILLED),
        arguments("echo '{\"ok\":true}'", "has none of value, unsupported", KILLED),
        arguments("cat /dev/zero", "is longer than 4 MiB", KILLED),
        arguments("yes 'last words' >&2", "more than 16 MiB to standard error", KILLED));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("misbehaviours")
  void costsOneSession(String command, String cause, String ending) throws Exception {
    costsOneSession(command, cause, ending, Duration.ofSeconds(30));
  }

  private void costsOneSession(String command, String cause, String ending, Duration timeout)
      throws Exception {
    ShellChild child = ShellChild.on(folder, "collectAll", "echo last words >&2; " + command);
    try (Implementation implementation = child.start(timeout)) {
      try (Session session = implementation.open(Mode.DEFAULT)) {
        assertThatThrownBy(session.capability(Collector.class)::collectAll)
            .isInstanceOf(ImplementationException.class)
            .hasMessageContainingAll(cause, ending, "last words")
            .hasMessageContaining("last operation: {\"op\":\"collectAll\"}")
            .message()
            .doesNotContain("\033", "\0")
            .hasSizeLessThan(2000);
      }
      assertWorks(implementation);
    }
    assertThat(child.pids()).hasSize(2);
    child.assertAllGone();
  }

  @Test
  void aHangCostsOneSession() throws Exception {
    costsOneSession("sleep 99", "gave no answer within 1 s", KILLED, SHORT);
  }

  @Test
  void aLineThatTricklesForEverIsAHang() throws Exception {
    costsOneSession("while printf ' '; do sleep 0.1; done", "gave no answer", KILLED, SHORT);
  }

  @Test
  void aChildThatStopsReadingDoesNotBlockALongRequest() throws Exception {
    ShellChild child = ShellChild.on(folder, "collectAll", "echo '{}'; sleep 99");
    assertLongRequestFails(child.start(SHORT), "gave no answer within 1 s");
  }

  @Test
  void aChildThatClosesItsInputIsStopped() throws Exception {
    ShellChild child = ShellChild.on(folder, "collectAll", "exec <&-; echo '{}'; sleep 99");
    assertLongRequestFails(child.start(), "closed its standard input");
  }

  private static void assertLongRequestFails(Implementation implementation, String cause) {
    try (implementation) {
      try (Session session = implementation.open(Mode.DEFAULT)) {
        session.capability(Collector.class).collectAll();
        Containers containers = session.capability(Containers.class);
        assertThatThrownBy(() -> containers.create(1, 1, Containers.Kind.LIST, new int[600_000]))
            .hasMessageContainingAll(cause, "{\"op\":\"create\"", KILLED)
            .message()
            .hasSizeLessThan(500);
      }
      assertWorks(implementation);
    }
  }

  @Test
  void standardErrorBelowTheLimitIsHarmlessAndCountedBySession() throws Exception {
    ShellChild child =
        ShellChild.on(folder, "collectAll", "head -c 10000000 /dev/zero >&2; echo '{}'");
    try (Implementation implementation = child.start()) {
      for (int i = 0; i < 3; i++) {
        try (Session session = implementation.open(Mode.DEFAULT)) {
          session.capability(Collector.class).collectAll();
        }
      }
    }
    assertThat(child.pids()).hasSize(1);
  }

  @Test
  void aCrashWhileClearingUpBelongsToThatSession() throws Exception {
    ShellChild child = ShellChild.on(folder, "close", "mkdir once && exit 7; echo '{}'");
    try (Implementation implementation = child.start()) {
      assertThatThrownBy(implementation.open(Mode.DEFAULT)::close)
          .hasMessageContainingAll("{\"op\":\"close\"}", "exit status 7");
      assertWorks(implementation);
    }
  }

  @Test
  void aReportedErrorKeepsTheChild() throws Exception {
    ShellChild child = ShellChild.on(folder, "collectAll", "echo '{\"error\":\"bad ring\"}'");
    try (Implementation implementation = child.start()) {
      try (Session session = implementation.open(Mode.DEFAULT)) {
        assertThatThrownBy(session.capability(Collector.class)::collectAll)
            .isInstanceOf(ImplementationException.class)
            .hasMessageContainingAll("reported an error: bad ring", "collectAll");
      }
      assertWorks(implementation);
    }
    assertThat(child.pids()).hasSize(1);
  }

  @Test
  void aChildThatCannotClearUpIsReplaced() throws Exception {
    ShellChild child =
        ShellChild.on(folder, "close", "mkdir once && echo '{\"error\":\"stuck\"}' || echo '{}'");
    try (Implementation implementation = child.start()) {
      assertThatThrownBy(implementation.open(Mode.DEFAULT)::close).hasMessageContaining("stuck");
      assertWorks(implementation);
    }
    assertThat(child.pids()).hasSize(2);
  }

  @Test
  void timeBetweenOperationsIsNotHeldAgainstTheChild() throws Exception {
    try (Implementation implementation = new ShellChild(folder, "").start(SHORT)) {
      assertWorks(implementation);
      Thread.sleep(1300);
      assertWorks(implementation);
    }
  }

  static void assertWorks(Implementation implementation) {
    try (Session session = implementation.open(Mode.DEFAULT)) {
      assertThat(session.capability(Layout.class).wordSize()).isEqualTo(8);
    }
  }
}
