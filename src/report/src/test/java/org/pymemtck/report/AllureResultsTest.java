package org.pymemtck.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pymemtck.kit.results.Status.ERROR;
import static org.pymemtck.kit.results.Status.FAILED;
import static org.pymemtck.kit.results.Status.PASSED;
import static org.pymemtck.kit.results.Status.UNSUPPORTED;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pymemtck.kit.results.RunContext;
import org.pymemtck.kit.results.ScenarioResult.Remarks;

class AllureResultsTest {
  private static final String RERUN = "./tck run --python 'a && b <c> x://d' --rule TUP-4/full";

  private static SampleRun failing() {
    return new SampleRun()
        .with(
            "TUP-4/full", FAILED, "m", new Remarks("", false, "no", "", "try --profile p", RERUN));
  }

  private static List<JsonNode> tests(SampleRun run) throws IOException {
    List<JsonNode> tests = new ArrayList<>();
    for (Map.Entry<String, String> file : AllureResults.of(run.results()).entrySet()) {
      if (file.getKey().endsWith("-result.json")) {
        tests.add(new ObjectMapper().readTree(file.getValue()));
      }
    }
    return tests;
  }

  private static String history(SampleRun run) throws IOException {
    return tests(run).get(0).get("historyId").asText();
  }

  @Test
  void theNameHasTheRuleSinceAllureSearchesNothingElse() throws IOException {
    assertThat(tests(failing()).get(0).get("name").asText()).isEqualTo("TUP-4 A scenario");
  }

  @Test
  void stepsHaveTheirDurations() throws IOException {
    assertThat(tests(failing()).get(0).get("steps"))
        .extracting(step -> step.get("stop").asLong() - step.get("start").asLong())
        .containsExactly(2L, 5L);
  }

  @Test
  void theHintAndTheRerunCommandHaveNoHiddenCharacter() throws IOException {
    assertThat(tests(failing()).get(0).get("descriptionHtml").asText())
        .isEqualTo(
            "<p>no</p><p>try --profile p</p><pre>./tck run --python &#39;a &amp;&amp; b &lt;c&gt; x://d&#39;"
                + " --rule TUP-4/full</pre>");
  }

  @Test
  void historySurvivesANewVersionAndIsNotSharedWithAnotherKindOfRun() throws IOException {
    assertThat(history(failing()))
        .isEqualTo(history(failing().of("3.14.9", "cpython-3.14")))
        .isEqualTo(history(failing().of("3.15.0", "cpython-3.15")))
        .isNotEqualTo(history(failing().of("3.14.8", "documented")))
        .isNotEqualTo(history(failing().in(RunContext.NONE.ended("debug", ""))));
  }

  @Test
  void itShowsAFailureExactlyWhenTheGateFails() throws IOException {
    SampleRun run =
        new SampleRun()
            .with("INT-1/a", PASSED)
            .with("INT-1/known", FAILED, "m", Remarks.NONE.judged("upstream", false, ""))
            .with("INT-1/newer", ERROR, "m", Remarks.NONE.judged("", true, ""));
    assertThat(tests(run))
        .extracting(test -> test.get("status").asText())
        .containsExactly("passed", "skipped", "skipped");
    run.with("INT-1/strict", UNSUPPORTED, "m", Remarks.NONE.judged("", false, "strict"))
        .with("INT-1/crash", ERROR)
        .problem("a stale line");
    assertThat(tests(run))
        .extracting(test -> test.get("status").asText())
        .endsWith("failed", "broken", "failed");
  }
}
