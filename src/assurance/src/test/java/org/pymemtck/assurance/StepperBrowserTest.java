package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.ClassTemplate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.pymemtck.kit.measure.Invariant;

/** Stepping through a scenario on a feature's page. */
@ClassTemplate
class StepperBrowserTest {
  @RegisterExtension static Browser browser = new Browser();
  @RegisterExtension static SampleSite site = new SampleSite();

  private String example;

  private void open(String feature, String id, int width) {
    browser.show(site.address("features/" + feature + ".html?scenario=" + id), width);
    example = ".example[data-id='" + id + "'] ";
    browser.find(example + ".next:focus");
  }

  private List<String> shown(String selector) {
    return browser.texts(example + selector);
  }

  private void clickStep(int number) {
    browser.find(example + ".steps > li:nth-child(" + number + ")").click();
  }

  @Test
  void aCycleOutlivesItsNamesAndIsThenCollected() {
    open("collector-cycles", "GC-11/reachable/when-before", Browser.DESKTOP);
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
    open("tuples-free-lists", "TUP-4/exactly-full", Browser.PHONE);
    browser.find(example + ".next").sendKeys(Keys.ENTER);
    assertThat(shown(".cells .cell:not(.empty)")).hasSize(8);

    browser.find(example + ".profile select").sendKeys("cpython");
    assertThat(shown(".cells .cell")).containsExactly("tuples ×2,000");

    browser.driver().navigate().refresh();
    browser.find(example + ".stage summary").sendKeys(Keys.ENTER);
    assertThat(shown(".words li"))
        .contains("The free list for tuples of 5 holds 2,000 of 2,000: tuples ×2,000.");
  }

  @Test
  void theFirstRoundOfALoopIsShownRowByRow() {
    open("tuples-free-lists", "TUP-3/every-size", Browser.DESKTOP);
    browser.find(example + ".next").sendKeys(Keys.ENTER, Keys.ENTER, Keys.ENTER);
    assertThat(shown(".running")).containsExactly("\"tuple\" is released");
    assertThat(shown(".changes li")).contains("Free list for tuples of 1: 0 → 1.");
  }

  @Test
  void theThresholdsAreSeenAtWork() {
    open("collector-generations", "GC-7/default/generation-0", Browser.DESKTOP);
    assertThat(shown(".row .label span"))
        .map(text -> text.replaceAll(".*threshold (\\d+).*", "$1"))
        .containsExactly("700", "10", "10");

    open("collector-generations", "GC-8/passing", Browser.DESKTOP);
    browser.find(example + ".next").click();
    assertThat(shown(".caption p"))
        .singleElement()
        .asString()
        .contains("21, has passed its threshold of 20");
    assertThat(shown(".row.read .beyond")).containsExactly("+1");
  }

  @Test
  void anAddressLeadsToTheSameRowAndInnerPictureWithTheKeysWorking() {
    browser.show(site.address("features/collector-generations.html"), Browser.DESKTOP);
    example = "[data-id='GC-7/default/generation-1'].example ";
    browser.find("tr[data-id='GC-7/default/generation-1']").click();
    browser.find(example + ".next").click();
    List<String> picture = shown(":is(.caption, .picture)");
    assertThat(picture.get(0)).startsWith("During");
    String address = browser.driver().getCurrentUrl();
    browser.press(Keys.ARROW_RIGHT);
    List<String> next = shown(":is(.caption, .picture)");

    browser.show("about:blank", Browser.DESKTOP);
    browser.show(address, Browser.DESKTOP);
    browser.find(example + ".next:focus");
    assertThat(shown(":is(.caption, .picture)")).isEqualTo(picture);
    browser.press(Keys.ARROW_RIGHT);
    assertThat(shown(":is(.caption, .picture)")).isEqualTo(next).isNotEqualTo(picture);
  }

  @Test
  void objectsThatAreLongDeadMakeRoomForWhatAStepIsAbout() {
    browser.show(site.address("invariants/dict-lists.html?scenario=tour&step=7"), Browser.DESKTOP);
    browser.find(".next:focus");
    browser.press(Keys.ARROW_RIGHT);

    assertThat(browser.texts(".object .title b"))
        .containsExactly("new", "new.keys", "large", "large.keys");
    assertThat(browser.isUncovered(browser.find(".picture"))).isTrue();
  }

  @Test
  void onAPhoneEachPictureOfTheInvariantsIsInViewWithNoWordBroken() throws IOException {
    List<String> rules =
        Stream.concat(
                Stream.of("tour"),
                Stream.of(Invariant.values()).flatMap(each -> each.rules().stream()))
            .toList();
    int pictures = 0;
    List<String> faults = new ArrayList<>();
    for (Path page : site.pages()) {
      String text = Files.readString(page);
      if (rules.stream()
          .anyMatch(rule -> text.matches("(?s).*\"example\" data-id=\"" + rule + "[/\"].*"))) {
        browser.show(page.toUri().toString(), Browser.PHONE);
        List<String> answer =
            browser.ask(Browser.LAYOUT + "return stepThrough(arguments[0]);", rules);
        pictures += Integer.parseInt(answer.get(0));
        faults.addAll(answer.subList(1, answer.size()));
      }
    }
    assertThat(faults).isEmpty();
    assertThat(pictures).isGreaterThan(150);
  }
}
