package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The version stands once, in the parent pom. */
class VersionTest {
  private static final String VERSION =
      Checkout.matches(Checkout.read("pom.xml"), "<revision>(.+)</revision>").get(0);

  @Test
  void theCommandAndItsReportsGiveIt(@TempDir Path out) {
    Outcome.tck("--version").expect(0, "pymem-tck " + VERSION);
    Outcome.run(out, "--rule=INT-2").expect(0, "reference " + VERSION);

    assertThat(Outcome.resultsIn(out).kit()).isEqualTo(VERSION);
    assertThat(out.resolve("summary.md")).content().contains("## pymem-tck " + VERSION);
  }

  /** They are projects of their own, so they name it as a user's would. */
  @Test
  void theExamplesDependOnIt() throws IOException {
    try (Stream<Path> examples = Files.list(Checkout.ROOT.resolve("examples"))) {
      List<String> named =
          examples
              .map(example -> example.resolve("pom.xml"))
              .filter(Files::exists)
              .map(Checkout::read)
              .flatMap(
                  pom ->
                      Checkout.matches(pom, "pymem-tck-\\w+</artifactId>\\s*<version>(.+)<")
                          .stream())
              .toList();
      assertThat(named).containsOnly(VERSION);
    }
  }
}
