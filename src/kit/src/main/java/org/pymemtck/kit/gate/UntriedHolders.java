package org.pymemtck.kit.gate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pymemtck.kit.holders.Holder;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.ScenarioSpec;

/** Finds a user's holders files that a run shows nothing about, as when an import fails. */
final class UntriedHolders {
  private UntriedHolders() {}

  /** A problem for each file that has an unsupported trial, and none that was carried out. */
  static List<String> problems(Run run) {
    Map<String, List<ScenarioSpec>> trialsByFile = new LinkedHashMap<>();
    for (ScenarioSpec scenario : run.scenarios()) {
      Holder holder = scenario.holder();
      if (holder != null && !holder.bundled()) {
        trialsByFile.computeIfAbsent(holder.file(), absent -> new ArrayList<>()).add(scenario);
      }
    }
    List<String> problems = new ArrayList<>();
    trialsByFile.forEach(
        (file, trials) ->
            cause(run, trials)
                .filter(any -> !run.isShard() || hasEveryHolder(run, file, trials))
                .ifPresent(
                    cause -> problems.add("no holder of " + file + " could be tried: " + cause)));
    return problems;
  }

  private static Optional<String> cause(Run run, List<ScenarioSpec> trials) {
    List<ScenarioResult> applicable =
        trials.stream()
            .map(run::outcome)
            .filter(each -> each.status() != Status.NOT_APPLICABLE)
            .toList();
    return applicable.stream().allMatch(each -> each.status() == Status.UNSUPPORTED)
        ? applicable.stream().findFirst().map(each -> String.valueOf(each.message()))
        : Optional.empty();
  }

  /** Otherwise another shard may have tried the rest. */
  private static boolean hasEveryHolder(Run run, String file, List<ScenarioSpec> trials) {
    Set<Holder> met =
        trials.stream().map(each -> requireNonNull(each.holder())).collect(Collectors.toSet());
    return run.profile().specification().holders().all().stream()
        .filter(holder -> !holder.bundled() && holder.file().equals(file))
        .allMatch(met::contains);
  }
}
