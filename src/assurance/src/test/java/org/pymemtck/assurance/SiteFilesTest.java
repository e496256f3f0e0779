package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pymemtck.kit.spec.FeatureSpec;
import org.pymemtck.kit.spec.Specification;

/** What can be read off the site's files, with no browser. */
class SiteFilesTest {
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
  void everyScenarioBeginsWithItsFirstStep() throws IOException {
    for (Path page : site.pages()) {
      assertThat(Jsoup.parse(page).select(".steps > li:first-child b").eachText())
          .as(page.toString())
          .isSubsetOf("Given", "When", "Then");
    }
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

  @Test
  void theMarkdownMatrixHasALineForEachRuleAndNoneForAHolder() {
    assertThat(Checkout.read(site.file("matrix.md")))
        .containsOnlyOnce("| HOLD-1 ")
        .contains("✓ (2000)")
        .doesNotContain("mine.formatter");
  }

  @Test
  void everyFeatureHasAPageWithEachDescriptionAndEachCellOfItsExamples() throws IOException {
    Map<String, String> texts = new HashMap<>();
    for (Path page : site.pages()) {
      Document document = Jsoup.parse(page);
      texts.put(
          document.select("h1 + p > small").text().replaceFirst(".* · ", ""), document.text());
    }
    List<String> dropped = new ArrayList<>();
    for (FeatureSpec feature : Specification.bundled().features()) {
      String path = feature.prose().path();
      assertThat(texts).containsKey(path);
      String source = Checkout.read(path);
      Stream.concat(
              Checkout.matches(
                  source, "(?m)^ *Scenario.*\n((?: +(?!Given |When |Then |And )\\w.*\n)+)")
                  .stream(),
              Checkout.matches(source, "(?m)^ *Examples:.*\n(?:.+\n)*?((?: +\\|.*\n)++)").stream()
                  .flatMap(table -> Stream.of(table.split("\\|", -1)))
                  .filter(cell -> !cell.contains("\\")))
          .map(text -> text.strip().replaceAll("\\s+", " "))
          .filter(text -> !texts.get(path).contains(text))
          .forEach(text -> dropped.add(path + ": " + text));
    }
    assertThat(dropped).isEmpty();
  }
}
