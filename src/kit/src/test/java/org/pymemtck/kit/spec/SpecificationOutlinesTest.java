package org.pymemtck.kit.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pymemtck.kit.holders.Holders;
import org.pymemtck.kit.text.InputException;

class SpecificationOutlinesTest {
  private static final String HOLDERS =
      """
      def Boxed(x):
          return [x]
      def printed(x) -> None:
          repr(x)
      """;

  @TempDir Path folder;

  private Specification with(String feature) throws IOException {
    return Specification.bundled()
        .with(Files.writeString(folder.resolve("mine.feature"), feature))
        .withHolders(Holders.none().with("mine.py", HOLDERS));
  }

  private List<ScenarioSpec> scenariosOf(String feature) throws IOException {
    return with(feature).scenarios().stream().filter(each -> !each.bundled()).toList();
  }

  @Test
  void aRowGetsItsBackgroundsItsTagsAndItsValues() throws IOException {
    List<ScenarioSpec> rows =
        scenariosOf(
            """
            @top
            Feature: f
              Background:
                Given first
              @mine-1
              Rule: r
                Background:
                  Given second
                @own
                Scenario Outline: Of <size>
                  Then <size> gives <found>
                    | <found> |
                  Examples:
                    | size | found |
                    | -1   | a     |
                  @thorough
                  Examples:
                    | size | found |
                    | 2    | b     |
            """);

    assertThat(rows)
        .extracting(ScenarioSpec::id, ScenarioSpec::line, ScenarioSpec::tags)
        .containsExactly(
            tuple("MINE-1/of-size/size-minus-1", 15, List.of("@top", "@MINE-1", "@own")),
            tuple("MINE-1/of-size/size-2", 19, List.of("@top", "@MINE-1", "@own", "@thorough")));
    assertThat(rows.get(1).steps())
        .extracting(ScenarioSpec.Step::line, ScenarioSpec.Step::text)
        .containsExactly(
            tuple(4, "Given first"), tuple(8, "Given second"), tuple(11, "Then 2 gives b\n| b |"));
    assertThat(rows).extracting(ScenarioSpec::family).containsOnly("MINE-1/of-size");
  }

  @Test
  void anOutlineIsTriedOnEachHolderInEachVariation() throws IOException {
    List<ScenarioSpec> trials =
        scenariosOf(
            """
            Feature: f
              @MINE-1 @each-holder
              Scenario Outline: <holder>, <variation>
                Given <holder> is <variation>
                  \"""
                  try("<holder>")
                  \"""
                Examples:
                  | variation  |
                  | as written |
                  | used twice |
            """);

    assertThat(trials)
        .extracting(ScenarioSpec::id)
        .containsExactly("MINE-1/mine.boxed", "MINE-1/mine.boxed/used-twice");
    ScenarioSpec varied = trials.get(1);
    assertThat(varied.steps().get(0).text())
        .isEqualTo("Given mine.Boxed is used twice\ntry(\"mine.Boxed\")");
    assertThat(varied.family()).isEqualTo("MINE-1/mine.boxed");
    assertThat(varied.subject()).isEqualTo("mine.py:1 Boxed");
    assertThat(varied.tags()).contains(Tags.OWN_HOLDER).doesNotContain(Tags.CATALOGUE);
  }

  @Test
  void anOutlineForOperationsLeavesHoldersOut() throws IOException {
    assertThat(scenariosOf("Feature: f\n@MINE-1 @each-operation\nScenario: Once\nGiven <holder>"))
        .extracting(ScenarioSpec::id)
        .containsExactly("MINE-1/once/mine.printed");
  }

  @Test
  void twoOutlinesCannotGiveAHolderOneId() {
    String outline =
        "@each-holder\nScenario Outline: %s\nGiven <holder>\nExamples:\n|variation|\n|used|\n";

    assertThatThrownBy(
            () -> with("@MINE-1\nFeature: f\n" + outline.formatted("a") + outline.formatted("b")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("mine.feature:14: the id MINE-1/<holder>/used is taken by");
  }

  @Test
  void theTagOfAnEditionNamesNoRuleAndDatesOnlyTheKitsScenarios() throws IOException {
    assertThat(scenariosOf("Feature: f\n@MINE-1 @edition-2\nScenario: s\nGiven x"))
        .extracting(ScenarioSpec::rule, ScenarioSpec::edition)
        .containsExactly(tuple("MINE-1", 1));
    assertThat(Specification.bundled().selectedBy("HOLD-1"))
        .extracting(ScenarioSpec::edition)
        .containsOnly(2);
  }

  @Test
  void aUsersFeatureCannotRewordOneOfTheKitsRules() throws IOException {
    Specification mine =
        with("Feature: f\n@INT-1\nRule: Mine\nHeader: mine.h\nScenario: mine\nGiven x");

    assertThat(mine.rules().get("INT-1")).isEqualTo(Specification.bundled().rules().get("INT-1"));
  }
}
