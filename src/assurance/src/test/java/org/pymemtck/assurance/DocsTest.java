package org.pymemtck.assurance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.spec.SettingSpec;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.reference.ReferenceImplementation;
import org.pymemtck.remote.ProtocolServer;
import org.pymemtck.remote.wire.Operation;
import org.pymemtck.remote.wire.Values;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.Mode;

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

    assertThat(replies.toString(UTF_8).lines())
        .isNotEmpty()
        .containsExactlyElementsOf(Checkout.matches(page, "(?m)^< (.*)"));
  }

  @Test
  void theProtocolPageHasEveryOperationFieldAndWord() {
    String page = Checkout.read("docs/protocol.md");
    Collection<Method> methods = Operation.capabilityMethods().values();

    assertThat(
            Checkout.matches(page, "`(\\w+\\(.*?\\))").stream()
                .map(call -> call.replaceAll(": [^,)]+", "")))
        .containsExactlyInAnyOrderElementsOf(
            methods.stream()
                .map(
                    method ->
                        method.getName()
                            + Stream.of(method.getParameters())
                                .map(Parameter::getName)
                                .collect(joining(", ", "(", ")")))
                .toList());
    for (Class<?> type :
        Capability.ALL.stream()
            .flatMap(capability -> Stream.of(capability.getClasses()))
            .toList()) {
      Stream<String> words =
          type.isEnum()
              ? Values.words(type).stream()
              : Stream.of(type.getRecordComponents()).map(field -> field.getName());
      assertThat(page)
          .contains(words.collect(joining("` `", "| " + type.getSimpleName() + " | `", "` |")));
    }
    Values.words(Mode.class).forEach(mode -> assertThat(page).contains("`" + mode + "`"));
  }

  @Test
  void theSpiPageHasEveryCapabilityAndMethod() {
    String page = Checkout.read("docs/spi.md");

    for (Class<?> capability : Capability.ALL) {
      String listed =
          Checkout.matches(page, "(?m)^\\| `" + capability.getSimpleName() + "` \\|.*\\| (.*) \\|$")
              .get(0);
      assertThat(Checkout.matches(listed, "`(\\w+)`"))
          .containsExactlyInAnyOrderElementsOf(
              Stream.of(capability.getMethods()).map(Method::getName).toList());
    }
  }

  @Test
  void theProfilePageHasEverySettingAndItsExampleLoads() throws IOException {
    for (SettingSpec setting : Specification.bundled().settings().values()) {
      assertThat(Checkout.read("docs/profiles.md"))
          .contains(
              "| `"
                  + setting.name()
                  + "` | "
                  + setting.documented()
                  + " | "
                  + setting.choices().stream().skip(1).collect(joining(", ")));
    }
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
  void theWorkflowSatisfiesActionlint() throws IOException {
    Path workflow =
        Files.writeString(
            folder.resolve("tck.yml"), Checkout.blocks("docs/gate.md", "yaml").get(0));

    Outcome.of(Outcome.command(Checkout.program("actionlint"), workflow)).expect(0);
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    List<Path> pages =
        new ArrayList<>(
            Stream.of("README.md", "examples/README.md", "reports/README.md")
                .map(Checkout.ROOT::resolve)
                .toList());
    try (Stream<Path> docs = Files.list(Checkout.ROOT.resolve("docs"))) {
      docs.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    for (Path page : pages) {
      Checkout.matches(Checkout.read(page), "]\\((?!https:)([^)#]+)")
          .forEach(link -> assertThat(page.resolveSibling(link)).exists());
    }
  }
}
