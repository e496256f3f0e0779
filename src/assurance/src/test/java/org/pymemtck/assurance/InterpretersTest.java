package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pymemtck.kit.results.Status;

/** The kit against real Pythons. */
class InterpretersTest {
  private static final String WITHOUT_SOURCE = "not @python and not @catalogue";

  @TempDir Path out;

  private Outcome run(String interpreter, Object... arguments) {
    return Outcome.run(
        out,
        Stream.concat(Stream.of("--python", Checkout.python(interpreter)), Stream.of(arguments))
            .toArray());
  }

  private static Path baselineOf(String interpreter) {
    return Checkout.ROOT.resolve("reports/baselines/" + interpreter + ".baseline");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cpython-3.12", "cpython-3.13", "cpython-3.15"})
  void eachCurrentCpythonPassesUnderItsOwnProfileAlone(String interpreter) {
    run(interpreter).expect(0, "under profile " + interpreter + ",");
  }

  /** ThoroughSampleTest runs its catalogue. */
  @Test
  void soDoesCpython314() {
    run("cpython-3.14", "--tags", "not @catalogue").expect(0, "under profile cpython-3.14,");
  }

  @Test
  void theFreeThreadedBuildPassesUnderItsOwnProfileAlone() {
    run("cpython-3.14t", "--tags", "not @catalogue").expect(0, "under profile cpython-3.14t,");
    // Its collections are slow, so the whole catalogue takes a minute.
    run("cpython-3.14t", "--tags", "@catalogue", "--shard", "1/10").expect(0);
  }

  @ParameterizedTest
  @CsvSource({
    "cpython-3.8,cpython-3.11",
    "cpython-3.9.0,cpython-3.11",
    "cpython-3.10,cpython-3.11",
    "cpython-3.11,cpython-3.11",
    "cpython-3.14.0,cpython-3.14-incremental",
    "pypy,portable",
    "micropython,portable"
  })
  void eachOtherGetsItsProfileAndMeetsItsPublishedBaseline(String interpreter, String profile) {
    run(interpreter, "--tags", "not @catalogue", "--baseline", baselineOf(interpreter))
        .expect(0, "under profile " + profile + ",");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cpython-3.12", "cpython-3.14", "cpython-3.14t"})
  void exactCountsDoNotDependOnTheOrderOfScenarios(String interpreter) {
    run(interpreter, "--tags", WITHOUT_SOURCE, "--shuffle", 7).expect(0);
  }

  @ParameterizedTest
  @CsvSource({
    "cpython-3.12,cpython-3.11,RUN-2",
    "cpython-3.12,cpython-3.13,GC-7",
    "cpython-3.13,cpython-3.12,GC-7",
    "cpython-3.13,cpython-3.14,TUP-10",
    "cpython-3.14,cpython-3.13,TUP-10",
    "cpython-3.14,cpython-3.15,INT-1",
    "cpython-3.15,cpython-3.14,INT-1"
  })
  void eachFailsItsNeighboursProfile(String interpreter, String profile, String rule) {
    run(interpreter, "--profile", profile, "--rule", rule).expect(1, "FAILED " + rule);
  }

  @ParameterizedTest
  @CsvSource({"0,cpython-3.10,INT-4", "1,cpython-3.9.0,GC-20", "2,cpython-3.11,TUP-5"})
  void aReleasedBugIsFoundAndPlainPythonConfirmsIt(int block, String interpreter, String rule)
      throws IOException {
    String script = Checkout.blocks("docs/bugs.md", "python").get(block);

    run(interpreter, "--rule", rule).expect(1, "FAILED " + rule);
    expectAFaultThat314Lacks(interpreter, script);
  }

  private static void expectAFaultThat314Lacks(String interpreter, String script)
      throws IOException {
    Outcome.of(Outcome.command(Checkout.python(interpreter), "-c", script)).expect(0, "True");
    Outcome.of(Outcome.command(Checkout.python("cpython-3.14"), "-c", script)).expect(0, "False");
  }

  /** The kit writes no script for a scenario that has steps outside Python. */
  @Test
  void plainPythonConfirmsThatAHalfMadeClosureLeaks() throws IOException {
    Path script = Checkout.ROOT.resolve("src/assurance/src/test/python/half_made_closure.py");

    run("cpython-3.12", "--rule", "MEM-2/half-made/container-closure").expect(1, "KNOWN FAULT");
    expectAFaultThat314Lacks("cpython-3.12", Checkout.read(script));
  }

  /** PyPy frees the object once the operation has no more use for it, which is no fault. */
  @ParameterizedTest
  @CsvSource({"cpython-3.11,1", "cpython-3.12,1", "cpython-3.14,0", "pypy,0"})
  void anOperandThatIsFreedTooSoonFailsWithoutACrash(String interpreter, int failures) {
    run(interpreter, "--thorough", "--rule", "WEAK-1/dropped-in-use").expect(0);

    assertThat(Outcome.resultsIn(out).count(Status.FAILED)).isEqualTo(failures);
    assertThat(Outcome.resultsIn(out).count(Status.PASSED)).isEqualTo(7 - failures);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pypy", "micropython"})
  void anotherPythonRunsACpythonProfileToTheEnd(String interpreter) {
    run(interpreter, "--profile", "cpython-3.14", "--tags", WITHOUT_SOURCE)
        .expect(1, "FAILED INT-1");

    assertThat(Outcome.resultsIn(out).count(Status.ERROR)).isZero();
  }

  private Outcome documented(Object... arguments) {
    return run(
        "cpython-3.14",
        Stream.concat(
                Stream.of("--profile", "documented", "--rule", "INT-1,SGL-3,TUP-4,DICT-1,GC-7"),
                Stream.of(arguments))
            .toArray());
  }

  @Test
  void aBaselineGatesCpythonUnderTheDocumentedProfile() throws IOException {
    Path file = out.resolve("known failures");
    documented().expect(1, "expected 8 tuples", "found 2000");
    assertThat(Outcome.rules(Outcome.resultsIn(out), Status.FAILED))
        .contains("TUP-4", "GC-7", "SGL-3")
        .doesNotContain("INT-1", "DICT-1");
    Outcome updated =
        documented("--baseline", file, "--update-baseline").expect(0, "known failures");
    assertThat(updated.printed()).doesNotContain("FAILED");

    Files.writeString(
        file, Files.readString(file).replaceAll("SGL-3/one-object failed.*\n", "") + "INT-1\n");

    documented("--baseline", file).expect(1, "add \"SGL-3/one-object failed\"", "INT-1 now passes");
  }

  @Test
  void aDiscoveredProfileFitsItsInterpreter() throws IOException {
    String printed =
        Outcome.tck("discover", "--python", Checkout.python("cpython-3.15"))
            .expect(0, "extends = cpython-3.15")
            .printed();

    assertThat(Checkout.matches(printed, "(?m)(?:integer|tuple|depth|threshold) = (\\S+)$"))
        .containsExactly("-5", "1024", "20", "2000", "80", "80", "2000", "10", "10");
    run(
            "cpython-3.15",
            "--tags",
            WITHOUT_SOURCE,
            "--profile",
            Files.writeString(
                out.resolve("found.profile"), printed.replaceFirst("(?m)^The nearest.*", "")))
        .expect(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cpython-3.13", "cpython-3.14", "cpython-3.14t", "cpython-3.15"})
  void diffFindsNoDifference(String interpreter) {
    Outcome.tck("diff", "--python", Checkout.python(interpreter), "--programs", 500, "--out", out)
        .expect(0, "No difference in 500 programs");
  }

  @Test
  void diffFindsTheBugOfSize20AndWritesAFeatureThatShowsIt() {
    String printed =
        Outcome.tck("diff", "--python", Checkout.python("cpython-3.11"), "--out", out)
            .expect(1, "of 20 items")
            .printed();
    Path feature =
        out.resolve("seed-" + Checkout.matches(printed, "with seed (\\d+)").get(0) + ".feature");

    assertThat(Integer.parseInt(Checkout.matches(printed, "shrunk to (\\d+)").get(0)))
        .isLessThanOrEqualTo(6);
    run("cpython-3.11", "--features", feature, "--rule", "DIFF-1").expect(1, "FAILED DIFF-1");
    run("cpython-3.12", "--features", feature, "--rule", "DIFF-1").expect(0, "1 passed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT-3/outside", "STR-2/no-allocation", "TUP-1/one-block"})
  void theAgentsStartUpDoesNotShowInTheFirstScenariosBlocks(String scenario) {
    run("cpython-3.14", "--rule", scenario).expect(0, "1 passed");
  }

  @Test
  void aTraceFunctionOfOneScenarioDoesNotShowInTheNextOnesBlocks() {
    String scenarios = "IMM-4/no-blocks-left/objects-traced-functions,TUP-1/one-block";

    run("cpython-3.14", "--thorough", "--jobs", 1, "--rule", scenarios).expect(0, "2 passed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"GC-8/scalars", "GC-8/threshold-zero"})
  void theAgentStaysOutOfAYoungCountThatOldObjectsDoNotLower(String scenario) {
    Path standIn = Checkout.ROOT.resolve("src/remote/src/test/python/counts_by_membership.py");
    String python = "'" + Checkout.python("cpython-3.12") + "' '" + standIn + "'";

    Outcome.run(out, "--python", python, "--profile", "cpython-3.12", "--rule", scenario)
        .expect(0, "Checking membership", "1 passed");
  }

  @Test
  void withoutACompilerStackReferencesSayWhatToInstall() {
    String python =
        "env CC=no-such-cc 'XDG_CACHE_HOME=" + out + "' '" + Checkout.python("cpython-3.14") + "'";

    Outcome.run(out, "--python", python, "--rule", "REF-3,INT-2")
        .expect(
            0,
            "UNSUPPORTED REF-3: needs refFromObject(how=new): there is no no-such-cc: install gcc");
  }

  @Test
  void theAgentsScannerSurvivesFuzzing() throws IOException {
    ProcessBuilder fuzzer =
        Outcome.command(
            Checkout.python("cpython-3.14"),
            "-B",
            Checkout.ROOT.resolve("src/remote/src/test/python/fuzz_scanner.py"));
    fuzzer
        .environment()
        .put("PYTHONPATH", Checkout.ROOT.resolve("src/remote/src/main/python").toString());

    Outcome.of(fuzzer).expect(0, "refused");
  }

  @Test
  void theGoExampleMeetsItsBaseline() throws IOException {
    Path example = Checkout.ROOT.resolve("examples/go-runtime");
    Outcome.of(
            Outcome.command(
                    Checkout.program("go"),
                    "build",
                    "-buildvcs=false",
                    "-o",
                    out.resolve("runtime"))
                .directory(example.toFile()))
        .expect(0);

    Outcome.run(
            out,
            "--exec",
            out.resolve("runtime"),
            "--profile",
            "host-gc",
            "--baseline",
            example.resolve("tck.baseline"))
        .expect(0);
    // It lacks the operations of edition 2, so these are the rules of edition 1 under its profile.
    assertThat(Outcome.rules(Outcome.resultsIn(out), Status.PASSED))
        .contains("INT-1", "STR-1", "SGL-1", "SGL-2", "SGL-3", "TUP-2", "DICT-11")
        .contains("GC-2", "GC-11", "GC-15", "GC-20", "GC-23");
  }
}
