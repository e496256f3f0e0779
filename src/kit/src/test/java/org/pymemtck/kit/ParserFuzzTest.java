package org.pymemtck.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pymemtck.kit.gate.Baseline;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.results.ResultsJson;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.text.InputException;

/** A damaged file is read, or refused with a message that names it. Nothing else may happen. */
class ParserFuzzTest {
  private static final List<String> SPLINTERS =
      List.of(
          "=",
          "#",
          ",",
          "\n",
          "\r",
          " because ",
          "\"",
          "|",
          "@",
          "/",
          "{",
          "]",
          "-",
          "\\",
          "\0",
          "\uFEFF",
          "é",
          "null",
          "99999999999999999999",
          "Examples:\n",
          "Rule:\n");

  private static final String RESULTS =
      """
      {"format": 1, "profile": "p", "implementation": {"name": "n", "version": "1"},
       "settings": [{"name": "a", "value": "1", "documented": "2"}], "gate": {"passed": true, "problems": []},
       "scenarios": [{"id": "TUP-4/x", "rule": "TUP-4", "status": "failed", "message": "m", "line": 3, "steps": ["s"]}]}
      """;

  private static final String FEATURE =
      """
      Feature: Mine
        Background:
          Given these limits, unless the profile sets others:
            | depth | 8 |
        @MINE-1 @id:one
        Scenario Outline: Size <size>
          Given "a" is a new tuple of <size> items
          Examples:
            | size |
            | 1    |
      """;

  @TempDir Path folder;

  @Test
  void profiles() throws IOException {
    fuzz(
        "x.profile",
"""
format = 1
extends = cpython-3.14
levels = language, detail
tuple list depth = 9 because so # why
not applicable = GC-1, TUP-4/every-size because x
""",
        file -> Profiles.load(file.toString()));
  }

  @Test
  void baselines() throws IOException {
    fuzz(
        "x.baseline",
        "# pymem-tck baseline, format 1\n# why\nGC-1\nTUP-4/every-size failed # so\n",
        Baseline::read);
  }

  @Test
  void results() throws IOException {
    fuzz("x.json", RESULTS, ResultsJson::read);
  }

  @Test
  void features() throws IOException {
    fuzz("x.feature", FEATURE, Specification.bundled()::with);
  }

  private void fuzz(String name, String sound, Consumer<Path> parser) throws IOException {
    Path file = Files.writeString(folder.resolve(name), sound);
    parser.accept(file);
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 1500; round++) {
      StringBuilder text = new StringBuilder(sound);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(8),
            random.nextBoolean() ? "" : SPLINTERS.get(random.nextInt(SPLINTERS.size())));
      }
      try {
        parser.accept(Files.writeString(file, text));
      } catch (InputException e) {
        assertThat(e).as(text.toString()).hasMessageContaining(name);
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }
}
