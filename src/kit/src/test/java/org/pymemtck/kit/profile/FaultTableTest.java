package org.pymemtck.kit.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pymemtck.kit.results.BundledProfiles;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;

class FaultTableTest {
  private static final List<ScenarioSpec> SCENARIOS = Specification.bundled().scenarios();

  @Test
  void everyIdNamesAScenario() {
    Set<String> selectors = new HashSet<>();
    SCENARIOS.forEach(each -> selectors.addAll(each.selectors()));

    assertThat(FaultTable.rows().stream().flatMap(row -> row.ids().stream()))
        .isNotEmpty()
        .filteredOn(id -> !selectors.contains(id))
        .allMatch(id -> id.contains("*") && SCENARIOS.stream().anyMatch(IdPattern.of(id)::names));
  }

  @Test
  void noBundledProfileListsFaultsOfItsOwn() {
    assertThat(BundledProfiles.TEXTS.values().stream().flatMap(String::lines))
        .isNotEmpty()
        .noneMatch(line -> line.matches("(not )?known.*"));
  }

  @Test
  void bracesMultiply() {
    String row = "fault = x\nin = it 1.0\nids = HOLD-{1,2}/a.b{,_c}, gc-1\ncrash = any";

    assertThat(FaultTable.parse("t", row).get(0).ids())
        .containsExactly("HOLD-1/a.b", "HOLD-1/a.b_c", "HOLD-2/a.b", "HOLD-2/a.b_c", "GC-1");
  }

  @Test
  void aStarStaysWithinOnePartOfAnId() {
    assertThat(SCENARIOS.stream().filter(IdPattern.of("HOLD-1/text.formatte*")::names))
        .extracting(ScenarioSpec::id)
        .contains("HOLD-1/text.formatter", "HOLD-1/text.formatter/copied")
        .allMatch(id -> id.startsWith("HOLD-1/text.formatte"));
    assertThat(SCENARIOS).noneMatch(IdPattern.of("HOLD-1/text.*iterated")::names);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fault = x;in = it 1.0;ids = GC-1        | t:1: this row has no "symptom" line
          ids = GC-1;symptom = y                  | t:1: this row has no "fault" line
          fault = x;symptoms = y                  | t:2: expected KEY = VALUE. Did you mean "symptom"?
          fault = x;in = it;ids = GC-1;crash = any | t:2: expected a name, versions
          """)
  void aSlipGetsItsLine(String row, String cause) {
    assertThatThrownBy(() -> FaultTable.parse("t", row.replace(';', '\n')))
        .hasMessageContaining(cause);
  }
}
