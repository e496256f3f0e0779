package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The way of docs/adapters.md, and what doctor says to adapters that stray from it. */
class DoctorTest {
  private static final Path EXAMPLE = Checkout.ROOT.resolve("examples/c-runtime");
  private static final String ADAPTER = "adapter.c";
  private static final String HEADER = "pymem_tck.h";

  @TempDir static Path untouched;
  @TempDir Path folder;

  @BeforeAll
  static void writeANewAdapter() {
    Outcome.tck("new-adapter", "c", untouched).expect(0, "make -C", "doctor --exec");
  }

  @Test
  void whatDoctorAsksOfANewAdapterIsAllThatTheExampleHas() throws IOException {
    copy(untouched, ADAPTER, HEADER, "Makefile");

    String advice = Outcome.tck("doctor", "--exec", built()).expect(0, "No mistake").printed();

    List<String> asked = Checkout.matches(advice, "(?m)^ +\\d+ +\\d+  (\\w+)");
    assertThat(asked)
        .hasSameElementsAs(operationsIn(EXAMPLE))
        .hasSameElementsAs(operationsIn(untouched));
    assertThat(Checkout.read("docs/adapters.md")).contains(asked.size() + " operations");
  }

  @Test
  void theExampleIsSoundAndPassesTheFourInvariants() throws IOException {
    copyTheExample();

    String advice = Outcome.tck("doctor", "--exec", built()).expect(0, "No mistake").printed();

    assertThat(Checkout.matches(advice, "(?m)^  (\\w[\\w ]*?) +passed$")).hasSize(4);
    assertThat(advice).contains("Add these next. ").doesNotContain(" failed");
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        arguments(
            "slots still hold the objects of the session before",
            ADAPTER,
            "{ op_release(0, TCK_SLOTS); }",
            "{}"),
        arguments(
            "slots 6 and 7 are full after slots 4 to 7 were released",
            ADAPTER,
            "each < slot + count; each++) {\n    if",
            "each < slot + (count == 4 ? 1 : count); each++) {\n    if"),
        arguments(
            "the three slots do not hold three objects",
            ADAPTER,
            "= container(kind, objects, items.count);",
            "= each > slot ? (slots[slot]->references++, slots[slot])"
                + " : container(kind, objects, items.count);"),
        arguments(
            "automatic collection is still off",
            ADAPTER,
            "  runtime_start();",
            "  bool on = collector.automatic || !collector.thresholds[0];"
                + " runtime_start(); collector.automatic = on;"),
        arguments(
            "an unknown operation was not declined",
            HEADER,
            "tck_unsupported(\"the adapter does not have it\");",
            "if (strcmp(op, \"operationOfALaterRelease\")) tck_unsupported(\"no\");"),
        arguments(
            "an unknown word in \"way\" of integer was not declined",
            HEADER,
            "tck_excuse(\"unsupported\", \"the adapter's",
            "if (strcmp(name, \"way\")) tck_excuse(\"unsupported\", \"the adapter's"),
        arguments(
            "MISTAKE in the shape of replies",
            HEADER,
            "value ? \"true\" : \"false\"",
            "value ? \"1\" : \"0\""),
        arguments(
            "MISTAKE in starting and exiting",
            HEADER,
            "return count < 0 || held == sizeof input;",
            "return 3;"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("mistakes")
  void aMistakeIsNamed(String named, String file, String right, String wrong) throws IOException {
    copyTheExample();
    String source = Checkout.read(folder.resolve(file));
    assertThat(source).containsOnlyOnce(right);
    Files.writeString(folder.resolve(file), source.replace(right, wrong));

    Outcome.tck("doctor", "--exec", built()).expect(1, named, "The adapter has 1 mistake.");
  }

  @Test
  void anUnsupportedScenarioNamesWhatItNeedsAndTheTraceShowsTheRequest() throws IOException {
    copy(untouched, ADAPTER, HEADER, "Makefile");
    Path trace = folder.resolve("wire.txt");

    Outcome run =
        Outcome.run(
            folder.resolve("out"), "--exec", built(), "--rule", "GC-7/default", "--trace", trace);

    assertThat(run.printed()).contains("needs thresholds: it is not written yet");
    assertThat(Checkout.read(trace))
        .containsSubsequence("{\"op\":\"thresholds\"}", "{\"unsupported\":");
  }

  @Test
  void diffNamesTheOperationThatItLacks() throws IOException {
    copyTheExample();

    Outcome.tck("diff", "--exec", built(), "--profile", "documented", "--out", folder)
        .expect(2, "which needs singleton(which=none, way=named): the adapter does not have it");
  }

  @Test
  void theHeaderIsAlsoCpp() throws IOException {
    Outcome.of(
            Outcome.command(
                Checkout.program("c++"),
                "-fsyntax-only",
                "-Wall",
                "-Werror",
                "-xc++",
                untouched.resolve(ADAPTER)))
        .expect(0);
  }

  @Test
  void aNewAdapterInJavaBuildsAndRuns() throws IOException {
    Outcome.tck("new-adapter", "java", folder).expect(0, "doctor --classpath");
    Outcome.of(Outcome.command(Checkout.program("make"), "-C", folder)).expect(0);
    Path jar = folder.resolve("adapter.jar");

    Outcome run = Outcome.run(folder.resolve("out"), "--classpath", jar, "--rule", "GC-7/default");

    assertThat(run.printed()).contains("needs thresholds: it is not written yet");
  }

  @Test
  void aNewAdapterOverwritesNothing() throws IOException {
    Files.writeString(folder.resolve("Makefile"), "mine");

    Outcome.tck("new-adapter", "c", folder).expect(2, "Makefile exists already");

    assertThat(folder.resolve("Makefile")).hasContent("mine");
    assertThat(folder.resolve(ADAPTER)).doesNotExist();
  }

  @Test
  void theOperationsOfARuleAreListedWithTheirMeaning() {
    String listed = Outcome.tck("list", "operations", "--rule", "GC-7/default").expect(0).printed();

    assertThat(listed).contains("thresholds() -> [int]", "now in force").doesNotContain("refBits");
    Outcome.tck("list", "operations", "--json").expect(0, "\"refBits\"", "\"failAllocations\"");
  }

  private static List<String> operationsIn(Path project) {
    return Checkout.matches(Checkout.read(project.resolve(ADAPTER)), "adapter\\.(\\w+) = op_")
        .stream()
        .filter(name -> !Set.of("open", "close").contains(name))
        .toList();
  }

  private void copyTheExample() throws IOException {
    copy(untouched, HEADER, "Makefile");
    copy(EXAMPLE, ADAPTER, "runtime.c", "runtime.h");
  }

  private void copy(Path from, String... files) throws IOException {
    for (String file : files) {
      Files.copy(from.resolve(file), folder.resolve(file));
    }
  }

  private Path built() throws IOException {
    String flags = "CFLAGS=-std=c11 -Wall -Werror -Wno-unused-function";
    Outcome.of(Outcome.command(Checkout.program("make"), "-C", folder, flags)).expect(0);
    return folder.resolve("adapter");
  }
}
