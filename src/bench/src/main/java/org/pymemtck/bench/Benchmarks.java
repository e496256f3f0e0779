package org.pymemtck.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Prints each speed and memory target beside what one run measures. Started by scripts/bench. */
public final class Benchmarks {
  private static final Path WORK = Path.of("src", "bench", "target", "work");
  private static final int ROUNDS = 9;
  private static final int PROGRAMS = 5000;
  private static final int OPERATIONS = 200;

  private final String python;
  private boolean allHold = true;

  private Benchmarks(String python) {
    this.python = python;
  }

  /** Takes the path of CPython 3.14, then the names of the parts to run, or none for all. */
  public static void main(String[] arguments) throws IOException, RunnerException {
    Benchmarks benchmarks = new Benchmarks(arguments[0]);
    Predicate<String> wanted = part -> arguments.length == 1 || List.of(arguments).contains(part);
    Files.createDirectories(WORK);
    if (wanted.test("run")) {
      benchmarks.runs();
    }
    if (wanted.test("reference")) {
      ReferenceScaling.ratios()
          .forEach(
              (work, ratio) ->
                  benchmarks.atMost(work + " of 1,000,000 objects / of 100,000", ratio, 12));
    }
    if (wanted.test("diff")) {
      benchmarks.diff();
    }
    if (wanted.test("report")) {
      benchmarks.report();
    }
    System.exit(benchmarks.allHold ? 0 : 1);
  }

  private void runs() throws IOException {
    List<Timing> timings =
        Timing.interleaved(
            ROUNDS, List.of(Yardstick.command(WORK), tck("run"), tck("run", "--python", python)));
    System.out.printf(
        Locale.ROOT,
        "yardstick %.2f s, reference %.2f s, CPython %.2f s%n",
        timings.stream().map(Timing::seconds).toArray());
    atMost(
        "run on the reference / yardstick", timings.get(1).seconds() / timings.get(0).seconds(), 1);
    atMost(
        "run on CPython 3.14 / yardstick", timings.get(2).seconds() / timings.get(0).seconds(), 2);
    atMost(
        "peak memory of the JVM in a run, MB",
        Math.max(timings.get(1).peakMegabytes(), timings.get(2).peakMegabytes()),
        300);
  }

  private void diff() throws IOException {
    double echoes = Echo.roundTripsPerSecond(python);
    double seconds =
        Timing.interleaved(
                1,
                List.of(
                    tck(
                        "diff",
                        "--python",
                        python,
                        "--programs",
                        "" + PROGRAMS,
                        "--operations",
                        "" + OPERATIONS)))
            .get(0)
            .seconds();
    double operations = PROGRAMS * OPERATIONS / seconds;
    System.out.printf(Locale.ROOT, "echo %.0f a second, diff %.0f a second%n", echoes, operations);
    print(
        "operations a second of diff / of an echo",
        operations / echoes,
        "at least",
        0.5,
        operations / echoes >= 0.5);
  }

  private void report() throws IOException {
    Timing.interleaved(1, List.of(tck("run", "--python", python)));
    Path results =
        Files.copy(
            WORK.resolve("run/results.json"),
            WORK.resolve("results.json"),
            StandardCopyOption.REPLACE_EXISTING);
    List<Timing> timings =
        Timing.interleaved(
            3,
            Stream.of(10, 100)
                .map(
                    count ->
                        tck(
                            "report",
                            Collections.nCopies(count, results.toString()).toArray(String[]::new)))
                .toList());
    atMost(
        "report of 100 results files / of 10",
        timings.get(1).seconds() / timings.get(0).seconds(),
        12);
  }

  private static List<String> tck(String subcommand, String... arguments) {
    return Stream.concat(
            Stream.of("./tck", subcommand, "--out", WORK.resolve(subcommand).toString()),
            Stream.of(arguments))
        .toList();
  }

  private void atMost(String what, double found, double target) {
    print(what, found, "at most", target, found <= target);
  }

  private void print(String what, double found, String bound, double target, boolean holds) {
    System.out.printf(
        Locale.ROOT,
        "%-48s %7.2f   %s %.1f   %s%n",
        what,
        found,
        bound,
        target,
        holds ? "holds" : "MISSED");
    allHold &= holds;
  }
}
