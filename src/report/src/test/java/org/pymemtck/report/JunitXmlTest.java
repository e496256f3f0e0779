package org.pymemtck.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pymemtck.kit.results.Status.ERROR;
import static org.pymemtck.kit.results.Status.FAILED;
import static org.pymemtck.kit.results.Status.NOT_APPLICABLE;
import static org.pymemtck.kit.results.Status.PASSED;
import static org.pymemtck.kit.results.Status.UNSUPPORTED;

import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.pymemtck.kit.results.ScenarioResult.Remarks;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class JunitXmlTest {
  /**
   * What junit-10.xsd of Jenkins' xUnit plugin lets an element stand in, needs of it and allows.
   */
  private record Shape(String parent, String required, String optional) {}

  private static final Shape OUTCOME = new Shape("testcase", "", "type message");
  private static final Map<String, Shape> XUNIT =
      Map.of(
          "testsuites", new Shape("#document", "", "name time tests failures errors"),
          "testsuite", new Shape("testsuites", "tests", "name failures errors time skipped"),
          "properties", new Shape("testsuite", "", ""),
          "property", new Shape("properties", "name value", ""),
          "testcase", new Shape("testsuite", "name", "classname time"),
          "failure", OUTCOME,
          "error", OUTCOME,
          "skipped", OUTCOME);

  private final SampleRun run =
      new SampleRun()
          .with("INT-1/a", PASSED)
          .with("INT-1/b", UNSUPPORTED)
          .with("INT-1/c", NOT_APPLICABLE)
          .with("TUP-4/known", FAILED, "m", Remarks.NONE.judged("upstream", false, ""))
          .with("TUP-4/newer", ERROR, "m", Remarks.NONE.judged("", true, ""));

  private List<Element> elements(String name) throws Exception {
    NodeList all =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(JunitXml.of(run.results()))))
            .getElementsByTagName(name);
    return IntStream.range(0, all.getLength()).mapToObj(at -> (Element) all.item(at)).toList();
  }

  private static List<String> words(String text) {
    return text.isBlank() ? List.of() : List.of(text.strip().split(" ", -1));
  }

  @Test
  void whatTheGateLetsThroughIsSkipped() throws Exception {
    assertThat(elements("failure")).isEmpty();
    assertThat(elements("error")).isEmpty();
    assertThat(elements("skipped"))
        .extracting(each -> each.getAttribute("message").replaceFirst(":.*", ""))
        .containsExactly(
            "unsupported", "not applicable", "known failure", "newer than the baseline");
  }

  @Test
  void whateverFailsTheGateIsAFailure() throws Exception {
    run.with("GC-1/a", UNSUPPORTED, "no heads", Remarks.NONE.judged("", false, "strict"))
        .problem("a stale line");
    assertThat(elements("failure"))
        .extracting(each -> each.getAttribute("message"))
        .containsExactly("no heads", "a stale line");
    assertThat(elements("testsuites").get(0).getAttribute("failures")).isEqualTo("2");
  }

  @Test
  void itHasOnlyWhatXunitsSchemaAllows() throws Exception {
    run.with("GC-1/a", FAILED, "]]> <a & \u0000 \ud800").with("GC-1/b", ERROR).problem("stale");
    assertThat(elements("*").stream().map(Element::getTagName)).containsAll(XUNIT.keySet());
    for (Element element : elements("*")) {
      Shape shape = XUNIT.get(element.getTagName());
      assertThat(element.getParentNode().getNodeName()).isEqualTo(shape.parent());
      List<String> attributes =
          IntStream.range(0, element.getAttributes().getLength())
              .mapToObj(element.getAttributes()::item)
              .map(Node::getNodeName)
              .toList();
      assertThat(attributes)
          .containsAll(words(shape.required()))
          .isSubsetOf(words(shape.required() + " " + shape.optional()));
      assertThat(element.getAttribute("time")).matches("(\\d+\\.\\d{3})?");
    }
  }
}
