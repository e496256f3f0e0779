package org.pymemtck.assurance;

import static java.nio.file.attribute.PosixFilePermissions.fromString;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pymemtck.cli.Main;

/** Wrong runs that could pass for right ones, and updates that could lose a file. */
class FalseGreenTest {
  private static final Path CASES =
      Checkout.ROOT.resolve("src/assurance/src/test/resources/gate-cases");
  private static final int ONE_SCREEN = 55;

  @TempDir Path out;

  private static String python() {
    return Checkout.python("cpython-3.14");
  }

  private String report(String name) {
    return Checkout.read(out.resolve(name));
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(out.resolve(name), text);
  }

  private void everyReportIsRed() {
    assertThat(Outcome.resultsIn(out).gateFailed()).isTrue();
    assertThat(report("junit.xml")).containsAnyOf("<failure", "<error");
    assertThat(report("summary.md")).contains("The gate failed").doesNotContain("conformant");
    assertThat(report("badge.svg")).contains("gate failed").doesNotContain("conformant");
  }

  private void noReportIsLeft() {
    assertThat(Stream.of("results.json", "junit.xml", "summary.md", "badge.svg").map(out::resolve))
        .noneMatch(Files::exists);
  }

  @ParameterizedTest
  @CsvSource({
    "lower-case-keyword, 4, would be taken for a description",
    "unreached-step, 5, no step reads",
    "no-check, 3, cannot fail",
    "no-objects, 5, no object",
    "ticket-tag, 4, would take the place of @MINE-1"
  })
  void aFeatureThatCannotFailIsRefusedBeforeAnythingRuns(String name, int line, String cause) {
    Outcome.run(out, "--python", "no-such-python", "--features", CASES.resolve(name + ".feature"))
        .expect(2, name + ".feature:" + line + ": ", cause);
  }

  @Test
  void aUsersProfileIsNeverConformantAndSaysWhatItLeavesOut() {
    Outcome outcome =
        Outcome.run(out, "--edition=1", "--profile", CASES.resolve("almost-nothing.profile"))
            .expect(0, "It extends portable, and leaves out 51 scenarios");
    assertThat(outcome.printed() + report("summary.md") + report("badge.svg"))
        .doesNotContain("conformant");
  }

  @Test
  void aCrashAtShutdownFailsTheRun() {
    String dying = "sh '" + CASES.resolve("crash-at-exit") + "' " + python();
    Outcome.run(out, "--python", dying, "--rule=SGL-2").expect(1, "as it shut down", "SIGSEGV");
    everyReportIsRed();
  }

  @Test
  void anAdapterThatRefusesEverythingFailsOnOneScreenAndGivesNoCommandToCi() {
    String adapter = python() + " '" + CASES.resolve("refuses-everything.py") + "'";
    Outcome outcome = Outcome.run(out, "--exec", adapter, "--edition=1");
    assertThat(outcome.expect(1, "not a workflow command").printed().lines())
        .filteredOn(line -> !line.matches("\\d+ of \\d+ scenarios.*"))
        .hasSizeLessThanOrEqualTo(ONE_SCREEN)
        .noneMatch(line -> line.strip().startsWith("::"));
    everyReportIsRed();
  }

  @Test
  void aHoldersFileThatCouldNotBeTriedFailsAndIsNotWrittenIntoABaseline() throws IOException {
    Path mine =
        file(
            "mine.py",
            "import unittest\n\ndef boxed(x):\n    raise unittest.SkipTest('no absent here')\n");
    Path known = out.resolve("known");
    Outcome.run(
            out,
            "--python",
            python(),
            "--holders",
            mine,
            "--rule=mine,SGL-2",
            "--baseline",
            known,
            "--update-baseline")
        .expect(1, "no holder of " + mine + " could be tried", "no absent here");
    everyReportIsRed();
    assertThat(known).doesNotExist();
  }

  @Test
  void aStaleBaselineIsRedInEveryReport() throws IOException {
    Outcome.run(out, "--rule=INT-2", "--baseline", file("known", "INT-2")).expect(1, "now passes");
    everyReportIsRed();
  }

  @Test
  void whatOnlyAStrictRunRefusesIsRedInEveryReport() throws IOException {
    Path profile = file("my.profile", "known = SGL-3 because upstream has it");
    String[] arguments = {"--impl=reference:cpython-3.14", "--profile=" + profile};
    Outcome.run(out, arguments[0], arguments[1], "--rule=SGL-1,SGL-3")
        .expect(0, "KNOWN FAULT SGL-3", "1 failed (1 known failure)");
    assertThat(report("summary.md")).contains("known because upstream has it");
    Outcome.run(out, arguments[0], arguments[1], "--rule=SGL-1,SGL-3", "--strict").expect(1);
    everyReportIsRed();
  }

