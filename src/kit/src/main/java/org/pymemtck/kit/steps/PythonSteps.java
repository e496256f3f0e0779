package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.pymemtck.kit.run.ActiveRun;
import org.pymemtck.kit.run.ImplementationError;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.trial.HolderTrial;
import org.pymemtck.kit.trial.Python;
import org.pymemtck.kit.trial.ScenarioScript;
import org.pymemtck.spi.PythonSource;
import org.pymemtck.spi.PythonSource.Ending;

/** Python in doc strings, for rules that no other phrase can state. */
@API(status = INTERNAL)
public final class PythonSteps {
  private static final Pattern IDENTIFIER = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");
  private static final Pattern BOUND = Pattern.compile("at (most|least) (.+)");

  private final World world;
  private final ActiveRun run = ActiveRun.current();
  private final ScenarioScript script = new ScenarioScript();
  private boolean offersScript = true;

  public PythonSteps(World world) {
    this.world = world;
  }

  /** A Python expression in double quotes: {@code "len(log)"}. */
  @ParameterType("\"[^\"]+\"")
  public String expression(String quoted) {
    return quoted.substring(1, quoted.length() - 1);
  }

  /** Runs a doc string. */
  @Given("this Python runs:")
  public void runDocString(String source) {
    // The source starts two lines below its step, after the quotes.
    script.add(source);
    run(source, run.scenario().feature(), lineOfStepWith(source) + 2);
  }

  /**
   * Checks an expression against a value as Python prints it ({@code True}, {@code [1, 2]}) or a
   * bound ({@code at least 1}, {@code at most 3 times the generation 0 threshold}).
   */
  @Then("in Python, {expression} is {}")
  public void check(String expression, String expected) {
    Matcher bound = BOUND.matcher(expected);
    if (!bound.matches()) {
      String found = evaluate(expression);
      verify(
          found.equals(expected),
          "str((" + expression + ")) == " + Python.literal(expected),
          expression + " to be " + expected,
          found);
      return;
    }
    Amount limit = product(bound.group(2));
    boolean atMost = bound.group(1).equals("most");
    String found = evaluate(expression);
    verify(
        found.matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d{1,4})?")
            && new BigDecimal(found).compareTo(BigDecimal.valueOf(limit.value()))
                    * (atMost ? 1 : -1)
                <= 0,
        "(" + expression + (atMost ? ") <= " : ") >= ") + limit.value(),
        expression + " to be at " + bound.group(1) + " " + limit.value() + limit.source(),
        found);
  }

  private Amount product(String factors) {
    Amount product = Amount.of(1);
    for (String factor : factors.split(" times ", -1)) {
      if (!factor.matches(ScenarioSteps.AMOUNT)) {
        throw new InputException("\"" + factor + "\" is neither a number nor a limit");
      }
      Amount amount = ScenarioSteps.amountIn(factor, world);
      product =
          new Amount(
              product.value() * amount.value(),
              amount.source().isEmpty() ? product.source() : amount.source());
    }
    return product;
  }

  /** Moves a variable into a named object. */
  @Given("{name} is taken from Python")
  public void take(String name) {
    offersScript = false;
    if (!source().takeVariable(world.slots().define(name), name)) {
      throw new InputException("no earlier doc string left a variable \"" + name + "\"");
    }
  }

  void loadTools(String source, String file) {
    script.useTools(source);
    run(source, file, 1);
  }

  /** Runs source that starts at a line of a file. */
  private void run(String source, String file, int line) {
    perform(source, "", file, line, () -> source().runSource(atLine(line, source), file));
  }

  /** The {@code str} of an expression that a step quotes. */
  String evaluate(String expression) {
    String file = run.scenario().feature();
    int line = lineOfStepWith('"' + expression + '"');
    return perform(
        expression,
        "str((" + expression + "))",
        file,
        line,
        () -> source().evaluate(atLine(line, expression.strip()), file));
  }

  /** Fails unless a check held. {@code condition} is the same check in Python. */
  void verify(boolean holds, String condition, String expected, String found) {
    script.add("assert " + condition + ", " + Python.literal("expected " + expected));
    if (!holds) {
      giveUp("AssertionError: expected " + expected);
    }
    Expect.that(holds, expected, found);
  }

  /**
   * @param unwritten what the script lacks of this source, should the scenario end here
   */
  private String perform(
      String source, String unwritten, String file, int line, Supplier<Ending> call) {
    List<String> lent = lend(source);
    String raised = "";
    try {
      Ending ending = call.get();
      raised = ending.raised();
      Python.Code code = new Python.Code(source, script.whole(), run.scenario().bundled());
      String place = file + ":" + Math.max(line, ending.line());
      String value = new Python(source()).valueOf(ending, place, code);
      // A variable that stayed would keep its object alive after the scenario has released it.
      lent.forEach(name -> new Python(source()).run("globals().pop('" + name + "', None)"));
      return value;
    } catch (ImplementationError e) {
      // The script of a hang could not be seen to end.
      offersScript &= !HolderTrial.isHang(String.valueOf(e.getMessage()));
      // An exception in a user's own Python is a slip, and its traceback says all.
      offersScript &= raised.isEmpty() || run.scenario().bundled();
      script.add(unwritten);
      giveUp(raised);
      throw e;
    }
  }

  private List<String> lend(String source) {
    List<String> lent = new ArrayList<>();
    for (String word : IDENTIFIER.matcher(source).results().map(MatchResult::group).toList()) {
      if (world.slots().holds(word) && !lent.contains(word)) {
        lent.add(word);
        bind(word, world.slots().range(word));
        offersScript = false;
      }
    }
    return lent;
  }

  /** A name that stands for several objects becomes a list. */
  private void bind(String name, Slots.Range range) {
    if (range.count() == 1) {
      source().setVariable(name, range.first());
      return;
    }
    Python python = new Python(source());
    python.run(name + " = []");
    for (int index = 0; index < range.count(); index++) {
      source().setVariable("_member", range.at(index));
      python.run(name + ".append(_member); del _member");
    }
  }

  /** Ends the session. {@code exception} is what a script must raise, or empty for a crash. */
  private void giveUp(String exception) {
    source().markDamaged();
    if (offersScript) {
      run.attach(
          script.proven(
              exception,
              () -> {
                world.close();
                return run.openAside();
              }));
    }
  }

  private int lineOfStepWith(String text) {
    return run.scenario().steps().stream()
        .filter(step -> step.text().contains(text))
        .map(ScenarioSpec.Step::line)
        .findFirst()
        .orElse(run.scenario().line());
  }

  private static String atLine(int line, String source) {
    return "\n".repeat(Math.max(0, line - 1)) + source;
  }

  private PythonSource source() {
    return world.use(PythonSource.class);
  }
}
