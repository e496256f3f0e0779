package org.pymemtck.assurance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.run.Runner;
import org.pymemtck.reference.ReferenceImplementation;
import org.pymemtck.remote.ProtocolServer;

/** Keeps the manual in step with the code. */
class DocsTest {
  @TempDir Path folder;

  @Test
  void theOpeningExchangeIsWhatTheReferenceSays() throws IOException {
    String page = Checkout.read("docs/protocol.md");
    byte[] requests =
        (String.join("\n", Checkout.matches(page, "(?m)^> (.*)")) + "\n").getBytes(UTF_8);
    ByteArrayOutputStream replies = new ByteArrayOutputStream();

    ProtocolServer.serve(ReferenceImplementation::new, new ByteArrayInputStream(requests), replies);

    assertThat(replies.toString(UTF_8).replace(Runner.VERSION, "VERSION").lines())
        .isNotEmpty()
        .containsExactlyElementsOf(Checkout.matches(page, "(?m)^< (.*)"));
  }

  @Test
  void noPageWillNeedEditingForTheNextVersion() throws IOException {
    for (Path page : pages()) {
      assertThat(Checkout.read(page))
          .as(page.toString())
          .doesNotContainPattern("pymem[-_]tck[a-z-]*[-:]\\d+\\.\\d");
    }
  }

  @Test
  void theGeneratedPartsAreCurrent() throws IOException {
    List<String> parts = new ArrayList<>();
    for (Path page : pages()) {
      String current = DocTables.refreshed(Checkout.read(page));
      if (Boolean.getBoolean("pymem.writeDocs")) {
        Files.writeString(page, current);
      }
      assertThat(Checkout.read(page))
          .as("%s, which scripts/docs refreshes", page)
          .isEqualTo(current);
      parts.addAll(Checkout.matches(current, "(?m)^<!-- generated: (.+) -->$"));
    }
    assertThat(parts).containsAll(DocTables.names());
  }

  @Test
  void theExampleProfileLoads() throws IOException {
    Path example =
        Files.writeString(
            folder.resolve("my.profile"), Checkout.blocks("docs/profiles.md", "").get(0));
    assertThat(Profiles.load(example.toString()).limit("tuple list depth")).isEqualTo(500);
  }

  @Test
  void theExampleFeatureRunsAsPeopleSaveIt() throws IOException {
    String saved =
        "\uFEFF"
            + Checkout.blocks("docs/steps.md", "gherkin")
                .get(0)
                .strip()
                .replace("MINE", "mine")
                .replace("\n", "  \r\n");
    Path feature = Files.writeString(folder.resolve("my own.FEATURE"), saved);

    Outcome.run(folder, "--features", feature, "--rule", "MINE-1").expect(0, "1 passed");
  }

  @Test
  void theExampleInPythonPasses() throws IOException {
    Path feature =
        Files.writeString(
            folder.resolve("own.feature"), Checkout.blocks("docs/steps.md", "gherkin").get(1));
    String python = Checkout.python("cpython-3.14");

    Outcome.run(folder, "--python", python, "--features", feature, "--rule", "MINE-2")
        .expect(0, "1 passed");
  }

  @Test
  void everyLinkLeadsToAFileOrAHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      for (String link : Checkout.matches(Checkout.read(page), "]\\((?!https:)([^)\\s]+)\\)")) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        if (!Files.exists(target) || (parts.length > 1 && !anchorsOf(target).contains(parts[1]))) {
          broken.add(Checkout.ROOT.relativize(page) + ": " + link);
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  private static List<String> anchorsOf(Path page) {
    return Checkout.matches(Checkout.read(page), "(?m)^#+ (.+)").stream()
        .map(
            heading ->
                heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static List<Path> pages() throws IOException {
    List<Path> pages =
        new ArrayList<>(
            Stream.of("README.md", "examples/README.md", "reports/README.md")
                .map(Checkout.ROOT::resolve)
                .toList());
    try (Stream<Path> docs = Files.list(Checkout.ROOT.resolve("docs"))) {
      docs.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    return pages;
  }
}