  @Test
  void aBadFlagLeavesNoReport() {
    Outcome.run(out, "--rule=INT-2").expect(0);
    Outcome.run(out, "--no-such-flag").expect(2);
    noReportIsLeft();
  }

  @ParameterizedTest
  @ValueSource(strings = {"discover", "list rules", "run --rule=INT-2 --out"})
  void outputThatCannotBeWrittenIsAnError(String command) throws IOException {
    Writer full = Writer.nullWriter();
    full.close();
    StringWriter printed = new StringWriter();
    String[] arguments = command.split(" ", -1);
    arguments[arguments.length - 1] += command.endsWith("--out") ? "=" + out : "";
    assertThat(Main.execute(new PrintWriter(full), new PrintWriter(printed), arguments))
        .isEqualTo(2);
    assertThat(printed.toString()).contains("cannot write to standard output");
    noReportIsLeft();
  }

  private Outcome update(Path baseline, String... more) {
    return Outcome.run(
        out,
        Stream.concat(Stream.of("--update-baseline", "--baseline", baseline), Stream.of(more))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          requests;numpy                | rw-r--r-- | is no baseline
          requests==2.32.0              | rw-r--r-- | known:1: expected a rule or scenario id
          INT-2 failed                  | r--r--r-- | is read-only
          RUN-3/twice unsupported;INT-2 | rw-r--r-- | another implementation
          """)
  void anUpdateLeavesAloneWhatIsNotItsOwn(String lines, String permissions, String cause)
      throws IOException {
    String text = lines.replace(';', '\n');
    Path known = Files.setPosixFilePermissions(file("known", text), fromString(permissions));
    update(known, "--rule=INT-2,RUN-3").expect(2, cause);
    assertThat(known).hasContent(text);
  }

  @Test
  void anUpdateWritesNothingWhereNothingPassed() throws IOException {
    Path known = file("known", "INT-2 failed");
    update(known, "--impl=reference:cpython-3.14", "--profile=documented", "--rule=SGL-3")
        .expect(1, "was not written");
    assertThat(known).hasContent("INT-2 failed");
  }

  @Test
  void anUpdateSaysWhatItAddedDroppedAndKept() throws IOException {
    Path known = file("known", "INT-2 failed\nMINE-1/a failed");
    update(known, "--impl=reference:cpython-3.14", "--profile=documented", "--rule=SGL-3,INT-2")
        .expect(0, "added SGL-3/", "dropped INT-2 failed", "kept, though");
    assertThat(known).content().contains("format 2", "# profile: documented", "MINE-1/a failed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | --rule=tup-4,INT-1
          2 | --rule=TUP-5,INT-1
          2 | --rule=TUP-4,INT-1 --thorough
          2 | --rule=TUP-4,INT-1 --edition=1
          2 | --rule=TUP-4,INT-1 --tags=@detail
          2 | --rule=TUP-4,INT-1 --features=FEATURE
          """)
  void shardsAreJoinedOnlyIfTheyHadTheSameOptionsAndFiles(int exit, String options)
      throws IOException {
    Path feature = file("own.feature", Checkout.blocks("docs/steps.md", "gherkin").get(0));
    Path shards = out.resolve("shards");
    Outcome.run(shards.resolve("1"), "--shard=1/2", "--rule=INT-1", "--rule=TUP-4").expect(0);
    Stream<String> second =
        Stream.of(("--shard=2/2 " + options).split(" ", -1))
            .map(word -> word.replace("FEATURE", feature.toString()));
    Outcome.run(shards.resolve("2"), second.toArray()).expect(0);

    Outcome.tck("report", shards, "--out", out.resolve("site"))
        .expect(exit, exit == 0 ? "The site of 1 run" : "the same profile, options");
  }

  @Test
  void anotherValueOfALimitIsANewFailure() throws IOException {
    Path known = out.resolve("known");
    String rules = "--rule=TUP-4/one-tuple-more,SGL-1";
    Path profile = file("my.profile", "tuple list depth = 3000");
    update(known, rules, "--profile=" + profile).expect(0, "known failure");

    Outcome.run(
            out, rules, "--profile", profile, "--baseline", known, "--impl=reference:cpython-3.14")
        .expect(1, "with a symptom that");
  }
}
