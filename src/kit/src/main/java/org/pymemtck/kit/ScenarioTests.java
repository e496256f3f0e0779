package org.pymemtck.kit;

import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicNode;
import org.pymemtck.kit.results.Areas;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.FeatureSources;
import org.pymemtck.kit.text.PlainText;

/** Shows a run as JUnit tests, which fail exactly where the gate does. */
final class ScenarioTests {
  private final Results results;

  ScenarioTests(Results results) {
    this.results = results;
  }

  Stream<DynamicNode> all() {
    return Stream.concat(
        results.features().stream().map(this::feature),
        Stream.of(dynamicTest("The baseline is current, and something passed", this::checkWhole)));
  }

  private DynamicNode feature(Results.Feature feature) {
    return dynamicContainer(
        feature.name().isBlank() ? feature.path() : feature.name(),
        results.scenarios().stream()
            .filter(scenario -> scenario.feature().equals(feature.path()))
            .map(
                each ->
                    dynamicTest(
                        each.id() + ": " + each.name(), source(feature, each), () -> check(each))));
  }

  private static URI source(Results.Feature feature, ScenarioResult scenario) {
    String file =
        feature.area().equals(Areas.CUSTOM)
            ? Path.of(feature.path()).toUri().toString()
            : "classpath:/" + FeatureSources.RESOURCE_ROOT + feature.path();
    return URI.create(file + "?line=" + scenario.line());
  }

  private void check(ScenarioResult scenario) {
    String objection = scenario.remarks().objection();
    if (!objection.isEmpty()) {
      Assertions.fail(PlainText.lines(objection + "\n" + scenario.message()));
    }
    String known =
        scenario.known()
            ? "known, "
            : scenario.remarks().tooNew() ? "newer than the baseline, " : "";
    Assumptions.assumeTrue(
        scenario.status() == Status.PASSED,
        () -> PlainText.lines(known + scenario.status().label() + ": " + scenario.message()));
  }

  private void checkWhole() {
    List<String> problems = results.problemsOfTheWhole();
    if (!problems.isEmpty()) {
      Assertions.fail(PlainText.lines(String.join("\n", problems)));
    }
  }
}
