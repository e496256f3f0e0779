package org.pymemtck.kit.run;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;

/** What this thread's steps run against. Cucumber makes the steps, so it cannot be passed in. */
@API(status = INTERNAL)
public final class ActiveRun implements AutoCloseable {
  private static final ThreadLocal<ActiveRun> CURRENT = new ThreadLocal<>();

  private final Supplier<Implementation> implementation;
  private final Profile profile;
  private final Spectator spectator;
  private final @Nullable ScenarioSpec scenario;
  private final Trace trace = new Trace();
  private final Set<String> settingsRead = new LinkedHashSet<>();
  private final Map<String, String> found = new LinkedHashMap<>();
  private String script = "";

  /** Makes this the thread's run until it is closed. */
  ActiveRun(
      Supplier<Implementation> implementation,
      Profile profile,
      Spectator spectator,
      @Nullable ScenarioSpec scenario) {
    this.implementation = implementation;
    this.profile = profile;
    this.spectator = spectator;
    this.scenario = scenario;
    CURRENT.set(this);
  }

  /** Makes a run the thread's until it is closed, for steps that {@link Runner} does not run. */
  public static ActiveRun begin(Implementation implementation, Profile profile) {
    return new ActiveRun(() -> implementation, profile, Spectator.NONE, null);
  }

  /** The thread's run. */
  public static ActiveRun current() {
    ActiveRun run = CURRENT.get();
    if (run == null) {
      throw new IllegalStateException("the features are run through Tck");
    }
    return run;
  }

  /** The id of the scenario that this thread is running, if it runs one. */
  public static @Nullable String scenarioOfThisThread() {
    ActiveRun run = CURRENT.get();
    return run == null || run.scenario == null ? null : run.scenario.id();
  }

  /** A session for the scenario that is running, whose operations are traced. */
  public TracedSession open(Mode mode) {
    return new TracedSession(implementation.get(), mode, trace);
  }

  /** A session whose operations are no part of the scenario. */
  public TracedSession openAside() {
    return new TracedSession(implementation.get());
  }

  public Profile profile() {
    return profile;
  }

  /** The scenario that is running. */
  public ScenarioSpec scenario() {
    return requireNonNull(scenario, "only a run through Tck knows its scenario");
  }

  /** Who follows the run step by step. */
  public Spectator spectator() {
    return spectator;
  }

  /** Notes that the scenario that is running depends on a setting. */
  public void read(String setting) {
    settingsRead.add(setting);
  }

  /** Notes a value that the scenario that is running has measured. */
  public void found(String name, String value) {
    found.put(name, value);
  }

  Map<String, String> found() {
    return found;
  }

  /** Gives the scenario that is running a Python script that shows its failure without the kit. */
  public void attach(String plainPython) {
    script = plainPython;
  }

  String script() {
    return script;
  }

  List<String> settingsRead() {
    return List.copyOf(settingsRead);
  }

  Trace trace() {
    return trace;
  }

  @Override
  public void close() {
    CURRENT.remove();
  }
}
