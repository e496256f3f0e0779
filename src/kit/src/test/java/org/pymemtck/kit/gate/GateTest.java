package org.pymemtck.kit.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pymemtck.kit.gate.StagedRun.header;
import static org.pymemtck.kit.results.Status.ERROR;
import static org.pymemtck.kit.results.Status.FAILED;
import static org.pymemtck.kit.results.Status.UNSUPPORTED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.spec.Specification;

class GateTest {
  static final String ONE = "TUP-4/exactly-full";
  static final String OTHER = "DICT-1/exactly-full";

  static final String NEWER = "WEAK-1/one-of-several";
  static final String HOLDER = "containers.deque";

  private final StagedRun run = new StagedRun();

  @TempDir Path folder;

  private String profile(String text) throws IOException {
    return Files.writeString(folder.resolve("my.profile"), text).toString();
  }

  @Test
  void aListedFailureIsKnownAndAnotherIsNew() {
    run.with(ONE, FAILED).with(OTHER, ERROR);

    assertThat(run.problems("tup-4\n" + OTHER + " error")).isEmpty();
    assertThat(run.problems(ONE))
        .singleElement()
        .asString()
        .contains("add \"" + OTHER + " error\" to known");
  }

  @Test
  void anOutlinesLineExcusesItsRowsAndNoOthers() {
    run.with("TUP-4/one-tuple-more", FAILED);

    assertThat(run.problems("TUP-4/one-tuple-more failed")).isEmpty();
    assertThat(run.with(ONE, FAILED).problems("TUP-4/one-tuple-more failed"))
        .singleElement()
        .asString()
        .startsWith(ONE);
  }

  @Test
  void aLineThatExcusesNothingFails() {
    assertThat(run.problems(ONE + "\nINT-1\nINT-11"))
        .satisfiesExactly(
            first ->
                assertThat(first).isEqualTo("known:1: " + ONE + " now passes: remove this line"),
            second -> assertThat(second).contains("known:2: INT-1 now passes"),
            third ->
                assertThat(third)
                    .contains("known:3: no rule or scenario has the id INT-11", "\"INT-1\""));
  }

  @Test
  void ofManyUnknownLinesOnlyTheFirstAreComparedWithEveryId() {
    List<String> problems =
        run.problems(
            IntStream.range(0, 20_000)
                .mapToObj(n -> "TUP-4/gone-" + n)
                .collect(Collectors.joining("\n")));

    assertThat(problems)
        .hasSize(20_000)
        .filteredOn(each -> each.contains("Did you mean"))
        .hasSize(3);
  }

  @Test
  void aKnownFailureThatTurnsIntoACrashIsNew() {
    assertThat(run.with(ONE, ERROR).problems(ONE + " failed"))
        .anyMatch(problem -> problem.contains("which is new"));
  }

  @Test
  void unsupportedFailsOnlyWhenStrictOrLost() {
    run.with(ONE, UNSUPPORTED);

    assertThat(run.problems(null)).isEmpty();
    assertThat(run.problems(ONE)).isEmpty();
    assertThat(run.problems("")).singleElement().asString().contains("a capability was lost");
    assertThat(run.strict().problems(ONE)).singleElement().asString().contains("strict");
  }

  @Test
  void aRunInWhichNothingPassedFails() {
    assertThat(run.only(ONE).with(ONE, UNSUPPORTED).problems(null))
        .containsExactly(Results.Verdict.NOTHING_PASSED);
  }

  @Test
  void aNarrowedRunDoesNotJudgeOtherLines() {
    assertThat(run.only("TUP-4").problems(OTHER + "\nMINE-1")).isEmpty();
    assertThat(run.problems("TUP-4/gone")).hasSize(1);
  }

  @Test
  void aShardJudgesItsOwnLinesAndThoseThatNameNothing() {
    assertThat(run.shardWith("TUP-4").problems(OTHER + "\n" + ONE + "\nINT-1/gone"))
        .satisfiesExactly(
            own -> assertThat(own).contains(ONE), gone -> assertThat(gone).contains("INT-1/gone"));
  }

  @Test
  void aShardWithNothingToRunPasses() {
    assertThat(run.under("portable").shardWith("TUP-4").problems(null)).isEmpty();
  }

