package org.pymemtck.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pymemtck.spi.Collector;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Session;

/** Nothing that a child starts outlives the kit. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessFamilyTest {
  private static final String ORPHAN = "(sleep 300 >/dev/null 2>&1 & echo $! >> pids)";
  private static final String ESCAPE =
      "setsid sh -c 'echo $$ >> pids; mkdir out; exec sleep 300' %s &"
          + " until [ -d out ]; do sleep 0.05; done";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"sleep 300 & echo $! >> pids", ORPHAN})
  void aGrandchildEndsWithACrashedChild(String spawn) throws Exception {
    assertCrashLeavesNothing(spawn);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "2>/dev/null", ">/dev/null"})
  void aGrandchildThatLeftTheGroupAndKeptAPipeEndsToo(String redirection) throws Exception {
    assertCrashLeavesNothing(ESCAPE.formatted(redirection) + "; sleep 0.1");
  }

  private void assertCrashLeavesNothing(String spawn) throws Exception {
    ShellChild child = ShellChild.on(folder, "collectAll", spawn + "; exit 3");
    try (Implementation implementation = child.start();
        Session session = implementation.open(Mode.DEFAULT)) {
      assertThatThrownBy(session.capability(Collector.class)::collectAll)
          .hasMessageContaining("exit status 3");
      assertThat(child.pids()).hasSize(2);
      child.assertAllGone();
    }
  }

  @Test
  void closingEndsGrandchildrenAndAChildThatWillNotExit() throws Exception {
    String spawn = ORPHAN + "; " + ESCAPE.formatted(">/dev/null 2>&1");
    ShellChild child =
        ShellChild.on(folder, "close", spawn + "; trap '' TERM; echo '{}'; exec sleep 300");
    try (Implementation implementation = child.start()) {
      implementation.open(Mode.DEFAULT).close();
      assertThat(child.pids()).hasSize(3).allMatch(ShellChild::running);
    }
    child.assertAllGone();
  }

  @Test
  void aTerminatedKitLeavesNothingAndCleansUp() throws Exception {
    endTheKit(false);
    assertThat(folder.resolve("cleaned")).exists();
  }

  @Test
  void aKitThatIsKilledOutrightLeavesNothing() throws Exception {
    endTheKit(true);
    assertThat(folder.resolve("cleaned")).doesNotExist();
  }

  private void endTheKit(boolean forcibly) throws Exception {
    ShellChild child = ShellChild.on(folder, "open", ORPHAN + "; mkdir hung; exec sleep 300");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process kit =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), Kit.class.getName())
            .directory(folder.toFile())
            .start();
    try {
      while (kit.isAlive() && !Files.exists(folder.resolve("hung"))) {
        Thread.sleep(50);
      }
      assertThat(child.pids()).hasSize(2).allMatch(ShellChild::running);
      (forcibly ? kit.destroyForcibly() : terminated(kit)).waitFor();
      child.assertAllGone();
    } finally {
      kit.destroyForcibly();
    }
  }

  private static Process terminated(Process process) {
    process.destroy();
    return process;
  }

  /** Stands in for the kit, and waits on a child that hangs. */
  static final class Kit {
    private Kit() {}

    public static void main(String[] arguments) {
      ProcessBuilder command = new ProcessBuilder("sh", "child.sh");
      RemoteImplementation.start(command, Duration.ofMinutes(5), () -> new File("cleaned").mkdir())
          .open(Mode.DEFAULT);
    }
  }
}
