package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
  void featuresExplainThemselves() {
    assertThat(specification.features())
        .allSatisfy(feature -> assertThat(feature.prose().description()).isNotBlank());
  }

  @Test
  void eachLanguageRuleSaysWhoPromisesIt() {
    assertThat(specification.rules().values())
        .filteredOn(rule -> rule.level().equals("language"))
        .isNotEmpty()
        .allSatisfy(rule -> assertThat(rule.description()).as(rule.id()).contains("Promised by"));
  }

  @Test
  void eachRuleNamesAHeaderThatCpythonShips() throws IOException {
    Path include = Path.of(Checkout.python("cpython-3.14")).getParent().resolveSibling("include");
    try (Stream<Path> files = Files.walk(include.resolve("python3.14"))) {
      List<String> headers = files.map(file -> file.getFileName().toString()).toList();

      assertThat(specification.rules().values())
          .allSatisfy(rule -> assertThat(headers).as(rule.id()).contains(rule.header()));
    }
  }

  /** Several features may have scenarios of one rule, and reports show one wording. */
  @Test
  void aRuleHasOneTitleAndOneLevelInEveryFeature() {
    assertThat(specification.features().stream().flatMap(each -> each.prose().rules().stream()))
        .allSatisfy(
            rule ->
                assertThat(rule)
                    .usingRecursiveComparison()
                    .ignoringFields("description", "header")
                    .isEqualTo(specification.rules().get(rule.id())));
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
    Results results =
        Tck.of(ReferenceImplementation.preset(name)).tags("not @catalogue").strict().run();

    assertThat(results.profile()).isEqualTo(name);
    assertThat(results.gate().problems()).isEmpty();
  }
}
