package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LoggingPreferences;

/** The site and the Allure report, opened from disk in headless Chromium. */
class BrowserTest {
  @TempDir static Path out;
  private static ChromeDriver browser;
  private static List<Path> pages;

  @BeforeAll
  static void open() throws IOException {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Checkout.program("chromium"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable("browser", Level.WARNING);
    logs.enable("performance", Level.ALL);
    options.setCapability("goog:loggingPrefs", logs);
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(new File(Checkout.program("chromedriver")))
                .build(),
            options);
    browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
    browser.get("about:blank");
    browser.manage().logs().get("performance");

    HostileRun.into(out);
    Outcome.run(out.resolve("other"), "--impl", "reference:cpython-3.14", "--profile", "documented")
        .expect(1);
    Outcome.tck("report", out.resolve("other"), out, "--out", out.resolve("site")).expect(0);
    try (Stream<Path> tree = Files.walk(out.resolve("site"))) {
      pages = tree.filter(file -> file.toString().endsWith(".html")).toList();
    }
  }

  @AfterAll
  static void quit() {
    if (browser != null) {
      browser.quit();
    }
  }

  /** An alert from injected text would also fail whatever the browser is asked next. */
  @AfterEach
  void nothingWasLoggedOrFetched() {
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    assertThat(
            browser.manage().logs().get("performance").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(event -> event.contains("\"Network.requestWillBeSent\"")))
        .noneMatch(event -> Pattern.compile("\"url\":\"(http|ws)").matcher(event).find());
  }

  private static void show(String file, int width) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    browser.get(out.toUri() + file);
  }

  private static List<?> shownRules() {
    return (List<?>)
        browser.executeScript(
            "return [...document.querySelectorAll('tbody th a')].filter(a => a.offsetParent).map(a"
                + " => a.textContent)");
  }

  @Test
  void everyLinkLeadsToAPageAndAPlaceInIt() throws IOException {
    Map<Path, Document> parsed = new HashMap<>();
    for (Path page : pages) {
      parsed.put(page, Jsoup.parse(page));
    }
    assertThat(parsed).hasSizeGreaterThan(20);
    parsed.forEach(
        (page, document) -> {
          for (Element link : document.select("a")) {
            String[] parts = link.attr("href").split("#", -1);
            Document target =
                parts[0].isEmpty()
                    ? document
                    : parsed.get(page.resolveSibling(parts[0]).normalize());
            assertThat(target).as(link.attr("href")).isNotNull();
            assertThat(parts.length == 1 || target.getElementById(parts[1]) != null)
                .as(link.attr("href"))
                .isTrue();
          }
          assertThat(document.select("svg.diagram"))
              .hasSize(page.getParent().endsWith("features") ? 1 : 0);
        });
  }

  @Test
  void everyPageFitsAPhoneAndTakesNoMarkupFromAnImplementation() {
    for (Path page : pages) {
      show(out.relativize(page).toString(), 360);
      assertThat(
              browser.executeScript(
                  "return [document.documentElement.scrollWidth <= 360,"
                      + " document.querySelectorAll('img, script:not([src])').length]"))
          .as(page.toString())
          .isEqualTo(List.of(true, 0L));
    }
    show("site/runs/2.html", 360);
    assertThat(browser.findElement(By.tagName("h1")).getText()).contains(HostileRun.MARKUP);
  }

  @Test
  void theMatrixFiltersAndLeadsToTheValuesFoundByKeyboardAlone() {
    show("site/index.html", 1200);
    assertThat(shownRules()).hasSize(78);
    browser.findElement(By.id("level")).sendKeys("language");
    assertThat(shownRules()).hasSize(6);
    browser.findElement(By.id("level")).sendKeys(Keys.HOME);
    browser.findElement(By.id("area")).sendKeys("Tuples");
    browser.findElement(By.id("differences")).sendKeys(Keys.SPACE);
    assertThat(shownRules()).isEqualTo(List.of("TUP-4", "TUP-10"));
    browser.findElement(By.id("search")).sendKeys("full LIST");
    assertThat(shownRules()).isEqualTo(List.of("TUP-4"));

    browser.findElement(By.linkText("TUP-4")).sendKeys(Keys.TAB);
    WebElement cell = browser.switchTo().activeElement();
    assertThat(cell.getText()).startsWith("✗");
    cell.sendKeys(Keys.ENTER);

    assertThat(browser.findElement(By.cssSelector(":target")).getText())
        .contains("tuple list depth = 8", "found 9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"light|rgba(255, 255, 255, 1)", "dark|rgba(15, 19, 24, 1)"})
  void followsTheColourScheme(String scheme, String background) {
    browser.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    show("site/index.html", 1200);

    assertThat(browser.findElement(By.tagName("body")).getCssValue("background-color"))
        .isEqualTo(background);
  }

  @Test
  void allureSortsFailuresAndShowsHostileTextAsText() {
    show("allure-report.html", 1400);
    assertThat(
            browser
                .findElement(By.xpath("//*[@data-id='environment'][contains(., 'Implementation')]"))
                .getText())
        .contains(HostileRun.MARKUP, "cpython-3.11");
    assertThat(
            browser
                .findElement(By.xpath("//*[@data-id='categories'][contains(., 'Errors')]"))
                .getText())
        .contains("Failures", "Known failures");

    browser.findElement(By.xpath("//*[@data-id='categories']//a[contains(., 'Errors')]")).click();
    browser.findElement(By.cssSelector(".node__expanded .node__title")).isDisplayed();
    browser.executeScript(
        "location.hash = document.querySelector('a.node[href^=\"#categories/\"]').hash");

    assertThat(
            browser
                .findElement(
                    By.xpath(
                        "//*[@class='test-result'][contains(., 'Operations and observations')]"))
                .getText())
        .contains(HostileRun.MARKUP);
    assertThat(browser.executeScript("return document.querySelectorAll('img[src=x]').length"))
        .isEqualTo(0L);
  }
}
