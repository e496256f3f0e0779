package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.ClassTemplate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What holds for every page of the site, opened from disk. */
@ClassTemplate
class BrowserTest {
  @RegisterExtension static Browser browser = new Browser();
  @RegisterExtension static SampleSite site = new SampleSite();

  @Test
  void everyPageFitsAPhoneWithNoWordBrokenAndTakesNoMarkupFromARun() throws IOException {
    List<String> faults = new ArrayList<>();
    // Firefox takes several times as long over a page, so it gets one in six.
    List<Path> pages = site.pages();
    for (int at = 0; at < pages.size(); at += browser.isFirefox() ? 6 : 1) {
      Path page = pages.get(at);
      browser.show(page.toUri().toString(), Browser.PHONE);
      browser
          .ask(Browser.LAYOUT + "return pageFaults();")
          .forEach(fault -> faults.add(page.getFileName() + ": " + fault));
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void hostileTextIsShownAsItWasWritten() {
    browser.show(site.address(SampleSite.runPage(SampleSite.HOSTILE_CHILD)), Browser.DESKTOP);
    assertThat(browser.find("h1").getText()).contains(HostileRun.MARKUP);
    browser.find(".known-fault > summary").click();
    assertThat(browser.find(".known-fault .message").getText()).contains(HostileRun.MARKUP);

    browser.show(site.address(SampleSite.runPage(SampleSite.HOSTILE_FEATURE)), Browser.DESKTOP);
    assertThat(browser.find("h1").getText()).contains(HostileRun.MARKUP);
    browser.find(".failure dd a").click();
    assertThat(browser.find(".scenario .name").getText()).isEqualTo(HostileRun.MARKUP);
    assertThat(browser.texts(".steps li").get(0)).contains("<img src=x onerror=alert(3)>");
  }

  @Test
  void aRuleLeadsToItsPicturesAndThenToItsOtherFeatures() {
    browser.show(site.address("index.html"), Browser.DESKTOP);
    browser.find("[data-id=GC-26] th a").click();
    assertThat(browser.find(":target .picture").getText()).contains("generation 0");
    assertThat(browser.find(":target > p > a").getDomAttribute("href")).contains("in-python");
  }
}
