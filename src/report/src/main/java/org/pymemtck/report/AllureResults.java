package org.pymemtck.report;

import static io.qameta.allure.model.Status.BROKEN;
import static io.qameta.allure.model.Status.FAILED;
import static io.qameta.allure.model.Status.PASSED;
import static io.qameta.allure.model.Status.SKIPPED;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.qameta.allure.model.Attachment;
import io.qameta.allure.model.Label;
import io.qameta.allure.model.Parameter;
import io.qameta.allure.model.Stage;
import io.qameta.allure.model.StatusDetails;
import io.qameta.allure.model.StepResult;
import io.qameta.allure.model.TestResult;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import org.pymemtck.kit.profile.ProfileChoice;
import org.pymemtck.kit.results.Areas;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ResultsJson;
import org.pymemtck.kit.results.RunContext;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.text.PlainText;
import org.pymemtck.spi.Descriptor;

/** A run as the files of an allure-results folder, which any Allure tool can read. */
final class AllureResults {
  /** Matches the name of each of those files. */
  static final String GLOB =
      "{*-result.json,*-attachment.txt,categories.json,environment.properties}";

  private static final int MOST_PROBLEMS = 50;
  private static final long MICROS_PER_MILLI = 1000;

  /** Allure sorts results into categories by their message, so each kind has its own opening. */
  private enum Category {
    FAILURE("Failures", "Failed: "),
    ERROR("Errors", "Error: "),
    KNOWN("Known failures", "Known failure: "),
    GATE("The gate", "Gate: "),
    TOO_NEW("Failures that are newer than the baseline", "New: "),
    UNSUPPORTED("Unsupported", "Unsupported: "),
    NOT_APPLICABLE("Not applicable", "Not applicable: ");

    private final String title;
    private final String opening;

    Category(String title, String opening) {
      this.title = title;
      this.opening = opening;
    }

    static Category of(ScenarioResult scenario) {
      if (Tally.isUnjudgedFailure(scenario)) {
        return TOO_NEW;
      }
      if (scenario.status().isFailure()) {
        return scenario.known() ? KNOWN : scenario.status() == Status.ERROR ? ERROR : FAILURE;
      }
      return scenario.status() == Status.UNSUPPORTED ? UNSUPPORTED : NOT_APPLICABLE;
    }
  }

  private final ObjectMapper json =
      JsonMapper.builder()
          .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
          .defaultPropertyInclusion(JsonInclude.Value.ALL_NON_NULL)
          .build();
  private final Map<String, String> files = new LinkedHashMap<>();
  private final Results results;
  private final Outline outline;
  private final String history;
  private long clockMicros;

  private AllureResults(Results results) {
    this.results = results;
    this.outline = new Outline(results);
    this.history = history(results);
    this.clockMicros = startMillis(results) * MICROS_PER_MILLI;
  }

