package org.pymemtck.kit.steps;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pymemtck.kit.BadInputException;
import org.pymemtck.spi.StackRefs;
import org.pymemtck.spi.StackRefs.Constant;
import org.pymemtck.spi.StackRefs.Conversion;

/** Making and changing stack references. Their names are apart from those of objects. */
public final class StackRefSteps {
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

  /** Names the result of a conversion. Stealing from an object frees that object's name. */
  @When("{name} is {conversion} of {name}")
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

  /** Closes or replaces stack references, in the order given. */
  @When("{change} is applied to {names}")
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

  /** Checks that the runtime rejects a conversion. */
  @Then("{conversion} of {name} is refused")
  public void conversionRefused(String conversion, String source) {
    String what = conversion + " of \"" + source + "\"";
    world.expectRefusal(what, () -> convert(what, conversion, source));
  }

  /** Checks that the runtime rejects a close or a replacement. */
  @Then("{change} of {name} is refused")
  public void changeRefused(String change, String name) {
    world.expectRefusal(change + " of \"" + name + "\"", () -> apply(change, List.of(name)));
  }

  /** Names a constant: NULL, ERROR, None, True or False. */
  @Given("{name} is the constant {word}")
  public void constant(String name, String constant) {
    refs().refConstant(define(name), EnumWords.parse(Constant.class, constant));
  }

  /** Names an inline integer. */
  @Given("{name} is TagInt of {amount}")
  public void tagInt(String name, Amount value) {
    refs().refTagInt(define(name), value.value());
  }

  /** Names the null object, for conversions to refuse. */
  @Given("{name} is a null object")
  public void nullObject(String name) {
    world.slots().define(name);
  }

  int variable(String name) {
    return World.earlier(variables, name, "make the stack reference");
  }

  private int define(String name) {
    if (variables.putIfAbsent(name, world.newHandle()) != null) {
      throw new BadInputException("the name \"" + name + "\" is in use");
    }
    return variable(name);
  }

  private StackRefs refs() {
    return world.use(StackRefs.class);
  }
}
