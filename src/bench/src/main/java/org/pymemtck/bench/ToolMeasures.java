package org.pymemtck.bench;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** How the reference and {@code report} scale, and how close {@code diff} comes to a bare pipe. */
final class ToolMeasures {
  private static final int PROGRAMS = 5000;
  private static final int OPERATIONS = 200;

  private final Commands commands;
  private final Scoreboard board;

  ToolMeasures(Commands commands, Scoreboard board) {
    this.commands = commands;
    this.board = board;
  }

  void reference() throws RunnerException {
    ReferenceScaling.ratios()
        .forEach(
            (work, ratio) -> board.atMost(work + " of 1,000,000 objects / of 100,000", ratio, 12));
  }

  void diff() throws IOException {
    double echoes = Echo.roundTripsPerSecond(commands.python());
    Timing campaign =
        Timing.once(
            commands.tck(
                "diff",
                "--python",
                commands.python(),
                "--programs",
                "" + PROGRAMS,
                "--operations",
                "" + OPERATIONS));
    board.atLeast(
        "operations a second of diff / of an echo",
        PROGRAMS * OPERATIONS / campaign.seconds(),
        echoes,
        0.5);
  }

  void report() throws IOException {
    Timing.once(commands.runOnPython("--edition", "1"));
    List<Timing> timings = Timing.interleaved(3, List.of(reportOf(100), reportOf(10)));
    board.atMost("report of 100 results files / of 10", timings.get(0), timings.get(1), 12);
  }

  private List<String> reportOf(int files) {
    String results = commands.out("run").resolve("results.json").toString();
    return commands.tck("report", Collections.nCopies(files, results).toArray(String[]::new));
  }
}
