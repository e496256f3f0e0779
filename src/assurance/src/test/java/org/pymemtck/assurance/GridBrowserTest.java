package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.ClassTemplate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The tables of rules and of holders. */
@ClassTemplate
class GridBrowserTest {
  @RegisterExtension static Browser browser = new Browser();
  @RegisterExtension static SampleSite site = new SampleSite();

  private static List<String> rules() {
    return browser.texts("#grid tbody th a");
  }

  private static void tick(String name) {
    browser.find("[name=" + name + "]").sendKeys(Keys.SPACE);
  }

  private static void chooseRuns(int... columns) {
    browser.find("#runs summary").click();
    browser.find("[data-choose=none]").click();
    for (int column : columns) {
      browser.find("[name=runs][value='" + column + "']").click();
    }
  }

  @Test
  void theDocumentedNumbersComeFirst() {
    browser.show(site.address("index.html"), Browser.DESKTOP);
    assertThat(browser.texts(".invariants strong"))
        .containsExactly("262", "8", "80/80", "700/10/10");
    assertThat(browser.isUncovered(browser.find(".invariants li:last-child strong"))).isTrue();
  }

  @Test
  void theInvariantsAreThoseThatTheReadersRunsFound() {
    browser.show(site.address("index.html"), Browser.DESKTOP);
    assertThat(browser.texts(".found tbody th"))
        .hasSize(2)
        .allMatch(name -> name.startsWith("reference"));
    assertThat(browser.texts(".found tbody tr:first-child td"))
        .containsExactly(
            "= -5 to 256",
            "≠ 2000 deep, sizes 1 to 20",
            "= 80 dicts, 80 keys tables",
            "≠ 2000/10/10");
    browser.find(".invariants a").click();
    assertThat(browser.texts(".found td")).containsExactly("= -5 to 256", "≠ -5 to 1024");
  }

  @Test
  void aRunOfSomeRulesSaysThatItIsAPart() {
    browser.show(site.address("index.html"), Browser.DESKTOP);
    List<String> headings = browser.texts("#grid thead th");
    assertThat(headings.get(SampleSite.PRESET_3_14)).doesNotContain("part");
    assertThat(headings.get(SampleSite.PRESET_3_15)).contains("(part)");
    assertThat(browser.texts("[data-id=HOLD-1] td").get(SampleSite.WITH_HOLDERS - 1))
        .contains("part");
  }

  @Test
  void aCellShowsErrorsBesideFailuresAndNewOnesBesideKnown() {
    browser.show(site.address("index.html?runs=" + SampleSite.MIXED), Browser.DESKTOP);
    assertThat(browser.texts("[data-id=HOLD-2] td"))
        .containsExactly("✗ 81/82 ! 1/82 2 new, 80 known");
  }

  @Test
  void aHoldersDiagnosisIsThatOfARunOnShow() {
    String why = "[data-id='" + StagedResults.HOLDER + "'] .why";
    browser.show(site.address("holders.html"), Browser.DESKTOP);
    assertThat(browser.texts(why)).containsExactly("mixed 1: a new leak");
    chooseRuns(SampleSite.CRASHING);
    assertThat(browser.texts(why)).containsExactly("crashing 1: it crashed");
    browser.find("[name=search]").sendKeys("leak");
    assertThat(browser.texts(why)).isEmpty();
  }

  @Test
  void searchFindsEveryRowByWhatItsCellsShow() {
    browser.show(site.address("index.html"), Browser.DESKTOP);
    assertThat(
            browser.ask(
                """
                const search = document.querySelector("[name=search]");
                const notes = [...document.querySelectorAll("#grid td small")];
                return [...Map.groupBy(notes, (note) => note.textContent)].flatMap(([text, alike]) => {
                  search.value = text;
                  search.dispatchEvent(new Event("input", { bubbles: true }));
                  return alike.some((note) => note.closest("tr").hidden) ? [text] : [];
                });
                """))
        .isEmpty();
  }

  @Test
  void afterBackTheFiltersTheRowsAndTheFocusAgree() {
    browser.show(site.address("index.html"), Browser.DESKTOP);
    browser.find("[data-id=REF-9] td a").sendKeys(Keys.ENTER);
    browser.find(".run-name");
    browser.driver().navigate().back();
    browser.find("[data-id=REF-9] td:focus-within");
    browser.find("[name=search]").sendKeys("tup-4");
    browser.find(".invariants a").click();
    browser.find(".tour");
    browser.driver().navigate().back();

    assertThat(browser.find("[name=search]").getDomProperty("value")).isEqualTo("tup-4");
    assertThat(rules()).containsExactly("TUP-4");
    assertThat(browser.texts("#grid:focus-within")).isEmpty();
    browser.find("#runs summary").sendKeys(Keys.TAB);
    assertThat(browser.focused().getText()).isEqualTo("Rule");
  }

