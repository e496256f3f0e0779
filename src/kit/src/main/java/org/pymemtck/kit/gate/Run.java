package org.pymemtck.kit.gate;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.pymemtck.kit.profile.KnownFaults;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.run.Plan;
import org.pymemtck.kit.run.Scope;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.text.PlainText;

/** A finished run that no gate has judged yet: what was planned, and what came of it. */
@API(status = INTERNAL)
public final class Run {
  private final Profile profile;
  private final Plan plan;
  private final Results results;
  private final KnownFaults faults;
  private final Map<String, ScenarioResult> outcomes = new HashMap<>();

  /** Takes the results of this plan under this profile. */
  public Run(Profile profile, Plan plan, Results results) {
    this.profile = profile;
    this.plan = plan;
    this.results = results;
    this.faults = profile.knownFaults(results.implementation());
    results.scenarios().forEach(each -> outcomes.put(each.id(), each));
  }

  public Profile profile() {
    return profile;
  }

  public Results results() {
    return results;
  }

  public List<ScenarioSpec> scenarios() {
    return plan.scenarios();
  }

  boolean has(ScenarioSpec scenario) {
    return outcomes.containsKey(scenario.id());
  }

  ScenarioResult outcome(ScenarioSpec scenario) {
    return requireNonNull(outcomes.get(scenario.id()));
  }

  KnownFaults faults() {
    return faults;
  }

  /** Why the scenario is known to end as it did, or empty. */
  String knownBecause(ScenarioSpec scenario) {
    return faults.explanation(scenario, outcome(scenario)).orElse("");
  }

  boolean isShard() {
    return !results.context().shard().isEmpty();
  }

  /** Why the run is no evidence, whatever a baseline lists. Empty for most runs. */
  public List<String> gaps() {
    List<String> gaps = new ArrayList<>(UntriedHolders.problems(this));
    // A split may leave one shard nothing to run, which is no fault of the implementation's.
    boolean idleShard = isShard() && results.count(Status.NOT_APPLICABLE) == outcomes.size();
    if (results.count(Status.PASSED) == 0 && !idleShard) {
      gaps.add(Results.Verdict.NOTHING_PASSED);
    }
    return gaps;
  }

  /** The newest that it tried. A user's holders run in any edition, so they prove none. */
  int edition() {
    return Math.min(plan.scope().edition(), results.edition());
  }

  boolean isThorough() {
    return plan.scope().thorough();
  }

  /** Whether the implementation was asked, and runs no Python source. */
  boolean lacksPython() {
    return !plan.runsPython();
  }

  boolean triedPython() {
    return scenarios().stream()
        .anyMatch(each -> each.needsPython() && outcome(each).status() != Status.NOT_APPLICABLE);
  }

  Scope scope() {
    return plan.scope();
  }

  /** Whether the kit's own agent made the observations. */
  boolean isOfAnInterpreter() {
    return plan.implementation().isInterpreter();
  }

  /** Whether it is of what runs when a command names no implementation. */
  boolean isOfTheReference() {
    return implementationName().equals("reference");
  }

  /** As a baseline records it. */
  String implementationName() {
    return PlainText.line(results.implementation().name()).strip();
  }

  /** As a baseline records it. */
  String profileName() {
    return PlainText.line(profile.name()).strip();
  }
}
