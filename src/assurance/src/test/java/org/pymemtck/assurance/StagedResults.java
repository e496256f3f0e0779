package org.pymemtck.assurance;

import static org.pymemtck.kit.results.Status.ERROR;
import static org.pymemtck.kit.results.Status.FAILED;
import static org.pymemtck.kit.results.Status.UNSUPPORTED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ResultsJson;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.spi.Descriptor;

/** Results with mixtures of outcomes that no quick run has. */
final class StagedResults {
  static final String HOLDER = "calls.json.dumps";

  private StagedResults() {}

  /** HOLD-2 gets 80 known failures, then a new one and an error. */
  static void mixed(Path folder) throws IOException {
    List<ScenarioResult> scenarios = new ArrayList<>();
    for (int number = 0; number < 80; number++) {
      ScenarioResult old = trial("HOLD-2", "way-" + number, FAILED, "an old leak");
      scenarios.add(old.marked(true, old.remarks().judged("an upstream bug", false, "")));
    }
    scenarios.add(trial("HOLD-2", "fresh", FAILED, "a new leak"));
    scenarios.add(trial("HOLD-2", "broken", ERROR, "java.lang.IllegalStateException: no reply"));
    scenarios.add(trial("HOLD-3", "plain", UNSUPPORTED, "ImportError: no module named 'json'"));
    write(folder, "mixed", scenarios);
  }

  /** The same holder fails for another reason. */
  static void crashing(Path folder) throws IOException {
    write(folder, "crashing", List.of(trial("HOLD-2", "fresh", FAILED, "it crashed")));
  }

  private static ScenarioResult trial(String rule, String way, Status status, String message) {
    return new ScenarioResult(
        String.join("/", rule, HOLDER, way),
        rule,
        status,
        message,
        false,
        way,
        "features/holders/holders.feature",
        1,
        "",
        List.of(),
        -1,
        List.of(),
        List.of(),
        0,
        2,
        "json.tsv:1 dumps",
        "");
  }

  private static void write(Path folder, String name, List<ScenarioResult> scenarios)
      throws IOException {
    Results results =
        new Results(
            "",
            "",
            "portable",
            new Descriptor(name, "1", ""),
            false,
            List.of(),
            List.of(),
            scenarios,
            null);
    Files.writeString(
        Files.createDirectory(folder).resolve("results.json"), ResultsJson.write(results));
  }
}
