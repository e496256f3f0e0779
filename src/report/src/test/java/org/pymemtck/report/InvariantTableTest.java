package org.pymemtck.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pymemtck.kit.measure.Invariant.THRESHOLDS;
import static org.pymemtck.kit.measure.Invariant.TUPLE_LISTS;
import static org.pymemtck.kit.results.Status.FAILED;
import static org.pymemtck.kit.results.Status.NOT_APPLICABLE;
import static org.pymemtck.kit.results.Status.PASSED;
import static org.pymemtck.kit.results.Status.UNSUPPORTED;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult.Remarks;

class InvariantTableTest {
  private static SampleRun finding(SampleRun run, String id, String name, String value) {
    return run.with(id, FAILED, "no", Remarks.NONE.finding(Map.of(name, value)));
  }

  private static SampleRun tuples(String depth, String largest) {
    SampleRun run = finding(new SampleRun(), "TUP-4/outside", "tuple list depth", depth);
    return finding(run, "TUP-3/outside", "largest recycled tuple", largest);
  }

  private static String tupleCell(SampleRun run) {
    return Sighting.of(TUPLE_LISTS, run.results()).text();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "7|19|7 deep, sizes 1 to 19",
        "none|none|none",
        "2000|no limit as far as 256|2000 deep, every size as far as 256"
      })
  void aCellHasWhatWasFoundAndNotWhatTheProfileSays(String depth, String largest, String cell) {
    assertThat(tupleCell(tuples(depth, largest))).isEqualTo(cell);
  }

  @Test
  void theProfilesValueCountsOnlyWhereScenariosPinItFromBothSides() {
    SampleRun run =
        new SampleRun()
            .with("TUP-4/outside", UNSUPPORTED, "needs address: there are no addresses")
            .with("TUP-4/exactly-full", PASSED);
    assertThat(tupleCell(run)).isEqualTo("not seen: there are no addresses");

    run.with("TUP-4/one-tuple-more/size-1", PASSED);
    assertThat(tupleCell(run)).isEqualTo("2000 deep, sizes not seen: not run");

    run.with("TUP-4/one-tuple-more/size-2", FAILED);
    assertThat(tupleCell(run)).startsWith("not seen");
  }

  @Test
  void thresholdsThatAreOnlyShownDoNotPassForMeasured() {
    SampleRun run = finding(new SampleRun(), "GC-7/changed", "generation 0 threshold", "40");
    finding(
        run,
        "GC-7/default/generation-0",
        "generation 0 threshold",
        "no collection as far as 32768");
    finding(run, "GC-7/shown", "thresholds shown", "700/10/10");

    assertThat(Sighting.of(THRESHOLDS, run.results()).verdict())
        .isEqualTo(
            "shows 700/10/10; generation 0: no collection as far as 32768 (not as documented)");
  }

  @Test
  void aThresholdThatIsNotTheOneShownIsNamed() {
    SampleRun run = finding(new SampleRun(), "GC-7/shown", "thresholds shown", "700/10/10");
    finding(run, "GC-7/default/generation-0", "generation 0 threshold", "699");
    finding(run, "GC-7/default/generation-1", "generation 1 threshold", "10");
    finding(run, "GC-7/default/generation-2", "generation 2 threshold", "10");

    assertThat(Sighting.of(THRESHOLDS, run.results()).text())
        .isEqualTo("shows 700/10/10; generation 0 is collected past 699");
  }

  @Test
  void runsOfOneRuntimeShareARowUnlessTheyDisagree() {
    Results leftOut = new SampleRun().with("TUP-4/outside", NOT_APPLICABLE).results();
    Results unrelated = new SampleRun().of("9", "portable").with("SGL-1/a", PASSED).results();
    List<Results> runs =
        List.of(leftOut, tuples("2000", "20").results(), unrelated, tuples("9", "20").results());

    assertThat(InvariantTable.of(runs).rows())
        .extracting(row -> row.runtime() + ": " + row.cells().get(1).text())
        .containsExactly(
            "cpython 3.14.8: 2000 deep, sizes 1 to 20",
            "cpython 3.14.8, run 4: 9 deep, sizes 1 to 20");
  }

  @Test
  void aRuntimesWordsStayText() {
    Results run = new SampleRun().with("TUP-4/outside", UNSUPPORTED, "a | <b>\nc").results();

    assertThat(InvariantTable.of(List.of(run)).markdown())
        .hasLineCount(3)
        .contains("| not seen: a \\| &lt;b&gt; |");
  }

  @Test
  void onlyARunUnderDocumentedHasTheLinesInItsSummary() {
    String line = "**Tuple free lists:** 2000 deep, sizes 1 to 20 (not as documented)";
    SampleRun run = tuples("2000", "20");

    assertThat(Summary.of(run.results())).doesNotContain(line);
    assertThat(Summary.of(run.of("3.14.8", "documented").results())).contains(line);
  }
}
