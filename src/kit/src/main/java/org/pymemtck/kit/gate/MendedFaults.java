package org.pymemtck.kit.gate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pymemtck.kit.profile.KnownFault;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;

/** Finds the known faults that a run looked for, and did not see. */
final class MendedFaults {
  private MendedFaults() {}

  static List<String> notices(Run run) {
    Map<KnownFault, List<ScenarioSpec>> tried = new LinkedHashMap<>();
    for (ScenarioSpec scenario : run.scenarios()) {
      if (run.outcome(scenario).status() != Status.NOT_APPLICABLE) {
        for (KnownFault fault : run.faults().listedFor(scenario)) {
          tried.computeIfAbsent(fault, absent -> new ArrayList<>()).add(scenario);
        }
      }
    }
    List<String> notices = new ArrayList<>();
    tried.forEach(
        (fault, scenarios) -> {
          if (scenarios.stream().allMatch(each -> run.outcome(each).status() == Status.PASSED)
              && run.faults().isExpected(fault)
              && wasLookedFor(fault, scenarios.get(0), run)) {
            notices.add(
                "%s now passes, though %s lists it as known because %s."
                    .formatted(scenarios.get(0).family(), fault.place(), fault.reason()));
          }
        });
    return notices;
  }

  /** Otherwise the fault may show in another shard, or in a row that the run left out. */
  private static boolean wasLookedFor(KnownFault fault, ScenarioSpec passed, Run run) {
    Specification specification = run.profile().specification();
    return (run.isShard()
            ? specification.scenarios().stream()
            : specification.selectedBy(passed.family()))
        .filter(each -> run.isShard() || each.family().equals(passed.family()))
        .filter(each -> run.isThorough() || passed.thorough() || !each.thorough())
        .filter(each -> run.faults().listedFor(each).contains(fault))
        .allMatch(run::has);
  }
}
