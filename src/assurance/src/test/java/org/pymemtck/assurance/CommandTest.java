package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pymemtck.kit.Tck;
import org.pymemtck.kit.measure.Discovery;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.reference.Presets;
import org.pymemtck.reference.ReferenceImplementation;
import org.pymemtck.spi.Implementation;

class CommandTest {
  @TempDir Path out;

  @Test
  void theReferencePassesEveryRuleStrictly() {
    Outcome.run(out, "--strict").expect(0, "is conformant to profile documented.");

    assertThat(Outcome.rules(Outcome.resultsIn(out), Status.PASSED))
        .isEqualTo(ReferenceRules.ids());
    assertThat(Outcome.resultsIn(out).edition()).isEqualTo(Specification.EDITION);
  }

  @Test
  void aPassOfAnEarlierEditionSaysSo() {
    Outcome.run(out, "--edition=1").expect(0, "conformant to profile documented in edition 1.");
  }

  @Test
  void aNarrowedRunIsNeverCalledConformant() {
    assertThat(Outcome.run(out, "--tags", "@detail and @int-2").expect(0, "1 passed").printed())
        .doesNotContain("conformant");
  }

  @Test
  void aFailureSaysWhatWasExpectedWhatToTryAndHowToRerun() {
    Outcome.run(
            out,
            "--impl",
            "reference:cpython-3.14",
            "--profile",
            "documented",
            "--rule",
            "TUP-4/one-tuple-more")
        .expect(
            1,
            "FAILED TUP-4  A full list sends further tuples back to the allocator",
            "features/tuples/free-lists.feature:",
            "size = 3",
            "expected 8 tuples in the free list for size 3 (profile documented), found 9",
            "is 2000: try --profile cpython-3.14",
            "run --impl reference:cpython-3.14 --profile documented --rule"
                + " TUP-4/one-tuple-more/size-3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --python no-such-python      | cannot start no-such-python
          --profile documentd          | Did you mean "documented"?
          --rule TUP-99                | no scenario matches the rule "TUP-99"
          --tags @languag              | Did you mean "@language"?
          --impl reference:cpython-314 | Did you mean "reference:cpython-3.14"?
          --python a --exec b          | name one implementation
          --baseline missing           | there is no baseline missing
          --update-baseline            | needs --baseline
          --features missing           | cannot read features from missing
          --classpath missing.jar      | does not exist
          --timeout 0                  | --timeout takes
          """)
  void aRunThatCannotBeMadeSaysWhyAndLeavesNoOlderReport(String arguments, String cause) {
    Outcome.run(out, "--rule", "INT-2").expect(0);

    assertThat(Outcome.run(out, (Object[]) arguments.split(" ", -1)).expect(2, cause).printed())
        .hasLineCount(1);
    assertThat(out.resolve("results.json")).doesNotExist();
  }

  @Test
  void theCataloguesUnsupportedHoldersShareOneLine() {
    Outcome outcome =
        Outcome.run(
            out,
            "--python",
            Checkout.python("cpython-3.14"),
            "--strict",
            "--rule=SGL-2,containers.frozen_dict_value,containers.frozen_dict_key");
    assertThat(outcome.expect(0).printed().lines())
        .filteredOn(line -> line.startsWith("UNSUPPORTED"))
        .singleElement()
        .asString()
        .endsWith("holders: containers.frozen_dict_value, containers.frozen_dict_key");
  }

  @Test
  void theRerunCommandKeepsTimeoutAndShuffleAndIsInTheResults() {
    String arguments =
        "--impl reference:cpython-3.14 --timeout 30.0 --profile documented --shuffle 7 --rule SGL-3";
    Outcome outcome = Outcome.run(out, (Object[]) arguments.split(" ", -1)).expect(1);
    ScenarioResult failure = Outcome.resultsIn(out).scenarios().get(0);
    assertThat(failure.remarks().rerun()).contains(" run " + arguments + "/");
    assertThat(outcome.printed()).contains("rerun: " + failure.remarks().rerun());
  }

  @Test
  void shardsAreJoinedAndAMissingOneIsNamed() {
    Path whole = out.resolve("whole");
    Path parts = out.resolve("parts");
    Path site = out.resolve("site");
    Outcome.run(whole, "--rule", "SGL-1,TUP-4").expect(0);
    Outcome.run(parts.resolve("1"), "--rule", "SGL-1,TUP-4", "--shard", "1/2").expect(0);
    Outcome.tck("report", parts, "--out", site).expect(2, "missing shard 2/2");
    Outcome.tck("compare", whole, parts).expect(2, "missing shard 2/2");
    Outcome.run(parts.resolve("2"), "--rule", "SGL-1,TUP-4", "--shard", "2/2").expect(0);
    Outcome.tck("report", parts, "--out", site).expect(0, "The site of 1 run ");
    Outcome.tck("compare", whole, parts).expect(0, "Nothing changed.");
  }

  @Test
  void compareExits1OnlyWhenSomethingGotWorse() {
    Path sound = out.resolve("sound");
    Path broken = out.resolve("broken");
    Outcome.run(sound, "--rule", "SGL-3").expect(0);
    Outcome.run(broken, "--rule", "SGL-3", "--impl=reference:cpython-3.14", "--profile=documented")
        .expect(1);
    Outcome.tck("compare", sound, broken).expect(1, "Broke (1)", "SGL-3/");
    Outcome.tck("compare", "--markdown", broken, sound).expect(0, "### Mended (1)");
  }

  @Test
  void compareNamesWhatDiffersBetweenTwoCpythonsAndNothingElse() {
    for (String python : List.of("cpython-3.14", "cpython-3.15")) {
      Outcome.run(
              out.resolve(python),
              "--python",
              Checkout.python(python),
              "--edition=1",
              "--rule=INT-1,TUP-10,TUP-4,DICT-1")
          .expect(0);
    }
    Outcome compared =
        Outcome.tck("compare", out.resolve("cpython-3.14"), out.resolve("cpython-3.15"))
            .expect(0, "largest cached integer: was 256, is 1024", "tuple untracking: was");
    assertThat(Checkout.matches(compared.printed(), "([A-Z]+-\\d+)"))
        .containsOnly("INT-1", "TUP-10");
  }

  @Test
  void aMisspeltFlagOrSubjectGetsTheNearest() {
    Outcome.run(out, "--stric").expect(2, "--strict");
    Outcome.tck("list", "rule").expect(2, "Did you mean \"rules\"?");
  }

  @Test
  void lists() {
    assertThat(Outcome.tck("list", "rules").expect(0, "TUP-4").printed())
        .hasLineCount(Specification.bundled().rules().size());
    Outcome.tck("list", "profiles").expect(0, "host-gc", "free-threaded");
    Outcome.tck("list", "implementations").expect(0, "reference:cpython-3.15");
  }

  @Test
  void outKeepsWhatTheKitDidNotWrite() throws IOException {
    Path notes = Files.writeString(out.resolve("notes.txt"), "mine");
    Outcome.run(out, "--rule", "INT-2").expect(0);
    Path summary = Files.writeString(out.resolve("summary.md"), "mine too");

    Outcome.run(out, "--rule", "INT-2").expect(2, "was not written by pymem-tck");
    assertThat(notes).hasContent("mine");
    assertThat(summary).hasContent("mine too");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Then "a" is trackd                              | Did you mean
          Then "b" is tracked                             | no object is held as "b"
          Then "a" has the tuple list dept references     | Did you mean "tuple list depth"?
          Then "a" is tracked, or the opposite where "tracking" is "left to host" | Did you mean "left to the host"?
          When "b" are the integers from 1 to 2, by parsing | Did you mean "parse"?
          """)
  void aBadStepGetsItsFileAndLine(String step, String cause) throws IOException {
    Path feature =
        Files.writeString(
            out.resolve("my.feature"),
            "Feature: Mine\nScenario: One\nGiven \"a\" is a new list\n"
                + step
                + "\nThen \"a\" is mortal");

    Outcome.run(out, "--features", feature, "--rule", "CUSTOM").expect(2, "my.feature:4: ", cause);
  }

  @Test
  void twoScenariosCannotShareAnId() throws IOException {
    Path feature =
        Files.writeString(
            out.resolve("my.feature"),
            "Feature: Mine\n" + "Scenario: One\nGiven \"a\" is None\n".repeat(2));

    Outcome.run(out, "--features", feature).expect(2, "my.feature:4: the id CUSTOM/one is taken");
  }

  @Test
  void discoverMeasuresWhatItIsNotTold() {
    Implementation odd =
        new ReferenceImplementation(
            Presets.DOCUMENTED
                .named("odd")
                .withLargestCachedInteger(300)
                .withTupleListDepth(133)
                .withYoungThreshold(41));

    assertThat(new Discovery(odd).profile())
        .contains(
            "extends = documented",
            "largest cached integer = 300 ",
            "tuple list depth = 133 ",
            "generation 0 threshold = 41 ");
  }

  @Test
  void theJunitEntryPointFailsWhatTheBaselineDoesNotExcuse() throws IOException {
    Tck tck =
        Tck.of(ReferenceImplementation.preset("cpython-3.14"))
            .profile("documented")
            .rules("SGL-3", "INT-2");

    assertThat(tck.run().gate().passed()).isFalse();
    assertThat(tck.baseline(Files.writeString(out.resolve("known"), "SGL-3")).run().gate().passed())
        .isTrue();
    DynamicTest whole =
        (DynamicTest)
            tck.baseline(Files.writeString(out.resolve("known"), "SGL-3\nINT-2"))
                .tests()
                .reduce((first, last) -> last)
                .orElseThrow();
    assertThatThrownBy(whole.getExecutable()::execute).hasMessageContaining("INT-2 now passes");
  }
}
