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

  @TempDir static Path folder;
  private static final Map<String, ScenarioResult> results = new HashMap<>();

  /** A rule and a variation, after which its holder in broken.py is named. */
  record Check(String rule, String variation) {
    String id(String file, String tried) {
      String holder = (rule + "_" + variation).toLowerCase(Locale.ROOT).replace('-', '_');
      return rule + "/" + file + "." + holder + (tried.equals(AS_WRITTEN) ? "" : "/" + tried);
    }

    Stream<String> ids() {
      return Stream.of(id("broken", variation), id("broken", AS_WRITTEN), id("sound", variation));
    }
  }

  /** Read from the features, so that a new variation needs a broken type too. */
  static Stream<Check> checks() {
    return Specification.bundled()
        .selectedBy("FUNCTIONS.CLOSURE")
        .map(scenario -> scenario.id().toLowerCase(Locale.ROOT).split("/", -1))
        .map(id -> new Check(id[0].toUpperCase(Locale.ROOT), id.length > 2 ? id[2] : AS_WRITTEN));
  }

  @BeforeAll
  static void runThemAll() throws IOException {
    compile();
    Path own = Files.createDirectory(folder.resolve("own"));
    writeHolders(own);
    List<Check> inCatalogue = checks().filter(c -> c.variation().equals(CATALOGUE_ONLY)).toList();
    List<Check> others = checks().filter(check -> !inCatalogue.contains(check)).toList();

    note(Outcome.tck(arguments(others, "--holders", own)));
    note(Outcome.of(withHoldersInTheCatalogue(arguments(inCatalogue))));
  }

  @ParameterizedTest
  @MethodSource("checks")
  void itFailsTheBrokenTypeAndPassesItsTwin(Check check) {
    expect(check.id("broken", check.variation()), Status.FAILED);
    expect(check.id("sound", check.variation()), Status.PASSED);
    if (!check.variation().equals(AS_WRITTEN)) {
      expect(check.id("broken", AS_WRITTEN), Status.PASSED);
    }
  }

  private static void expect(String id, Status status) {
    assertThat(results).containsKey(id);
    assertThat(results.get(id).status())
        .as("%s: %s", id, results.get(id).message())
        .isEqualTo(status);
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

  private static void writeHolders(Path place) throws IOException {
    String broken = Checkout.read(SOURCES.resolve("broken.py"));
    Files.writeString(place.resolve("broken.py"), broken);
    Files.writeString(
        place.resolve("sound.py"), broken.replaceAll("faults\\.\\w+\\(", "faults.Sound("));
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
    writeHolders(features.resolve("holders/catalogue"));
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
