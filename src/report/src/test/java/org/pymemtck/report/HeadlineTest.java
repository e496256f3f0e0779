package org.pymemtck.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pymemtck.kit.results.Status.FAILED;
import static org.pymemtck.kit.results.Status.NOT_APPLICABLE;
import static org.pymemtck.kit.results.Status.PASSED;
import static org.pymemtck.kit.results.Status.UNSUPPORTED;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult.Remarks;

/** The verdict, as the terminal, the summary and the badge each word it. */
class HeadlineTest {
  private static final String GREEN = "#1a7f37";

  private static SampleRun passing() {
    return new SampleRun().with("INT-1/a", PASSED).with("INT-1/b", NOT_APPLICABLE);
  }

  private static List<String> reports(SampleRun run) {
    Results results = run.results();
    return List.of(Headline.verdict(results), Summary.of(results), Badge.of(results));
  }

  @Test
  void aWholePassUnderABundledProfileIsConformantAndGreen() {
    assertThat(reports(passing())).allMatch(text -> text.contains("conformant"));
    assertThat(Badge.of(passing().results())).contains(GREEN);
  }

  @Test
  void nothingLessIs() {
    for (SampleRun run :
        List.of(
            passing().narrowed(),
            passing().shard("1/2"),
            passing().of("3.14.8", "my.profile"),
            passing().problem("a stale line"),
            passing().with("GC-1/a", UNSUPPORTED),
            passing().with("GC-1/a", FAILED, "m", Remarks.NONE.judged("upstream", false, "")))) {
      assertThat(reports(run))
          .noneMatch(text -> text.contains("conformant") || text.contains(GREEN));
    }
  }

  @Test
  void aPassWithMostUnsupportedSaysSoFirstAndNamesTheCapabilityToAdd() {
    Results results =
        passing()
            .with("GC-1/a", UNSUPPORTED, "m", Remarks.lacking("Layout"))
            .with("GC-1/b", UNSUPPORTED, "m", Remarks.lacking("Tracking"))
            .with("GC-1/c", UNSUPPORTED, "m", Remarks.lacking("Tracking"))
            .results();
    assertThat(Summary.of(results))
        .containsSubsequence("3 of the 4", "Tracking would unlock the most: 2", "The gate passed");
    assertThat(Badge.of(results)).contains(">mostly unsupported: 1 passed");
  }

  @Test
  void theSummaryOfThousandsOfFailuresFitsAScreen() {
    SampleRun run = passing();
    IntStream.range(0, 5000)
        .forEach(n -> run.with("MINE-" + n % 500 + "/mine.f" + n, FAILED, "<|>".repeat(200)));
    for (int n = 0; n < 100; n++) {
      run.problem("a stale line " + n)
          .with("GC-" + n + "/known", FAILED, "m", Remarks.NONE.judged("upstream", false, ""))
          .with("GC-" + n + "/newer", FAILED, "m", Remarks.NONE.judged("", true, ""))
          .with("GC-" + n + "/a", UNSUPPORTED, "needs operation" + n + ": no\nway");
    }
    run.with("INT-1/b", UNSUPPORTED, "needs operation7(way=shift): not yet");
    assertThat(Summary.of(run.results()).lines()).hasSizeLessThan(35);
    assertThat(Summary.of(run.results()))
        .hasSizeLessThan(65_536)
        .contains("operation7 stops 2 scenarios of GC-7, INT-1")
        .contains(" more, in results.json");
  }
}
