package org.pymemtck.kit.run;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.RunContext;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.spec.FeatureSpec;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.spi.Implementation;

/** Runs scenarios, and gives results that no gate has judged yet. */
@API(status = INTERNAL)
public final class Runner {
  /** The kit's version. */
  public static final String VERSION =
      ResourceBundle.getBundle("org.pymemtck.kit.run.version", Locale.ROOT).getString("version");

  private static final String NO_PYTHON = "the implementation runs no Python source";

  private Runner() {}

  /** Runs the planned scenarios that are applicable, one at a time on this thread. */
  public static Results run(Plan plan, Profile profile, Consumer<ScenarioResult> progress) {
    return run(plan, profile, Jobs.ONE, progress);
  }

  /** The same with several jobs. The results keep their order, and progress hears one at a time. */
  public static Results run(
      Plan plan, Profile profile, Jobs jobs, Consumer<ScenarioResult> progress) {
    return run(plan, profile, jobs, Spectator.NONE, progress);
  }

  private static Results run(
      Plan plan,
      Profile profile,
      Jobs jobs,
      Spectator spectator,
      Consumer<ScenarioResult> progress) {
    String started = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    Implementation implementation = plan.implementation();
    Crew crew = new Crew(implementation, jobs);
    Outcomes outcomes = new Outcomes(crew, profile, spectator, progress);
    List<ScenarioSpec> applicable = new ArrayList<>();
    for (ScenarioSpec scenario : plan.scenarios()) {
      exclusion(scenario, plan, profile)
          .ifPresentOrElse(
              reason -> outcomes.record(Attempt.notApplicable(scenario, reason)),
              () -> applicable.add(scenario));
    }
    try (crew) {
      if (!applicable.isEmpty()) {
        int atOnce = Math.min(jobs.count(), applicable.size());
        crew.prepareFor(atOnce);
        SuiteLaunch.run(
            RunOrder.of(applicable, plan.scope().shuffle(), implementation.isInterpreter()),
            atOnce,
            outcomes);
      }
    }
    Results results =
        new Results(
            VERSION,
            started,
            profile.name(),
            implementation.describe(),
            plan.narrowed(),
            profile.settings(),
            prose(plan, profile),
            outcomes.of(plan.scenarios()),
            null);
    return results.in(
        new RunContext(
            "",
            implementation.platform(),
            implementation.edition(),
            plan.scope().shard().label(),
            crew.shutdownError(),
            "",
            0));
  }

  /** Runs some scenarios in order on this thread, and shows each step to a spectator. */
  public static Results watch(
      Implementation implementation,
      Profile profile,
      List<ScenarioSpec> selected,
      Spectator spectator,
      Consumer<ScenarioResult> progress) {
    Plan plan = new Plan(implementation, selected, true, true, Scope.of());
    return run(plan, profile, Jobs.ONE, spectator, progress);
  }

  private static Optional<String> exclusion(ScenarioSpec scenario, Plan plan, Profile profile) {
    return scenario.needsPython() && !plan.runsPython()
        ? Optional.of(NO_PYTHON)
        : profile.exclusion(scenario);
  }

  private static List<Results.Feature> prose(Plan plan, Profile profile) {
    Set<String> files =
        plan.scenarios().stream().map(ScenarioSpec::feature).collect(Collectors.toSet());
    return profile.specification().features().stream()
        .filter(feature -> files.contains(feature.prose().path()))
        .map(feature -> explained(feature, profile.specification().rules()))
        .toList();
  }

  /** A feature that adds scenarios to a rule may leave its explanation to another. */
  private static Results.Feature explained(FeatureSpec spec, Map<String, Results.Rule> all) {
    Results.Feature feature = spec.prose();
    return new Results.Feature(
        feature.path(),
        feature.area(),
        feature.name(),
        feature.description(),
        feature.settings(),
        feature.rules().stream()
            .map(
                rule -> {
                  Results.Rule explained = all.getOrDefault(rule.id(), rule);
                  return rule.description().isEmpty() && !explained.header().isEmpty()
                      ? explained
                      : rule;
                })
            .toList(),
        // Every kit has those of its own features.
        spec.source().bundled() ? List.of() : feature.outlines());
  }
}
