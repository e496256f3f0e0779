package org.pymemtck.assurance;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;

/** {@code run --tests}, through the real agent and pytest, on the example extension. */
class OwnTestsTest {
  private static final Path EXAMPLE = Checkout.ROOT.resolve("examples/c-extension");
  private static final Path KINDS = Checkout.ROOT.resolve("src/assurance/src/test/python/suite");

  @TempDir Path folder;

  private void build(String... flags) throws IOException {
    Checkout.program("cc");
    ProcessBuilder build = Outcome.command(EXAMPLE.resolve("build"), Checkout.pythonWithPytest());
    build.command().addAll(List.of(flags));
    Outcome.of(build.directory(folder.toFile())).expect(0);
    Files.copy(EXAMPLE.resolve("test_example.py"), folder.resolve("test_example.py"));
  }

  private Outcome run(String tests, Object... more) {
    List<Object> words = new ArrayList<>(List.of(more));
    words.addAll(
        List.of("--python", Checkout.pythonWithPytest(), "--tests", folder.resolve(tests)));
    words.addAll(List.of("--timeout", "120", "--jobs", "1"));
    return Outcome.run(folder.resolve("out"), words.toArray());
  }

  /** The status and message of each scenario that neither passed nor was not applicable. */
  private Map<String, String> troubles() {
    return results().stream()
        .filter(each -> each.status().isFailure() || each.status() == Status.UNSUPPORTED)
        .collect(toMap(ScenarioResult::id, each -> each.status() + " " + each.message()));
  }

  private List<ScenarioResult> results() {
    return Outcome.resultsIn(folder.resolve("out")).scenarios();
  }

  private static void assertTroubles(Map<String, String> found, Map<String, String> expected) {
    assertThat(found).containsOnlyKeys(expected.keySet());
    expected.forEach(
        (id, words) -> assertThat(found.get(id)).as(id).contains(words.split(" … ", -1)));
  }

  @Test
  void eachMistakeOfTheExampleIsFoundOnceWithItsPlace() throws IOException {
    build("-DBROKEN");
    Path baseline = folder.resolve("tck.baseline");

    run("test_example.py", "--thorough")
        .expect(1, "shown by test_example.test_utf8_size/tea-3, test_example.test_utf8_size/th");

    Map<String, String> found = troubles();
    assertThat(found.keySet().removeIf(id -> id.contains("test_utf8_size/th"))).isTrue();
    assertTroubles(
        found,
        Map.of(
            "HOLD-3/test_example.test_twice",
            "FAILED a reference to an existing str leaks: 1 a run, in words.twice … 'tick tock'",
            "HOLD-3/test_example.test_utf8_size/tea-3",
            "FAILED a new bytes leaks: 1 a run … in utf8_size (words.c: … test_example.py:14",
            "HOLD-3/test_example.test_first_word",
            "FAILED a new list leaks … in first_word … words.first_word(\" \")",
            "HOLD-3/test_example.test_clingy",
            "FAILED a reference to the type boxes.Clingy leaks: 1 a run",
            "HOLD-7/test_example.test_snake_case",
            "FAILED a block from malloc leaks: 1 a run, of 10 bytes, in snake_case",
            "MEM-1/test_example.test_underline",
            "ERROR the interpreter was killed by SIGSEGV when an allocation fails, in underline",
            "MEM-1/test_example.test_distinct_bytes",
            "FAILED a failed allocation loses its MemoryError, in distinct_bytes",
            "MEM-2/test_example.test_both_cases",
            "FAILED a new str leaks when an allocation fails … in both_cases"));

    String rule = "test_example.test_utf8_size";
    run("test_example.py", "--rule", rule, "--baseline", baseline, "--update-baseline").expect(0);
    run("test_example.py", "--rule", rule, "--baseline", baseline).expect(0);
    assertThat(results()).hasSize(4).filteredOn(ScenarioResult::known).hasSize(2);
  }

  @Test
  void theSoundExamplePassesAndOnlyItsTestsAreRun() throws IOException {
    build();

    run("test_example.py", "--thorough").expect(0);

    assertThat(troubles()).isEmpty();
    assertThat(results()).hasSize(40).allMatch(ScenarioResult::isOfATest);
  }

  @Test
  void testsOfEveryKindGetTheStatusThatTheyDeserve() throws IOException {
    build();
    Files.delete(folder.resolve("test_example.py"));
    try (Stream<Path> files = Files.list(KINDS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, folder.resolve(file.getFileName().toString()));
      }
    }

    run(".").expect(1, "NOT TRIED, since the test fails: kinds_untried.test_fails");

    Map<String, String> found = troubles();
    assertThat(found.keySet()).noneMatch(id -> id.contains("kinds_steady"));
    found.keySet().removeIf(id -> id.startsWith("HOLD-7"));
    assertTroubles(
        found,
        Map.ofEntries(
            Map.entry(
                "HOLD-3/kinds_absent.all", "UNSUPPORTED the test is skipped … no_such_module"),
            Map.entry("HOLD-3/kinds_untried.test_fails", "UNSUPPORTED the test fails: Assertion"),
            Map.entry("HOLD-3/kinds_untried.test_skipped", "is skipped: not today"),
            Map.entry("HOLD-3/kinds_untried.test_expected_to_fail", "expected to fail: not yet"),
            Map.entry("HOLD-3/kinds_untried.test_passes_once", "cannot be repeated: run 2"),
            Map.entry("HOLD-3/kinds_untried.test_hoards", "UNSUPPORTED … kinds_untried.kept"),
            Map.entry("HOLD-3/kinds_faulty.test_crashes", "ERROR … SIGSEGV … string_at(1)"),
            Map.entry(
                "HOLD-3/kinds_faulty.test_leaks_once_in_seven_runs", "FAILED a new bytearray"),
            Map.entry("HOLD-3/kinds_faulty.test_leaks_a_cycle", "FAILED a new list leaks"),
            Map.entry("HOLD-3/kinds_faulty.test_drops_a_reference", "FAILED … does not own it"),
            Map.entry(
                "HOLD-3/kinds_faulty.test_leaks_a_reference_to_a_fixture",
                "FAILED a reference to an existing dict leaks")));
    assertThat(folder.resolve("torn-down")).exists();
    assertThat(folder.resolve("must-not-be-written.xml")).doesNotExist();
  }

  @Test
  void aSuiteThatShowsNothingIsNotGreen() throws IOException {
    Files.writeString(folder.resolve("test_none.py"), "");
    Files.writeString(folder.resolve("test_broken.py"), "import no_such_module\n");
    Files.writeString(folder.resolve("test_red.py"), "def test_red():\n    assert False\n");

    run("test_missing.py").expect(2, "there is no file or folder");
    run("test_none.py").expect(2, "pytest finds no test");
    run("test_broken.py").expect(2, "test_broken.py: ModuleNotFoundError");
    run("test_red.py").expect(1, "no test could be tried: the test fails");
  }
}
