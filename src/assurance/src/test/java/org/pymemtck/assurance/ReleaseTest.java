package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pymemtck.kit.results.ResultsJson;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;

/** What users made with the first release still works, as it is. */
class ReleaseTest {
  private static final Path KEPT =
      Checkout.ROOT.resolve("src/assurance/src/test/resources/release");
  private static final Path BASELINE = KEPT.resolve("cpython-3.14.baseline");

  @TempDir Path out;

  private Outcome againstTheBaseline(String python, String selection) {
    return Outcome.run(out, "--python", Checkout.python(python), "--baseline", BASELINE, selection);
  }

  @Test
  void edition1IsTheReleasedScenariosAndCpythonPassesItsBaseline() {
    againstTheBaseline("cpython-3.14", "--edition=1").expect(0);
    assertThat(Outcome.resultsIn(out).scenarios())
        .extracting(ScenarioResult::id)
        .containsExactlyInAnyOrderElementsOf(
            Checkout.read("src/assurance/src/test/resources/scenario-ids.txt").lines().toList());
  }

  @Test
  void aFailureOfEdition2IsShownApartAndDoesNotFailThatBaseline() throws IOException {
    Path profile = out.resolve("my.profile");
    Files.writeString(profile, "extends = cpython-3.14\nfrozen objects at finalisation = freed");
    Outcome.run(
            out,
            "--python",
            Checkout.python("cpython-3.14"),
            "--profile",
            profile,
            "--baseline",
            BASELINE,
            "--rule=SGL-2,RUN-3/frozen-at-exit")
        .expect(0, "NEW, FAILED RUN-3: frozen-at-exit", "is for edition 1", "--update-baseline");
  }

  @Test
  void pypyDoesNotPassCpythonsBaseline() {
    assertThat(againstTheBaseline("pypy", "--rule=SGL-1").expect(1, "made for another").printed())
        .doesNotContain("conformant", "To bring the baseline up to date");
  }

  @Test
  void aProfileAndAUsersFeaturePass() {
    Outcome.run(
            out,
            "--impl=reference:cpython-3.14",
            "--profile",
            KEPT.resolve("measured.profile"),
            "--features",
            KEPT.resolve("mine.feature"),
            "--rule=MINE-1,MINE-2,CUSTOM,GC-7/no-fourth")
        .expect(0, "7 passed, 1 not applicable.");
  }

  @Test
  void aCompiledAdapterPassesItsBaseline() {
    Outcome.run(
            out,
            "--classpath",
            KEPT.resolve("adapter.jar"),
            "--baseline",
            KEPT.resolve("adapter.baseline"))
        .expect(0, "what to add next: ", "doctor --classpath");
    assertThat(Outcome.resultsIn(out).scenarios())
        .filteredOn(each -> each.edition() == 1 && each.status() == Status.PASSED)
        .hasSize(41);
  }

  @Test
  void resultsOpenWhole() throws IOException {
    Path file = KEPT.resolve("results.json");
    assertOpensWhole(file);
    Outcome.tck("compare", file, file).expect(0, "Nothing changed.");
    Outcome.tck("report", file, "--out", out).expect(0);
  }

  static void assertOpensWhole(Path file) throws IOException {
    ObjectMapper json = new ObjectMapper();
    assertHasAllOf(
        json.readTree(file.toFile()), json.readTree(ResultsJson.write(ResultsJson.read(file))), "");
  }

  private static void assertHasAllOf(JsonNode then, JsonNode now, String path) {
    if (then.isObject()) {
      then.forEachEntry((key, value) -> assertHasAllOf(value, now.path(key), path + "/" + key));
    } else if (then.isArray()) {
      assertThat(now.size()).as(path).isEqualTo(then.size());
      for (int index = 0; index < then.size(); index++) {
        assertHasAllOf(then.get(index), now.get(index), path + "/" + index);
      }
    } else {
      assertThat(now.toString()).as(path).isEqualTo(then.toString());
    }
  }
}
