package org.pymemtck.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ResultsJson;
import org.pymemtck.kit.text.InputException;

/** The files that a run leaves in its output folder. */
@API(status = INTERNAL)
public final class RunOutputs {
  /** Written last and removed first: where it is, the other files are of the same run. */
  public static final String RESULTS = "results.json";

  /** The single-file Allure report. */
  public static final String ALLURE_REPORT = "allure-report.html";

  private static final String ALLURE_RESULTS = "allure-results";
  private static final String JUNIT = "junit.xml";
  private static final String SUMMARY = "summary.md";
  private static final String BADGE = "badge.svg";
  private static final List<String> OF_EVERY_RUN = List.of(RESULTS, JUNIT, SUMMARY, BADGE);

  private RunOutputs() {}

  /**
   * Removes an earlier run's files, so that an interrupted run leaves no report.
   *
   * @throws InputException if the run could not write here without replacing someone's file
   */
  public static void clear(Path dir) {
    OutputFolder folder = new OutputFolder(dir);
    folder.requireFree(OF_EVERY_RUN);
    folder.exclusively(() -> removeEarlierRun(folder));
  }

  /** Removes what the kit wrote here, and makes nothing, so that it works on a full disk. */
  public static void discard(Path dir) {
    removeEarlierRun(new OutputFolder(dir));
  }

  /** Writes the run's files in place of an earlier run's. */
  public static void write(Results results, Path dir, boolean allure) {
    Map<String, String> files = new LinkedHashMap<>();
    if (allure) {
      Map<String, String> allureResults = AllureResults.of(results);
      allureResults.forEach((name, text) -> files.put(ALLURE_RESULTS + "/" + name, text));
      files.put(ALLURE_REPORT, AllureReport.of(results, allureResults));
    }
    files.putAll(Scripts.of(results));
    files.put(JUNIT, JunitXml.of(results));
    files.put(SUMMARY, Summary.of(results));
    files.put(BADGE, Badge.of(results));
    files.put(RESULTS, ResultsJson.write(results));

    OutputFolder folder = new OutputFolder(dir);
    folder.requireFree(files.keySet());
    folder.exclusively(
        () -> {
          removeEarlierRun(folder);
          files.forEach(folder::write);
        });
  }

  private static void removeEarlierRun(OutputFolder folder) {
    OF_EVERY_RUN.forEach(folder::remove);
    folder.remove(ALLURE_REPORT);
    folder.removeAll(Scripts.FOLDER, "*.py");
    folder.removeAll(ALLURE_RESULTS, AllureResults.GLOB);
  }
}
