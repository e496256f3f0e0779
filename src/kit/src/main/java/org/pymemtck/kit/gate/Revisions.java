package org.pymemtck.kit.gate;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.pymemtck.kit.gate.Baseline.Entry;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.Ids;
import org.pymemtck.kit.spec.ScenarioSpec;

/**
 * What has changed in the kit since it wrote format 1 baselines, for scenarios that it had then. A
 * user's gate must not fail for these.
 */
final class Revisions {
  /** The rules that the agent could try on no interpreter. */
  private static final Set<String> NEWLY_OBSERVED = Set.of("RUN-3");

  private final Run run;
  private final Profile then;
  private final Profile now;
  private final Map<String, Entry> lines = new HashMap<>();

  Revisions(Baseline baseline, Run run) {
    this.run = run;
    this.then = Profiles.inFirstEdition(run.profile());
    this.now = Profiles.bundledBase(run.profile());
    baseline.entries().forEach(entry -> lines.put(entry.id(), entry));
  }

  /** Whether the bundled profile now says something else of the scenario. */
  boolean corrects(ScenarioSpec scenario) {
    if (scenario.edition() > 1 || !scenario.bundled()) {
      return false;
    }
    return then.exclusion(scenario).isPresent() != now.exclusion(scenario).isPresent()
        || (run.has(scenario)
            && run.outcome(scenario).settings().stream()
                .anyMatch(name -> !then.setting(name).value().equals(now.setting(name).value())));
  }

  /** Whether the line may have recorded a limit of the agent's, and not of the interpreter's. */
  boolean mayBeTheAgents(Entry entry) {
    return run.isOfAnInterpreter()
        && (entry.status() == Status.UNSUPPORTED
            || entry.status() == Status.ERROR
            || (entry.status() == null && NEWLY_OBSERVED.contains(Ids.ruleOf(entry.id()))));
  }

  /**
   * Whether the agent sees more of the scenario than its own line says. A rule's line proves
   * nothing of any one scenario, which may have passed before.
   */
  boolean seesMoreOf(ScenarioResult scenario) {
    Entry own = lines.get(scenario.id());
    return own != null
        && mayBeTheAgents(own)
        && (own.status() == Status.UNSUPPORTED) != (scenario.status() == Status.UNSUPPORTED);
  }
}
