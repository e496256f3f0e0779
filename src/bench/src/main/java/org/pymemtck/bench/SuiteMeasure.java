package org.pymemtck.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What {@code run --tests} costs beside pytest, on tests so short that they show it at its worst.
 */
final class SuiteMeasure {
  private static final int COPIES = 50;
  private static final Path EXAMPLE = Path.of("examples", "c-extension").toAbsolutePath();

  private final Commands commands;
  private final Scoreboard board;

  SuiteMeasure(Commands commands, Scoreboard board) {
    this.commands = commands;
    this.board = board;
  }

  void take() throws IOException {
    Path home = commands.work().resolve("pytest").toAbsolutePath();
    String python = home.resolve("bin/python").toString();
    Timing.once(List.of(commands.python(), "-m", "venv", "--clear", home.toString()));
    Timing.once(List.of(python, "-m", "pip", "install", "--quiet", "pytest"));
    Path suite = Files.createDirectory(home.resolve("suite"));
    Timing.once(List.of("env", "-C", suite.toString(), EXAMPLE + "/build", python));
    // With a file of its own, pytest does not take the checkout's for the suite's configuration.
    Files.writeString(suite.resolve("pytest.ini"), "");
    for (int copy = 0; copy < COPIES; copy++) {
      Files.copy(EXAMPLE.resolve("test_example.py"), suite.resolve("test_" + copy + ".py"));
    }
    List<Timing> timings =
        Timing.interleaved(
            3,
            List.of(
                commands.tck("run", "--python", python, "--tests", suite.toString(), "--jobs", "1"),
                List.of(python, "-m", "pytest", "--quiet", suite.toString())));
    board.atMost("run --tests with one job / pytest", timings.get(0), timings.get(1), 30);
  }
}
