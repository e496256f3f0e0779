package org.pymemtck.assurance.faults;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pymemtck.assurance.ReferenceRules;
import org.pymemtck.kit.Tck;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.reference.ReferenceImplementation;

class FaultCatalogueTest {
  private static final Map<Fault, List<ScenarioResult>> FAILURES = new HashMap<>();

  private static List<ScenarioResult> passedOnTheReference;

  @BeforeAll
  static void runTheSoundReference() {
    Results results = Tck.of(new ReferenceImplementation()).thorough().strict().run();

    assertThat(results.gate().problems()).isEmpty();
    passedOnTheReference =
        results.scenarios().stream().filter(each -> each.status() == Status.PASSED).toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.pymemtck.assurance.faults.Fault#catalogue")
  void itsRuleCatchesItAndPointsAtTheCause(Fault fault) {
    assertThat(failuresOf(fault).stream().map(ScenarioResult::message).collect(joining("\n")))
        .as(fault.toString())
        .contains(fault.clue());
  }

  @Test
  void everyRulePassesOnTheReferenceAndHasAFault() {
    Set<String> rules = ReferenceRules.ids();

    assertThat(passedOnTheReference).extracting(ScenarioResult::rule).hasSameElementsAs(rules);
    assertThat(Fault.catalogue()).extracting(Fault::rule).hasSameElementsAs(rules);
  }

  /** The one excuse is that a scenario runs Python source, which the reference cannot. */
  @Test
  void everyScenarioFailsOnAFaultOfItsOwnRule() {
    Set<String> failed =
        Fault.catalogue().stream()
            .flatMap(fault -> failuresOf(fault).stream())
            .map(ScenarioResult::id)
            .collect(toSet());
    List<ScenarioSpec> written =
        Specification.bundled().features().stream()
            .flatMap(feature -> feature.scenarios().stream())
            .toList();
    List<ScenarioSpec> neverFailed =
        written.stream().filter(each -> !failed.contains(each.id())).toList();

    assertThat(neverFailed.stream().filter(each -> !each.needsPython()).map(ScenarioSpec::id))
        .as("the scenarios that no fault fails")
        .isEmpty();
    System.out.printf(
        "%d faults fail %d scenarios. The other %d run Python source: %s%n",
        Fault.catalogue().size(),
        failed.size(),
        neverFailed.size(),
        neverFailed.stream().map(ScenarioSpec::outline).distinct().collect(joining(" ")));
  }

  private static List<ScenarioResult> failuresOf(Fault fault) {
    return FAILURES.computeIfAbsent(fault, FaultCatalogueTest::tryOut);
  }

  /** The slow scenarios run only for a fault that names them. */
  private static List<ScenarioResult> tryOut(Fault fault) {
    Tck tck = Tck.of(fault.runtime()).profile("documented").rules(fault.catcher());
    Results results = (fault.catcher().equals(fault.rule()) ? tck : tck.thorough()).run();

    assertThat(results.gate().passed()).as("the gate on %s", fault).isFalse();
    return results.scenarios().stream().filter(each -> each.status().isFailure()).toList();
  }
}
