package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;

/** What becomes of a scenario whose Python raises an exception, or fails its check. */
class PythonInFeaturesTest {
  private static final Path FEATURES =
      Checkout.ROOT.resolve("src/assurance/src/test/resources/python");

  @TempDir Path out;

  private List<ScenarioResult> run(String python, String feature, String rules) {
    Outcome.run(
        out,
        "--python",
        Checkout.python(python),
        "--features",
        FEATURES.resolve(feature),
        "--rule",
        rules,
        "--timeout",
        60);
    return Outcome.resultsIn(out).scenarios();
  }

  private static void assertAll(List<ScenarioResult> results, Status status) {
    assertThat(results)
        .isNotEmpty()
        .allSatisfy(each -> assertThat(each.status()).as(each.name()).isEqualTo(status));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cpython-3.8", "cpython-3.14"})
  void aSlipIsAnError(String python) {
    assertAll(run(python, "slips.feature", "SLIP-1,SLIP-2"), Status.ERROR);
  }

  @Test
  void aScriptIsOfferedOnlyIfItEndsAsItsScenarioDid() throws IOException {
    List<ScenarioResult> results = run("cpython-3.14", "scripts.feature", "SCRIPT-1");
    Path tuple = out.resolve("repro/SCRIPT-1-tuple.py");

    Outcome.of(Outcome.command(Checkout.python("cpython-3.14"), tuple))
        .expect(1, "AssertionError: expected len(kept), kept == [] to be (0, True)");
    assertThat(Checkout.read(tuple).lines()).hasSizeLessThan(40);
    assertThat(results.get(1).script()).contains("os.abort()");
    assertThat(results.get(2).status()).isEqualTo(Status.FAILED);
    assertThat(results.get(2).script()).isEmpty();
  }

  @Test
  void aGapIsUnsupportedOnlyInThePythonThatHasIt() {
    assertAll(run("cpython-3.8", "slips.feature", "GAP-1"), Status.UNSUPPORTED);
    assertAll(run("cpython-3.15", "slips.feature", "GAP-1"), Status.PASSED);
  }
}
