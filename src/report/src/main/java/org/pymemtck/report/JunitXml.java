package org.pymemtck.report;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.pymemtck.kit.results.Areas;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ResultsJson;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.text.PlainText;

/**
 * A run as JUnit XML, with a suite for each area. It has a failure exactly when the gate fails:
 * what the gate lets through is skipped, and what is no scenario's doing is a test of its own.
 * Jenkins' xUnit plugin refuses any attribute that its schema lacks.
 */
final class JunitXml {
  private static final int MILLIS_SCALE = 3;

  /**
   * @param outcome the element within it: failure, error, skipped, or empty for a pass
   */
  private record Case(
      String classname,
      String name,
      long micros,
      String outcome,
      String type,
      String message,
      String account) {}

  private final XMLStreamWriter xml;
  private final Results results;
  private final Outline outline;
  private int depth;

  private JunitXml(XMLStreamWriter xml, Results results) {
    this.xml = xml;
    this.results = results;
    this.outline = new Outline(results);
  }

  static String of(Results results) {
    StringWriter text = new StringWriter();
    try {
      new JunitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text), results)
          .document();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private void document() throws XMLStreamException {
    Map<String, List<ScenarioResult>> areas = outline.byArea();
    Map<String, List<Case>> cases = new LinkedHashMap<>();
    areas.forEach(
        (area, all) -> cases.put(area, all.stream().map(each -> of(area, each)).toList()));
    List<Case> ofTheWhole = ofTheWhole();
    List<Case> all = new ArrayList<>(ofTheWhole);
    cases.values().forEach(all::addAll);

    xml.writeStartDocument("UTF-8", "1.0");
    newLine();
    xml.writeComment(" " + ResultsJson.STAMP + " ");
    open("testsuites");
    totals("pymem-tck: " + results.title(), all);
    for (Map.Entry<String, List<Case>> area : cases.entrySet()) {
      suite(
          Areas.title(area.getKey()),
          area.getValue(),
          areas.getOrDefault(area.getKey(), List.of()));
    }
    if (!ofTheWhole.isEmpty()) {
      suite("The gate", ofTheWhole, List.of());
    }
    close();
    xml.flush();
  }

  private List<Case> ofTheWhole() {
    List<String> problems = results.problemsOfTheWhole();
    return problems.isEmpty()
        ? List.of()
        : List.of(
            new Case(
                "gate",
                "gate",
                0,
                "failure",
                "gate",
                problems.get(0),
                String.join("\n", problems)));
  }

  private Case of(String area, ScenarioResult scenario) {
    Status status = scenario.status();
    String outcome = "";
    String message = Outline.message(scenario);
    String account = "";
    if (!scenario.remarks().objection().isEmpty()) {
      outcome = status == Status.ERROR ? "error" : "failure";
      account = account(scenario);
    } else if (status != Status.PASSED) {
      outcome = "skipped";
      message = excuse(scenario) + ": " + message;
    }
    return new Case(
        area + "." + scenario.rule(),
        scenario.id(),
        scenario.micros(),
        outcome,
        status.label(),
        message,
        account);
  }

  private static String excuse(ScenarioResult scenario) {
    if (!scenario.status().isFailure()) {
      return Tally.word(scenario.status());
    }
    return scenario.known() ? "known failure" : "newer than the baseline";
  }

  private String account(ScenarioResult scenario) {
    List<String> lines = new ArrayList<>(List.of(Outline.message(scenario), ""));
    lines.add(scenario.remarks().objection());
    lines.add(scenario.rule() + " " + outline.rule(scenario).name());
    lines.add(Outline.title(scenario));
    lines.add(Outline.place(scenario));
    lines.addAll(Outline.advice(scenario));
    lines.add("");
    for (int step = 0; step < scenario.steps().size(); step++) {
      lines.add((step == scenario.stoppedAt() ? "> " : "  ") + scenario.steps().get(step));
    }
    if (!scenario.trace().isEmpty()) {
      lines.add("\nLast operations:\n  " + String.join("\n  ", scenario.trace()));
    }
    return String.join("\n", lines);
  }

  private void suite(String name, List<Case> cases, List<ScenarioResult> scenarios)
      throws XMLStreamException {
    open("testsuite");
    totals(name, cases);
    attribute("skipped", count(cases, "skipped"));
    properties(Tally.of(scenarios));
    for (Case each : cases) {
      testCase(each);
    }
    close();
  }

  private void totals(String name, List<Case> cases) throws XMLStreamException {
    attribute("name", name);
    attribute("tests", cases.size());
    attribute("failures", count(cases, "failure"));
    attribute("errors", count(cases, "error"));
    time(cases.stream().mapToLong(Case::micros).sum());
  }

  private static long count(List<Case> cases, String outcome) {
    return cases.stream().filter(each -> each.outcome().equals(outcome)).count();
  }

  private void properties(Tally tally) throws XMLStreamException {
    open("properties");
    property("implementation", results.implementationLabel());
    property("platform", results.context().platform());
    property("label", results.context().label());
    property("profile", results.profile());
    for (Status status : Status.values()) {
      property(status.label(), tally.count(status));
    }
    property("known-failures", tally.knownFailures());
    close();
  }

  private void property(String name, Object value) throws XMLStreamException {
    if (!value.toString().isEmpty()) {
      newLine();
      xml.writeEmptyElement("property");
      attribute("name", name);
      attribute("value", value);
    }
  }

  private void testCase(Case test) throws XMLStreamException {
    newLine();
    xml.writeStartElement("testcase");
    attribute("classname", test.classname());
    attribute("name", test.name());
    time(test.micros());
    if (!test.outcome().isEmpty()) {
      xml.writeStartElement(test.outcome());
      attribute("type", test.type());
      attribute("message", test.message());
      xml.writeCharacters(PlainText.lines(test.account()));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private void open(String element) throws XMLStreamException {
    newLine();
    xml.writeStartElement(element);
    depth++;
  }

  private void close() throws XMLStreamException {
    depth--;
    newLine();
    xml.writeEndElement();
  }

  private void newLine() throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
  }

  private void time(long micros) throws XMLStreamException {
    attribute("time", BigDecimal.valueOf((micros + 500) / 1000, MILLIS_SCALE).toPlainString());
  }

  private void attribute(String name, Object value) throws XMLStreamException {
    xml.writeAttribute(name, PlainText.line(value.toString()));
  }
}
