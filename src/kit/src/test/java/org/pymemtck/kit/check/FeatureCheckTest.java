package org.pymemtck.kit.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.text.InputException;

class FeatureCheckTest {
  private static final String MAKE = "Given \"a\" is a new instance\n";
  private static final String CHECK = "Then \"a\" has 1 reference\n";
  private static final String STEPS = MAKE + CHECK;
  private static final String SOUND = "Scenario: sound\n" + STEPS;

  @TempDir private Path folder;

  /** The text follows two lines: the rule's tag and "Feature:". */
  private void check(String text) throws IOException {
    Path file =
        Files.writeString(folder.resolve("mine.feature"), "@MINE-1\nFeature: Mine\n" + text);
    FeatureCheck.requireSound(Specification.bundled().with(file));
  }

  static Stream<Arguments> slips() {
    String unreached = "Scenario: x\nGiven a debug runtime\nAnd \"a\" is a new instance\n";
    return Stream.of(
        arguments("scenario: x\n" + STEPS + SOUND, 3, "the keyword is \"Scenario:\""),
        arguments("Senario: x\n" + STEPS, 3, "the keyword is \"Scenario:\""),
        arguments("Scenario x\n" + STEPS + SOUND, 3, "the keyword is \"Scenario:\""),
        arguments("Scenario outline: x\n" + STEPS + SOUND, 3, "\"Scenario Outline:\""),
        arguments(
            "Rule: r\nWords.\n\n# a remark\nbackground:\n" + MAKE + SOUND, 7, "\"Background:\""),
        arguments("Test: x\n" + STEPS + SOUND, 4, "no \"Scenario:\" stands above"),
        arguments(
            "Scenario: x\nthen the garbage list holds nothing\n" + STEPS,
            4,
            "\"then\" is no keyword"),
        arguments("Scenario: x\nSuppose \"b\" is None\n" + STEPS, 4, "\"Suppose\" is no keyword"),
        arguments("Scenario: x\na full collection runs\n" + STEPS, 4, "begins with a keyword"),
        arguments("Some words.\n", 2, "has no scenario"),
        arguments("Scenario: x\n" + SOUND, 3, "has no step"),
        arguments("Scenario: x\n" + MAKE, 3, "cannot fail"),
        arguments("Scenario: x\nThen \"a\" is a new instance\n", 3, "cannot fail"),
        arguments(
            "Scenario: x\nThen for each size N from 1 to 2:\n| \"a\" is None |\n",
            3,
            "cannot fail"),
        arguments(
            "Scenario: x\nGiven \"a\" are 0 new instances\nThen \"a\" are mortal\n",
            5,
            "no object"),
        arguments(unreached + "Then \"a\" is purple\n", 6, "no step reads"),
        arguments(unreached + "Then \"b\" has 1 reference\n", 6, "no object is held as \"b\""),
        arguments(
            unreached + "Then \"a\" has the tupel list depth references\n", 6, "tuple list depth"),
        arguments(unreached + CHECK + "| 1 |\n", 6, "takes nothing below it, and has a table"),
        arguments(unreached + "Then for each size N from 1 to 2:\n", 6, "takes a table"),
        arguments(
            unreached + "Then for each size N from 1 to 2:\n| \"a\" is purple |\n",
            6,
            "no step reads"),
        arguments(unreached + "Then the runtime refuses when pigs fly\n", 6, "no step reads"),
        arguments("Background:\nGiven pigs fly\n" + SOUND, 4, "no step reads"),
        arguments(
            "Scenario Outline: x\n"
                + MAKE
                + "Then \"a\" is <y>\nExamples:\n| y |\n| mortal |\n| purple |\n",
            5,
            "purple"),
        arguments(
            "@each-holders\nScenario: x\nGiven \"<holder>\" is None\n" + STEPS, 5, "@each-holder "),
        arguments("@bug-42\n" + SOUND, 3, "would take the place of @MINE-1"),
        arguments("@JIRA-42\n" + SOUND, 3, "@issue:JIRA-42"),
        arguments("@bug-42\nRule: r\n" + SOUND, 3, "would take the place of @MINE-1"),
        arguments("@GC-999\n" + SOUND, 3, "would take the place of @MINE-1"));
  }

  @ParameterizedTest
  @MethodSource("slips")
  void aSlipGetsItsFileAndLine(String text, int line, String cause) {
    assertThatThrownBy(() -> check(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(folder.resolve("mine.feature") + ":" + line + ": ")
        .hasMessageContaining(cause)
        .hasMessageNotContaining("\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Scenarios here are about instances.\nWhen one dies, it is freed.\nNote: see GC-1.\n"
            + SOUND,
        "Rules of thumb follow.\nAnd more words.\n" + SOUND,
        "Scenario: a check is one under any keyword\n" + MAKE + "And \"a\" has 1 reference\n",
        "Scenario: a retired phrase\nThen the garbage list is empty\n",
        "Scenario: none, but not checked\nGiven \"b\" are 0 new instances\n" + STEPS,
        "@MINE-2\n" + SOUND,
        "@GC-1\n" + SOUND,
        "@issue:bug-42\n" + SOUND,
        "@GC-999\nRule: r\n" + SOUND,
        "@OTHER-1\nRule: r\n" + SOUND
      })
  void aSoundFeatureIsLetThrough(String text) {
    assertThatCode(() -> check(text)).doesNotThrowAnyException();
  }

  @Test
  void everySlipIsNamedAtOnce() {
    assertThatThrownBy(() -> check("Scenario: x\n" + MAKE + "Scenario: y\nGiven pigs fly\n"))
        .hasMessageContainingAll("mine.feature:3: ", "mine.feature:6: ");
  }

  @Test
  void theBundledFeaturesPassTheSameCheck() {
    Specification bundled = Specification.bundled();

    assertThat(FeatureCheck.slips(bundled.features(), bundled)).isEmpty();
  }
}
