package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pymemtck.kit.Tck;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.reference.Presets;
import org.pymemtck.reference.ReferenceImplementation;

class SpecificationTest {
  private static final Map<String, Integer> RULES_BY_FAMILY =
      Map.of(
          "INT", 4, "STR", 2, "SGL", 3, "IMM", 3, "RUN", 4, "TUP", 11, "DICT", 12, "GC", 23, "REF",
          16);

  private final Specification specification = Specification.bundled();

  @Test
  void everyRuleHasAScenarioAndEveryScenarioARule() {
    List<String> rules =
        RULES_BY_FAMILY.entrySet().stream()
            .flatMap(
                family ->
                    IntStream.rangeClosed(1, family.getValue())
                        .mapToObj(number -> family.getKey() + "-" + number))
            .toList();

    assertThat(specification.scenarios().stream().map(ScenarioSpec::rule).distinct())
        .hasSize(78)
        .containsExactlyInAnyOrderElementsOf(rules);
  }

  @Test
  void theLanguageRulesAreTheOnesThatProgramsRelyOn() {
    assertThat(
            specification.rules().values().stream()
                .filter(rule -> rule.level().equals("language"))
                .map(Results.Rule::id))
        .containsExactlyInAnyOrder("SGL-1", "TUP-2", "DICT-11", "GC-11", "GC-15", "GC-20");
  }

  @Test
  void featuresExplainThemselvesAndRulesNameTheirHeader() {
    assertThat(specification.features())
        .allSatisfy(feature -> assertThat(feature.prose().description()).isNotBlank());
    assertThat(specification.rules().values())
        .allSatisfy(rule -> assertThat(rule.header()).endsWith(".h"));
  }

  /**
   * Users' baselines and profiles hold these ids. Add a line for a new scenario, and remove none.
   */
  @Test
  void scenarioIdsAreUniqueAndStay() {
    assertThat(specification.scenarios().stream().map(ScenarioSpec::id))
        .doesNotHaveDuplicates()
        .containsExactlyInAnyOrderElementsOf(
            Checkout.read("src/assurance/src/test/resources/scenario-ids.txt").lines().toList());
  }

  @ParameterizedTest
  @MethodSource("org.pymemtck.reference.Presets#names")
  void eachProfileIsSatisfiedByThePresetOfItsName(String name) {
    Results results = Tck.of(ReferenceImplementation.preset(name)).strict().run();

    assertThat(results.profile()).isEqualTo(name);
    assertThat(results.gate().problems()).isEmpty();
    assertThat(Presets.names()).containsExactlyInAnyOrderElementsOf(Profiles.BUNDLED);
  }
}
