package org.pymemtck.assurance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** axe-core's rules for WCAG and its best practices, on a page of each kind. */
class AccessibilityBrowserTest {
  @RegisterExtension static Browser browser = new Browser();
  @RegisterExtension static SampleSite site = new SampleSite();

  private static final List<String> PAGES =
      List.of(
          "index.html?search=tup-",
          "holders.html",
          "documented.html",
          SampleSite.runPage(SampleSite.HOSTILE_CHILD),
          "invariants/small-integers.html?scenario=tour&step=3",
          "invariants/tuple-lists.html?scenario=tour&step=5",
          "invariants/thresholds.html?scenario=tour&step=2&picture=1",
          "features/dicts-object-list.html");

  private static List<String> violations() throws IOException {
    try (InputStream axe = AccessibilityBrowserTest.class.getResourceAsStream("/axe.min.js")) {
      return browser.ask(
          new String(axe.readAllBytes(), UTF_8)
              + """
              ;for (const each of document.querySelectorAll("details:not(.scenario)")) each.open = true;
              return axe.run({ preload: false, resultTypes: ["violations"] }).then(({ violations }) =>
                violations.map(({ id, nodes }) => `${id}, ${nodes.length} times, as at ${nodes[0].target}: ${nodes[0].failureSummary}`));
              """);
    }
  }

  @AfterEach
  void leaveTheLightOn() {
    browser.prefer("light");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"light|1200|rgba(255, 255, 255, 1)", "dark|360|rgba(15, 19, 24, 1)"})
  void noPageBreaksARule(String scheme, int width, String background) throws IOException {
    browser.prefer(scheme);
    List<String> found = new ArrayList<>();
    for (String page : PAGES) {
      browser.show(site.address(page), width);
      assertThat(browser.find("body").getCssValue("background-color")).isEqualTo(background);
      violations().forEach(each -> found.add(page + ": " + each));
    }
    assertThat(String.join("\n", found)).isEmpty();
  }

  @Test
  void theCheckSeesAButtonWithNoName() throws IOException {
    browser.show(site.address("holders.html"), Browser.DESKTOP);
    browser
        .driver()
        .executeScript("document.querySelector('h1').after(document.createElement('button'))");
    assertThat(violations()).anyMatch(each -> each.startsWith("button-name"));
  }
}
