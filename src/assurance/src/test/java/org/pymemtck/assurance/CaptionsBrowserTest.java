package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Thousands of pictures against their words. Layout plays no part, so one browser is enough. */
class CaptionsBrowserTest {
  @RegisterExtension static Browser browser = new Browser();
  @RegisterExtension static SampleSite site = new SampleSite();

  @Test
  void everyPictureIsDrawnAndItsWordsSpeakOnlyOfWhatIsDrawn() throws IOException {
    int pictures = 0;
    for (Path page : site.pages()) {
      if (Files.readString(page).contains("class=\"scenario")) {
        browser.show(page.toUri().toString(), Browser.DESKTOP);
        List<String> answer =
            browser.ask(
                """
                        const faults = [];
                        const scenes = Object.values(films).flatMap(Object.values).flatMap(Scene.allOf);
                        for (const scene of scenes) {
                          const picture = box("", drawObjects(scene), drawPanels(scene));
                          const said = [scene.caption, ...narrate.changes(scene)].join(" ");
                          const all = [picture.textContent, said, ...narrate.whole(scene)].join(" ");
                          const outlined = picture.querySelector(".read") !== null;
                          if (/undefined|NaN|\\[object [A-Z]/.test(all)) faults.push(all);
                          if (/outlined|is marked/.test(said) !== outlined) faults.push(`outlined: ${outlined}, but: ${all}`);
                          if (/The step changes none of this/.test(said) && picture.querySelector(".changed, .just-now, .lost")) faults.push(all);
                          const moved = scene.all("KeptList").filter(list => scene.changed(list, "length")).at(-1);
                          if (moved && !said.includes(`${figure(scene.before.get(moved.key).length)} → ${figure(moved.length)}`)) faults.push(`a list's change is untold: ${all}`);
                          if (scene.losses().some(({ node }) => node.count === "∞")) faults.push(`an immortal is freed: ${all}`);
                        }
                        return [scenes.length, ...faults.slice(0, 5)];
                        """);
        pictures += Integer.parseInt(answer.get(0));
        assertThat(answer.subList(1, answer.size())).as(page.toString()).isEmpty();
      }
    }
    assertThat(pictures).isGreaterThan(5000);
  }
}
