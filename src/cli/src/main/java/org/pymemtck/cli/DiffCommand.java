package org.pymemtck.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.profile.ProfileChoice;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.report.OutputFolder;
import org.pymemtck.report.Tally;
import org.pymemtck.search.diff.Campaign;
import org.pymemtck.search.diff.Finding;
import org.pymemtck.spi.Implementation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code tck diff}. */
@Command(
    name = "diff",
    description = "Runs random programs on the reference and on an implementation, and compares.",
    sortOptions = false)
final class DiffCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec command;
  @Mixin private Target target = new Target();

  @Option(
      names = "--profile",
      paramLabel = "NAME|FILE",
      description = "What is promised. By default it is picked as for run.")
  private @Nullable String profileName;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the first program. Each next one adds 1 (default: 1).")
  private long seed = 1;

  @Option(
      names = "--programs",
      paramLabel = "N",
      description = "How many programs to run (default: 1000).")
  private int programs = 1000;

  @Option(
      names = "--operations",
      paramLabel = "N",
      description = "The length of each, up to 1000 (default: 200).")
  private int operations = 200;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "Start no program after this much time.")
  private int seconds = Integer.MAX_VALUE;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where a difference is written (default: reports/latest/diff).")
  private Path out = Path.of("reports", "latest", "diff");

  @Override
  public Integer call() {
    if (programs < 1 || seconds < 1 || operations < 1 || operations > Campaign.MOST_OPERATIONS) {
      throw new InputException(
          "--programs and --seconds take a number from 1 up, and --operations one from 1 to "
              + Campaign.MOST_OPERATIONS);
    }
    Terminal terminal = new Terminal(command);
    Profile named = profileName == null ? null : Profiles.load(profileName);
    try (Implementation implementation = target.start()) {
      Profile profile =
          named != null
              ? named
              : Profiles.load(
                  ProfileChoice.byDefault(
                      implementation.describe(), implementation.isInterpreter(), terminal::line));
      terminal.line(
          "Comparing "
              + Results.label(implementation.describe())
              + " with the reference under profile "
              + profile.name());
      Campaign campaign = new Campaign(implementation, profile, operations);
      Optional<Finding> finding = search(campaign, terminal);
      campaign.gaps().forEach(gap -> terminal.line("Not compared: " + gap));
      finding.ifPresent(
          found -> report(found, profileName == null ? profile.name() : profileName, terminal));
      return finding.isPresent() ? Main.FAILED : Main.PASSED;
    }
  }

  private Optional<Finding> search(Campaign campaign, Terminal terminal) {
    long start = System.nanoTime();
    int done = 0;
    try (Progress progress = terminal.progress(programs, "programs")) {
      while (done < programs && Duration.ofNanos(System.nanoTime() - start).toSeconds() < seconds) {
        Optional<Finding> finding = campaign.run(seed + done++);
        if (finding.isPresent()) {
          return finding;
        }
        progress.advance("");
      }
    }
    if (campaign.observations() == 0) {
      throw new InputException(
          "nothing was compared: the implementation shows nothing that the profile promises");
    }
    terminal.line(
        "No difference in %s of %d operations (seeds %d to %d, %d observations)."
            .formatted(
                Tally.counted(done, "program"),
                operations,
                seed,
                seed + done - 1,
                campaign.observations()));
    return Optional.empty();
  }

  private void report(Finding finding, String profile, Terminal terminal) {
    String name = "seed-" + finding.seed() + ".feature";
    terminal.line("");
    terminal.line(
        "DIFFERENCE with seed "
            + finding.seed()
            + ", shrunk to "
            + Tally.counted(finding.operations(), "operation"));
    finding.steps().forEach(step -> terminal.line("    " + step));
    terminal.lines("  ", finding.message());
    OutputFolder folder = new OutputFolder(out);
    folder.requireFree(List.of(name));
    folder.write(name, finding.feature());
    List<String> arguments = new ArrayList<>(target.arguments());
    arguments.addAll(
        List.of(
            "--profile",
            profile,
            "--features",
            out.resolve(name).toString(),
            "--rule",
            Finding.RULE));
    terminal.line("  rerun: " + ShellWords.command("run", arguments));
  }
}
