package org.pymemtck.kit.run;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;

/** What this thread's steps run against. Cucumber makes the steps, so it cannot be passed in. */
public final class ActiveRun implements AutoCloseable {
  private static final ThreadLocal<ActiveRun> CURRENT = new ThreadLocal<>();

  private final Implementation implementation;
  private final Profile profile;
  private final Spectator spectator;
  private final Trace trace = new Trace();
  private final Set<String> settingsRead = new LinkedHashSet<>();
  private @Nullable ScenarioSpec scenario;
  private String script = "";
  private boolean abandoned;

  private ActiveRun(Implementation implementation, Profile profile, Spectator spectator) {
    this.spectator = spectator;
    this.implementation = implementation;
    this.profile = profile;
  }

  /** Makes this the thread's run until it is closed. */
  public static ActiveRun begin(Implementation implementation, Profile profile) {
    return begin(implementation, profile, Spectator.NONE);
  }

  static ActiveRun begin(Implementation implementation, Profile profile, Spectator spectator) {
    ActiveRun run = new ActiveRun(implementation, profile, spectator);
    CURRENT.set(run);
    return run;
  }

  /** The thread's run. */
  public static ActiveRun current() {
    ActiveRun run = CURRENT.get();
    if (run == null) {
      throw new IllegalStateException("the features are run through Tck");
    }
    return run;
  }

  /** A session for the scenario that is running, whose operations are traced. */
  public TracedSession open(Mode mode) {
    if (abandoned) {
      throw new IllegalStateException("the run has been given up");
    }
    return new TracedSession(implementation, mode, trace);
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

  void start(ScenarioSpec next) {
    scenario = next;
    settingsRead.clear();
    trace.clear();
    script = "";
  }

  /** Cucumber cannot be stopped, so the scenarios that remain end at their first operation. */
  void abandon() {
    abandoned = true;
  }

  @Override
  public void close() {
    CURRENT.remove();
  }
}
