package org.pymemtck.kit.run;

import io.cucumber.core.eventbus.IncrementingUuidGenerator;
import io.cucumber.junit.platform.engine.Constants;
import io.cucumber.junit.platform.engine.CucumberTestEngine;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.suite.engine.SuiteTestEngine;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.RunContext;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.run.feed.ScenarioFeed;
import org.pymemtck.kit.spec.FeatureSpec;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.spi.Implementation;

/** Runs scenarios through the JUnit Platform, and gives results that no gate has judged yet. */
public final class Runner {
  /** The kit's version. */
  public static final String VERSION = "1.0.0";

  private static final String GLUE = "org.pymemtck.kit.steps, org.pymemtck.kit.retired";
  private static final String NO_PYTHON = "the implementation runs no Python source";
  private static final AtomicBoolean FIRST_RUN = new AtomicBoolean(true);

  private Runner() {}

  /** Runs some scenarios that are known to suit the implementation. */
  public static Results run(
      Implementation implementation,
      Profile profile,
      List<ScenarioSpec> selected,
      OptionalLong shuffle,
      Consumer<ScenarioResult> progress) {
    Scope scope = new Scope(List.of(), "", Specification.EDITION, false, shuffle);
    Plan whole = Selection.of(profile.specification(), scope).planFor(implementation);
    Set<String> ids = new HashSet<>();
    selected.forEach(
        each -> ids.add(each.holder() == null || whole.runsPython() ? each.id() : each.outline()));
    List<ScenarioSpec> kept =
        whole.runsPython()
            ? selected
            : whole.scenarios().stream().filter(each -> ids.contains(each.id())).toList();
    return run(
        new Plan(
            implementation,
            kept,
            whole.runsPython(),
            kept.size() < whole.scenarios().size(),
            scope),
        profile,
        progress);
  }

  /** Runs the planned scenarios that are applicable. */
  public static Results run(Plan plan, Profile profile, Consumer<ScenarioResult> progress) {
    return run(plan, profile, Spectator.NONE, progress);
  }

  /** Runs some scenarios in order on this thread, and shows each step to a spectator. */
  public static Results watch(
      Implementation implementation,
      Profile profile,
      List<ScenarioSpec> selected,
      Spectator spectator,
      Consumer<ScenarioResult> progress) {
    return run(
        new Plan(implementation, selected, true, true, Scope.of()), profile, spectator, progress);
  }

  private static Results run(
      Plan plan, Profile profile, Spectator spectator, Consumer<ScenarioResult> progress) {
    String started = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    Set<String> files =
        plan.scenarios().stream().map(ScenarioSpec::feature).collect(Collectors.toSet());
    Implementation implementation = plan.implementation();
    List<ScenarioSpec> applicable = new ArrayList<>();
    try (ActiveRun run = ActiveRun.begin(implementation, profile, spectator)) {
      Outcomes outcomes = new Outcomes(run, applicable, progress);
      for (ScenarioSpec scenario : plan.scenarios()) {
        profile
            .exclusion(scenario)
            .or(
                () ->
                    Optional.of(NO_PYTHON)
                        .filter(why -> scenario.needsPython() && !plan.runsPython()))
            .ifPresentOrElse(
                reason -> outcomes.notApplicable(scenario, reason), () -> applicable.add(scenario));
      }
      plan.scope().shuffle().ifPresent(seed -> Collections.shuffle(applicable, new Random(seed)));
      if (!applicable.isEmpty()) {
        ScenarioFeed.offer(applicable, () -> launch(request(), outcomes));
      }
      outcomes.requireSound();
      return new Results(
              VERSION,
              started,
              profile.name(),
              implementation.describe(),
              plan.narrowed(),
              profile.settings(),
              profile.specification().features().stream()
                  .map(FeatureSpec::prose)
                  .filter(feature -> files.contains(feature.path()))
                  .toList(),
              plan.scenarios().stream().map(outcomes::of).toList(),
              null)
          .in(
              new RunContext(
                  "", implementation.platform(), implementation.edition(), "", "", "", 0));
    }
  }

  /** Settings of the user's own Cucumber or JUnit tests are kept out. */
  private static LauncherDiscoveryRequestBuilder request() {
    LauncherDiscoveryRequestBuilder request =
        LauncherDiscoveryRequestBuilder.request()
            .enableImplicitConfigurationParameters(false)
            .configurationParameter(Constants.GLUE_PROPERTY_NAME, GLUE)
            .configurationParameter(
                Constants.OBJECT_FACTORY_PROPERTY_NAME, StepObjects.class.getName())
            .configurationParameter(Constants.PLUGIN_PROPERTY_NAME, Recorder.class.getName())
            .configurationParameter(Constants.PLUGIN_PUBLISH_QUIET_PROPERTY_NAME, "true")
            .selectors(DiscoverySelectors.selectClass(FeatureSuite.class));
    // Cucumber's default generator of ids is slow to start, and the quick one lasts for few runs.
    if (FIRST_RUN.getAndSet(false)) {
      request.configurationParameter(
          Constants.UUID_GENERATOR_PROPERTY_NAME, IncrementingUuidGenerator.class.getName());
    }
    return request;
  }

  private static void launch(LauncherDiscoveryRequestBuilder request, Outcomes outcomes) {
    LauncherConfig engines =
        LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .enableLauncherSessionListenerAutoRegistration(false)
            .enableLauncherDiscoveryListenerAutoRegistration(false)
            .enablePostDiscoveryFilterAutoRegistration(false)
            .addTestEngines(new SuiteTestEngine(), new CucumberTestEngine())
            .build();
    TestExecutionListener brokenEngine =
        new TestExecutionListener() {
          @Override
          public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            if (test.isContainer() && result.getThrowable().isPresent()) {
              Throwable cause = result.getThrowable().get();
              outcomes.giveUp(
                  new IllegalStateException(Objects.toString(cause.getMessage()), cause));
            }
          }
        };
    Recorder.OUTCOMES.set(outcomes);
    try {
      LauncherFactory.create(engines).execute(request.build(), brokenEngine);
    } finally {
      Recorder.OUTCOMES.remove();
    }
  }
}
