package org.pymemtck.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.BadInputException;
import org.pymemtck.kit.gate.Baseline;
import org.pymemtck.kit.gate.BaselineUpdate;
import org.pymemtck.kit.gate.Gate;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.profile.ProfileChoice;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.run.Plan;
import org.pymemtck.kit.run.Runner;
import org.pymemtck.kit.run.Selection;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.report.RunOutputs;
import org.pymemtck.report.Tally;
import org.pymemtck.spi.Descriptor;
import org.pymemtck.spi.Implementation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code tck run}. */
@Command(
    name = "run",
    description = "Runs the features against an implementation.",
    sortOptions = false)
final class RunCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec command;
  @Mixin private Target target = new Target();

  @Option(
      names = "--profile",
      paramLabel = "NAME|FILE",
      description =
          "What to expect. By default it is picked from what the implementation says it is.")
  private @Nullable String profileName;

  @Mixin private ScopeOptions scope = new ScopeOptions();

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "The known failures and unsupported scenarios.")
  private @Nullable Path baselineFile;

  @Option(
      names = "--update-baseline",
      description = "Write this run's outcome into the baseline, keeping its comments.")
  private boolean updateBaseline;

  @Option(names = "--strict", description = "Fail on an unsupported scenario too.")
  private boolean strict;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the reports go (default: reports/latest).")
  private Path out = Path.of("reports", "latest");

  @Option(
      names = "--allure",
      description = "Also write Allure results and a single-file Allure report.")
  private boolean allure;

  @Override
  public Integer call() {
    // First, so that no run that stops early leaves an older run's reports looking like its own.
    RunOutputs.clear(out);
    Specification specification = scope.specification();
    Selection selected = Selection.of(specification, scope.scope());
    Baseline baseline = readBaseline();
    Terminal terminal = new Terminal(command);
    List<String> notices = new ArrayList<>();
    Results results = run(specification, selected, terminal, notices);
    if (baseline != null && updateBaseline) {
      baseline = update(baseline, results, specification, notices);
    }
    Results judged =
        new Gate(
                Profiles.load(profileName == null ? results.profile() : profileName, specification),
                baseline,
                strict)
            .judge(results);
    RunOutputs.write(judged, out, allure);
    new RunPrinter(terminal, judged, specification, rerunArguments(judged)).print(notices, out);
    return requireNonNull(judged.gate()).passed() ? Main.PASSED : Main.FAILED;
  }

  private Results run(
      Specification specification, Selection selected, Terminal terminal, List<String> notices) {
    Profile named = profileName == null ? null : Profiles.load(profileName, specification);
    try (Implementation implementation = target.start()) {
      Descriptor descriptor = implementation.describe();
      Profile profile =
          named != null
              ? named
              : Profiles.load(
                  ProfileChoice.byDefault(descriptor, implementation.isInterpreter(), notices::add),
                  specification);
      terminal.line("Checking " + Results.label(descriptor) + " under profile " + profile.name());
      Plan plan = selected.planFor(implementation);
      try (Progress progress = terminal.progress(plan.scenarios().size(), "scenarios")) {
        return Runner.run(plan, profile, done -> progress.advance(done.rule()));
      }
    }
  }

  private @Nullable Baseline readBaseline() {
    if (baselineFile == null) {
      if (updateBaseline) {
        throw new BadInputException(
            "--update-baseline needs --baseline FILE, to say which file to write");
      }
      return null;
    }
    return updateBaseline ? Baseline.readOrStart(baselineFile) : Baseline.read(baselineFile);
  }

  private static Baseline update(
      Baseline old, Results results, Specification specification, List<String> notices) {
    Baseline updated = BaselineUpdate.of(old, results, specification);
    updated.write();
    notices.add(
        "Wrote "
            + Tally.counted(updated.entries().size(), "line")
            + " to the baseline "
            + old.file()
            + ".");
    return updated;
  }

  private List<String> rerunArguments(Results results) {
    List<String> words = new ArrayList<>(target.arguments());
    ShellWords.addOption(words, "--profile", profileName == null ? results.profile() : profileName);
    words.addAll(scope.rerunArguments());
    return words;
  }
}