  @Test
  void aBaselineJudgesOnlyItsOwnEdition() {
    run.with(NEWER, FAILED).with("WEAK-2", UNSUPPORTED).strict();
    for (String first : List.of("", header("it", "documented", 1))) {
      Results results = run.judged(first);
      assertThat(results.gate().problems()).isEmpty();
      assertThat(results.gate().notices()).singleElement().asString().contains("for edition 1");
      assertThat(results.conformant()).isFalse();
    }
    assertThat(run.problems(header("it", "documented", 2))).anyMatch(it -> it.startsWith(NEWER));
    assertThat(run.problems(null)).contains(NEWER + " failed");
  }

  @Test
  void aRulesLineIsStaleThoughANewerScenarioOfThatRuleFails() {
    run.with("RUN-3/frozen-at-exit", FAILED);
    assertThat(run.problems("RUN-3 failed")).singleElement().asString().contains("now passes");
  }

  @Test
  void aStrictRunAsksOfAnAdapterOnlyItsOwnEdition() {
    assertThat(run.with(NEWER, UNSUPPORTED).strict().problems(null)).hasSize(1);
    assertThat(run.ofAnAdapterOfEdition1().problems(null)).isEmpty();
    assertThat(run.with(ONE, UNSUPPORTED).problems(null)).hasSize(1);
  }

  private StagedRun withTwoHolders() throws IOException {
    return run.withHolders("mine.py", "def a(x):\n    return [x]\ndef b(x):\n    return {1: x}");
  }

  @Test
  void aStrictRunNeedsAUsersHoldersAndNotEveryModuleOfTheCatalogue() throws IOException {
    assertThat(withTwoHolders().with(HOLDER, UNSUPPORTED).strict().problems(null)).isEmpty();
    assertThat(run.with("HOLD-2/mine.a", UNSUPPORTED).problems(null)).hasSize(1);
  }

  @Test
  void aUsersHolderIsJudgedByABaselineOfAnyEdition() throws IOException {
    assertThat(withTwoHolders().with("HOLD-2/mine.a", FAILED).problems("")).hasSize(1);
  }

  @Test
  void aHoldersFileOfWhichNothingWasTriedFailsWhateverTheBaselineSays() throws IOException {
    assertThat(withTwoHolders().with("mine.a", UNSUPPORTED).problems(null)).isEmpty();
    assertThat(run.with("mine.b", UNSUPPORTED).problems("mine unsupported"))
        .singleElement()
        .asString()
        .contains("no holder of", "mine.py");
    assertThat(run.shardWith(ONE, "HOLD-1/mine.a", "HOLD-2/mine.b").problems(null)).hasSize(1);
    assertThat(run.shardWith(ONE, "mine.a").problems(null)).isEmpty();
  }

  @Test
  void aChangedProfileFailsAndSaysHowToAcceptIt() {
    run.named("cpython").under("cpython-3.15");

    assertThat(run.problems(header("cpython", "cpython-3.15", 2))).isEmpty();
    assertThat(run.problems(header("cpython", "cpython-3.14", 2)))
        .singleElement()
        .asString()
        .contains("cpython-3.14", "cpython-3.15", "--update-baseline");
    assertThat(run.named("fork").under("portable").problems(header("cpython", "cpython-3.14", 2)))
        .singleElement()
        .asString()
        .contains("implementation line to fork");
  }

  @Test
  void theReferenceDoesNotPassForAnImplementationThatWasLeftOutOfTheCommand() {
    String mine = header("mine", "documented", Specification.EDITION);

    assertThat(run.named("renamed").judged(mine).gate().notices())
        .singleElement()
        .asString()
        .contains("made for mine");
    assertThat(run.named("reference").problems(mine)).singleElement().asString().contains("--exec");
  }

  @Test
  void aFormat1BaselineNoneOfWhoseScenariosAppliesFails() {
    run.under("portable");

    assertThat(run.problems("RUN-3 unsupported\n" + ONE))
        .singleElement()
        .asString()
        .contains("none of the scenarios");
    assertThat(run.with("SGL-1", FAILED).problems(ONE + "\nSGL-1")).isEmpty();
  }

