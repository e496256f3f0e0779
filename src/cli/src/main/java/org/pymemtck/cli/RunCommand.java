package org.pymemtck.cli;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.gate.Advice;
import org.pymemtck.kit.gate.Baseline;
import org.pymemtck.kit.gate.Gate;
import org.pymemtck.kit.gate.Run;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.profile.ProfileChoice;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.run.EarlyStart;
import org.pymemtck.kit.run.Plan;
import org.pymemtck.kit.run.Runner;
import org.pymemtck.kit.run.Selection;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.remote.ImplementationException;
import org.pymemtck.report.RunOutputs;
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
  private static final String OUT = "--out";
  private static final Path DEFAULT_OUT = Path.of("reports", "latest");

  @Spec private @Nullable CommandSpec command;
  @Mixin private Target target = new Target();

  @Option(
      names = "--profile",
      paramLabel = "NAME|FILE",
      description =
          "What to expect. By default it is picked from what the implementation says it is.")
  private @Nullable String profileName;

  @Mixin private ScopeOptions scope = new ScopeOptions();

  @Mixin private BaselineOptions baselineOptions = new BaselineOptions();

  @Option(names = "--strict", description = "Fail on an unsupported scenario or a known fault too.")
  private boolean strict;

  @Option(
      names = OUT,
      paramLabel = "DIR",
      description = "Where the reports go (default: reports/latest).")
  private Path out = DEFAULT_OUT;

  @Option(
      names = "--label",
      paramLabel = "TEXT",
      description = "A name for this run, in every report.")
  private String label = "";

  @Option(
      names = "--allure",
      description = "Also write Allure results and a single-file Allure report.")
  private boolean allure;

  @Override
  public Integer call() {
    // First, so that no run that stops early leaves an older run's reports looking like its own.
    RunOutputs.clear(out);
    try (EarlyStart start = new EarlyStart(target::start)) {
      return runAndReport(start);
    }
  }

  private int runAndReport(EarlyStart start) {
    Specification specification = scope.specification(start::borrow);
    Selection selected = Selection.of(specification, scope.scope());
    Baseline baseline = baselineOptions.read();
    Terminal terminal = new Terminal(command);
    List<String> notices = new ArrayList<>();
    Run run = run(start, specification, selected, terminal, notices);
    if (baseline != null && baselineOptions.updates()) {
      baseline = BaselineOptions.update(baseline, run, notices::add);
    }
    Results judged =
        new Advice(run, id -> rerunCommand(run, id))
            .addTo(Gate.judge(run, baseline, strict, baselineOptions.allowsOutdated()));
    if (baseline != null
        && !baselineOptions.updates()
        && !requireNonNull(judged.gate()).notices().isEmpty()
        && Gate.isOutdated(baseline, run)) {
      notices.add(0, "To bring the baseline up to date: " + updateCommand());
    }
    if (!target.isTheKitsOwn() && mayBeTheAdapters(judged)) {
      notices.add(
          "To check the adapter, and see what to add next: "
              + ShellWords.command("doctor", target.arguments()));
    }
    RunOutputs.write(judged, out, allure);
    new RunPrinter(terminal, judged, out).print(python(), notices);
    return judged.gateFailed() ? Main.FAILED : Main.PASSED;
  }

  /** Whether there is a new failure, or more than a tenth of the scenarios are unsupported. */
  private static boolean mayBeTheAdapters(Results results) {
    return 10 * results.count(Status.UNSUPPORTED) > results.scenarios().size()
        || results.scenarios().stream().anyMatch(ScenarioResult::isUnexpectedFailure);
  }

  /**
   * Removes the reports of a run that could not be made, or an older run's in their place.
   *
   * @param arguments as they were typed, since they may be what is wrong
   */
  static void discardReports(List<String> arguments) {
    String folder = DEFAULT_OUT.toString();
    for (int index = 0; index < arguments.size(); index++) {
      if (arguments.get(index).startsWith(OUT + "=")) {
        folder = arguments.get(index).substring(OUT.length() + 1);
      } else if (index > 0 && arguments.get(index - 1).equals(OUT)) {
        folder = arguments.get(index);
      }
    }
    try {
      RunOutputs.discard(Path.of(folder));
    } catch (InputException | InvalidPathException ignored) {
      // The cause that stopped the run has been given, and matters more.
    }
  }

  private Run run(
      EarlyStart start,
      Specification specification,
      Selection selected,
      Terminal terminal,
      List<String> notices) {
    Profile named = profileName == null ? null : Profiles.load(profileName, specification);
    try (Implementation implementation = start.take()) {
      Descriptor descriptor = implementation.describe();
      Profile profile =
          named != null
              ? named
              : Profiles.load(
                  ProfileChoice.byDefault(descriptor, implementation.isInterpreter(), notices::add),
                  specification);
      terminal.line(
          "Checking "
              + Results.label(descriptor)
              + " under profile "
              + profile.name()
              + circumstances(implementation));
      Plan plan = selected.planFor(implementation);
      Results results;
      try (Progress progress = terminal.progress(plan.scenarios().size(), "scenarios")) {
        results =
            Runner.run(plan, profile, scope.jobs(target), done -> progress.advance(done.rule()));
      }
      String shutdownError = shutDown(implementation).orElse(results.context().shutdownError());
      return new Run(
          profile, plan, results.in(results.context().ended(label.strip(), shutdownError)));
    }
  }

  private String circumstances(Implementation implementation) {
    return (implementation.platform().isEmpty() ? "" : ", on " + implementation.platform())
        + (label.isBlank() ? "" : ", as \"" + label.strip() + "\"");
  }

  /** A crash here is a result of the run. Closing again afterwards does nothing. */
  private static Optional<String> shutDown(Implementation implementation) {
    try {
      implementation.close();
      return Optional.empty();
    } catch (ImplementationException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private String rerunCommand(Run run, String id) {
    List<String> words = new ArrayList<>(target.arguments());
    ShellWords.addOption(
        words, "--profile", profileName == null ? run.profile().name() : profileName);
    words.addAll(scope.rerunArguments());
    ShellWords.addOption(words, "--rule", id);
    return ShellWords.command("run", words);
  }

  /** This command again, whole where it was a shard. */
  private String updateCommand() {
    List<String> typed = requireNonNull(command).commandLine().getParseResult().originalArgs();
    List<String> words = new ArrayList<>();
    for (int index = 1; index < typed.size(); index++) {
      if (!typed.get(index).startsWith("--shard") && !typed.get(index - 1).equals("--shard")) {
        words.add(typed.get(index));
      }
    }
    words.add(BaselineOptions.UPDATE);
    return ShellWords.command("run", words);
  }

  /** The shell's words for the interpreter that was run. */
  private String python() {
    List<String> words = target.arguments();
    if (!words.contains("--python")) {
      return "python3";
    }
    String python = words.get(words.indexOf("--python") + 1);
    return new File(python).isFile() ? ShellWords.quote(python) : python;
  }
}
