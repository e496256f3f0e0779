package org.pymemtck.kit.gate;

import static java.util.stream.Collectors.toSet;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.ScenarioSpec;

/** Finds a user's holders files that a run shows nothing about, as when a module is missing. */
@API(status = INTERNAL)
public final class UntriedHolders {
  private UntriedHolders() {}

  /** A problem for each file that has an unsupported trial, and none that was carried out. */
  public static List<String> problems(List<ScenarioResult> scenarios) {
    Map<String, List<ScenarioResult>> trialsByFile = new LinkedHashMap<>();
    for (ScenarioResult each : scenarios) {
      if (!each.subject().isEmpty() && each.status() != Status.NOT_APPLICABLE) {
        trialsByFile
            .computeIfAbsent(fileOf(each.subject(), each.isOfATest()), absent -> new ArrayList<>())
            .add(each);
      }
    }
    List<String> problems = new ArrayList<>();
    trialsByFile.forEach(
        (file, trials) -> {
          if (trials.stream().allMatch(each -> each.status() == Status.UNSUPPORTED)) {
            String none = file.isEmpty() ? "no test" : "no holder of " + file;
            problems.add(none + " could be tried: " + trials.get(0).message());
          }
        });
    return problems;
  }

  /** A shard leaves alone a file of which another shard may have tried a holder. */
  static List<String> problems(Run run) {
    List<ScenarioSpec> own = run.scenarios().stream().filter(ScenarioSpec::usersOwn).toList();
    Set<String> elsewhere = run.isShard() && !own.isEmpty() ? splitFiles(run, own) : Set.of();
    return problems(
        own.stream()
            .filter(each -> !elsewhere.contains(fileOf(each.subject(), each.isOfATest())))
            .map(run::outcome)
            .toList());
  }

  private static Set<String> splitFiles(Run run, List<ScenarioSpec> own) {
    Set<String> met = own.stream().map(ScenarioSpec::subject).collect(toSet());
    return run.profile().specification().scenarios().stream()
        .filter(each -> each.usersOwn() && !met.contains(each.subject()))
        .map(each -> fileOf(each.subject(), each.isOfATest()))
        .collect(toSet());
  }

  /** A suite counts as one file, since it may well skip some of its own. */
  private static String fileOf(String subject, boolean isTest) {
    return isTest ? "" : subject.replaceFirst(":\\d+ \\S+$", "");
  }
}
