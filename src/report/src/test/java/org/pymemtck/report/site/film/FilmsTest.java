package org.pymemtck.report.site.film;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;

/** Every picture that the site shows, against the words of its scenario and against itself. */
class FilmsTest {
  private static final List<ScenarioSpec> SCENARIOS =
      Specification.bundled().features().stream()
          .flatMap(feature -> feature.scenarios().stream())
          .filter(Films::canShow)
          .toList();

  private record Reel(Profile profile, Map<String, Film> films) {
    static Reel of(String name) {
      Profile profile = Profiles.load(name);
      return new Reel(profile, Films.of(SCENARIOS, profile));
    }

    /** Runs a check on each picture, and reports all that fail. */
    void checkEach(BiConsumer<ScenarioSpec, Picture> check) {
      List<String> wrong = new ArrayList<>();
      for (ScenarioSpec scenario : SCENARIOS) {
        for (Picture picture : Picture.allOf(films.get(scenario.id()))) {
          try {
            check.accept(scenario, picture);
          } catch (AssertionError e) {
            wrong.add(
                "%s under %s, step %d: %s"
                    .formatted(
                        scenario.id(), profile.name(), picture.frame().step() + 1, e.getMessage()));
          }
        }
      }
      assertThat(wrong).isEmpty();
    }
  }

  private static final List<Reel> REELS = List.of(Reel.of("documented"), Reel.of("cpython-3.14"));

  @Test
  void eachPictureShowsWhatItsStepAsserts() {
    for (Reel reel : REELS) {
      Map<Claim, Integer> checked = new EnumMap<>(Claim.class);
      reel.checkEach(
          (scenario, picture) -> {
            for (String sentence : sentences(scenario, picture.frame(), reel)) {
              for (Claim claim : Claim.values()) {
                if (claim.checkIfMadeBy(withNumbers(sentence, reel.profile()), picture)) {
                  checked.merge(claim, 1, Integer::sum);
                }
              }
            }
          });
      // A step that is reworded must not slip out of this test unseen.
      assertThat(checked).containsOnlyKeys(Claim.values());
      assertThat(checked.get(Claim.REFERENCES)).isGreaterThan(90);
      assertThat(checked.get(Claim.LIST_LENGTH)).isGreaterThan(50);
    }
  }

  @Test
  void theArrowsIntoAnObjectAddUpToItsCount() {
    REELS.forEach(
        reel ->
            reel.checkEach(
                (scenario, picture) -> {
                  List<Shape.Node> nodes = picture.all(Shape.Node.class);
                  for (Shape.Node node : nodes) {
                    if (node.count().matches("\\d+")) {
                      assertThat(countedArrowsInto(node, nodes))
                          .as(node.label())
                          .isEqualTo(Integer.parseInt(node.count()) * node.members());
                    }
                  }
                }));
  }

  @Test
  void theCellsOfAListOrARingAddUpToItsLength() {
    REELS.forEach(
        reel ->
            reel.checkEach(
                (scenario, picture) -> {
                  for (Shape.KeptList list : picture.all(Shape.KeptList.class)) {
                    assertThat(cells(list.runs()))
                        .isEqualTo(list.length())
                        .isLessThanOrEqualTo((int) list.limit());
                  }
                  for (Shape.Ring ring : picture.all(Shape.Ring.class)) {
                    assertThat(cells(ring.runs())).isEqualTo(ring.length());
                  }
                }));
  }

  @Test
  void watchingChangesNoOutcomeAndMissesNoStep() {
    for (Reel reel : REELS) {
      for (ScenarioSpec scenario : SCENARIOS) {
        Film film = reel.films().get(scenario.id());
        if (film.frames().isEmpty()) {
          assertThat(film.skipped()).as(scenario.id()).matches("(not applicable|too large).*");
        } else {
          assertThat(film.frames())
              .as(scenario.id())
              .filteredOn(frame -> frame.during().isEmpty())
              .map(Film.Frame::step)
              .isEqualTo(IntStream.range(0, scenario.steps().size()).boxed().toList());
        }
      }
      assertThat(reel.films().values())
          .filteredOn(film -> film.skipped().startsWith("too large"))
          .hasSizeLessThan(SCENARIOS.size() / 30);
    }
  }

  @Test
  void aLargeGroupIsOneShapeAndEachProfileHasItsOwnNumbers() {
    assertThat(REELS)
        .map(reel -> Picture.allOf(reel.films().get("TUP-4/exactly-full")))
        .map(pictures -> pictures.get(pictures.size() - 1).everSeen().values())
        .map(nodes -> nodes.stream().map(Shape.Node::members).toList())
        .containsExactly(List.of(8), List.of(2000));
  }

  /** What has just passed: a row of a loop, the rows for the profile's choice, or a plain step. */
  private static List<String> sentences(ScenarioSpec scenario, Film.Frame frame, Reel reel) {
    ScenarioSpec.Step step = scenario.steps().get(frame.step());
    if (!frame.during().isEmpty()) {
      String[] row = frame.during().split("^In the first round: ", 2);
      return row.length < 2 ? List.of() : List.of(row[1]);
    }
    if (!step.phrase().startsWith("the outcome depends on")) {
      return List.of(step.phrase());
    }
    String choice = reel.profile().behaviour(step.phrase().split("\"", -1)[1]);
    return step.table().stream()
        .filter(row -> row.get(0).equals(choice))
        .map(row -> row.get(1))
        .toList();
  }

  private static String withNumbers(String sentence, Profile profile) {
    String plain = sentence.replaceAll("(?<=\\d),(?=\\d{3})|as many as ", "");
    for (Results.Setting setting : profile.settings()) {
      plain = plain.replace("the " + setting.name(), setting.value());
    }
    return plain;
  }

  private static int countedArrowsInto(Shape.Node node, List<Shape.Node> nodes) {
    return Stream.concat(
            node.holders().stream(),
            nodes.stream()
                .flatMap(each -> each.links().stream())
                .filter(link -> link.end().equals(node.key())))
        .filter(arrow -> !arrow.style().equals("uncounted"))
        .mapToInt(Shape.Arrow::times)
        .sum();
  }

  private static int cells(List<Shape.Run> runs) {
    return runs.stream().mapToInt(Shape.Run::length).sum();
  }
}
