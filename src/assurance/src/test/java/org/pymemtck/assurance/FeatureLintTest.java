package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;

/** Lints the Python in doc strings and table cells, as one program for each scenario. */
class FeatureLintTest {
  private static final String CHECKS = "F,W605";

  /** An import may only say what a scenario needs, and a variable only hold an object. */
  private static final String ON_PURPOSE = "F401,F841";

  /** Names that are bound through a dict, or are meant to be unbound. */
  private static final String BEYOND_A_LINTER =
      ".*(IMM-4-replaced-object-a-global.*`f`"
          + "|REF-17-failing-statement-failure-an-unbound-variable.*`y`"
          + "|REF-18-callee-goes-.*-0.py.*`(forget|collect|use)`)";

  /** Kept after a failure, since the complaints name lines of its files. */
  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  Path folder;

  @Test
  void theBundledScenariosAreClean() throws IOException {
    List<ScenarioSpec> scenarios =
        Specification.bundled().scenarios().stream()
            .filter(each -> each.needsPython() && !each.triedOnHolders())
            .toList();

    assertThat(scenarios).hasSizeGreaterThan(800);
    assertThat(complaintsAbout(scenarios).lines()).allMatch(line -> line.matches(BEYOND_A_LINTER));
  }

  @Test
  void aSlipIsFoundWhereverItsPythonStands() throws IOException {
    Path slips = Checkout.ROOT.resolve("src/assurance/src/test/resources/python/slips.feature");
    List<ScenarioSpec> scenarios =
        Specification.bundled().with(slips).selectedBy("SLIP-1").toList();

    String complaints = complaintsAbout(scenarios);

    assertThat(scenarios)
        .isNotEmpty()
        .allSatisfy(each -> assertThat(complaints).contains(fileOf(each) + ":"));
  }

  private String complaintsAbout(List<ScenarioSpec> scenarios) throws IOException {
    String tools = Checkout.read("features/tools.py");
    for (ScenarioSpec scenario : scenarios) {
      Files.writeString(
          folder.resolve(fileOf(scenario)), String.join("\f", piecesOf(scenario, tools)));
    }
    Path unfold = Checkout.ROOT.resolve("src/assurance/src/test/python/unfold_scenarios.py");
    Outcome compiled =
        Outcome.of(Outcome.command(Checkout.python("cpython-3.14"), "-Wignore", unfold, folder))
            .expect(0);
    Outcome linted =
        Outcome.of(
            Outcome.command(
                Checkout.program("ruff"),
                "check",
                "--quiet",
                "--isolated",
                "--no-cache",
                "--target-version=py314",
                "--output-format=concise",
                "--select=" + CHECKS,
                "--ignore=" + ON_PURPOSE,
                folder));
    return compiled.printed() + linted.printed();
  }

  private static String fileOf(ScenarioSpec scenario) {
    return scenario.id().replace('/', '-') + ".py";
  }

  private static List<String> piecesOf(ScenarioSpec scenario, String tools) {
    List<String> pieces = new ArrayList<>();
    for (ScenarioSpec.Step step : scenario.steps()) {
      if (step.docString() != null) {
        pieces.add(step.docString());
      } else if (step.phrase().equals("the observing tools are loaded")) {
        pieces.add(tools);
      } else if (step.text().contains("in Python, ")) {
        Checkout.matches(step.text(), "in Python, \"([^\"]+)\" is")
            .forEach(expression -> pieces.add("print((" + expression + "))"));
      } else {
        // An object that a step names is a variable too.
        Checkout.matches(step.phrase(), "\"([a-z_]+)\"")
            .forEach(name -> pieces.add(name + " = object()"));
      }
    }
    return pieces;
  }
}
