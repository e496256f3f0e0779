package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ResultsJson;
import org.pymemtck.kit.results.Status;
import org.pymemtck.report.Tally;
import org.w3c.dom.Element;

class OutputsTest {
  @TempDir static Path out;
  private static Outcome outcome;
  private static Results results;

  @BeforeAll
  static void run() throws IOException {
    outcome = HostileRun.into(out);
    results = Outcome.resultsIn(out);
  }

  private static String read(String name) {
    return Checkout.read(out.resolve(name));
  }

  private static Element xml(String name) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(out.resolve(name).toFile())
        .getDocumentElement();
  }

  @Test
  void resultsFollowThePublishedSchemaAndReadBack() {
    var schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Checkout.read("docs/results.schema.json"));

    assertThat(schema.validate(read("results.json"), InputFormat.JSON)).isEmpty();
    assertThat(
            schema.validate(
                read("results.json").replace("\"failed\"", "\"fine\""), InputFormat.JSON))
        .isNotEmpty();
    assertThat(ResultsJson.write(results)).isEqualTo(read("results.json"));
  }

  @Test
  void allOutputsAgreeOnEveryCount() throws Exception {
    assertThat(Status.values())
        .allSatisfy(status -> assertThat(results.count(status)).isPositive());
    String tally = Tally.of(results.scenarios()).describe();
    assertThat(
            List.of(
                outcome.printed(),
                read("summary.md"),
                read("badge.svg"),
                read("allure-results/environment.properties")))
        .allSatisfy(text -> assertThat(text).contains(tally, "1 known failure"));
    Element junit = xml("junit.xml");
    assertThat(
            Stream.of("tests", "failures", "errors").map(junit::getAttribute).map(Integer::valueOf))
        .containsExactly(
            results.scenarios().size(),
            results.count(Status.FAILED) - 1 + results.count(Status.UNSUPPORTED),
            results.count(Status.ERROR));
    assertThat(
            out.resolve("allure-results")
                .toFile()
                .list((folder, name) -> name.endsWith("-result.json")))
        .hasSize(results.scenarios().size());
  }

  @Test
  void theAllureReportHasNoAnalytics() {
    assertThat(read("allure-report.html"))
        .contains("Content-Security-Policy")
        .doesNotContain("googletagmanager");
  }

  @Test
  void hostileTextStaysText() throws Exception {
    assertThat(
            List.of(
                outcome.printed(),
                read("summary.md"),
                read("badge.svg"),
                read("junit.xml"),
                read("results.json")))
        .allSatisfy(text -> assertThat(text).doesNotContainPattern("[\\x00-\\x09\\x0b-\\x1f]"));
    assertThat(xml("junit.xml").getAttribute("name")).contains(HostileRun.MARKUP);
    assertThat(xml("badge.svg").getElementsByTagName("title").item(0).getTextContent())
        .contains(HostileRun.MARKUP);
    assertThat(read("summary.md"))
        .contains("&lt;script&gt;", "\\|")
        .doesNotContain("<script", "<img");
  }

  @Test
  void aResultsFileWithOnlyTheRequiredFieldsMakesASite() throws IOException {
    Path file =
        Files.writeString(
            out.resolve("least.json"),
            "\uFEFF"
                + """
                {"format": 1, "profile": "documented", "implementation": {"name": "x", "version": "1"},\r
                 "scenarios": [{"id": "tup-4/one", "rule": "tup-4", "status": "passed", "message": null}]}\
                """);

    Outcome.tck("report", file, "--out", out.resolve("site")).expect(0);
    assertThat(read("site/matrix.md")).containsPattern("\\| TUP-4 .*\\| ✓ \\|");
    Outcome.tck("report", out.resolve("junit.xml"), "--out", out.resolve("site"))
        .expect(2, "junit.xml");
  }
}
