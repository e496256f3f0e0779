package org.pymemtck.bench;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pymemtck.kit.spec.Specification;

/** What {@code run} costs, by edition, scope, jobs and launcher. */
final class RunMeasures {
  private static final int ROUNDS_OF_SHORT_RUNS = 9;
  private static final int ROUNDS_OF_DEFAULT_RUNS = 5;
  private static final int FURTHER_CATALOGUES = 9;
  private static final String CATALOGUE = "org/pymemtck/features/holders/catalogue";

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
            List.of(yardstick(Specification.EDITION), commands.runOnPython(), commands.tck("run")));
    timed.put(commands.runOnPython(), timings.get(1));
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

  void holders() throws IOException {
    Path jar = commands.emptyFolder("holders").resolve("pymem-tck.jar");
    try (FileSystem files = FileSystems.newFileSystem(Files.copy(Commands.JAR, jar));
        Stream<Path> catalogue = Files.list(files.getPath(CATALOGUE))) {
      for (Path file : catalogue.toList()) {
        for (int copy = 1; copy <= FURTHER_CATALOGUES; copy++) {
          // Moved down, so that nothing which is remembered of one copy's source serves the next.
          Files.writeString(
              file.resolveSibling("copy" + copy + "_" + file.getFileName()),
              "\n".repeat(copy) + Files.readString(file));
        }
      }
    }
    board.atMost(
        "ten times the holders / the catalogue",
        Timing.once(commands.runOnPythonFrom(jar)),
        defaultRun(),
        11);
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
    return remembered(ROUNDS_OF_DEFAULT_RUNS, commands.runOnPython());
  }

  private Timing thorough(int jobs) throws IOException {
    return remembered(1, commands.runOnPython("--thorough", "--jobs", Integer.toString(jobs)));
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
