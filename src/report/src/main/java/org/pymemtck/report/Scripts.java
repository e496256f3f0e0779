package org.pymemtck.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ResultsJson;
import org.pymemtck.kit.results.ScenarioResult;

/** The plain Python files that show a run's failures without the kit. */
@API(status = INTERNAL)
public final class Scripts {
  static final String FOLDER = "repro";

  private static final int LONGEST_NAME = 120;

  /** A name that survives any file system, locale and shell. */
  private static final Pattern UNSAFE = Pattern.compile("[^\\w./-]");

  private Scripts() {}

  /** The text of each file, by its path in the output folder. */
  static Map<String, String> of(Results results) {
    Map<String, String> files = new LinkedHashMap<>();
    for (ScenarioResult scenario : results.scenarios()) {
      if (has(scenario)) {
        files.put(fileOf(scenario), "# " + ResultsJson.STAMP + "\n" + scenario.script());
      }
    }
    return files;
  }

  /** Whether the scenario gets a file. */
  public static boolean has(ScenarioResult scenario) {
    return scenario.status().isFailure() && !scenario.script().isEmpty();
  }

  /** Such as {@code repro/HOLD-1-mine.formatter.py}. */
  public static String fileOf(ScenarioResult scenario) {
    String id = scenario.id();
    String name = UNSAFE.matcher(id).replaceAll("_");
    if (!name.equals(id) || name.length() > LONGEST_NAME) {
      // What was lost may be all that told two ids apart.
      name =
          name.substring(0, Math.min(name.length(), LONGEST_NAME))
              + "-%08x".formatted(id.hashCode());
    }
    return FOLDER + "/" + name.replace('/', '-') + ".py";
  }
}
