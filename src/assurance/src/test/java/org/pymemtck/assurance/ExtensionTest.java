package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;

/** The holder rules and explore, through the real agent, on the C extension of the examples. */
class ExtensionTest {
  private static final Path EXAMPLE = Checkout.ROOT.resolve("examples/c-extension");

  /** The last release in which a deallocator needs a trashcan of its own. */
  private static final String PYTHON = "cpython-3.13";

  private static final Map<String, String> FAULTS =
      Map.of(
          "HOLD-1/mine.opaque",
              "a boxes.Opaque holds the object through item, and the collector does not track it",
          "HOLD-1/mine.half_label", "through label, and does not show that reference",
          "HOLD-1/mine.half/through-its-attributes", "held.label = x",
          "HOLD-1/mine.unlisted",
              "a boxes.Unlisted holds the object, and the collector does not track it",
          "HOLD-2/mine.forgetful/initialised-again", "is never dropped",
          "HOLD-3/mine.clingy", "the reference count of the type boxes.Clingy rose",
          "HOLD-4/mine.recursive", "overflows the stack",
          "HOLD-5/mine.boastful/left-as-garbage", "a reference that it does not own");

  @TempDir Path folder;

  /** Builds the module, and gives the command for a Python that finds it. */
  private String build(String... flags) throws IOException {
    Checkout.program("cc");
    ProcessBuilder build = Outcome.command(EXAMPLE.resolve("build"), Checkout.python(PYTHON));
    build.command().addAll(List.of(flags));
    Outcome.of(build.directory(folder.toFile())).expect(0);
    Files.copy(EXAMPLE.resolve("mine.py"), folder.resolve("mine.py"));
    return "env 'PYTHONPATH=" + folder + "' " + Checkout.python(PYTHON);
  }

  private Outcome runHolders(String python, Path file, String rules) {
    return Outcome.run(
        folder.resolve("out"),
        "--python",
        python,
        "--holders",
        file,
        "--rule",
        rules,
        "--thorough");
  }

  private Outcome explore(String python) {
    return Outcome.tck("explore", "--python", python, "boxes", "--out", folder.resolve("found"));
  }

  private Outcome runScript(String id) throws IOException {
    String name = id.replace('/', '-') + ".py";
    return Outcome.of(
        Outcome.command(Checkout.python(PYTHON), folder.resolve("out/repro/" + name)));
  }

  @Test
  void eachFaultIsNamedAndItsScriptShowsItUntilItIsMended() throws IOException {
    runHolders(build("-DBROKEN"), folder.resolve("mine.py"), String.join(",", FAULTS.keySet()))
        .expect(1, "without the kit:");
    List<ScenarioResult> results = Outcome.resultsIn(folder.resolve("out")).scenarios();

    assertThat(results)
        .filteredOn(result -> FAULTS.containsKey(result.id()))
        .hasSameSizeAs(FAULTS.keySet())
        .allSatisfy(
            result -> {
              assertThat(result.status()).isEqualTo(Status.FAILED);
              assertThat(result.message()).contains(FAULTS.get(result.id()));
              assertThat(runScript(result.id()).exit()).isNotZero();
            });

    Files.delete(folder.resolve("mine.py"));
    build();
    for (String id : FAULTS.keySet()) {
      runScript(id).expect(0, "OK");
    }
  }

  @Test
  void theSoundTwinsPassEveryVariation() throws IOException {
    runHolders(build(), folder.resolve("mine.py"), "mine").expect(0);

    assertThat(Outcome.rules(Outcome.resultsIn(folder.resolve("out")), Status.PASSED))
        .containsExactlyInAnyOrder(
            "HOLD-1", "HOLD-2", "HOLD-3", "HOLD-4", "HOLD-5", "HOLD-6", "HOLD-7", "MEM-1", "MEM-2");
  }

  @Test
  void exploreFindsEachFaultThatNeedsNoNestAndWritesHoldersThatFail() throws IOException {
    String python = build("-DBROKEN");
    Path file = folder.resolve("found/explored.py");

    explore(python)
        .expect(
            1,
            "a boxes.Opaque holds",
            "a boxes.Half holds",
            "a boxes.Unlisted holds",
            "the type boxes.Clingy rose",
            "a reference that it does not own",
            "leak_in_boxes_forgetful_init");
    Outcome.run(folder.resolve("out"), "--python", python, "--holders", file, "--rule", "explored")
        .expect(1);

    assertThat(Checkout.matches(Checkout.read(file), "(?m)^def (\\w+)"))
        .hasSizeGreaterThanOrEqualTo(6)
        .allSatisfy(
            name ->
                assertThat(Outcome.resultsIn(folder.resolve("out")).scenarios())
                    .anyMatch(each -> each.id().contains(name) && each.status() == Status.FAILED));
  }

  @Test
  void exploreFindsNothingInTheSoundTwins() throws IOException {
    explore(build()).expect(0, "Reached 7 of 7", "No fault was found.");
  }
}
