package org.pymemtck.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.pymemtck.kit.results.Areas;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ResultsJson;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.text.PlainText;

/**
 * A run as JUnit XML, with a suite for each area. A known failure is skipped, as expected failures
 * are in other tools, so that a CI server does not mark a build that the gate has passed.
 */
final class JunitXml {
  private static final int MICROS_SCALE = 6;

  private final StringBuilder xml = new StringBuilder();
  private final Results results;
  private final Outline outline;

  private JunitXml(Results results) {
    this.results = results;
    this.outline = new Outline(results);
  }

  static String of(Results results) {
    return new JunitXml(results).document();
  }

  private String document() {
    xml.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- " + ResultsJson.STAMP + " -->\n");
    xml.append("<testsuites");
    attribute("name", "pymem-tck: " + results.implementationLabel());
    counts(results.scenarios());
    for (Map.Entry<String, List<ScenarioResult>> area : outline.byArea().entrySet()) {
      xml.append("  <testsuite");
      attribute("name", Areas.title(area.getKey()));
      counts(area.getValue());
      properties(Tally.of(area.getValue()));
      for (ScenarioResult scenario : area.getValue()) {
        testCase(area.getKey(), scenario);
      }
      xml.append("  </testsuite>\n");
    }
    return xml.append("</testsuites>\n").toString();
  }

  private void counts(List<ScenarioResult> scenarios) {
    Tally unexpected = new Tally();
    long micros = 0;
    for (ScenarioResult scenario : scenarios) {
      micros += scenario.micros();
      if (!Tally.isKnownFailure(scenario)) {
        unexpected.add(scenario);
      }
    }
    attribute("tests", scenarios.size());
    attribute("failures", unexpected.count(Status.FAILED));
    attribute("errors", unexpected.count(Status.ERROR));
    attribute(
        "skipped", scenarios.size() - unexpected.failures() - unexpected.count(Status.PASSED));
    time(micros);
    xml.append(">\n");
  }

  private void properties(Tally tally) {
    xml.append("    <properties>\n");
    property("implementation", results.implementationLabel());
    property("profile", results.profile());
    for (Status status : Status.values()) {
      property(status.label(), tally.count(status));
    }
    property("known-failures", tally.knownFailures());
    xml.append("    </properties>\n");
  }

  private void property(String name, Object value) {
    xml.append("      <property");
    attribute("name", name);
    attribute("value", value);
    xml.append("/>\n");
  }

  private void testCase(String area, ScenarioResult scenario) {
    xml.append("    <testcase");
    attribute("classname", area + "." + scenario.rule());
    attribute("name", scenario.id());
    if (!scenario.feature().isEmpty()) {
      attribute("file", scenario.feature());
    }
    time(scenario.micros());
    Status status = scenario.status();
    if (status == Status.PASSED) {
      xml.append("/>\n");
      return;
    }
    String message = Outline.message(scenario);
    xml.append(">\n      <");
    if (status.isFailure() && !scenario.known()) {
      String element = status == Status.FAILED ? "failure" : "error";
      xml.append(element);
      attribute("type", status.label());
      attribute("message", message);
      xml.append('>').append(Escape.xml(account(scenario))).append("</").append(element);
    } else {
      String kind = status.isFailure() ? "known failure" : Tally.word(status);
      xml.append("skipped");
      attribute("message", kind + ": " + message);
      xml.append('/');
    }
    xml.append(">\n    </testcase>\n");
  }

  private String account(ScenarioResult scenario) {
    StringBuilder text = new StringBuilder(Outline.message(scenario)).append("\n\n");
    text.append(scenario.rule()).append(' ').append(outline.rule(scenario).name()).append('\n');
    text.append(Outline.title(scenario)).append('\n').append(Outline.place(scenario)).append('\n');
    for (int step = 0; step < scenario.steps().size(); step++) {
      text.append(step == scenario.stoppedAt() ? "\n> " : "\n  ")
          .append(scenario.steps().get(step));
    }
    if (!scenario.trace().isEmpty()) {
      text.append("\n\nLast operations:\n  ").append(String.join("\n  ", scenario.trace()));
    }
    return text.toString();
  }

  private void time(long micros) {
    attribute("time", BigDecimal.valueOf(micros, MICROS_SCALE).toPlainString());
  }

  private void attribute(String name, Object value) {
    xml.append(' ').append(name).append("=\"");
    xml.append(Escape.xml(PlainText.line(value.toString()))).append('"');
  }
}
