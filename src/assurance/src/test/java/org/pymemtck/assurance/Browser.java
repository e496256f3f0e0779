package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LoggingPreferences;

/** One headless Chromium for all tests. A test fails if its pages log or fetch anything. */
final class Browser implements BeforeAllCallback, AfterEachCallback {
  private static final Pattern REMOTE_URL = Pattern.compile("\"url\":\"(http|ws)");

  private record Running(ChromeDriver driver) implements AutoCloseable {
    @Override
    public void close() {
      driver.quit();
    }
  }

  private ChromeDriver driver;

  @Override
  public void beforeAll(ExtensionContext context) {
    driver =
        context
            .getRoot()
            .getStore(ExtensionContext.Namespace.GLOBAL)
            .getOrComputeIfAbsent(Running.class, unused -> start(), Running.class)
            .driver();
  }

  /** An alert from injected text would also fail whatever the browser is asked next. */
  @Override
  public void afterEach(ExtensionContext context) {
    assertThat(driver.manage().logs().get("browser").getAll()).isEmpty();
    assertThat(driver.manage().logs().get("performance").getAll())
        .map(LogEntry::getMessage)
        .filteredOn(event -> event.contains("\"Network.requestWillBeSent\""))
        .noneMatch(event -> REMOTE_URL.matcher(event).find());
  }

  ChromeDriver driver() {
    return driver;
  }

  void show(String address, int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    driver.get(address);
  }

  /** Waits for the element, if it is not there yet. */
  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** The text of each element that is on show. */
  List<String> texts(String selector) {
    Object texts =
        driver.executeScript(
            "return [...document.querySelectorAll(arguments[0])]"
                + ".filter(each => each.checkVisibility()).map(each => each.textContent)",
            selector);
    return ((List<?>) texts).stream().map(String::valueOf).toList();
  }

  WebElement focused() {
    return driver.switchTo().activeElement();
  }

  /** Presses keys wherever the focus is. */
  void press(Keys... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** Whether the element is what a reader sees near each of its corners. */
  boolean isUncovered(WebElement element) {
    return (Boolean)
        driver.executeScript(
            """
            const { left, right, top, bottom } = arguments[0].getBoundingClientRect();
            return [left + 3, right - 3].every(x => [top + 3, bottom - 3].every(
              y => arguments[0].contains(document.elementFromPoint(x, y))));
            """,
            element);
  }

  private static Running start() {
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
    ChromeDriver driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(new File(Checkout.program("chromedriver")))
                .build(),
            options);
    driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
    driver.get("about:blank");
    driver.manage().logs().get("performance");

    return new Running(driver);
  }
}
