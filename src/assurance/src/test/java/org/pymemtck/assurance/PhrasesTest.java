package org.pymemtck.assurance;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pymemtck.kit.Tck;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.SettingSpec;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.steps.Phrasebook;
import org.pymemtck.reference.ReferenceImplementation;

/** The phrases are few, each is in use, and those of earlier releases still work. */
class PhrasesTest {
  private static final Specification BUNDLED = Specification.bundled();
  private static final Pattern INNER_STEP =
      Pattern.compile(
          "(?:the runtime refuses|each allocation|memory runs out).*? when (.+?)(?:, and after each failure:)?");
  private static final Phrasebook ALL =
      Phrasebook.of(
          Stream.concat(StepTables.CURRENT.stream(), StepTables.RETIRED.stream())
              .map(Javadocs::type)
              .collect(toSet()));

  @Test
  void theBundledFeaturesUseEveryCurrentPhraseAndNoRetiredOne() {
    Set<String> used = phrasesOf(BUNDLED);
    used.addAll(List.of(SettingSpec.LIMITS_STEP, SettingSpec.BEHAVIOURS_STEP));

    assertThat(used).isSubsetOf(phrasesIn(StepTables.CURRENT));
    assertThat(phrasesIn(StepTables.CURRENT))
        .filteredOn(phrase -> !used.contains(phrase))
        .as("phrases to move to RetiredSteps")
        .isEmpty();
  }

  @Test
  void aReaderHasAtMostAHundredPhrasesToLearn() {
    assertThat(phrasesIn(StepTables.CURRENT)).hasSizeLessThanOrEqualTo(100);
  }

  /** Between them, these two take each side of the released steps that have an opposite. */
  @ParameterizedTest
  @ValueSource(strings = {"documented", "cpython-3.14t"})
  void theFeaturesOfTheFirstReleasePassWhereTodaysDo(String preset, @TempDir Path folder)
      throws IOException {
    unpackFirstRelease(folder);

    Map<String, Status> released =
        statuses(
            Tck.of(ReferenceImplementation.preset(preset))
                .features(folder)
                .tags("@released")
                .run());
    Map<String, Status> today =
        statuses(Tck.of(ReferenceImplementation.preset(preset)).edition(1).run());
    today.values().removeIf(status -> status != Status.PASSED);

    assertThat(released).containsAllEntriesOf(today);
  }

  @Test
  void everyStepOfEdition2StillHasOneMeaning() {
    assertThat(Checkout.read(ReleaseOfEdition2Test.KEPT.resolve("steps.txt")).lines())
        .isNotEmpty()
        .filteredOn(sentence -> ALL.matching(sentence).size() != 1)
        .isEmpty();
  }

  private static Map<String, Status> statuses(Results results) {
    Map<String, Status> byId = new HashMap<>();
    results
        .scenarios()
        .forEach(each -> byId.put(each.id().replace("/released-", "/"), each.status()));
    return byId;
  }

  /** Only tags are changed, since a user's scenarios need ids of their own. */
  private static void unpackFirstRelease(Path folder) throws IOException {
    Path zip = Checkout.ROOT.resolve("src/assurance/src/test/resources/features-1.0.0.zip");
    try (FileSystem archive = FileSystems.newFileSystem(zip);
        Stream<Path> entries = Files.walk(archive.getPath("/"))) {
      for (Path feature : entries.filter(Files::isRegularFile).toList()) {
        Files.writeString(
            folder.resolve(feature.getFileName().toString()),
            Files.readString(feature).replace("@id:", "@released @id:released-"));
      }
    }
  }

  private static List<String> phrasesIn(List<Javadocs> classes) {
    return classes.stream()
        .flatMap(steps -> steps.methods().keySet().stream())
        .flatMap(method -> Phrasebook.phraseOf(method).stream())
        .toList();
  }

  private static Set<String> phrasesOf(Specification specification) {
    Set<String> phrases = new TreeSet<>();
    specification.scenarios().stream()
        .flatMap(scenario -> scenario.steps().stream())
        .flatMap(PhrasesTest::sentences)
        .distinct()
        .forEach(
            sentence -> {
              List<Method> matching = ALL.matching(sentence);
              assertThat(matching).as("the phrases that match: %s", sentence).hasSize(1);
              phrases.add(Phrasebook.phraseOf(matching.get(0)).orElseThrow());
            });
    return phrases;
  }

  /** A step, and those within it. */
  private static Stream<String> sentences(ScenarioSpec.Step step) {
    Matcher inner = INNER_STEP.matcher(step.phrase());
    Stream<String> within = inner.matches() ? Stream.of(inner.group(1)) : Stream.empty();
    if (step.phrase().matches("(the outcome depends|for each size|each allocation) .*")) {
      within =
          Stream.concat(
              within,
              step.table().stream().map(row -> row.get(row.size() - 1).replaceAll("\\bN\\b", "1")));
    }
    return Stream.concat(Stream.of(step.phrase()), within);
  }
}
