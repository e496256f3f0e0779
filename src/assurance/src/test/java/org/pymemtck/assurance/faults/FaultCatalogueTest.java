package org.pymemtck.assurance.faults;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pymemtck.kit.Tck;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.spec.Specification;

class FaultCatalogueTest {
  @ParameterizedTest(name = "{0}")
  @MethodSource("org.pymemtck.assurance.faults.Fault#catalogue")
  void itsRuleCatchesItAndPointsAtTheCause(Fault fault) {
    Results results = Tck.of(fault.runtime()).profile("documented").rules(fault.rule()).run();

    assertThat(
            results.scenarios().stream()
                .filter(each -> each.status().isFailure())
                .map(ScenarioResult::message)
                .collect(joining("\n")))
        .as(fault.toString())
        .contains(fault.clue());
    assertThat(results.gate().passed()).isFalse();
  }

  @Test
  void everyRuleHasAFault() {
    assertThat(Fault.catalogue()).hasSizeGreaterThanOrEqualTo(120);
    assertThat(Fault.catalogue().stream().map(Fault::rule).collect(toSet()))
        .isEqualTo(Specification.bundled().rules().keySet());
  }
}
