package org.pymemtck.assurance;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openqa.selenium.bidi.browsingcontext.BrowsingContext;
import org.openqa.selenium.bidi.module.LogInspector;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.remote.RemoteWebDriver;

/** A running headless browser, and what each make does in its own way. */
sealed interface Engine extends AutoCloseable {
  RemoteWebDriver driver();

  void resize(int width, int height);

  /** What pages have logged, thrown or asked the network for since the last call. */
  List<String> takeComplaints();

  @Override
  default void close() {
    driver().quit();
  }

  record Chromium(ChromeDriver driver) implements Engine {
    private static final Pattern REMOTE_URL = Pattern.compile("\"url\":\"(http|ws)");

    static Chromium start() {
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
      driver.get("about:blank");
      driver.manage().logs().get("performance");
      return new Chromium(driver);
    }

    @Override
    public void resize(int width, int height) {
      driver.executeCdpCommand(
          "Emulation.setDeviceMetricsOverride",
          Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    @Override
    public List<String> takeComplaints() {
      return Stream.concat(
              log("browser"),
              log("performance")
                  .filter(event -> event.contains("\"Network.requestWillBeSent\""))
                  .filter(event -> REMOTE_URL.matcher(event).find()))
          .toList();
    }

    void prefer(String colourScheme) {
      driver.executeCdpCommand(
          "Emulation.setEmulatedMedia",
          Map.of(
              "features", List.of(Map.of("name", "prefers-color-scheme", "value", colourScheme))));
    }

    private Stream<String> log(String name) {
      return driver.manage().logs().get(name).getAll().stream().map(LogEntry::getMessage);
    }
  }

  /** It looks up no host, so only Chromium tells of a page that asks the network for something. */
  record Firefox(FirefoxDriver driver, Queue<String> logged) implements Engine {
    static Firefox start() {
      FirefoxDriver driver =
          new FirefoxDriver(
              new GeckoDriverService.Builder()
                  .usingDriverExecutable(new File(Checkout.program("geckodriver")))
                  .build(),
              new FirefoxOptions()
                  .setBinary(Checkout.program("firefox-esr"))
                  .addArguments("-headless")
                  .addPreference("network.dns.disabled", true)
                  .addPreference("network.proxy.type", 0)
                  .enableBiDi());
      Queue<String> logged = new ConcurrentLinkedQueue<>();
      LogInspector log = new LogInspector(driver);
      log.onJavaScriptException(entry -> logged.add(entry.getText()));
      log.onConsoleEntry(entry -> logged.add(entry.getText()));
      return new Firefox(driver, logged);
    }

    @Override
    public void resize(int width, int height) {
      new BrowsingContext(driver, driver.getWindowHandle()).setViewport(width, height);
    }

    @Override
    public List<String> takeComplaints() {
      List<String> taken = new ArrayList<>(logged);
      logged.clear();
      return taken;
    }
  }
}
