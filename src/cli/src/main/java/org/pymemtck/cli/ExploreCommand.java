package org.pymemtck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ResultsJson;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.remote.ImplementationException;
import org.pymemtck.remote.python.Pythons;
import org.pymemtck.report.OutputFolder;
import org.pymemtck.report.Tally;
import org.pymemtck.search.explore.Discovery;
import org.pymemtck.search.explore.Exploration;
import org.pymemtck.spi.Implementation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tck explore}. */
@Command(
    name = "explore",
    description = {
      "Looks for leaking holders in Python modules.",
      "It calls the modules' code, with made-up arguments, in an empty temporary folder."
          + " Name only modules whose functions are safe to call like that."
    },
    sortOptions = false)
final class ExploreCommand implements Callable<Integer> {
  /** Longer than any one search, which watches its own calls. */
  private static final Duration REQUEST_TIME = Duration.ofSeconds(60);

  private static final String MARK = "# " + ResultsJson.STAMP + "\n";
  private static final String SCRIPTS = "repro";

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

  @Option(names = "--seconds", paramLabel = "N", description = "How long to look (default: 30).")
  private int seconds = 30;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the holders file goes (default: reports/latest/explore).")
  private Path out = Path.of("reports", "latest", "explore");

  @Override
  public Integer call() throws IOException {
    OutputFolder folder = new OutputFolder(out);
    folder.requireFree(List.of(Exploration.FILE));
    folder.remove(Exploration.FILE);
    folder.removeAll(SCRIPTS, "*.py");
    if (seconds < 1) {
      throw new InputException("--seconds takes a number from 1 up");
    }
    Terminal terminal = new Terminal(command);
    Exploration exploration = new Exploration(modules, found -> report(found, folder, terminal));
    Path scratch = Files.createTempDirectory("pymem-tck-explore-");
    try (Implementation interpreter = Pythons.start(python, REQUEST_TIME, scratch)) {
      terminal.line(
          "Exploring %s on %s with seed %d"
              .formatted(String.join(", ", modules), Results.label(interpreter.describe()), seed));
      exploration.run(interpreter, Path.of("").toAbsolutePath(), seed, Duration.ofSeconds(seconds));
    } catch (ImplementationException atShutdown) {
      terminal.lines("", String.valueOf(atShutdown.getMessage()));
    } finally {
      FileUtils.deleteQuietly(scratch.toFile());
    }
    return conclude(exploration, folder, terminal);
  }

  private void report(Discovery found, OutputFolder folder, Terminal terminal) {
    terminal.line("");
    terminal.line("FAULT " + found.rule() + "  " + found.name());
    terminal.lines("    ", found.function());
    terminal.lines("  ", found.message());
    if (!found.script().isEmpty()) {
      String file = SCRIPTS + "/" + found.name() + ".py";
      folder.requireFree(List.of(file));
      folder.write(file, MARK + found.script());
      terminal.line("  without the kit: " + python + " " + out.resolve(file));
    }
  }

  private int conclude(Exploration exploration, OutputFolder folder, Terminal terminal) {
    terminal.line("");
    if (!exploration.hangs().isEmpty()) {
      terminal.line("Left out, since they hang: " + String.join(", ", exploration.hangs()));
    }
    terminal.line(exploration.extent());
    if (exploration.discoveries().isEmpty()) {
      terminal.line("No fault was found.");
      return Main.PASSED;
    }
    folder.write(Exploration.FILE, MARK + exploration.holdersFile());
    Path file = out.resolve(Exploration.FILE);
    terminal.line(
        "Found " + Tally.counted(exploration.discoveries().size(), "fault") + ", now in " + file);
    terminal.line(
        "rerun: "
            + ShellWords.command(
                "run",
                List.of("--python", python, "--holders", file.toString(), "--rule", "explored")));
    return Main.FAILED;
  }
}
