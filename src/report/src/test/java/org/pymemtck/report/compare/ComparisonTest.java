package org.pymemtck.report.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pymemtck.kit.results.Status.FAILED;
import static org.pymemtck.kit.results.Status.PASSED;
import static org.pymemtck.kit.results.Status.UNSUPPORTED;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pymemtck.kit.results.RunContext;
import org.pymemtck.kit.results.RunContext.Request;
import org.pymemtck.kit.results.ScenarioResult.Remarks;
import org.pymemtck.kit.results.Status;
import org.pymemtck.report.SampleRun;

class ComparisonTest {
  private static SampleRun run() {
    return new SampleRun().with("INT-1/alike", PASSED);
  }

  private static SampleRun run(Status status) {
    return status == null ? run() : run().with("TUP-4/x", status);
  }

  private static Comparison of(SampleRun before, SampleRun after) {
    return new Comparison(before.results(), after.results());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PASSED      | FAILED         | true  | Broke
          FAILED      | ERROR          | true  | Broke
          UNSUPPORTED | FAILED         | true  | Broke
                      | FAILED         | true  | Appeared, and fail
          PASSED      | UNSUPPORTED    | true  | Passed, and are now unsupported
          PASSED      | NOT_APPLICABLE | true  | Passed, and no longer apply
          PASSED      |                | true  | Passed, and vanished
          FAILED      | PASSED         | false | Mended
          UNSUPPORTED | PASSED         | false | Were not checked, and now pass
          FAILED      | UNSUPPORTED    | false | Have another status
                      | PASSED         | false | Appeared
          FAILED      |                | false | Vanished
          """)
  void eachChangeHasItsHeading(Status before, Status after, boolean worse, String heading) {
    Comparison comparison = of(run(before), run(after));
    assertThat(comparison.isWorse()).isEqualTo(worse);
    assertThat(List.of(comparison.text(), comparison.markdown()))
        .allSatisfy(
            text -> assertThat(text).contains(heading + " (1)", "TUP-4/x").doesNotContain("INT-1"));
  }

  @Test
  void aFailureDiffersByItsValueAndNotByAnAddressOrTheProfilesName() {
    SampleRun before = run().with("TUP-4/x", FAILED, "8 (profile a), found 9 at 0x7f001200");
    assertThat(
            of(before, run().with("TUP-4/x", FAILED, "8 (profile b), found 9 at 0x7f00ff00"))
                .text())
        .contains("Nothing changed.");
    assertThat(of(before, run().with("TUP-4/x", FAILED, "8, found 10")).text())
        .containsSubsequence("Fail with another value", "found 10", "Before:", "found 9");
  }

  @Test
  void aHolderThatChangedUnderSeveralRulesIsNamedOnce() {
    SampleRun before = run();
    SampleRun after = run();
    for (String id : List.of("HOLD-1/my.f", "HOLD-1/my.f/copied", "HOLD-2/my.f", "HOLD-2/my.g")) {
      before.with(id, FAILED);
      after.with(id, UNSUPPORTED);
    }
    assertThat(of(before, after).text())
        .contains("HOLD-1, HOLD-2 (4): my.f, my.g: was failed, is unsupported\n");
  }

  @Test
  void aValueIsNamedWithTheRulesThatReadIt() {
    assertThat(of(run(PASSED), run(PASSED).of("3.15.0", "cpython-3.15").tupleListDepth("5")).text())
        .contains("was cpython-3.14, is cpython-3.15", "tuple list depth: was 2000, is 5 (TUP-4)");
  }

  @Test
  void aCrashAtShutdownIsWorseAndWhatANarrowedRunLeftOutIsNot() {
    assertThat(of(run(), run().in(RunContext.NONE.ended("", "it crashed"))).isWorse()).isTrue();
    assertThat(of(run(PASSED), run().narrowed()).isWorse()).isFalse();
  }

  @Test
  void thousandsOfChangesStayShortAndText() {
    SampleRun after = run();
    IntStream.range(0, 3000)
        .forEach(
            n ->
                after
                    .with("HOLD-1/mine.f" + n, FAILED, "<b>\n::error::")
                    .with("HOLD-2/mine.f" + n, PASSED));
    Comparison comparison = of(run(), after);
    assertThat(comparison.text().lines()).hasSizeLessThan(50).noneMatch(it -> it.startsWith("::"));
    assertThat(comparison.markdown()).hasSizeLessThan(10_000).doesNotContain("<b>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | MINE             | ''          | ''
          true  | MINE.PAIR        | ''          | ''
          true  | HOLD-1           | ''          | ''
          true  | HOLD-1/mine      | ''          | ''
          true  |                  | @own-holder | ''
          true  |                  | @some       | @some
          false | MINE.BOX         | ''          | ''
          false | HOLD-2/mine.pair | ''          | ''
          false | INT-1            | @own-holder | @own-holder
          false |                  | @INT-1      | ''
          """)
  void aHolderIsLostIfTheNarrowedRunWouldHaveHadIt(
      boolean lost, String rule, String tags, String oldTags) {
    SampleRun before = run().with("HOLD-1/mine.pair/copied", PASSED);
    before.in(RunContext.NONE.asked(new Request(List.of(), oldTags, "")));
    SampleRun after =
        tags.equals("@own-holder") ? run().with("HOLD-1/mine.box/copied", PASSED) : run();
    List<String> rules = rule == null ? List.of() : List.of(rule);
    after.narrowed().in(RunContext.NONE.asked(new Request(rules, tags, "")));

    assertThat(of(before, after).isWorse()).isEqualTo(lost);
  }

  @Test
  void aKnownFailureThatShowsAnotherSymptomHasBroken() {
    Remarks known = Remarks.NONE.judged("upstream", false, "");
    SampleRun before = run().with("TUP-4/x", FAILED, "it leaks", known);

    assertThat(of(before, run().with("TUP-4/x", FAILED, "it is cleared")).isWorse()).isTrue();
    assertThat(of(before, run().with("TUP-4/x", FAILED, "it leaks")).isWorse()).isFalse();
  }
}
