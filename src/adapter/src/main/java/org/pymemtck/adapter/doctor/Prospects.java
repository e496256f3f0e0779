package org.pymemtck.adapter.doctor;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.pymemtck.adapter.contract.Needs;
import org.pymemtck.kit.measure.Invariant;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.run.Need;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.remote.wire.Operation;
import org.pymemtck.remote.wire.Reply;

/** How far a sound adapter has come, and what would take it further. */
@API(status = INTERNAL)
public final class Prospects {
  private final Examination adapter;
  private final List<ScenarioSpec> scenarios;
  private final Map<String, ScenarioResult> results = new LinkedHashMap<>();
  private final Map<String, Set<Need>> missing = new LinkedHashMap<>();
  private final List<NextSteps.Step> first;
  private final List<NextSteps.Step> later;
  private final Set<Need> missingForPython;

  /**
   * @param scenarios those of a default run
   * @param results of those among them that are not in Python
   */
  Prospects(Examination adapter, List<ScenarioSpec> scenarios, List<ScenarioResult> results) {
    this.adapter = adapter;
    this.scenarios = scenarios;
    results.forEach(each -> this.results.put(each.id(), each));
    List<ScenarioSpec> stopped =
        scenarios.stream()
            .filter(each -> !each.needsPython() && resultOf(each).status() == Status.UNSUPPORTED)
            .filter(each -> Need.in(String.valueOf(resultOf(each).message())).isPresent())
            .toList();
    Needs.of(stopped).forEach((id, needs) -> missing.put(id, missingOf(id, needs)));
    missingForPython = lackedAmong(Needs.ofPython());
    NextSteps steps = new NextSteps(missing.values());
    first = steps.add(missingFor(Needs.measuringAny(scenarios)));
    later = steps.addTheRest();
  }

  /** What stopped the scenario, and what the reference's run of it shows it would need after. */
  private Set<Need> missingOf(String id, Set<Need> needs) {
    Set<Need> lacked = lackedAmong(needs);
    Need.in(String.valueOf(requireNonNull(results.get(id)).message())).ifPresent(lacked::add);
    return lacked;
  }

  private Set<Need> lackedAmong(Set<Need> needs) {
    Set<Need> lacked = new LinkedHashSet<>();
    for (Need need : needs) {
      if (!adapter.hasAsked(need) && !need.operation().equals(Operation.OPEN.name())) {
        ask(need);
      }
      if (!adapter.performs(need)) {
        lacked.add(need);
      }
    }
    return lacked;
  }

  /**
   * No scenario came this far. An error shows, as a value does, that the adapter has a go at it.
   */
  private void ask(Need need) {
    adapter.turnPage();
    adapter.call(ProtocolChecks.OPEN);
    Reply reply = adapter.call(Samples.of(need));
    if (reply.kind() == Reply.Kind.ERROR
        || adapter.call(ProtocolChecks.CLOSE).kind() == Reply.Kind.ERROR) {
      adapter.spoil();
    }
  }

  private ScenarioResult resultOf(ScenarioSpec scenario) {
    return requireNonNull(results.get(scenario.id()));
  }

  private Set<Need> missingFor(List<ScenarioSpec> some) {
    Set<Need> needs = new LinkedHashSet<>();
    some.forEach(each -> needs.addAll(missing.getOrDefault(each.id(), Set.of())));
    return needs;
  }

  /** What the adapter lacks to measure an invariant. */
  public Set<Need> missingFor(Invariant invariant) {
    return missingFor(Needs.measuring(invariant, scenarios));
  }

  /** The results of the scenarios that measure an invariant. */
  public List<ScenarioResult> resultsOf(Invariant invariant) {
    return Needs.measuring(invariant, scenarios).stream().map(this::resultOf).toList();
  }

  /** The results of all scenarios that are not in Python. */
  public List<ScenarioResult> results() {
    return List.copyOf(results.values());
  }

  /** What to add for the four invariants. */
  public List<NextSteps.Step> first() {
    return first;
  }

  /** What to add after that. */
  public List<NextSteps.Step> later() {
    return later;
  }

  /** What the adapter lacks for the scenarios in Python. */
  public Set<Need> missingForPython() {
    return missingForPython;
  }

  /** How many scenarios are in Python. One stands for all the holders that it is tried on. */
  public int inPython() {
    return scenarios.size() - results.size();
  }

  /** Why the adapter declines some requests for an operation and word that it does perform. */
  public String reasonToDeclineSome(String operation) {
    return missing.values().stream()
        .flatMap(Set::stream)
        .filter(need -> need.operation().equals(operation) && adapter.performs(need))
        .map(adapter::reasonFor)
        .findFirst()
        .orElse("");
  }
}
