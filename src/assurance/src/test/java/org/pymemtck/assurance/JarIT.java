package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The finished jar, as whole processes, away from the checkout. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class JarIT {
  @TempDir Path folder;

  @BeforeEach
  void copyTheJar() throws IOException {
    Files.copy(Checkout.ROOT.resolve("src/cli/target/pymem-tck.jar"), folder.resolve("kit.jar"));
  }

  private ProcessBuilder tck(Object... arguments) {
    return Outcome.command(
            Stream.concat(
                    Stream.of(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        "kit.jar"),
                    Stream.of(arguments))
                .toArray())
        .directory(folder.toFile());
  }

  @Test
  void runsTheReferenceAndMakesEveryReport() throws IOException {
    Outcome.of(tck("run", "--rule", "TUP-4", "--strict", "--allure")).expect(0, "5 passed");
    Outcome.of(tck("report", "reports/latest")).expect(0);

    assertThat(folder.resolve("reports/latest/allure-report.html")).isNotEmptyFile();
    assertThat(folder.resolve("reports/latest/site/index.html")).isNotEmptyFile();
  }

  @Test
  void hostsAJvmImplementation() throws IOException {
    Outcome.of(
            tck(
                "run",
                "--classpath",
                Checkout.ROOT.resolve("reference-impl/target/classes"),
                "--rule",
                "TUP-4"))
        .expect(0, "5 passed");
  }

  @Test
  void twoRunsAtOnceShareAnEmptyProbeCacheAndIgnorePythonSettings() throws IOException {
    List<Process> runs = new ArrayList<>();
    for (String out : List.of("one", "two")) {
      ProcessBuilder command =
          tck(
              "run",
              "--python",
              Checkout.python("cpython-3.14"),
              "--rule",
              "REF-3,TUP-4",
              "--strict",
              "--out",
              out);
      command
          .environment()
          .putAll(Map.of("XDG_CACHE_HOME", folder.toString(), "PYTHONMALLOC", "malloc"));
      runs.add(command.start());
    }
    for (Process run : runs) {
      Outcome.of(run).expect(0, "7 passed");
    }

    assertThat(folder.resolve("pymem-tck").toFile().list()).hasSize(1);
  }

  @Test
  void pathsMayHoldSpacesAndAccentsUnderThePlainestLocale() throws IOException {
    // A script, so that this JVM's own locale has no part in it.
    Files.writeString(
        folder.resolve("script.sh"),
        """
        export LC_ALL=C
        mkdir 'mes données'
        printf 'extends = documented' > 'mes données/é.profile'
        "$1" -jar kit.jar run --rule INT-2 --profile 'mes données/é.profile' --out 'mes données/résultats' || exit
        ls 'mes données/résultats' && rm -r 'mes données'
        """);

    Outcome.of(
            Outcome.command(
                    "sh", "script.sh", Path.of(System.getProperty("java.home"), "bin", "java"))
                .directory(folder.toFile()))
        .expect(0, "under profile é.profile", "results.json");
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "TERM"})
  void anInterruptedRunLeavesNoChildNoReportAndItsBaseline(String signal) throws Exception {
    Outcome.of(tck("run", "--rule", "INT-2", "--out", "out")).expect(0);
    Path baseline = Files.writeString(folder.resolve("known"), "# mine\nINT-1\n");
    Files.writeString(
        folder.resolve("hang.sh"),
        """
        read -r hello
        echo '{"value":{"protocol":1,"name":"hang","version":"1","build":""}}'
        read -r open
        echo $$ > pid.new && mv pid.new pid
        exec sleep 600
        """);
    ProcessBuilder command =
        tck(
            "run",
            "--exec",
            "sh hang.sh",
            "--timeout",
            150,
            "--out",
            "out",
            "--baseline",
            "known",
            "--update-baseline");
    // A process that was started in the background would otherwise ignore SIGINT.
    command
        .command()
        .addAll(0, List.of(Checkout.program("perl"), "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV"));
    Process kit = command.start();
    while (!Files.exists(folder.resolve("pid"))) {
      Thread.sleep(50);
    }
    long child = Long.parseLong(Files.readString(folder.resolve("pid")).strip());

    Outcome.of(Outcome.command("sh", "-c", "kill -" + signal + " " + kit.pid())).expect(0);

    assertThat(Outcome.of(kit).exit()).isNotZero();
    assertThat(ProcessHandle.of(child).flatMap(process -> process.info().command())).isEmpty();
    assertThat(folder.resolve("out").toFile().list((in, name) -> !name.startsWith("."))).isEmpty();
    assertThat(baseline).hasContent("# mine\nINT-1\n");
  }
}
