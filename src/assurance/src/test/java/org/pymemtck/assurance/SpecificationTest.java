package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pymemtck.kit.Tck;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.spec.Ids;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.reference.ReferenceImplementation;

class SpecificationTest {
  private final Specification specification = Specification.bundled();

  private Stream<ScenarioSpec> ofEdition1() {
    return specification.scenarios().stream().filter(scenario -> scenario.edition() == 1);
  }

  @Test
  void everyScenarioHasARule() {
    assertThat(specification.rules()).isNotEmpty().doesNotContainKey(Ids.NO_RULE);
  }

  @Test
  void theLanguageRulesOfEdition1AreTheOnesThatProgramsRelyOn() {
    assertThat(
            ofEdition1()
                .filter(each -> each.level().equals("language"))
                .map(ScenarioSpec::rule)
                .distinct())
        .containsExactlyInAnyOrder("SGL-1", "TUP-2", "DICT-11", "GC-11", "GC-15", "GC-20");
  }

  @Test
  void noScenarioBeginsWithAConjunction() {
    assertThat(specification.features().stream().flatMap(feature -> feature.scenarios().stream()))
        .allSatisfy(each -> assertThat(each.steps().get(0).keyword()).isNotIn("And ", "But "));
  }

  @Test
  void featuresExplainThemselvesAndRulesNameTheirHeader() {
    assertThat(specification.features())
        .allSatisfy(feature -> assertThat(feature.prose().description()).isNotBlank());
    assertThat(specification.rules().values())
        .allSatisfy(rule -> assertThat(rule.header()).endsWith(".h"));
  }

  /**
   * Users' baselines and profiles hold these ids. A new scenario is tagged with a later edition.
   */
  @Test
  void edition1KeepsItsIdsAndGainsNone() {
    assertThat(ofEdition1().map(ScenarioSpec::id))
        .containsExactlyInAnyOrderElementsOf(
            Checkout.read("src/assurance/src/test/resources/scenario-ids.txt").lines().toList());
  }

  @Test
  void idsAreUniqueAndAsUsersTypeThem() {
    List<String> ids = specification.scenarios().stream().map(ScenarioSpec::id).toList();

    assertThat(new HashSet<>(ids)).hasSameSizeAs(ids).allMatch(id -> Ids.normal(id).equals(id));
  }

  @ParameterizedTest
  @MethodSource("org.pymemtck.reference.Presets#names")
  void eachProfileIsSatisfiedByThePresetOfItsName(String name) {
    Results results = Tck.of(ReferenceImplementation.preset(name)).strict().run();

    assertThat(results.profile()).isEqualTo(name);
    assertThat(results.gate().problems()).isEmpty();
  }
}
