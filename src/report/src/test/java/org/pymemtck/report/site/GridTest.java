package org.pymemtck.report.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pymemtck.kit.results.Status.FAILED;
import static org.pymemtck.kit.results.Status.NOT_APPLICABLE;
import static org.pymemtck.kit.results.Status.PASSED;
import static org.pymemtck.kit.results.Status.UNSUPPORTED;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.spi.Descriptor;

/** What the squares of one rule say, and which of them count as different. */
class GridTest {
  private static final String RULE = "GC-1";

  private static ScenarioResult scenario(int number, Status status) {
    return new ScenarioResult(
        RULE + "/" + number,
        RULE,
        status,
        "",
        false,
        "",
        "",
        0,
        "",
        List.of(),
        -1,
        List.of(),
        List.of(),
        0);
  }

  private static Results run(Status... statuses) {
    return new Results(
        "",
        "",
        "documented",
        new Descriptor("mine", "1", ""),
        false,
        List.of(),
        List.of(),
        IntStream.range(0, statuses.length).mapToObj(at -> scenario(at, statuses[at])).toList(),
        null);
  }

  private static Stream<Grid.Square> squares(Results... runs) {
    return Grid.squares(RULE, Column.of(List.of(runs)), run -> run.scenariosOf(RULE)).stream();
  }

  @Test
  void aRuleThatIsPartlyUnsupportedIsNotPlainGreen() {
    assertThat(squares(run(PASSED, PASSED), run(PASSED, UNSUPPORTED, UNSUPPORTED)))
        .map(square -> square.style() + ": " + square.mark() + " " + square.note())
        .containsExactly("passed: ✓ ", "partial: ✓ 1/3 2 unsupported");
  }

  @Test
  void runsDifferWhenOtherScenariosFailButNotWhenOneHasMoreThatPass() {
    assertThat(
            squares(
                run(PASSED),
                run(PASSED, PASSED),
                run(PASSED, FAILED),
                run(FAILED, PASSED),
                run(NOT_APPLICABLE),
                run()))
        .map(Grid.Square::outcome)
        .containsExactly(1, 1, 2, 3, 4, 0);
  }
}
