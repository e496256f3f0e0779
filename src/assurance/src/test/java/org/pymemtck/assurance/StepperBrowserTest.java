package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

/** Stepping through a scenario on a feature's page. */
class StepperBrowserTest {
  @RegisterExtension static Browser browser = new Browser();
  @RegisterExtension static SampleSite site = new SampleSite();

  private String example;

  private void open(String feature, String id, int width) {
    browser.show(site.address("features/" + feature + ".html?scenario=" + id), width);
    example = "[data-id='" + id + "'] ";
  }

  private List<String> shown(String selector) {
    return browser.texts(example + selector);
  }

  private void clickStep(int number) {
    browser.find(example + ".steps > li:nth-child(" + number + ")").click();
  }

  @Test
  void aCycleOutlivesItsNamesAndIsThenCollected() {
    open("collector-cycles", "GC-11/reachable/when-before", 1200);
    assertThat(shown(".count b")).containsExactly("1", "2", "3", "2");
    assertThat(shown(".links polygon")).hasSize(4);

    browser.find(example + ".next").click();
    assertThat(shown("[aria-current]")).singleElement().asString().contains("are released");
    assertThat(shown(".count.changed b")).containsExactly("1", "2", "1");
    assertThat(shown(".holder.lost")).containsExactly("link", "a", "b");

    clickStep(10);
    assertThat(shown(".freed .title b")).containsExactly("root", "link");
    browser.press(Keys.ARROW_RIGHT);
    assertThat(shown(".chip.outside")).containsExactly("from outside: 0", "from outside: 0");
    browser.press(Keys.ARROW_RIGHT);
    assertThat(shown(".ring.doomed .cell")).containsExactly("S", "a", "b");
    browser.press(Keys.ARROW_RIGHT);
    assertThat(shown(".changes li")).contains("a (instance) is freed.", "b (instance) is freed.");
    browser.press(Keys.ARROW_LEFT);
    assertThat(shown(".freed")).hasSize(2);
  }

  @Test
  void theProfileChangesTheNumbersAndTheAddressKeepsThePlace() {
    open("tuples-free-lists", "TUP-4/exactly-full", 360);
    browser.find(example + ".next").sendKeys(Keys.ENTER);
    assertThat(shown(".cells .cell:not(.empty)")).hasSize(8);

    browser.find(example + ".controls select").sendKeys("cpython");
    assertThat(shown(".cells .cell")).containsExactly("tuples ×2,000");

    browser.driver().navigate().refresh();
    browser.find(example + ".stage summary").sendKeys(Keys.ENTER);
    assertThat(shown(".words li"))
        .contains("The free list for tuples of 5 holds 2,000 of 2,000: tuples ×2,000.");
  }

  @Test
  void theFirstRoundOfALoopIsShownRowByRow() {
    open("tuples-free-lists", "TUP-3/every-size", 1200);
    browser.find(example + ".next").sendKeys(Keys.ENTER, Keys.ENTER, Keys.ENTER);
    assertThat(shown(".running")).containsExactly("\"tuple\" is released");
    assertThat(shown(".changes li")).contains("Free list for tuples of 1: 0 → 1.");
  }

  @Test
  void everyFrameOfEveryFilmIsDrawnAndPutIntoWords() throws IOException {
    long frames = 0;
    for (Path page : site.pages()) {
      if (Files.readString(page).contains("class=\"scenario\"")) {
        browser.show(page.toUri().toString(), 1200);
        List<?> found =
            (List<?>)
                browser
                    .driver()
                    .executeScript(
                        """
                        const texts = Object.values(films).flatMap(Object.values).flatMap(Scene.allOf).map(scene =>
                          [drawObjects(scene).textContent, drawPanels(scene).textContent,
                           ...narrate.changes(scene), ...narrate.whole(scene)].join(" "));
                        return [texts.length, texts.filter(text => /undefined|NaN|\\[object [A-Z]/.test(text))];
                        """);
        frames += (Long) found.get(0);
        assertThat((List<?>) found.get(1)).as(page.toString()).isEmpty();
      }
    }
    assertThat(frames).isGreaterThan(5000);
  }
}