  /** The text of each file, by name. */
  static Map<String, String> of(Results results) {
    AllureResults allure = new AllureResults(results);
    allure.files.put("categories.json", categories());
    allure.files.put("environment.properties", allure.environment());
    results.scenarios().forEach(allure::add);
    allure.addGate();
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
    RunContext context = results.context();
    if (!context.label().isEmpty()) {
      environment.setProperty("Label", line(context.label()));
    }
    if (!context.platform().isEmpty()) {
      environment.setProperty("Platform", line(context.platform()));
    }
    if (!Headline.caveats(results).isEmpty()) {
      environment.setProperty("Note", line(String.join(" ", Headline.caveats(results))));
    }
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

  /**
   * What a run shares with its forerunners, and with no run beside it: Allure would take that for a
   * retry. The version changes from one to the next, and so does a profile that follows from it.
   */
  private static String history(Results results) {
    Descriptor implementation = results.implementation();
    boolean ownProfile =
        ProfileChoice.of(implementation)
            .filter(it -> it.profile().equals(results.profile()))
            .isPresent();
    return uuid(
        implementation.name(),
        implementation.build(),
        results.context().label(),
        ownProfile ? "" : results.profile());
  }

  private void add(ScenarioResult scenario) {
    String example = scenario.example().isEmpty() ? "" : " [" + scenario.example() + "]";
    // Allure searches names alone.
    String name = scenario.rule() + " " + Outline.title(scenario) + example;
    TestResult result =
        begin(scenario.id(), name)
            .setStatus(verdict(scenario))
            .setLabels(labels(scenario))
            .setParameters(parameters(scenario))
            .setSteps(steps(scenario));
    clockMicros += scenario.micros();
    if (scenario.status() != Status.PASSED) {
      result.setStatusDetails(
          new StatusDetails()
              .setKnown(scenario.known())
              .setMessage(lines(Category.of(scenario).opening + Outline.message(scenario)))
              .setTrace(line(Outline.place(scenario))));
    }
    if (scenario.status() != Status.PASSED) {
      result.setDescriptionHtml(advice(scenario.remarks()));
    }
    attach(result, "Operations and observations", String.join("\n", scenario.trace()));
    attach(result, "Without the kit", scenario.script());
    finish(result);
  }

  /** As in junit.xml: a test fails exactly when the gate objects to it. */
  private static io.qameta.allure.model.Status verdict(ScenarioResult scenario) {
    if (scenario.remarks().objection().isEmpty()) {
      return scenario.status() == Status.PASSED ? PASSED : SKIPPED;
    }
    return scenario.status() == Status.ERROR ? BROKEN : FAILED;
  }

  /** A failed test for what fails the gate and is no scenario's doing. */
  private void addGate() {
    List<String> problems = results.problemsOfTheWhole();
    if (!problems.isEmpty()) {
      String shown = String.join("\n", Digest.capped(problems, MOST_PROBLEMS, RunOutputs.RESULTS));
      finish(
          begin("gate", Category.GATE.title)
              .setStatus(status(Status.FAILED))
              .setLabels(List.of(label("parentSuite", Category.GATE.title)))
              .setStatusDetails(
                  new StatusDetails().setMessage(lines(Category.GATE.opening + shown))));
    }
  }

  private TestResult begin(String id, String name) {
    return new TestResult()
        .setUuid(uuid(history, id, results.implementationLabel(), results.started()))
        .setHistoryId(uuid(history, id))
        .setName(line(name))
        .setFullName(line(id))
        .setStage(Stage.FINISHED)
        .setStart(clockMicros / MICROS_PER_MILLI);
  }

  private void finish(TestResult result) {
    ObjectNode fields = json.valueToTree(result.setStop(clockMicros / MICROS_PER_MILLI));
    ObjectNode stamped = json.createObjectNode().put("note", ResultsJson.STAMP);
    files.put(result.getUuid() + "-result.json", stamped.setAll(fields).toString());
  }

  /** As HTML that is escaped here, so that it needs no hidden characters and can be copied. */
  private static String advice(ScenarioResult.Remarks remarks) {
    String known =
        remarks.knownBecause().isEmpty() ? "" : "Known because " + remarks.knownBecause();
    return element("p", remarks.objection())
        + element("p", known)
        + element("p", remarks.hint())
        + element("pre", remarks.rerun());
  }

  private static String element(String name, String text) {
    return text.isEmpty() ? "" : "<" + name + ">" + Escape.xml(text) + "</" + name + ">";
  }

  private void attach(TestResult result, String name, String text) {
    if (!text.isEmpty()) {
      String source = uuid(result.getUuid(), name) + "-attachment.txt";
      files.put(source, "# " + ResultsJson.STAMP + "\n" + PlainText.lines(text) + "\n");
      result
          .getAttachments()
          .add(new Attachment().setName(name).setType("text/plain").setSource(source));
    }
  }

  private static String uuid(String... parts) {
    return UUID.nameUUIDFromBytes(String.join("\n", parts).getBytes(UTF_8)).toString();
  }

  private static io.qameta.allure.model.Status status(Status status) {
    return switch (status) {
      case PASSED -> PASSED;
      case FAILED -> FAILED;
      case ERROR -> BROKEN;
      case UNSUPPORTED, NOT_APPLICABLE -> SKIPPED;
    };
  }

  private List<Label> labels(ScenarioResult scenario) {
    Results.Feature feature = outline.feature(scenario);
    Results.Rule rule = outline.rule(scenario);
    String ruleTitle = (rule.id() + " " + rule.name()).strip();
    List<Label> labels = new ArrayList<>();
    for (List<String> tree :
        List.of(List.of("parentSuite", "suite", "subSuite"), List.of("epic", "feature", "story"))) {
      labels.add(label(tree.get(0), Areas.title(feature.area())));
      labels.add(label(tree.get(1), feature.name()));
      labels.add(label(tree.get(2), ruleTitle));
    }
    labels.add(label("framework", "pymem-tck"));
    labels.add(label("tag", rule.id()));
    labels.add(label("tag", rule.level()));
    labels.removeIf(label -> label.getValue().isEmpty());
    return labels;
  }

  private static Label label(String name, String value) {
    return new Label().setName(name).setValue(line(value));
  }

  private List<Parameter> parameters(ScenarioResult scenario) {
    return results.settings().stream()
        .filter(setting -> scenario.settings().contains(setting.name()))
        .map(
            setting ->
                new Parameter().setName(line(setting.name())).setValue(line(setting.value())))
        .toList();
  }

  private List<StepResult> steps(ScenarioResult scenario) {
    List<StepResult> steps = new ArrayList<>();
    long micros = clockMicros;
    for (int index = 0; index < scenario.steps().size(); index++) {
      StepResult step =
          new StepResult().setName(line(scenario.steps().get(index))).setStatus(SKIPPED);
      if (scenario.status() == Status.PASSED || index < scenario.stoppedAt()) {
        step.setStatus(PASSED);
      } else if (index == scenario.stoppedAt()) {
        step.setStatus(status(scenario.status()));
      }
      if (index < scenario.stepMicros().size()) {
        step.setStart(micros / MICROS_PER_MILLI);
        micros += scenario.stepMicros().get(index);
        step.setStop(micros / MICROS_PER_MILLI);
      }
      steps.add(step);
    }
    return steps;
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
