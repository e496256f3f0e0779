package org.pymemtck.bench;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pymemtck.bench.glue.EmptySteps;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;

/**
 * Bare Cucumber on a default JVM, with as many scenarios and steps as the kit and nothing in them.
 */
final class Yardstick {
  private Yardstick() {}

  /** Writes the features for a default run of an edition into a folder, and gives the command. */
  static List<String> command(Path folder, int edition) throws IOException {
    Map<String, List<ScenarioSpec>> byFeature =
        Specification.bundled().scenarios().stream()
            .filter(scenario -> scenario.edition() <= edition && !scenario.thorough())
            .collect(groupingBy(ScenarioSpec::feature));
    int number = 0;
    for (List<ScenarioSpec> feature : byFeature.values()) {
      StringBuilder text = new StringBuilder("Feature: Empty\n");
      for (ScenarioSpec scenario : feature) {
        text.append("  Scenario: Number ").append(++number).append('\n');
        scenario
            .steps()
            .forEach(step -> text.append("    Given empty step ").append(step.line()).append('\n'));
      }
      Files.writeString(folder.resolve(number + ".feature"), text);
    }
    return List.of(
        Commands.JAVA,
        "-Dcucumber.publish.quiet=true",
        "-cp",
        cucumberAlone(),
        "io.cucumber.core.cli.Main",
        "--glue",
        EmptySteps.class.getPackageName(),
        folder.toString());
  }

  private static String cucumberAlone() {
    String[] entries = System.getProperty("java.class.path").split(File.pathSeparator, -1);
    return Stream.concat(
            Stream.of(entries[0]),
            Stream.of(entries)
                .filter(
                    entry ->
                        entry.matches(".*io.cucumber.*")
                            && !entry.matches(".*(picocontainer|junit-platform).*")))
        .collect(joining(File.pathSeparator));
  }
}
