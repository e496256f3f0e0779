package org.pymemtck.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pymemtck.adapter.contract.Needs;
import org.pymemtck.adapter.doctor.Doctor;
import org.pymemtck.adapter.doctor.Mistake;
import org.pymemtck.adapter.doctor.Prospects;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.profile.ProfileChoice;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.remote.RemoteImplementation;
import org.pymemtck.spi.UnavailableException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code tck doctor}. */
@Command(
    name = "doctor",
    description = "Checks that an adapter keeps the contract, and says what to add to it next.",
    sortOptions = false)
final class DoctorCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec command;
  @Mixin private Target target = new Target();

  @Option(
      names = "--profile",
      paramLabel = "NAME|FILE",
      description = "What to expect. By default it is the runtime's own profile, or documented.")
  private @Nullable String profileName;

  @Override
  public Integer call() {
    Terminal terminal = new Terminal(command);
    Profile named = profileName == null ? null : Profiles.load(profileName);
    RemoteImplementation started;
    try {
      started = target.startChild();
    } catch (UnavailableException failure) {
      Mistake mistake = Doctor.inStarting(failure).orElseThrow(() -> failure);
      new DoctorPrinter(terminal).mistakes(List.of(mistake));
      return Main.FAILED;
    }
    try (RemoteImplementation adapter = started) {
      terminal.line("Checking the adapter of " + Results.label(adapter.describe()));
      return examine(adapter, named == null ? profileOf(adapter) : named, terminal);
    }
  }

  /** Never one that leaves the invariants out, as a run of an unknown Python does. */
  private static Profile profileOf(RemoteImplementation adapter) {
    return Profiles.load(
        ProfileChoice.of(adapter.describe())
            .map(ProfileChoice::profile)
            .orElse(Profiles.DOCUMENTED));
  }

  private int examine(RemoteImplementation adapter, Profile profile, Terminal terminal) {
    List<ScenarioSpec> scenarios = Needs.scenarios();
    Doctor doctor = new Doctor(adapter);
    Optional<Prospects> prospects;
    long total = scenarios.stream().filter(each -> !each.needsPython()).count();
    try (Progress progress = terminal.progress(total, "scenarios")) {
      prospects = doctor.examine(scenarios, profile, done -> progress.advance(done.rule()));
    }
    DoctorPrinter printer = new DoctorPrinter(terminal);
    printer.checks(doctor);
    if (prospects.isEmpty()) {
      printer.mistakes(doctor.mistakes());
      return Main.FAILED;
    }
    List<String> words = new ArrayList<>(target.arguments());
    ShellWords.addOption(words, "--profile", profileName == null ? profile.name() : profileName);
    printer.prospects(prospects.get(), profile.name(), ShellWords.command("run", words));
    return Main.PASSED;
  }
}
