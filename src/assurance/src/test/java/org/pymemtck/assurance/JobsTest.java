package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pymemtck.cli.Main;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.report.Runs;

/** Splitting a run among processes changes nothing but its time. */
class JobsTest {
  /** A Python runs this slice of the default run, or all of it with -Dpymem.whole=true. */
  private static final String SLICE = "INT-2,TUP-4,DICT-3,GC-11,GC-15,WEAK-1,REF-1,HOLD-1/records";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"reference", "cpython-3.14", "cpython-3.14t"})
  void oneJobFourJobsAndThreeShardsGiveTheSameStatusesInTheSameOrder(String name) {
    List<Object> scope = new ArrayList<>();
    if (!name.equals("reference")) {
      scope.addAll(List.of("--python", Checkout.python(name)));
      if (!Boolean.getBoolean("pymem.whole")) {
        scope.addAll(List.of("--rule", SLICE));
      }
    }

    List<String> alone = statuses(Outcome.resultsIn(run("one", scope, "--jobs", 1)));
    List<String> together = statuses(Outcome.resultsIn(run("four", scope, "--jobs", 4)));
    List<Path> shards =
        Stream.of(3, 1, 2).map(part -> run("part" + part, scope, "--shard", part + "/3")).toList();

    assertThat(alone).anyMatch(line -> line.endsWith(" passed"));
    assertThat(together).containsExactlyElementsOf(alone);
    assertThat(Runs.read(shards)).map(JobsTest::statuses).singleElement().isEqualTo(alone);
  }

  private Path run(String out, List<Object> scope, Object... more) {
    Outcome outcome =
        Outcome.run(folder.resolve(out), Stream.concat(scope.stream(), Stream.of(more)).toArray());
    assertThat(outcome.exit()).as(outcome.printed()).isIn(0, 1);
    return folder.resolve(out);
  }

  private static List<String> statuses(Results results) {
    return results.scenarios().stream()
        .map(each -> each.id() + " " + each.status().label())
        .toList();
  }

  @Test
  void aCrashInOneProcessCostsOneScenario() throws IOException {
    StringBuilder feature =
        new StringBuilder(
            """
            Feature: Crashes
              @MINE-1
              Scenario Outline: Number <number>
                Given this Python runs:
                  \"""
                  import os, signal
                  if <number> in (7, 33):
                      os.kill(os.getpid(), signal.SIGKILL)
                  \"""
                Then in Python, "<number> + 0" is <number>
                Examples:
                  | number |
            """);
    IntStream.range(0, 40).forEach(number -> feature.append("| " + number + " |\n"));
    Path file = Files.writeString(folder.resolve("mine.feature"), feature);

    Outcome.run(
            folder.resolve("out"),
            "--python",
            Checkout.python("cpython-3.14"),
            "--features",
            file,
            "--rule",
            "MINE-1",
            "--jobs",
            4)
        .expect(1, "SIGKILL");

    Results results = Outcome.resultsIn(folder.resolve("out"));
    assertThat(results.count(Status.PASSED)).isEqualTo(38);
    assertThat(results.scenarios())
        .filteredOn(each -> each.status() == Status.ERROR)
        .extracting(ScenarioResult::name)
        .containsExactly("Number 7", "Number 33");
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "TERM", "KILL"})
  @Timeout(120)
  void noAgentAndNoForkedCopyOutlivesTheKit(String signal) throws Exception {
    Path pids = Files.createDirectory(folder.resolve("pids"));
    Files.writeString(
        folder.resolve("mine.py"),
        """
        import os, time
        def hangs(x):
            for pid in os.getpid(), os.getppid():
                open(f"pids/{pid}", "w").close()
            time.sleep(600)
        """);
    Process kit =
        Outcome.command(
                // A process that was started in the background would otherwise ignore SIGINT.
                Checkout.program("perl"),
                "-e",
                "$SIG{INT} = 'DEFAULT'; exec @ARGV",
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                "--python",
                Checkout.python("cpython-3.14"),
                "--holders",
                "mine.py",
                "--rule",
                "mine",
                "--jobs",
                2,
                "--timeout",
                600)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("printed").toFile())
            .start();
    try {
      // Two agents, each waiting for its copy.
      while (kit.isAlive() && pids.toFile().list().length < 4) {
        Thread.sleep(50);
      }
      List<ProcessHandle> family = kit.descendants().toList();
      assertThat(family.stream().map(process -> Long.toString(process.pid())))
          .as(Checkout.read(folder.resolve("printed")))
          .contains(pids.toFile().list())
          .hasSizeGreaterThanOrEqualTo(4);

      Outcome.of(Outcome.command("sh", "-c", "kill -" + signal + " " + kit.pid())).expect(0);

      assertThat(kit.waitFor()).isGreaterThan(1);
      for (int tries = 0; tries < 200 && family.stream().anyMatch(JobsTest::running); tries++) {
        Thread.sleep(50);
      }
      assertThat(family).noneMatch(JobsTest::running);
    } finally {
      kit.destroyForcibly();
    }
  }

  /** A dead process that nobody has reaped counts as alive in Java, but has no command. */
  private static boolean running(ProcessHandle process) {
    return process.info().command().isPresent();
  }
}
