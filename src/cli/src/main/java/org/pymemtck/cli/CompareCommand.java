package org.pymemtck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.report.Runs;
import org.pymemtck.report.Tally;
import org.pymemtck.report.compare.Comparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tck compare}. */
@Command(
    name = "compare",
    description = "Says what changed between two runs, and exits 1 if anything got worse.",
    sortOptions = false)
final class CompareCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec command;

  @Parameters(
      arity = "2..*",
      paramLabel = "RESULTS.json",
      description = "The old run, then the new: a results file, a folder, or all of its shards.")
  private List<Path> places = new ArrayList<>();

  @Option(names = "--markdown", description = "Print Markdown, for a pull request.")
  private boolean markdown;

  @Override
  public Integer call() {
    List<Results> runs = read();
    if (runs.size() != 2) {
      throw new InputException(
          "compare takes an old run and a new one, and these files hold "
              + Tally.counted(runs.size(), "run"));
    }
    Comparison comparison = new Comparison(runs.get(0), runs.get(1));
    new Terminal(command).lines("", markdown ? comparison.markdown() : comparison.text());
    return comparison.isWorse() ? Main.FAILED : Main.PASSED;
  }

  /**
   * Where each side has one place, no shard of one side can stand in for one that the other lacks.
   */
  private List<Results> read() {
    return places.size() == 2
        ? places.stream().flatMap(place -> Runs.read(List.of(place)).stream()).toList()
        : Runs.read(places);
  }
}
