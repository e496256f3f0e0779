package org.pymemtck.assurance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pymemtck.cli.Main;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.Specification;

/** Each variation of each holder rule catches a broken C type that "as written" lets through. */
class VariationsTest {
  private static final Path SOURCES = Checkout.ROOT.resolve("src/assurance/src/test/c");

  /** The last release in which a deallocator needs a trashcan of its own. */
  private static final String PYTHON = "cpython-3.13";

  private static final String AS_WRITTEN = "as-written";
  private static final String CATALOGUE_ONLY = "called-in-every-way";
  private static final String CALLS_ONLY = "with-its-result-used";

  @TempDir static Path folder;
  private static final Map<String, ScenarioResult> results = new HashMap<>();

  /**
   * A rule and a variation, after which its holder in broken.py or call in broken.tsv is named.
   *
   * @param more the end of the name of a second holder for the same check
   */
  record Check(String rule, String variation, String more) {
    String id(String file, String tried) {
      String holder = (rule + "_" + variation + more).toLowerCase(Locale.ROOT).replace('-', '_');
      return "%s/%s.%s%s"
          .formatted(
              rule,
              variation.equals(CALLS_ONLY) ? "calls_" + file : file,
              holder,
              tried.equals(AS_WRITTEN) ? "" : "/" + tried);
    }

    Stream<String> ids() {
      String control = variation.equals(CALLS_ONLY) ? variation : AS_WRITTEN;
      return Stream.of(id("broken", variation), id("broken", control), id("sound", variation));
    }
  }

  /** Read from the features, so that a new variation needs a broken type too. */
  static Stream<Check> checks() {
    Stream<Check> inFeatures =
        Stream.of("FUNCTIONS.CLOSURE", "CALLS_LIST.LIST_SORT")
            .flatMap(Specification.bundled()::selectedBy)
            .map(scenario -> scenario.id().toLowerCase(Locale.ROOT).split("/", -1))
            .map(
                id ->
                    new Check(
                        id[0].toUpperCase(Locale.ROOT), id.length > 2 ? id[2] : AS_WRITTEN, ""));
    return Stream.concat(
        inFeatures.distinct(),
        Stream.of(
            new Check("HOLD-3", "given-bad-input", "_cut_short"),
            new Check("MEM-1", AS_WRITTEN, "_crash")));
  }

  @BeforeAll
  static void runThemAll() throws IOException {
    compile();
    Path own = Files.createDirectory(folder.resolve("own"));
    writeTwins(own, ".py");
    List<Check> inCatalogue =
        checks().filter(c -> List.of(CATALOGUE_ONLY, CALLS_ONLY).contains(c.variation())).toList();
    List<Check> others = checks().filter(check -> !inCatalogue.contains(check)).toList();

    note(Outcome.tck(arguments(others, "--holders", own)));
    note(Outcome.of(withHoldersInTheCatalogue(arguments(inCatalogue))));
  }

  @ParameterizedTest
  @MethodSource("checks")
  void itFailsTheBrokenTypeAndPassesItsTwin(Check check) {
    boolean crashes = check.more().equals("_crash") || check.variation().equals("in-common-use");
    expect(check.id("broken", check.variation()), crashes ? Status.ERROR : Status.FAILED);
    expect(check.id("sound", check.variation()), Status.PASSED);
    if (!List.of(AS_WRITTEN, CALLS_ONLY).contains(check.variation())) {
      expect(check.id("broken", AS_WRITTEN), crashes ? Status.NOT_APPLICABLE : Status.PASSED);
    }
  }

  private static void expect(String id, Status status) {
    assertThat(results).containsKey(id);
    ScenarioResult result = results.get(id);
    assertThat(result.status()).as("%s: %s", id, result.message()).isEqualTo(status);
    if (status == Status.FAILED || status == Status.ERROR) {
      assertThat(result.script()).as("the script of " + id).isNotEmpty();
    }
  }

  private static void compile() throws IOException {
    String ask = "import sysconfig; print(sysconfig.get_path('include'))";
    String headers = Outcome.of(Outcome.command(Checkout.python(PYTHON), "-c", ask)).printed();
    Outcome.of(
            Outcome.command(
                Checkout.program("cc"),
                "-shared",
                "-fPIC",
                "-Wall",
                "-Werror",
                "-I" + headers.strip(),
                SOURCES.resolve("faults.c"),
                "-o",
                folder.resolve("faults.so")))
        .expect(0);
  }

  private static void writeTwins(Path place, String suffix) throws IOException {
    String broken = Checkout.read(SOURCES.resolve("broken" + suffix));
    Files.writeString(place.resolve("broken" + suffix), broken);
    Files.writeString(
        place.resolve("sound" + suffix), broken.replaceAll("faults\\.\\w+\\(", "faults.Sound("));
  }

  private static Object[] arguments(List<Check> checks, Object... more) {
    return Stream.concat(
            Stream.of(
                "run",
                "--out",
                folder.resolve("out"),
                "--python",
                "env 'PYTHONPATH=" + folder + "' " + Checkout.python(PYTHON),
                "--thorough",
                "--timeout",
                60,
                "--rule",
                checks.stream().flatMap(Check::ids).distinct().collect(joining(","))),
            Stream.of(more))
        .toArray();
  }

  /** The kit as a contributor would build it, after adding the holders to the catalogue. */
  private static ProcessBuilder withHoldersInTheCatalogue(Object[] arguments) throws IOException {
    Path resources = folder.resolve("resources");
    Path features = Files.createDirectories(resources.resolve("org/pymemtck")).resolve("features");
    Outcome.of(Outcome.command("cp", "-R", Checkout.ROOT.resolve("features"), features)).expect(0);
    writeTwins(features.resolve("holders/catalogue"), ".py");
    writeTwins(features.resolve("calls"), ".tsv");
    Stream<Object> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-cp",
            resources + File.pathSeparator + System.getProperty("java.class.path"),
            Main.class.getName());
    return Outcome.command(Stream.concat(java, Stream.of(arguments)).toArray());
  }

  private static void note(Outcome run) {
    run.expect(1);
    Outcome.resultsIn(folder.resolve("out")).scenarios().forEach(r -> results.put(r.id(), r));
  }
}
