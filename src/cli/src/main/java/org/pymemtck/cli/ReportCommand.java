package org.pymemtck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.results.Results;
import org.pymemtck.report.InvariantTable;
import org.pymemtck.report.Runs;
import org.pymemtck.report.Tally;
import org.pymemtck.report.site.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tck report}. */
@Command(
    name = "report",
    description = "Turns results files into a static site, with a column for each run.",
    sortOptions = false)
final class ReportCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec command;

  @Parameters(
      arity = "1..*",
      paramLabel = "RESULTS.json",
      description = "Results files, or the folders that hold them. Shards are joined.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the site goes (default: reports/latest/site).")
  private Path out = Path.of("reports", "latest", "site");

  @Option(
      names = "--invariants",
      paramLabel = "RESULTS.json",
      description = "Make the table of the four invariants from these runs alone. Repeatable.")
  private List<Path> measured = new ArrayList<>();

  @Override
  public Integer call() {
    List<Results> runs = Runs.read(files);
    Site.write(runs, InvariantTable.of(measured.isEmpty() ? runs : Runs.read(measured)), out);
    Terminal terminal = new Terminal(command);
    List<String> problems =
        runs.stream().flatMap(run -> Runs.problemsOfTheJoin(run).stream()).toList();
    problems.forEach(problem -> terminal.line("GATE " + problem));
    terminal.line(
        "The site of "
            + Tally.counted(runs.size(), "run")
            + " starts at "
            + out.resolve(Site.FRONT_PAGE));
    return problems.isEmpty() ? Main.PASSED : Main.FAILED;
  }
}