  @Test
  void differencesAreThoseBetweenTheChosenRunsAndEachCellShowsItsValue() {
    browser.show(site.address("index.html"), Browser.DESKTOP);
    chooseRuns(SampleSite.PRESET_3_14, SampleSite.PRESET_3_15);
    tick("differences");
    assertThat(rules()).containsExactly("INT-1", "TUP-10");
    assertThat(browser.texts("[data-id=INT-1] td")).containsExactly("✓", "✓ 1024");
    assertThat(browser.texts("[data-id=TUP-10] td")).hasSize(2).doesNotHaveDuplicates();

    browser.find("[name=runs][value='" + SampleSite.UNDER_DOCUMENTED + "']").click();
    assertThat(rules()).containsExactly("INT-1", "TUP-4", "TUP-10");
  }

  @ParameterizedTest
  @CsvSource({
    "tuple free list, TUP-3 TUP-4 TUP-5, INT-1",
    "one-tuple-more, TUP-4, TUP-3",
    "keys list depth, DICT-4, TUP-4",
    "2000, TUP-4 GC-7, INT-1",
    "gc-1, GC-1, GC-10"
  })
  void searchCoversProseScenarioIdsAndSettings(String words, String found, String notFound) {
    browser.show(site.address("index.html"), Browser.DESKTOP);
    browser.find("[name=search]").sendKeys(words);
    assertThat(rules()).contains(found.split(" ", -1)).doesNotContain(notFound);
  }

  @Test
  void filtersSurviveAReloadAndBack() {
    browser.show(site.address("index.html"), Browser.DESKTOP);
    chooseRuns(SampleSite.PRESET_3_14, SampleSite.UNDER_DOCUMENTED);
    browser.find("[name=area]").sendKeys("Tuples");
    browser.find("[name=level]").sendKeys("detail");
    browser.find("[name=search]").sendKeys("list");
    tick("failures");
    assertThat(rules()).containsExactly("TUP-4");
    String shared = browser.driver().getCurrentUrl();

    browser.driver().navigate().refresh();
    assertThat(rules()).containsExactly("TUP-4");

    browser.find("[data-id=TUP-4] .failed a").click();
    assertThat(browser.find(":target").getText()).contains("tuple list depth = 8", "found 9");
    browser.driver().navigate().back();
    assertThat(browser.texts("[data-id=TUP-4] td")).hasSize(2).first().isEqualTo("✓ 2000");
    assertThat(rules()).containsExactly("TUP-4");

    browser.show("about:blank", Browser.DESKTOP);
    browser.show(shared, Browser.DESKTOP);
    assertThat(rules()).containsExactly("TUP-4");
  }

  @Test
  void backReturnsToTheSameRow() {
    browser.show(site.address("index.html"), Browser.DESKTOP);
    browser.find("[data-id=REF-9] td a").sendKeys(Keys.ENTER);
    browser.find(".run-name");
    browser.driver().navigate().back();
    assertThat(browser.isUncovered(browser.find("[data-id=REF-9] td:focus-within"))).isTrue();
  }

  @Test
  void theTableIsOneTabStopAndItsFocusedCellIsNeverHidden() {
    browser.show(site.address("index.html"), Browser.PHONE);
    browser.find("#runs summary").sendKeys(Keys.TAB);
    assertThat(browser.focused().getText()).isEqualTo("Rule");
    for (Keys key :
        List.of(
            Keys.PAGE_DOWN,
            Keys.PAGE_DOWN,
            Keys.END,
            Keys.ARROW_LEFT,
            Keys.ARROW_LEFT,
            Keys.PAGE_UP,
            Keys.ARROW_UP,
            Keys.HOME,
            Keys.ARROW_RIGHT,
            Keys.PAGE_UP,
            Keys.ARROW_DOWN)) {
      browser.press(key);
      assertThat(browser.isUncovered(browser.find("#grid :is(td, th):focus-within")))
          .as(key.name())
          .isTrue();
    }
    WebElement cell = browser.focused();
    assertThat(cell.getDomAttribute("href")).isEqualTo("runs/1.html#at-INT-1");
    browser.press(Keys.TAB);
    assertThat(browser.texts("#grid:focus-within")).isEmpty();
    browser.focused().sendKeys(Keys.chord(Keys.SHIFT, Keys.TAB));
    assertThat(browser.focused()).isEqualTo(cell);
  }

  @Test
  void holdersThatLeakComeFirstAndLeadToTheirFailure() {
    browser.show(site.address("holders.html?search=mine."), Browser.DESKTOP);
    assertThat(browser.texts("#grid tbody th"))
        .satisfiesExactly(
            first -> assertThat(first).contains("mine.formatter", "formatteriterator"),
            second -> assertThat(second).isEqualTo("mine.boxed"));
    browser.find("[data-id='mine.formatter'] [data-fails] a").click();
    assertThat(browser.find(":target .script pre").getText()).contains("string.Formatter()");
    assertThat(browser.find(":target").getText()).contains("mine.py:8 formatter");
  }
}
