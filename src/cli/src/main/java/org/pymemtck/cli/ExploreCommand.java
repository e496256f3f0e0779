package org.pymemtck.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.gate.Baseline;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.remote.ImplementationException;
import org.pymemtck.remote.python.Pythons;
import org.pymemtck.report.Tally;
import org.pymemtck.search.explore.Discovery;
import org.pymemtck.search.explore.Exploration;
import org.pymemtck.search.explore.KnownFaults;
import org.pymemtck.search.explore.Reach;
import org.pymemtck.spi.Descriptor;
import org.pymemtck.spi.Implementation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tck explore}. */
@Command(
    name = "explore",
    description = {
      "Looks for leaks and crashes in Python modules.",
      "It calls the modules' code, with made-up arguments, in an empty temporary folder."
          + " Name only modules whose functions are safe to call like that."
    },
    sortOptions = false)
final class ExploreCommand implements Callable<Integer> {
  /** Longer than any one search, which watches its own calls. */
  private static final Duration REQUEST_TIME = Duration.ofSeconds(60);

  private static final int USUAL_SECONDS = 120;

  @Spec private @Nullable CommandSpec command;

  @Parameters(paramLabel = "MODULE", arity = "1..*", description = "As it stands after \"import\".")
  private List<String> modules = new ArrayList<>();

  @Option(
      names = "--python",
      paramLabel = "COMMAND",
      description = "A Python: a path, or a command with arguments (default: python3).")
  private String python = "python3";

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the random sequences (default: 1).")
  private long seed = 1;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "How long to look (default: until all is tried, or for 120).")
  private @Nullable Integer seconds;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "How many interpreters look at once (default: the cores).")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--min-reach",
      paramLabel = "PERCENT",
      description = "Exit with 2 unless this share of each module's public callables returned.")
  private int minReach;

  @Mixin private final BaselineOptions baselineOptions = new BaselineOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the holders file goes (default: reports/latest/explore).")
  private Path out = Path.of("reports", "latest", "explore");

  @Override
  public Integer call() throws IOException {
    checkNumbers();
    Exploration exploration = new Exploration(modules);
    Baseline baseline = baselineOptions.read();
    Terminal terminal = new Terminal(command);
    ExplorePrinter printer = new ExplorePrinter(terminal, out, python);
    printer.clearFolder();
    String implementation = explore(exploration, terminal);
    List<Reach.Count> tooFew =
        exploration.counts().stream().filter(each -> !each.meets(minReach)).toList();
    List<Discovery> found = exploration.causes().stream().flatMap(List::stream).toList();
    Predicate<Discovery> isKnown = any -> false;
    List<Baseline.Entry> outdated = List.of();
    String update = "";
    if (baseline != null) {
      boolean isWhole = tooFew.isEmpty() && exploration.reach().isWhole();
      if (baselineOptions.updates() && tooFew.isEmpty()) {
        baseline = new KnownFaults(baseline, found, isWhole).updated(implementation);
        baseline.write();
        update = Tally.counted(baseline.entries().size(), "line");
      }
      KnownFaults known = new KnownFaults(baseline, found, isWhole);
      isKnown = each -> known.lists(each.id());
      outdated = known.outdated();
    }
    printer.print(exploration, isKnown);
    if (baseline != null) {
      printer.printBaseline(baseline.file(), update, outdated);
    }
    if (!tooFew.isEmpty()) {
      throw new InputException(
          tooFew.stream().map(this::shortfall).collect(Collectors.joining(", and ")));
    }
    boolean isCurrent = outdated.isEmpty() || baselineOptions.allowsOutdated();
    return isCurrent && found.stream().allMatch(isKnown) ? Main.PASSED : Main.FAILED;
  }

  private void checkNumbers() {
    if (seconds != null && seconds < 1) {
      throw new InputException("--seconds takes a number from 1 up");
    }
    if (jobs < 1) {
      throw new InputException("--jobs takes a number from 1 up");
    }
    if (minReach < 0 || minReach > 100) {
      throw new InputException("--min-reach takes a number from 0 to 100");
    }
  }

  private String shortfall(Reach.Count count) {
    return count.reached() == 0
        ? "nothing of " + count.module() + " was reached"
        : "less than %d%% of %s was reached".formatted(minReach, count.module());
  }

  /** Gives the name of the implementation. */
  private String explore(Exploration exploration, Terminal terminal) throws IOException {
    Path scratch = Files.createTempDirectory("pymem-tck-explore-");
    List<Implementation> started = new ArrayList<>();
    try {
      Implementation first = start(scratch, started);
      Descriptor description = first.describe();
      terminal.line(
          "Exploring %s on %s with seed %d"
              .formatted(String.join(", ", modules), Results.label(description), seed));
      Duration time = Duration.ofSeconds(seconds == null ? USUAL_SECONDS : seconds);
      exploration.run(
          job -> job == 0 ? first : start(scratch, started),
          new Exploration.Plan(Path.of("").toAbsolutePath(), seed, time, seconds != null, jobs));
      return description.name();
    } finally {
      for (Implementation each : started) {
        try {
          each.close();
        } catch (ImplementationException atShutdown) {
          terminal.lines("", String.valueOf(atShutdown.getMessage()));
        }
      }
      FileUtils.deleteQuietly(scratch.toFile());
    }
  }

  private Implementation start(Path scratch, List<Implementation> started) {
    try {
      Path folder = Files.createDirectory(scratch.resolve("job-" + started.size()));
      started.add(Pythons.start(python, REQUEST_TIME, folder));
      return started.get(started.size() - 1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
