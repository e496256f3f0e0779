package org.pymemtck.assurance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The Allure report, opened from disk. */
class AllureBrowserTest {
  @RegisterExtension static Browser browser = new Browser();

  @Test
  void aSearchForARuleLeadsToItsFailureWithTheHintAndTheCommand(@TempDir Path out) {
    Outcome.run(
            out,
            "--impl=reference:cpython-3.14",
            "--profile=documented",
            "--rule=SGL-1,TUP-4/one-tuple-more/size-3",
            "--allure")
        .expect(1);
    browser.show(out.toUri() + "allure-report.html#suites", 1400);
    browser.find(".search__input").sendKeys("TUP-4");
    WebElement found =
        browser
            .driver()
            .findElement(
                By.xpath("//*[@class='tree__content'][not(contains(., 'SGL-1'))]//a[@href]"));
    browser.driver().executeScript("location.hash = arguments[0].hash", found);

    assertThat(browser.find(".description__text pre").getDomProperty("textContent"))
        .isEqualTo(
            Outcome.resultsIn(out).scenarios().stream()
                .map(each -> each.remarks().rerun())
                .collect(joining()))
        .endsWith("--rule TUP-4/one-tuple-more/size-3");
    assertThat(browser.find(".description__text").getText()).contains("try --profile cpython-3.14");
  }

  @Test
  void allureSortsFailuresAndShowsHostileTextAsText(@TempDir Path out) throws IOException {
    HostileRun.into(out);
    browser.show(out.toUri() + "allure-report.html", 1400);
    RemoteWebDriver driver = browser.driver();
    assertThat(
            driver
                .findElement(By.xpath("//*[@data-id='environment'][contains(., 'Implementation')]"))
                .getText())
        .contains(HostileRun.MARKUP, "cpython-3.11");
    assertThat(
            driver
                .findElement(By.xpath("//*[@data-id='categories'][contains(., 'Errors')]"))
                .getText())
        .contains("Failures", "Known failures");

    driver.findElement(By.xpath("//*[@data-id='categories']//a[contains(., 'Errors')]")).click();
    driver.findElement(By.cssSelector(".node__expanded .node__title")).isDisplayed();
    driver.executeScript(
        "location.hash = document.querySelector('a.node[href^=\"#categories/\"]').hash");

    assertThat(
            driver
                .findElement(
                    By.xpath(
                        "//*[@class='test-result'][contains(., 'Operations and observations')]"))
                .getText())
        .contains(HostileRun.MARKUP);
    assertThat(driver.executeScript("return document.querySelectorAll('img[src=x]').length"))
        .isEqualTo(0L);
  }
}
