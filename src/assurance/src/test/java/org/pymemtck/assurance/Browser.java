package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ClassTemplateInvocationContext;
import org.junit.jupiter.api.extension.ClassTemplateInvocationContextProvider;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.remote.RemoteWebDriver;

/**
 * Chromium, and then Firefox too for a class that is a {@code @ClassTemplate}. Each is started once
 * for all tests. A test fails if its pages log or fetch anything.
 */
final class Browser
    implements ClassTemplateInvocationContextProvider, BeforeEachCallback, AfterEachCallback {
  static final int PHONE = 360;
  static final int DESKTOP = 1200;
  static final String LAYOUT = Checkout.read("src/assurance/src/test/resources/site/layout.js");

  private enum Make {
    CHROMIUM,
    FIREFOX
  }

  private Make make = Make.CHROMIUM;
  private Engine engine;

  @Override
  public boolean supportsClassTemplate(ExtensionContext context) {
    return true;
  }

  @Override
  public Stream<ClassTemplateInvocationContext> provideClassTemplateInvocationContexts(
      ExtensionContext context) {
    return Stream.of(Make.values())
        .map(
            each ->
                new ClassTemplateInvocationContext() {
                  @Override
                  public String getDisplayName(int index) {
                    return each.name();
                  }

                  @Override
                  public void prepareInvocation(ExtensionContext invocation) {
                    make = each;
                  }
                });
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    engine =
        context
            .getRoot()
            .getStore(ExtensionContext.Namespace.GLOBAL)
            .getOrComputeIfAbsent(make, Browser::start, Engine.class);
  }

  boolean isFirefox() {
    return make == Make.FIREFOX;
  }

  private static Engine start(Make make) {
    Engine started = make == Make.CHROMIUM ? Engine.Chromium.start() : Engine.Firefox.start();
    started.driver().manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
    return started;
  }

  /** An alert from injected text would also fail whatever the browser is asked next. */
  @Override
  public void afterEach(ExtensionContext context) {
    if (engine != null) {
      assertThat(engine.takeComplaints()).isEmpty();
    }
  }

  RemoteWebDriver driver() {
    return engine.driver();
  }

  /** Only for a class that runs in Chromium alone. */
  void prefer(String colourScheme) {
    ((Engine.Chromium) engine).prefer(colourScheme);
  }

  /** Loads a page anew, even if it is on show. */
  void show(String address, int width) {
    engine.resize(width, 800);
    if (address.contains("#")) {
      driver().get("about:blank");
    }
    driver().get(address);
  }

  /**
   * Runs a script that returns a list. Only through eval does Firefox show it a page's constants.
   */
  List<String> ask(String script, Object... arguments) {
    Object answer =
        driver()
            .executeScript(
                "return window.eval(arguments[0])(...arguments[1])",
                "(function () {" + script + "\n})",
                List.of(arguments));
    return ((List<?>) answer).stream().map(String::valueOf).toList();
  }

  /** Waits for the element, if it is not there yet. */
  WebElement find(String selector) {
    return driver().findElement(By.cssSelector(selector));
  }

  /** The text of each element that is on show. */
  List<String> texts(String selector) {
    return ask(
        "return [...document.querySelectorAll(arguments[0])]"
            + ".filter(each => each.checkVisibility()).map(each => each.textContent)",
        selector);
  }

  WebElement focused() {
    return driver().switchTo().activeElement();
  }

  /** Presses keys wherever the focus is. */
  void press(Keys... keys) {
    new Actions(driver()).sendKeys(keys).perform();
  }

  /** Whether the element is what a reader sees near each of its corners. */
  boolean isUncovered(WebElement element) {
    return (Boolean)
        driver()
            .executeScript(
                """
            const { left, right, top, bottom } = arguments[0].getBoundingClientRect();
            return [left + 3, right - 3].every(x => [top + 3, bottom - 3].every(
              y => arguments[0].contains(document.elementFromPoint(x, y))));
            """,
                element);
  }
}
