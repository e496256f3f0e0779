package org.pymemtck.kit.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.spi.Descriptor;

class ResultsJsonTest {
  private static final String LEAST =
      """
      {"format": 1, "profile": "p", "later": {"x": [1]},
       "implementation": {"name": "n", "version": "1"},
       "scenarios": [{"id": "tup-4/x", "rule": "tup-4", "status": "Passed", "name": null}]}
      """;

  @TempDir Path folder;

  private Results read(String text) throws IOException {
    return ResultsJson.read(Files.writeString(folder.resolve("r.json"), text));
  }

  private static ScenarioResult holder(String id, Status status, ScenarioResult.Remarks remarks) {
    return new ScenarioResult(
        id,
        "HOLD-1",
        status,
        "m\u00e9\n\ud800",
        true,
        "A cycle through the holder",
        "features/holders/cycles.feature",
        3,
        "age = old",
        Collections.nCopies(6, "Given a step of some length, as most of them have"),
        0,
        List.of("s"),
        List.of("t"),
        5,
        2,
        "mine.py:1 f",
        "pass",
        List.of(),
        remarks);
  }

  private static Results run(List<ScenarioResult> scenarios) {
    return new Results(
        "1",
        "now",
        "p",
        new Descriptor("n", "1", "b"),
        true,
        List.of(new Results.Setting("s", "1", "2", "why")),
        List.of(
            new Results.Feature(
                "f",
                "holders",
                "F",
                "d",
                List.of("s"),
                List.of(new Results.Rule("HOLD-1", "r", "d", "language", "h")))),
        scenarios,
        new Results.Verdict(false, List.of("problem"), List.of("notice")),
        new RunContext("label", "platform", 2, "1/2", "crash", "portable", 7));
  }

  @Test
  void everyFieldReadsBack() throws IOException {
    Results results =
        run(
            List.of(
                holder(
                    "HOLD-1/mine.f",
                    Status.FAILED,
                    new ScenarioResult.Remarks("a", true, "b", "c", "d", "e")
                        .finding(Map.of("dict list depth", "80")))));

    assertThat(read(ResultsJson.write(results))).isEqualTo(results);
  }

  @Test
  void whatIsAbsentIsEmpty() throws IOException {
    Results results = read(LEAST);

    assertThat(results.context()).isEqualTo(RunContext.NONE);
    assertThat(results.gate()).isNull();
    assertThat(results.scenarios())
        .containsExactly(
            new ScenarioResult(
                "TUP-4/x",
                "TUP-4",
                Status.PASSED,
                null,
                false,
                "",
                "",
                0,
                "",
                List.of(),
                -1,
                List.of(),
                List.of(),
                0));
  }

  @Test
  void twelveThousandTrialsTakeALineEachAndUnderFiveMegabytes() throws IOException {
    String text =
        ResultsJson.write(
            run(
                IntStream.range(0, 12_000)
                    .mapToObj(
                        n ->
                            holder("HOLD-1/mine.f" + n, Status.PASSED, ScenarioResult.Remarks.NONE))
                    .toList()));

    assertThat(text.length()).isLessThan(5_000_000);
    assertThat(text.lines().count()).isBetween(12_000L, 12_100L);
    assertThat(read(text).count(Status.PASSED)).isEqualTo(12_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format": 1      | "format": 2, "gate": 3 | use a newer kit
          "format": 1,     | ''                     | it has no "format"
          "profile": "p",  | ''                     | "profile" is missing
          "version": "1"   | "version": 1           | line 2: "implementation.version" must be a string
          "rule": "tup-4", | ''                     | line 3: "scenarios.rule" is missing
          "Passed"         | "fine"                 | line 3: "status" must be one of passed, failed
          "name": null     | "known": "yes"         | "scenarios.known" must be true or false
          "name": null     | "line": "3"            | "scenarios.line" must be a whole number
          "name": null     | "line": 99999999999    | line 3: the number is too large
          "name": null     | "line": -1             | is negative
          "name": null     | "steps": 3             | "scenarios.steps" must be a list
          "name": null     | "steps": [null]        | "scenarios.steps" is missing or has a null
          "name": null     | "id": "again"          | line 3: not valid JSON: Duplicate field
          }]}              | }, null]}              | "scenarios" is missing or has a null
          }]}              | }, {"id": "TUP-4/x", "rule": "r", "status": "error"}]} | two scenarios have the "id" "TUP-4/x"
          }]}              | }                      | it is cut short
          }]}              | }]} {}                 | more follows the results
          """)
  void aMistakeGetsItsPlaceAndCause(String sound, String damaged, String cause) {
    assertThatThrownBy(() -> read(LEAST.replace(sound, damaged)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("r.json", cause);
  }
}
