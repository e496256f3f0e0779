package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds for every page of the site, opened from disk. */
class BrowserTest {
  @RegisterExtension static Browser browser = new Browser();
  @RegisterExtension static SampleSite site = new SampleSite();

  @Test
  void everyLinkLeadsToAPageAndOnePlaceInIt() throws IOException {
    Map<Path, List<String>> places = new HashMap<>();
    Map<Path, List<String>> links = new HashMap<>();
    for (Path page : site.pages()) {
      Document document = Jsoup.parse(page);
      places.put(page, document.select("[id]").eachAttr("id"));
      links.put(page, document.select("a").eachAttr("href"));
      assertThat(places.get(page)).doesNotHaveDuplicates();
    }
    assertThat(links).hasSizeGreaterThan(35);
    links.forEach(
        (page, hrefs) -> {
          for (String href : hrefs) {
            String[] parts = href.replaceFirst("\\?[^#]*", "").split("#", -1);
            List<String> target =
                places.get(parts[0].isEmpty() ? page : page.resolveSibling(parts[0]).normalize());
            assertThat(target != null && (parts.length == 1 || target.contains(parts[1])))
                .as("%s in %s", href, page)
                .isTrue();
          }
        });
  }

  @Test
  void everyPageFitsAPhoneAndTakesNoMarkupFromARun() throws IOException {
    for (Path page : site.pages()) {
      browser.show(page.toUri().toString(), 360);
      assertThat(
              browser
                  .driver()
                  .executeScript(
                      "return [document.documentElement.scrollWidth <= 360,"
                          + " document.querySelectorAll('img, script:not([src])').length]"))
          .as(page.toString())
          .isEqualTo(List.of(true, 0L));
    }
  }

  @Test
  void hostileTextIsShownAsItWasWritten() {
    browser.show(site.address(SampleSite.runPage(SampleSite.HOSTILE_CHILD)), 1200);
    assertThat(browser.find("h1").getText()).contains(HostileRun.MARKUP);
    assertThat(browser.find(".message").getText()).contains(HostileRun.MARKUP);

    browser.show(site.address(SampleSite.runPage(SampleSite.HOSTILE_FEATURE)), 1200);
    assertThat(browser.find("h1").getText()).contains(HostileRun.MARKUP);
    browser.find(".failure dd a").click();
    assertThat(browser.find(".scenario .name").getText()).isEqualTo(HostileRun.MARKUP);
    assertThat(browser.texts(".steps li").get(0)).contains("<img src=x onerror=alert(3)>");
  }

  @Test
  void everyScenarioBeginsWithItsFirstStep() throws IOException {
    for (Path page : site.pages()) {
      assertThat(Jsoup.parse(page).select(".steps > li:first-child b").eachText())
          .as(page.toString())
          .isSubsetOf("Given", "When", "Then");
    }
  }

  @Test
  void aRuleLeadsToItsPicturesAndThenToItsOtherFeatures() {
    browser.show(site.address("index.html"), 1200);
    browser.find("[data-id=GC-26] th a").click();
    assertThat(browser.find(":target .picture").getText()).contains("generation 0");
    assertThat(browser.find(":target > p > a").getDomAttribute("href")).contains("in-python");
  }

  @Test
  void theComparisonGivesNoValueThatAProfileDoesNotUse() throws IOException {
    Document page = Jsoup.parse(site.file("documented.html"));
    int column = page.select("thead th").eachText().indexOf("cpython-3.14t");
    Map<String, String> values = new HashMap<>();
    page.select("tbody tr")
        .forEach(row -> values.put(row.child(0).text(), row.child(column).text()));
    assertThat(values)
        .containsEntry("tuple list depth", "2000")
        .containsEntry("tracking", "without generations")
        .containsEntry("generation of a young survivor", "–");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"dark|rgba(15, 19, 24, 1)", "light|rgba(255, 255, 255, 1)"})
  void followsTheColourScheme(String scheme, String background) {
    browser
        .driver()
        .executeCdpCommand(
            "Emulation.setEmulatedMedia",
            Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    browser.show(site.address("documented.html"), 1200);
    assertThat(browser.find("body").getCssValue("background-color")).isEqualTo(background);
  }
}
