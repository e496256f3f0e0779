package org.pymemtck.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What {@code run} costs, by edition, scope, jobs and launcher. */
final class RunMeasures {
  private static final int ROUNDS_OF_SHORT_RUNS = 9;
  private static final int ROUNDS_OF_DEFAULT_RUNS = 5;
  private static final int FEW_HOLDERS = 500;

  /** The targets for the default and the thorough run were set for the work of this edition. */
  private static final int EDITION = 2;

  private final Commands commands;
  private final Scoreboard board;

  /** The long runs serve several ratios, and are made once. */
  private final Map<List<String>, Timing> timed = new HashMap<>();

  RunMeasures(Commands commands, Scoreboard board) {
    this.commands = commands;
    this.board = board;
  }

  void edition1() throws IOException {
    List<Timing> timings =
        Timing.interleaved(
            ROUNDS_OF_SHORT_RUNS,
            List.of(
                yardstick(1),
                commands.tck("run", "--edition", "1"),
                commands.runOnPython("--edition", "1")));
    board.atMost("run on the reference / yardstick", timings.get(1), timings.get(0), 1.3);
    board.atMost("run on CPython 3.14 / yardstick", timings.get(2), timings.get(0), 2);
  }

  void byDefault() throws IOException {
    List<Timing> timings =
        Timing.interleaved(
            ROUNDS_OF_DEFAULT_RUNS,
            List.of(yardstick(EDITION), runOfEdition(), commands.tck("run")));
    timed.put(runOfEdition(), timings.get(1));
    board.atMost(
        "default run on CPython 3.14 / as many scenarios", timings.get(1), timings.get(0), 2.5);
    board.atMost(
        "peak memory of the JVM in a default run, MB",
        Math.max(timings.get(1).peakMegabytes(), timings.get(2).peakMegabytes()),
        300);
  }

  void thorough() throws IOException {
    board.atMost(
        "--thorough / the default run",
        thorough(Runtime.getRuntime().availableProcessors()),
        defaultRun(),
        12);
  }

  void jobs() throws IOException {
    board.atMost("--thorough --jobs 2 / --jobs 1", thorough(2), thorough(1), 0.65);
  }

  void edition3() throws IOException {
    board.atMost(
        "--thorough / --thorough --edition 2",
        Timing.once(commands.runOnPython("--thorough")),
        thorough(Runtime.getRuntime().availableProcessors()),
        3);
  }

  void holders() throws IOException {
    board.atMost(
        "5,000 holders of one's own / 500",
        ownHolders(10 * FEW_HOLDERS),
        ownHolders(FEW_HOLDERS),
        11);
  }

  private Timing ownHolders(int count) throws IOException {
    Path file = commands.emptyFolder("holders").resolve("mine.py");
    Files.write(
        file,
        IntStream.range(0, count)
            .mapToObj(number -> "def holder_%d(x): return [x, %<d]".formatted(number))
            .toList());
    return Timing.once(runOfEdition("--holders", file.toString(), "--tags", "@own-holder"));
  }

  private List<String> runOfEdition(String... more) {
    return commands.runOnPython(
        Stream.concat(Stream.of("--edition", Integer.toString(EDITION)), Stream.of(more))
            .toArray(String[]::new));
  }

  void wheel() throws IOException {
    List<String> wheel = commands.runOfTheWheel();
    // The first run makes the archive of classes.
    Timing.once(wheel);
    List<Timing> timings =
        Timing.interleaved(ROUNDS_OF_DEFAULT_RUNS, List.of(wheel, commands.tck("run")));
    board.atMost("the wheel's command / ./tck", timings.get(0), timings.get(1), 1.2);
  }

  private List<String> yardstick(int edition) throws IOException {
    return Yardstick.command(commands.emptyFolder("yardstick"), edition);
  }

  private Timing defaultRun() throws IOException {
    return remembered(ROUNDS_OF_DEFAULT_RUNS, runOfEdition());
  }

  private Timing thorough(int jobs) throws IOException {
    return remembered(1, runOfEdition("--thorough", "--jobs", Integer.toString(jobs)));
  }

  private Timing remembered(int rounds, List<String> command) throws IOException {
    Timing timing = timed.get(command);
    if (timing == null) {
      timing = Timing.interleaved(rounds, List.of(command)).get(0);
      timed.put(command, timing);
    }
    return timing;
  }
}
