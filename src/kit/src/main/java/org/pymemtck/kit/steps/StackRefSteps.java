package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.spi.StackRefs;
import org.pymemtck.spi.StackRefs.Constant;
import org.pymemtck.spi.StackRefs.Conversion;

/** Making and changing stack references. Their names are apart from those of objects. */
@API(status = INTERNAL)
public final class StackRefSteps {
  public static final String CONVERTED = "{name} is {conversion} of {name}";
  public static final String APPLIED = "{change} is applied to {names}";
  public static final String SELF_CONTAINED = "{name} is {stackValue}";

  private final World world;
  private final Map<String, Integer> variables = new HashMap<>();

  public StackRefSteps(World world) {
    this.world = world;
  }

  /**
   * {@code FromPyObjectNew}, {@code FromPyObjectSteal} or {@code FromPyObjectBorrow}, of an object;
   * {@code AsPyObjectNew}, {@code AsPyObjectSteal}, {@code DUP} or {@code Borrow}, of a stack
   * reference.
   */
  @ParameterType("FromPyObject(?:New|Steal|Borrow)|AsPyObject(?:New|Steal)|DUP|Borrow")
  public String conversion(String text) {
    return text;
  }

  /**
   * {@code CLOSE}, {@code XCLOSE}, {@code CLEAR}, {@code MakeHeapSafe} or {@code
   * IncrementTaggedIntNoOverflow}.
   */
  @ParameterType("CLOSE|XCLOSE|CLEAR|MakeHeapSafe|IncrementTaggedIntNoOverflow")
  public String change(String text) {
    return text;
  }

  /**
   * {@code the constant NULL} (or ERROR, None, True, False), or an inline integer: {@code TagInt of
   * 4}.
   */
  @ParameterType("the constant \\S+|TagInt of " + ScenarioSteps.AMOUNT)
  public String stackValue(String text) {
    return text;
  }

  /** Stealing from an object frees its name. */
  @When(CONVERTED)
  public void convert(String name, String conversion, String source) {
    switch (conversion) {
      case "FromPyObjectNew" ->
          refs().refFromObject(define(name), world.slot(source), Conversion.NEW);
      case "FromPyObjectSteal" ->
          refs()
              .refFromObject(define(name), world.slots().forget(source).first(), Conversion.STEAL);
      case "FromPyObjectBorrow" ->
          refs().refFromObject(define(name), world.slot(source), Conversion.BORROW);
      case "AsPyObjectNew" -> refs().refAsObjectNew(world.slots().define(name), variable(source));
      case "AsPyObjectSteal" ->
          refs().refAsObjectSteal(world.slots().define(name), variable(source));
      case "DUP" -> refs().refDup(define(name), variable(source));
      default -> refs().refBorrow(define(name), variable(source));
    }
  }

  /** Closes or replaces them, in order. */
  @When(APPLIED)
  public void apply(String change, List<String> names) {
    for (String name : names) {
      switch (change) {
        case "CLOSE" -> refs().refClose(variable(name));
        case "XCLOSE" -> refs().refXclose(variable(name));
        case "CLEAR" -> refs().refClear(variable(name));
        case "MakeHeapSafe" -> refs().refMakeHeapSafe(variable(name));
        default -> refs().refIncrement(variable(name));
      }
    }
  }

  /** Names a stack reference that needs no object. */
  @Given(SELF_CONTAINED)
  public void selfContained(String name, String value) {
    String rest = value.split(" ", 3)[2];
    if (value.startsWith("TagInt")) {
      refs().refTagInt(define(name), ScenarioSteps.amountIn(rest, world).value());
    } else {
      refs().refConstant(define(name), EnumWords.parse(Constant.class, rest));
    }
  }

  int variable(String name) {
    return World.earlier(variables, name, "make the stack reference");
  }

  private int define(String name) {
    if (variables.putIfAbsent(name, world.newHandle(name)) != null) {
      throw new InputException("the name \"" + name + "\" is in use");
    }
    return variable(name);
  }

  private StackRefs refs() {
    return world.use(StackRefs.class);
  }
}
