package org.pymemtck.kit.run;

import io.cucumber.core.eventbus.IncrementingUuidGenerator;
import io.cucumber.junit.platform.engine.Constants;
import io.cucumber.junit.platform.engine.CucumberTestEngine;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.suite.engine.SuiteTestEngine;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.spec.FeatureSpec;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.spi.Implementation;

/** Runs scenarios through the JUnit Platform, and gives results that no gate has judged yet. */
public final class Runner {
  /** The kit's version. */
  public static final String VERSION = "1.0.0";

  private static final AtomicBoolean FIRST_RUN = new AtomicBoolean(true);

  private Runner() {}

  /**
   * Runs the selected scenarios that the profile leaves applicable.
   *
   * @param shuffle the seed of a random order, if one is wanted
   */
  public static Results run(
      Implementation implementation,
      Profile profile,
      List<ScenarioSpec> selected,
      OptionalLong shuffle,
      Consumer<ScenarioResult> progress) {
    String started = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    Specification specification = profile.specification();
    Set<String> applicable =
        selected.stream()
            .filter(scenario -> profile.exclusion(scenario).isEmpty())
            .map(ScenarioSpec::id)
            .collect(Collectors.toSet());
    Set<String> files = selected.stream().map(ScenarioSpec::feature).collect(Collectors.toSet());
    try (ActiveRun run = ActiveRun.begin(implementation, profile);
        Places places = new Places(specification.features(), applicable)) {
      Outcomes outcomes = new Outcomes(run, places, progress);
      for (ScenarioSpec scenario : selected) {
        profile.exclusion(scenario).ifPresent(reason -> outcomes.notApplicable(scenario, reason));
      }
      launch(request(places, shuffle), outcomes);
      outcomes.requireSound();
      return new Results(
          VERSION,
          started,
          profile.name(),
          implementation.describe(),
          selected.size() < specification.scenarios().size(),
          profile.settings(),
          specification.features().stream()
              .map(FeatureSpec::prose)
              .filter(feature -> files.contains(feature.path()))
              .toList(),
          selected.stream().map(outcomes::of).toList(),
          null);
    }
  }

  /** Settings of the user's own Cucumber or JUnit tests are kept out. */
  private static LauncherDiscoveryRequestBuilder request(Places places, OptionalLong shuffle) {
    PostDiscoveryFilter wanted = test -> FilterResult.includedIf(places.includes(test));
    LauncherDiscoveryRequestBuilder request =
        LauncherDiscoveryRequestBuilder.request()
            .enableImplicitConfigurationParameters(false)
            .configurationParameter(Constants.GLUE_PROPERTY_NAME, FeatureSuite.GLUE)
            .configurationParameter(Constants.PLUGIN_PROPERTY_NAME, Recorder.class.getName())
            .configurationParameter(Constants.PLUGIN_PUBLISH_QUIET_PROPERTY_NAME, "true")
            .filters(wanted);
    // Cucumber's default generator of ids is slow to start, and the quick one lasts for few runs.
    if (FIRST_RUN.getAndSet(false)) {
      request.configurationParameter(
          Constants.UUID_GENERATOR_PROPERTY_NAME, IncrementingUuidGenerator.class.getName());
    }
    shuffle.ifPresent(
        seed ->
            request
                .configurationParameter(Constants.EXECUTION_ORDER_PROPERTY_NAME, "random")
                .configurationParameter(
                    Constants.EXECUTION_ORDER_RANDOM_SEED_PROPERTY_NAME, Long.toString(seed)));
    if (places.anyBundled()) {
      request.selectors(DiscoverySelectors.selectClass(FeatureSuite.class));
    }
    places
        .copies()
        .forEach(copy -> request.selectors(DiscoverySelectors.selectFile(copy.toFile())));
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
