package org.pymemtck.report.site.film;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pymemtck.kit.measure.Invariant;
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

  private record Filming(Profile profile, Map<String, Film> films) {
    static Filming of(String name) {
      Profile profile = Profiles.load(name);
      return new Filming(profile, Films.of(SCENARIOS, profile));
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
      assertThat(String.join("\n", wrong)).isEmpty();
    }
  }

  private static final List<Filming> FILMINGS =
      List.of(Filming.of("documented"), Filming.of("cpython-3.14"));

  @Test
  void eachPictureShowsWhatItsStepAsserts() {
    for (Filming filming : FILMINGS) {
      Map<Claim, Integer> checked = new EnumMap<>(Claim.class);
      filming.checkEach(
          (scenario, picture) -> {
            for (String sentence : sentences(scenario, picture.frame(), filming)) {
              for (Claim claim : Claim.values()) {
                if (claim.checkIfMadeBy(withNumbers(sentence, filming.profile()), picture)) {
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
  void whatAStepChecksIsOutlinedInItsPicture() {
    FILMINGS.forEach(
        filming ->
            filming.checkEach(
                (scenario, picture) -> {
                  Film.Frame frame = picture.frame();
                  assertThat(frame.read())
                      .allMatch(
                          key ->
                              picture.shapes().containsKey(key)
                                  || picture.everSeen().containsKey(key));
                  if (!frame.within() && isACheck(scenario, frame.step())) {
                    assertThat(frame.read())
                        .as(scenario.steps().get(frame.step()).phrase())
                        .isNotEmpty();
                  }
                }));
  }

  @Test
  void aCollectionThatStartsByItselfIsShownWithItsCountPastTheThreshold() {
    for (Filming filming : FILMINGS) {
      long young = filming.profile().limit("generation 0 threshold");
      Map<String, List<Long>> passing =
          Map.of(
              "GC-8/passing", List.of(0L, 20L),
              "GC-7/default/generation-0", List.of(0L, young),
              "GC-7/default/generation-1", List.of(1L, 10L),
              "GC-7/default/generation-2", List.of(2L, 10L));
      passing.forEach(
          (id, ring) ->
              assertThat(Picture.allOf(filming.films().get(id)))
                  .as(id)
                  .flatMap(picture -> picture.outlined(Shape.Ring.class))
                  .filteredOn(each -> each.key().equals("generation " + ring.get(0)))
                  .extracting(Shape.Ring::count, Shape.Ring::threshold)
                  .contains(tuple(ring.get(1) + 1, ring.get(1))));
      filming.checkEach((scenario, picture) -> checkCaption(picture));
    }
  }

  @Test
  void noGlobalObjectIsEverDrawnAsFreed() {
    FILMINGS.forEach(
        filming ->
            filming.checkEach(
                (scenario, picture) ->
                    assertThat(picture.everSeen().values())
                        .filteredOn(
                            node -> node.count().equals("∞") || node.contents().equals("()"))
                        .filteredOn(node -> !node.type().equals("tuple subclass"))
                        .allMatch(node -> picture.shapes().containsKey(node.key()))));
  }

  @Test
  void eachTourGoesUpToItsNumberAndPastIt() {
    for (Filming filming : FILMINGS) {
      Profile profile = filming.profile();
      Map<Invariant, List<Picture>> tours = new EnumMap<>(Invariant.class);
      for (Invariant invariant : Invariant.values()) {
        Film tour = Films.tour(invariant, profile);
        assertThat(tour.steps())
            .hasSameSizeAs(Films.tour(invariant, FILMINGS.get(0).profile()).steps());
        tours.put(invariant, Picture.allOf(tour));
        tours.get(invariant).forEach(FilmsTest::checkCaption);
      }
      assertThat(tours.get(Invariant.SMALL_INTEGERS).subList(1, 5))
          .map(picture -> picture.outlined(Shape.Finding.class).get(0).text())
          .containsExactly("yes", "no", "yes", "no");
      Map.of(Invariant.TUPLE_LISTS, "tuple list depth", Invariant.DICT_LISTS, "dict list depth")
          .forEach(
              (invariant, limit) -> {
                int depth = (int) profile.limit(limit);
                List<Picture> pictures = tours.get(invariant);
                assertThat(pictures.subList(1, 6))
                    .map(picture -> picture.outlined(Shape.KeptList.class).get(0).length())
                    .containsExactly(1, depth - 1, depth, depth, depth - 1);
                assertThat(blocks(pictures.get(3)))
                    .isEqualTo(blocks(pictures.get(0)))
                    .isGreaterThan(blocks(pictures.get(4)));
                assertThat(pictures.get(5).frame().caption()).contains("kept last");
              });
      assertThat(tours.get(Invariant.THRESHOLDS))
          .flatMap(picture -> picture.outlined(Shape.Ring.class))
          .filteredOn(ring -> ring.count() == ring.threshold() + 1)
          .map(Shape.Ring::key)
          .contains("generation 0", "generation 1", "generation 2");
    }
  }

  @Test
  void theArrowsIntoAnObjectAddUpToItsCount() {
    FILMINGS.forEach(
        filming ->
            filming.checkEach(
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
    FILMINGS.forEach(
        filming ->
            filming.checkEach(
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
    for (Filming filming : FILMINGS) {
      for (ScenarioSpec scenario : SCENARIOS) {
        Film film = filming.films().get(scenario.id());
        if (film.frames().isEmpty()) {
          assertThat(film.skipped()).as(scenario.id()).matches("(not applicable|too large).*");
        } else {
          assertThat(film.frames())
              .as(scenario.id())
              .filteredOn(frame -> !frame.within())
              .map(Film.Frame::step)
              .isEqualTo(IntStream.range(0, scenario.steps().size()).boxed().toList());
        }
      }
      assertThat(filming.films().values())
          .filteredOn(film -> film.skipped().startsWith("too large"))
          .hasSizeLessThan(SCENARIOS.size() / 30);
    }
  }

  @Test
  void aLargeGroupIsOneShapeAndEachProfileHasItsOwnNumbers() {
    assertThat(FILMINGS)
        .map(filming -> Picture.allOf(filming.films().get("TUP-4/exactly-full")))
        .map(pictures -> pictures.get(pictures.size() - 1).everSeen().values())
        .map(nodes -> nodes.stream().map(Shape.Node::members).toList())
        .containsExactly(List.of(8), List.of(2000));
  }

  @Test
  void anExperimentInSmallFindsWhatItsStepSays() {
    for (Filming filming : FILMINGS) {
      Map.of("TUP-4/outside", "tuple", "DICT-1/outside", "dict", "DICT-4/outside", "keys")
          .forEach(
              (id, list) ->
                  assertThat(Picture.allOf(filming.films().get(id)))
                      .as(id)
                      .flatMap(picture -> picture.outlined(Shape.Finding.class))
                      .map(finding -> Long.parseLong(finding.text().replace(",", "")))
                      .containsExactly(filming.profile().limit(list + " list depth")));
    }
  }

  private static long blocks(Picture picture) {
    return Long.parseLong(((Shape.Note) picture.shapes().get(PanelPainter.ALLOCATOR)).text());
  }

  /** A step that follows "Then". A loop's rows have pictures of their own. */
  private static boolean isACheck(ScenarioSpec scenario, int step) {
    String keyword = scenario.steps().get(step).keyword().strip();
    return Set.of("And", "But").contains(keyword)
        ? isACheck(scenario, step - 1)
        : keyword.equals("Then");
  }

  /** What a caption says of a count, or of what is set aside, is drawn. */
  private static void checkCaption(Picture picture) {
    String caption = picture.frame().caption().replaceAll("(?<=\\d),(?=\\d{3})", "");
    Pattern.compile("(generation \\d), (\\d+), has passed its threshold of (\\d+)")
        .matcher(caption)
        .results()
        .forEach(
            said ->
                assertThat(picture.outlined(Shape.Ring.class))
                    .filteredOn(ring -> ring.key().startsWith(said.group(1)))
                    .filteredOn(ring -> ring.count() > ring.threshold())
                    .map(ring -> ring.count() + " " + ring.threshold())
                    .containsExactly(said.group(2) + " " + said.group(3)));
    if (caption.contains("set aside")) {
      assertThat(picture.all(Shape.Node.class))
          .anyMatch(node -> node.place().contains("unreachable"));
    }
    if (caption.contains("comes from outside")) {
      assertThat(picture.all(Shape.Node.class)).anyMatch(node -> !node.outside().isEmpty());
    }
  }

  /** What has just passed: a row of a loop, the rows for the profile's choice, or a plain step. */
  private static List<String> sentences(ScenarioSpec scenario, Film.Frame frame, Filming filming) {
    ScenarioSpec.Step step = scenario.steps().get(frame.step());
    if (frame.within()) {
      String[] parts = frame.caption().split("^In the first round: ", 2);
      return parts.length == 2 ? List.of(parts[1]) : List.of();
    }
    if (!step.phrase().startsWith("the outcome depends on")) {
      return List.of(step.phrase());
    }
    String choice = filming.profile().behaviour(step.phrase().split("\"", -1)[1]);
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
