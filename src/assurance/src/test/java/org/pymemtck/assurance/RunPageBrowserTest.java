package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.ClassTemplate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The way from a run to a failure, and from there to the terminal. */
@ClassTemplate
class RunPageBrowserTest {
  @RegisterExtension static Browser browser = new Browser();
  @RegisterExtension static SampleSite site = new SampleSite();

  private static void openFirstFailure(int width) {
    browser.show(site.address(SampleSite.runPage(SampleSite.UNDER_DOCUMENTED)), width);
    WebElement link = browser.find(".failure-list a");
    assertThat(browser.isUncovered(link)).isTrue();
    link.click();
  }

  @Test
  void aFailureIsOneClickFromTheTopAndTheRunStaysInView() {
    openFirstFailure(Browser.PHONE);
    assertThat(browser.find(":target").getText())
        .contains("TUP-4/one-tuple-more/size-1", "expected", "found", "Hint")
        .containsPattern("features/tuples/free-lists.feature:\\d+");
    assertThat(browser.isUncovered(browser.find(":target .message"))).isTrue();
    assertThat(browser.isUncovered(browser.find("h1"))).isTrue();
    assertThat(browser.find("h1").getText()).contains("reference", "under documented");

    browser.find(":target dd a").click();
    assertThat(browser.find("[data-id='TUP-4/one-tuple-more/size-1'] .picture").isDisplayed())
        .isTrue();
  }

  @Test
  void theRerunCommandCanBeCopiedAndRun(@TempDir Path folder) throws IOException {
    openFirstFailure(Browser.DESKTOP);
    String message = browser.find(":target .message").getText();
    browser.find(":target h4:has(+ .rerun) button").click();
    browser.driver().findElement(By.xpath("//button[.='Copied']"));

    // The search box serves as somewhere to paste.
    browser.show(site.address("holders.html"), Browser.DESKTOP);
    WebElement box = browser.find("[name=search]");
    box.sendKeys(Keys.chord(Keys.CONTROL, "v"));
    Outcome.of(Outcome.command("sh", "-c", box.getDomProperty("value")).directory(folder.toFile()))
        .expect(1);

    assertThat(Outcome.resultsIn(folder.resolve("reports/latest")).scenarios())
        .singleElement()
        .satisfies(rerun -> assertThat(rerun.id()).isEqualTo("TUP-4/one-tuple-more/size-1"))
        .satisfies(rerun -> assertThat(rerun.message()).isEqualTo(message));
  }

  @Test
  void aCountOnAFeaturePageLeadsToTheRunsAndReasonsBehindIt() {
    String id = "TUP-4/one-tuple-more/size-1";
    browser.show(site.address("features/tuples-free-lists.html?scenario=" + id), Browser.DESKTOP);
    String findings = "[data-id='" + id + "'] .findings ";
    WebElement count = browser.find(findings + "summary");
    assertThat(count.getText()).endsWith("3 passed, 1 failed");
    count.click();
    WebElement failed = browser.find(findings + "li:has(.failed)");
    assertThat(failed.getText()).contains("found 9");
    failed.findElement(By.tagName("a")).click();
    assertThat(browser.find(".failure:target h3").getText()).contains(id);
  }

  @Test
  void twoRunsOfOneVersionHaveDifferentTitles() throws IOException {
    assertThat(Jsoup.parse(site.file(SampleSite.runPage(SampleSite.PRESET_3_15))).title())
        .contains("cpython-3.15")
        .isNotEqualTo(
            Jsoup.parse(site.file(SampleSite.runPage(SampleSite.PRESET_3_15_AGAIN))).title());
  }

  @Test
  void newFailuresAreInViewAndKnownOnesAreFoldedUntilAskedFor() {
    String page = site.address(SampleSite.runPage(SampleSite.MIXED));
    browser.show(page, Browser.DESKTOP);
    assertThat(browser.texts(".failure-list a")).hasSize(2);
    assertThat(browser.texts(".failure .message")).hasSize(2).first().isEqualTo("a new leak");
    assertThat(browser.texts(".known-fault > summary")).containsExactly("80 known an upstream bug");

    browser.show(page + "#at-HOLD-2/" + StagedResults.HOLDER + "/way-70", Browser.DESKTOP);
    assertThat(browser.isUncovered(browser.find(":target .message"))).isTrue();
  }

  @Test
  void aReasonIsASentenceAndNoBareException() {
    browser.show(site.address(SampleSite.runPage(SampleSite.MIXED)), Browser.DESKTOP);
    assertThat(browser.find(".group").getText())
        .contains("needs the module json")
        .doesNotContain("ImportError");
  }
}
