package org.pymemtck.kit.run;

import io.cucumber.core.eventbus.IncrementingUuidGenerator;
import io.cucumber.junit.platform.engine.Constants;
import io.cucumber.junit.platform.engine.CucumberTestEngine;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.LauncherConstants;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.suite.engine.SuiteTestEngine;
import org.pymemtck.kit.run.feed.ScenarioFeed;
import org.pymemtck.kit.spec.ScenarioSpec;

/**
 * Launches {@link FeatureSuite} on the JUnit Platform, apart from a user's own tests and settings.
 */
final class SuiteLaunch {
  private static final AtomicBoolean FIRST_RUN = new AtomicBoolean(true);

  private SuiteLaunch() {}

  static void run(List<ScenarioSpec> scenarios, int jobs, Outcomes outcomes) {
    LauncherDiscoveryRequestBuilder request =
        LauncherDiscoveryRequestBuilder.request()
            .enableImplicitConfigurationParameters(false)
            .configurationParameters(settings(scenarios, jobs))
            .selectors(DiscoverySelectors.selectClass(FeatureSuite.class));
    Recorder.OUTCOMES.set(outcomes);
    try {
      ScenarioFeed.offer(
          scenarios,
          () -> LauncherFactory.create(engines()).execute(request.build(), ifBroken(outcomes)));
    } finally {
      Recorder.OUTCOMES.remove();
    }
  }

  private static Map<String, String> settings(List<ScenarioSpec> scenarios, int jobs) {
    boolean usersOwn = !scenarios.stream().allMatch(ScenarioSpec::bundled);
    Map<String, String> settings = new HashMap<>();
    settings.put(Constants.GLUE_PROPERTY_NAME, String.join(",", Glue.packages(usersOwn)));
    settings.put(Constants.OBJECT_FACTORY_PROPERTY_NAME, StepObjects.class.getName());
    settings.put(Constants.PLUGIN_PROPERTY_NAME, Recorder.class.getName());
    settings.put(Constants.PLUGIN_PUBLISH_QUIET_PROPERTY_NAME, "true");
    // JUnit would walk up its tree after each scenario, to tidy stack traces that nobody sees.
    settings.put(LauncherConstants.STACKTRACE_PRUNING_ENABLED_PROPERTY_NAME, "false");
    // Cucumber's default generator of ids is slow to start, and the quick one lasts for few runs.
    if (FIRST_RUN.getAndSet(false)) {
      settings.put(
          Constants.UUID_GENERATOR_PROPERTY_NAME, IncrementingUuidGenerator.class.getName());
    }
    if (jobs > 1) {
      settings.put(Constants.PARALLEL_EXECUTION_ENABLED_PROPERTY_NAME, "true");
      settings.put(Constants.PARALLEL_CONFIG_STRATEGY_PROPERTY_NAME, "fixed");
      settings.put(
          Constants.PARALLEL_CONFIG_FIXED_PARALLELISM_PROPERTY_NAME, Integer.toString(jobs));
      settings.put(
          Constants.PARALLEL_CONFIG_FIXED_MAX_POOL_SIZE_PROPERTY_NAME, Integer.toString(jobs));
    }
    return settings;
  }

  private static LauncherConfig engines() {
    return LauncherConfig.builder()
        .enableTestEngineAutoRegistration(false)
        .enableTestExecutionListenerAutoRegistration(false)
        .enableLauncherSessionListenerAutoRegistration(false)
        .enableLauncherDiscoveryListenerAutoRegistration(false)
        .enablePostDiscoveryFilterAutoRegistration(false)
        .addTestEngines(new SuiteTestEngine(), new CucumberTestEngine())
        .build();
  }

  private static TestExecutionListener ifBroken(Outcomes outcomes) {
    return new TestExecutionListener() {
      @Override
      public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (test.isContainer() && result.getThrowable().isPresent()) {
          Throwable cause = result.getThrowable().get();
          outcomes.giveUp(new IllegalStateException(Objects.toString(cause.getMessage()), cause));
        }
      }
    };
  }
}
