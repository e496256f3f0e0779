package org.pymemtck.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import org.pymemtck.kit.results.Areas;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ResultsJson;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.text.PlainText;

/** A run as the files of an allure-results folder, which any Allure tool can read. */
final class AllureResults {
  /** Matches the name of each of those files. */
  static final String GLOB =
      "{*-result.json,*-attachment.txt,categories.json,environment.properties}";

  private static final long MICROS_PER_MILLI = 1000;

  /** Allure sorts results into categories by their message, so each kind has its own opening. */
  private enum Category {
    FAILURE("Failures", "Failed: "),
    ERROR("Errors", "Error: "),
    KNOWN("Known failures", "Known failure: "),
    UNSUPPORTED("Unsupported", "Unsupported: "),
    NOT_APPLICABLE("Not applicable", "Not applicable: ");

    private final String title;
    private final String opening;

    Category(String title, String opening) {
      this.title = title;
      this.opening = opening;
    }

    static Category of(ScenarioResult scenario) {
      if (scenario.status().isFailure()) {
        return scenario.known() ? KNOWN : scenario.status() == Status.ERROR ? ERROR : FAILURE;
      }
      return scenario.status() == Status.UNSUPPORTED ? UNSUPPORTED : NOT_APPLICABLE;
    }
  }

  private final Map<String, String> files = new LinkedHashMap<>();
  private final Results results;
  private final Outline outline;
  private long clockMicros;

  private AllureResults(Results results) {
    this.results = results;
    this.outline = new Outline(results);
    this.clockMicros = startMillis(results) * MICROS_PER_MILLI;
  }

  /** The text of each file, by name. */
  static Map<String, String> of(Results results) {
    AllureResults allure = new AllureResults(results);
    allure.files.put("categories.json", categories());
    allure.files.put("environment.properties", allure.environment());
    results.scenarios().forEach(allure::add);
    return allure.files;
  }

  private static long startMillis(Results results) {
    try {
      return Instant.parse(results.started()).toEpochMilli();
    } catch (DateTimeParseException e) {
      return 0;
    }
  }

  private static String categories() {
    ArrayNode categories = JsonNodeFactory.instance.arrayNode();
    for (Category category : Category.values()) {
      categories
          .addObject()
          .put("note", ResultsJson.STAMP)
          .put("name", category.title)
          .put("messageRegex", category.opening + ".*");
    }
    return categories.toString();
  }

  private String environment() {
    Properties environment = new Properties();
    environment.setProperty("Implementation", line(results.implementationLabel()));
    environment.setProperty("Profile", line(results.profile()));
    environment.setProperty("Kit", line(results.kit()));
    environment.setProperty("Scenarios", Tally.of(results.scenarios()).describe());
    Results.Verdict gate = results.gate();
    if (gate != null) {
      environment.setProperty("Gate", gate.passed() ? "passed" : "failed");
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      environment.store(bytes, ResultsJson.STAMP);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toString(ISO_8859_1);
  }

  private void add(ScenarioResult scenario) {
    // Allure takes results with one history id for retries, so runs that differ must not share it.
    String history = uuid(results.implementationLabel(), results.profile(), scenario.id());
    String uuid = uuid(history, results.started());
    String example = scenario.example().isEmpty() ? "" : " [" + scenario.example() + "]";
    ObjectNode result = JsonNodeFactory.instance.objectNode().put("note", ResultsJson.STAMP);
    result.put("uuid", uuid).put("historyId", history).put("stage", "finished");
    result.put("name", line(Outline.title(scenario) + example));
    result.put("fullName", line(scenario.id())).put("status", status(scenario.status()));
    result.put("start", clockMicros / MICROS_PER_MILLI);
    clockMicros += scenario.micros();
    result.put("stop", clockMicros / MICROS_PER_MILLI);
    labels(result.putArray("labels"), scenario);
    parameters(result.putArray("parameters"), scenario);
    steps(result.putArray("steps"), scenario);
    if (scenario.status() != Status.PASSED) {
      result
          .putObject("statusDetails")
          .put("known", scenario.known())
          .put("message", lines(Category.of(scenario).opening + Outline.message(scenario)))
          .put("trace", line(Outline.place(scenario)));
    }
    if (!scenario.trace().isEmpty()) {
      String source = uuid + "-attachment.txt";
      String trace = PlainText.lines(String.join("\n", scenario.trace()));
      files.put(source, "# " + ResultsJson.STAMP + "\n" + trace + "\n");
      result
          .putArray("attachments")
          .addObject()
          .put("name", "Operations and observations")
          .put("type", "text/plain")
          .put("source", source);
    }
    files.put(uuid + "-result.json", result.toString());
  }

  private static String uuid(String... parts) {
    return UUID.nameUUIDFromBytes(String.join("\n", parts).getBytes(UTF_8)).toString();
  }

  private static String status(Status status) {
    return switch (status) {
      case PASSED -> "passed";
      case FAILED -> "failed";
      case ERROR -> "broken";
      case UNSUPPORTED, NOT_APPLICABLE -> "skipped";
    };
  }

  private void labels(ArrayNode labels, ScenarioResult scenario) {
    Results.Feature feature = outline.feature(scenario);
    Results.Rule rule = outline.rule(scenario);
    String ruleTitle = (rule.id() + " " + rule.name()).strip();
    for (List<String> tree :
        List.of(List.of("parentSuite", "suite", "subSuite"), List.of("epic", "feature", "story"))) {
      pair(labels, tree.get(0), Areas.title(feature.area()));
      pair(labels, tree.get(1), feature.name());
      pair(labels, tree.get(2), ruleTitle);
    }
    pair(labels, "framework", "pymem-tck");
    pair(labels, "tag", rule.id());
    pair(labels, "tag", rule.level());
  }

  private void parameters(ArrayNode parameters, ScenarioResult scenario) {
    for (Results.Setting setting : results.settings()) {
      if (scenario.settings().contains(setting.name())) {
        pair(parameters, setting.name(), setting.value());
      }
    }
  }

  private static void steps(ArrayNode steps, ScenarioResult scenario) {
    for (int index = 0; index < scenario.steps().size(); index++) {
      String status = "skipped";
      if (scenario.status() == Status.PASSED || index < scenario.stoppedAt()) {
        status = "passed";
      } else if (index == scenario.stoppedAt()) {
        status = status(scenario.status());
      }
      steps.addObject().put("name", line(scenario.steps().get(index))).put("status", status);
    }
  }

  private static void pair(ArrayNode pairs, String name, String value) {
    if (!value.isEmpty()) {
      pairs.addObject().put("name", line(name)).put("value", line(value));
    }
  }

  private static String line(String text) {
    return lines(PlainText.line(text));
  }

  /**
   * Allure's page takes a message for HTML in one view and for text in another, and makes raw HTML
   * of a value that looks like a link. A space of no width defuses both, and shows in neither.
   */
  private static String lines(String text) {
    return PlainText.lines(text).replaceAll("[<&]|:(?=//)", "$0\u200B");
  }
}
