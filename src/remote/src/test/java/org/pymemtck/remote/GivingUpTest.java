package org.pymemtck.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pymemtck.spi.Collector;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.UnavailableException;

/** What ends a whole run, and what must not. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GivingUpTest {
  private static final Duration TIMEOUT = Duration.ofSeconds(30);

  @TempDir Path folder;
  private int errors;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          echo no licence >&2; exit 9             | no licence
          exit 9                                  | exit status 9
          echo 'Runtime 1.0 ready'                | it wrote: Runtime 1.0 ready
          echo 'Runtime 1.0 ready'                | print all but replies to standard error
          echo '{}'                               | names no protocol version
          echo '{"value":{"protocol":"1"}}'       | names no protocol version
          echo '{"value":{"protocol":2}}'         | protocol 2 (this kit speaks protocol 1: use a newer
          echo '{"value":{"protocol":1}}'         | lacks a string in "name"
          echo '{"unsupported":"only version 3"}' | cannot start sh: only version 3
          """)
  void aFailedGreetingSaysWhyAndCleansUp(String command, String cause) throws Exception {
    ShellChild child = ShellChild.on(folder, "hello", command);
    AtomicInteger cleanUps = new AtomicInteger();
    assertThatThrownBy(
            () -> RemoteImplementation.start(child.command(), TIMEOUT, cleanUps::incrementAndGet))
        .isInstanceOf(UnavailableException.class)
        .hasMessageContaining(cause);
    assertThat(cleanUps).hasValue(1);
    child.assertAllGone();
  }

  @Test
  void aProgramThatCannotRunIsNamed() throws Exception {
    Path text = Files.writeString(folder.resolve("plain text"), "");
    assertCannotStart("no-such-adapter --flag", "no-such-adapter: not found on the PATH");
    assertCannotStart("./no-such-adapter", "./no-such-adapter: no such file");
    assertCannotStart("'" + folder + "'", "it is a folder");
    assertCannotStart(text.toString(), "plain text: the file is not executable");
  }

  private static void assertCannotStart(String commandLine, String cause) {
    assertThatThrownBy(() -> RemoteImplementation.exec(commandLine, TIMEOUT))
        .isInstanceOf(UnavailableException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*'\"open\"'*) echo doomed >&2; exit 1 ;;",
        "*'\"close\"'*) echo doomed >&2; exit 1 ;;",
        "*slot*|*collectAll*) echo doomed ;;",
        "*slot*|*collectAll*) echo '{\"error\":\"doomed\"}' ;;"
      })
  void failingEveryTimeEndsTheRun(String cases) throws Exception {
    ShellChild child = new ShellChild(folder, cases);
    try (Implementation implementation = child.start()) {
      assertThatThrownBy(() -> collectIn(100, implementation))
          .isInstanceOf(UnavailableException.class)
          .hasMessageContainingAll("giving up: ", "doomed");
      assertThat(errors).isBetween(1, FailureStreak.SUSPICIOUS_LENGTH);
      assertThatThrownBy(() -> implementation.open(Mode.DEFAULT))
          .isInstanceOf(UnavailableException.class);
    }
    child.assertAllGone();
  }

  @Test
  void hangingEveryTimeEndsTheRunAfterOneLongWait() throws Exception {
    ShellChild child = ShellChild.on(folder, "open", "sleep 99");
    try (Implementation implementation = child.start(FailureStreak.SUSPICIOUS_COST)) {
      assertThatThrownBy(() -> collectIn(100, implementation))
          .isInstanceOf(UnavailableException.class)
          .hasMessageContaining("gave no answer within 3 s");
      assertThat(errors).isEqualTo(1);
    }
  }

  @Test
  void aChildThatNeverStartsAgainEndsTheRun() throws Exception {
    ShellChild child =
        new ShellChild(
            folder,
            "*hello*) mkdir lock || exit 5; echo '" + ShellChild.HELLO + "' ;; *All*) exit ;;");
    try (Implementation implementation = child.start()) {
      assertThatThrownBy(() -> collectIn(100, implementation))
          .isInstanceOf(UnavailableException.class)
          .hasMessageContainingAll("cannot start the implementation again", "exit status 5");
    }
  }

  @Test
  void aLongBadPatchDoesNotEndTheRun() throws Exception {
    ShellChild child = new ShellChild(folder, "*collectAll*|*singleton*) exit 1 ;;");
    try (Implementation implementation = child.start()) {
      collectIn(25, implementation);
      assertThat(errors).isEqualTo(25);
      BrokenChildTest.assertWorks(implementation);
    }
  }

  private void collectIn(int sessions, Implementation implementation) {
    for (int i = 0; i < sessions; i++) {
      try (Session session = implementation.open(Mode.DEFAULT)) {
        session.capability(Collector.class).collectAll();
      } catch (ImplementationException e) {
        errors++;
      }
    }
  }
}
