package org.pymemtck.kit.run.feed;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.core.gherkin.Feature;
import io.cucumber.core.gherkin.FeatureParser;
import io.cucumber.plugin.event.TestCase;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.pymemtck.kit.spec.ScenarioSpec;

/**
 * Hands Cucumber the scenarios of a run, ready parsed. So Cucumber runs exactly what the kit has
 * checked and selected, holders filled in, and no feature is parsed twice.
 *
 * <p>Cucumber finds its parser as a service. This one is offered only through a class loader that
 * lasts for the run, so a user's own Cucumber tests never meet it.
 */
@API(status = INTERNAL)
public final class ScenarioFeed implements FeatureParser {
  private static final String FOLDER = "org/pymemtck/kit/run/feed/";

  /** The resource that a suite selects to get the scenarios. */
  public static final String RESOURCE = FOLDER + "selection.feature";

  /** Runs a launch of Cucumber in which {@link #RESOURCE} holds these scenarios, one to a line. */
  public static void offer(List<ScenarioSpec> scenarios, Runnable launch) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(new Offer(scenarios));
    try {
      launch.run();
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  @Override
  @SuppressWarnings("deprecation") // It is the one abstract form.
  public Optional<Feature> parse(URI path, String source, Supplier<UUID> ids) {
    return Optional.of(new FedFeature(path, source, offered()));
  }

  /** The scenario that Cucumber is running. Its threads inherit the class loader. */
  public static ScenarioSpec scenarioOf(TestCase running) {
    return offered().get(running.getLocation().getLine() - 1);
  }

  private static List<ScenarioSpec> offered() {
    return ((Offer) Thread.currentThread().getContextClassLoader()).scenarios;
  }

  @Override
  public String version() {
    return "pymem-tck";
  }

  private static final class Offer extends ClassLoader {
    private static final String SERVICE = "META-INF/services/" + FeatureParser.class.getName();

    private final List<ScenarioSpec> scenarios;

    Offer(List<ScenarioSpec> scenarios) {
      super(ScenarioFeed.class.getClassLoader());
      this.scenarios = scenarios;
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
      return super.getResources(name.equals(SERVICE) ? FOLDER + "parser" : name);
    }
  }
}
