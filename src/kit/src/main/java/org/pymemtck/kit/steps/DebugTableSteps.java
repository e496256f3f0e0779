package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.List;
import org.apiguardian.api.API;
import org.pymemtck.spi.StackRefDebugging;
import org.pymemtck.spi.StackRefDebugging.Report;

/** The table of stack references that a debug runtime keeps. */
@API(status = INTERNAL)
public final class DebugTableSteps {
  private final World world;

  public DebugTableSteps(World world) {
    this.world = world;
  }

  /**
   * {@code nothing}, {@code a fatal error}, {@code no fatal error}, or a misuse and then {@code of
   * the reference made on line 10} or {@code of a reference made on an unknown line}. The misuses
   * are {@code a leak}, {@code a use after close}, {@code a borrow outliving its lender} and {@code
   * a second close, first on line 20,}.
   */
  @ParameterType(
      "nothing|(?:a|no) fatal error|(?:a leak|a use after close|a borrow outliving its lender"
          + "|a second close, first on line \\d+,)"
          + " of (?:the reference made on line \\d+|a reference made on an unknown line)")
  public List<String> report(String text) {
    return text.equals("nothing") ? List.of() : List.of(text);
  }

  /** Sets the line that the debug table records. */
  @Given("the next operations stand on line {int}")
  public void atLine(int line) {
    table().atLine(line);
  }

  /** As when an interpreter ends. */
  @When("the interpreter checks for leaks")
  public void checkForLeaks() {
    table().checkForLeaks();
  }

  /** Reads the debug table. */
  @Then("{amount} stack reference(s) is/are open")
  public void open(Amount count) {
    Expect.amount(table().openReferences(), count, "open stack reference(s)");
  }

  /** Expects this report and no other. */
  @Then("the table has reported {report}")
  public void reported(List<String> expected) {
    if (expected.stream().anyMatch(words -> words.endsWith("fatal error"))) {
      String found = table().fatalErrorRaised() ? "a fatal error" : "no fatal error";
      Expect.that(expected.contains(found), expected.get(0), found);
      return;
    }
    Expect.equal(
        table().debugReports().stream().map(report -> misuseIn(report) + originIn(report)).toList(),
        expected,
        "the table's reports");
  }

  private static String originIn(Report report) {
    return report.madeAt() == 0
        ? " of a reference made on an unknown line"
        : " of the reference made on line " + report.madeAt();
  }

  private static String misuseIn(Report report) {
    return switch (report.problem()) {
      case LEAK -> "a leak";
      case USE_AFTER_CLOSE -> "a use after close";
      case BORROW_OUTLIVES_LENDER -> "a borrow outliving its lender";
      case DOUBLE_CLOSE -> "a second close, first on line " + report.closedAt() + ",";
    };
  }

  private StackRefDebugging table() {
    return world.use(StackRefDebugging.class);
  }
}