  @Test
  void whatTheAgentNowObservesOutdatesAFormat1LineWithoutFailing() {
    String lines = "RUN-3\n" + ONE + " unsupported\n" + OTHER + " unsupported";
    run.with(OTHER, FAILED);

    assertThat(run.problems(lines)).hasSize(4);
    Results results = run.ofAnInterpreter().judged(lines);
    assertThat(results.gate().problems()).isEmpty();
    assertThat(results.gate().notices())
        .filteredOn(each -> each.contains("now observes more"))
        .hasSize(3);
    assertThat(run.problems(header("it", "documented", 1) + lines)).hasSize(4);
  }

  @Test
  void thatExcusesNeitherAMendedFailureNorARegressionUnderARulesLine() {
    run.ofAnInterpreter().with(ONE, UNSUPPORTED).with("TUP-4/one-tuple-more/size-3", FAILED);

    assertThat(run.problems("TUP-4 unsupported\n" + OTHER + " failed\nINT-2")).hasSize(3);
  }

  @Test
  void aScenarioThatACorrectedProfileTookInDoesNotFailAFormat1Baseline() {
    run.under("cpython-3.12").with("RUN-2/immortal", FAILED);

    assertThat(run.problems("")).isEmpty();
    assertThat(run.judged("").gate().notices()).anyMatch(each -> each.contains("RUN-2/immortal"));
    assertThat(run.problems(header("it", "cpython-3.12", 1))).hasSize(1);
    assertThat(run.problems(null)).hasSize(1);
  }

  @Test
  void aKnownFaultStaysFailedAndFailsOnlyAStrictRun() throws IOException {
    run.under(profile("known = " + ONE + ", " + OTHER + " because upstream has it"))
        .with(ONE, FAILED);

    Results results = run.judged("");
    assertThat(results.gate().problems()).isEmpty();
    assertThat(results.knownFailures()).isEqualTo(results.count(FAILED)).isEqualTo(1);
    assertThat(run.update("").added()).isEmpty();
    assertThat(run.strict().problems(null)).singleElement().asString().contains("known fault");
  }

  @Test
  void theTupleListBugOfCpython311StillFailsARunWithNoBaseline() {
    assertThat(run.under("cpython-3.11").with("TUP-5/every-size", FAILED).problems(null))
        .containsExactly("TUP-5/every-size failed");
  }

  @Test
  void aKnownFaultExcusesNoCrash() throws IOException {
    assertThat(run.under(profile("known = TUP-4 because so")).with(ONE, ERROR).problems(null))
        .hasSize(1);
  }

  @Test
  void onlyAWholeBundledProfileWithAPassedGateIsConformant() throws IOException {
    assertThat(run.judged(null).conformant()).isTrue();
    assertThat(run.judged("INT-1").conformant()).isFalse();
    assertThat(new StagedRun().shardWith("TUP-4").judged(null).conformant()).isFalse();
    Results own =
        run.under(profile("extends = portable\nnot applicable = SGL-1/distinct, TUP-4 because so"))
            .judged(null);
    assertThat(own.conformant()).isFalse();
    assertThat(own.context().extended()).isEqualTo("portable");
    assertThat(own.context().leftOut()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 | # profile: p;# edition: 2 | reads formats 1 and 2
          2 | # edition: 2              | needs "# profile: NAME"
          2 | # profile: p;# edition: x | needs "# profile: NAME" and "# edition: NUMBER"
          2 | # profile: p;# edition: 99 | use a newer kit
          """)
  void aHeaderThatCannotBeUsedGetsItsLine(int format, String fields, String cause) {
    assertThatThrownBy(
            () ->
                StagedRun.baseline(
                    "# pymem-tck baseline, format " + format + "\n" + fields.replace(';', '\n')))
        .hasMessageContainingAll("known:1: ", cause);
  }

  @Test
  void anImplementationThatStopsRunningPythonFailsItsBaseline() {
    String recorded = run.update("").whole().text();
    String older = header("it", "documented", 2);

    assertThat(run.withoutPython().problems(recorded))
        .singleElement()
        .asString()
        .contains("a capability was lost", "evaluate");
    assertThat(run.problems(older + HOLDER + " unsupported")).hasSize(1);
    assertThat(run.problems(older)).isEmpty();
    assertThat(run.problems(run.update(recorded).whole().text())).isEmpty();
    assertThat(run.only("TUP-4").problems(recorded)).isEmpty();
  }
}
