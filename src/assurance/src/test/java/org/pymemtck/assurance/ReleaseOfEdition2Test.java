package org.pymemtck.assurance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;

/** What users made with the release of edition 2 still works, as it is. */
class ReleaseOfEdition2Test {
  static final Path KEPT =
      Checkout.ROOT.resolve("src/assurance/src/test/resources/release-edition-2");
  private static final String HOLDERS = "--holders=" + KEPT.resolve("mine.py");

  @TempDir Path out;

  private static String python() {
    return "--python=" + Checkout.python("cpython-3.14");
  }

  private static String baseline(String name) {
    return "--baseline=" + KEPT.resolve(name + ".baseline");
  }

  /** A scenario that joined an old edition would be judged by baselines that cannot list it. */
  @Test
  void edition2KeepsItsIdsAndGainsNone() throws IOException {
    Set<String> released;
    try (InputStream ids =
        new GZIPInputStream(Files.newInputStream(KEPT.resolve("scenario-ids.txt.gz")))) {
      released = new String(ids.readAllBytes(), UTF_8).lines().collect(toSet());
    }
    Set<String> today =
        Specification.bundled().scenarios().stream()
            .filter(each -> each.edition() <= 2)
            .map(ScenarioSpec::id)
            .collect(toSet());

    assertThat(released.stream().filter(id -> !today.contains(id))).as("lost").isEmpty();
    assertThat(today.stream().filter(id -> !released.contains(id))).as("gained").isEmpty();
  }

  /** The rules that it has lines for, and one that its profile then left out. */
  @Test
  void cpythonPassesItsBaseline() {
    Outcome.run(
            out,
            python(),
            baseline("cpython-3.14"),
            "--rule=REF-13,REF-14,REF-15,REF-16,RUN-3,RUN-5,IMM-4",
            "--rule=classes.sentinel_name,containers.frozen_dict_key,text.grapheme")
        .expect(0);
  }

  @Test
  void aUsersHoldersPassTheirBaselineAndStillLeak() {
    Outcome.run(out, python(), HOLDERS, baseline("mine"), "--rule=mine", "--edition=2")
        .expect(0, "20 passed, 2 failed, 1 not applicable (2 known failures)");
    Outcome.run(out, python(), HOLDERS, baseline("mine"), "--rule=mine.formatter").expect(0);
  }

  @Test
  void aUsersKnownLinesExcuseWhatTheyDid() {
    Outcome.run(
            out,
            python(),
            HOLDERS,
            "--profile=" + KEPT.resolve("known.profile"),
            "--edition=2",
            "--rule=mine.formatter,TUP-4")
        .expect(0, "4 passed, 2 failed, 5 not applicable (2 known failures)");
  }

  @Test
  void aCompiledAdapterPassesItsBaseline() {
    Outcome.run(out, "--classpath", KEPT.resolve("adapter.jar"), baseline("adapter")).expect(0);
    assertThat(Outcome.rules(Outcome.resultsIn(out), Status.PASSED)).contains("INT-1");
  }

  @Test
  void aProgramThatSpeaksTheProtocolPassesWhatItDid(@TempDir Path agent) throws IOException {
    String python = Checkout.python("cpython-3.14");
    Outcome.of(Outcome.command(python, "-m", "zipfile", "-e", KEPT.resolve("agent.zip"), agent))
        .expect(0);
    Outcome.run(
            out,
            "--exec='%s' '%s'".formatted(python, agent.resolve("agent.py")),
            "--profile=cpython-3.14",
            HOLDERS,
            baseline("mine"),
            "--edition=2",
            "--rule=INT-1,TUP-4,DICT-1,GC-7,WEAK-2,mine")
        .expect(0, "49 passed, 2 failed, 1 not applicable (2 known failures)");
  }

  @Test
  void shardsOpenWholeAndAreJoined() throws IOException {
    Path shards = KEPT.resolve("shards");
    ReleaseTest.assertOpensWhole(shards.resolve("1/results.json"));
    ReleaseTest.assertOpensWhole(shards.resolve("2/results.json"));
    Outcome.tck("compare", shards, shards).expect(0, "11 passed, 2 failed", "Nothing changed.");
    Outcome.tck("report", shards, "--out", out).expect(0, "The site of 1 run");
  }
}
