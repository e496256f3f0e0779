package org.pymemtck.kit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.spi.Descriptor;

class GateTest {
  private static final Specification SPECIFICATION = Specification.bundled();
  private static final String ONE = "TUP-4/exactly-full";
  private static final String OTHER = "DICT-1/exactly-full";

  /** A run of the rules given, or of all, in which all but the scenarios named have passed. */
  private static Results run(Map<String, Status> statuses, String... rules) {
    List<ScenarioResult> scenarios =
        (rules.length == 0
                ? SPECIFICATION.scenarios().stream()
                : SPECIFICATION.selectedBy(rules[0]))
            .map(
                each ->
                    new ScenarioResult(
                        each.id(),
                        each.rule(),
                        statuses.getOrDefault(each.id(), Status.PASSED),
                        null,
                        false,
                        "",
                        "",
                        0,
                        "",
                        List.of(),
                        -1,
                        List.of(),
                        List.of(),
                        0))
            .toList();
    return new Results(
        "",
        "",
        "documented",
        new Descriptor("it", "1", ""),
        rules.length > 0,
        List.of(),
        List.of(),
        scenarios,
        null);
  }

  private static Baseline baseline(String text) {
    return Baseline.parse(Path.of("known"), text);
  }

  private static List<String> problems(String baseline, Results results) {
    return new Gate(SPECIFICATION, baseline == null ? null : baseline(baseline), false)
        .judge(results)
        .gate()
        .problems();
  }

  @Test
  void aListedFailureIsKnownAndAnotherIsNew() {
    Results results = run(Map.of(ONE, Status.FAILED, OTHER, Status.ERROR));

    assertThat(problems("tup-4\n" + OTHER + " error", results)).isEmpty();
    assertThat(problems(ONE, results))
        .singleElement()
        .asString()
        .contains("add \"" + OTHER + " error\" to known");
  }

  @Test
  void aLineThatExcusesNothingFails() {
    assertThat(problems(ONE + "\nINT-1\nINT-11", run(Map.of())))
        .satisfiesExactly(
            first ->
                assertThat(first).isEqualTo("known:1: " + ONE + " now passes: remove this line"),
            second -> assertThat(second).contains("known:2: INT-1 now passes"),
            third ->
                assertThat(third)
                    .contains("known:3: no rule or scenario has the id INT-11", "\"INT-1\""));
  }

  @Test
  void aKnownFailureThatTurnsIntoACrashIsNew() {
    assertThat(problems(ONE + " failed", run(Map.of(ONE, Status.ERROR))))
        .anySatisfy(problem -> assertThat(problem).contains("which is new"));
  }

  @Test
  void unsupportedFailsOnlyWhenStrictOrLost() {
    Results results = run(Map.of(ONE, Status.UNSUPPORTED));

    assertThat(problems(null, results)).isEmpty();
    assertThat(problems(ONE, results)).isEmpty();
    assertThat(problems("", results)).singleElement().asString().contains("a capability was lost");
    assertThat(new Gate(SPECIFICATION, baseline(ONE), true).judge(results).gate().passed())
        .isFalse();
  }

  @Test
  void aRunInWhichNothingPassedFails() {
    assertThat(problems(null, run(Map.of(ONE, Status.UNSUPPORTED), ONE)))
        .singleElement()
        .asString()
        .contains("no scenario passed");
  }

  @Test
  void aNarrowedRunNeitherJudgesNorDropsOtherLines() {
    Results results = run(Map.of(), "TUP-4");

    assertThat(problems(OTHER, results)).isEmpty();
    assertThat(BaselineUpdate.of(baseline(ONE + "\n" + OTHER), results, SPECIFICATION).text())
        .contains(OTHER)
        .doesNotContain(ONE);
  }

  @Test
  void anUpdateSortsAndKeepsEveryComment() {
    Baseline old = baseline("# heading\n\n# above\n" + ONE + " # beside\nINT-1 # mended since\n");

    assertThat(
            BaselineUpdate.of(
                    old, run(Map.of(ONE, Status.FAILED, OTHER, Status.UNSUPPORTED)), SPECIFICATION)
                .text())
        .containsSubsequence(
            "# heading",
            OTHER + " unsupported",
            "# above",
            ONE,
            "# beside",
            "# no longer listed: INT-1",
            "# mended since");
  }
}
