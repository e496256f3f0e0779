package org.pymemtck.kit.steps;

import static org.pymemtck.kit.steps.ScenarioSteps.AMOUNT;
import static org.pymemtck.kit.steps.ScenarioSteps.NAME;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.util.List;
import org.pymemtck.spi.Identity;

/** Making and releasing objects. */
public final class ObjectSteps {
  public static final String ONE = "{names} is/are( each) {object}";
  public static final String SEVERAL = "{name} are/is {containers}";
  public static final String RELEASED = "{names} is/are released";

  private static final String AS_MANY = ", as many as ";

  private final World world;
  private final ObjectMaker maker;
  private final FinaliserSteps finalisers;
  private final DictSteps dicts;

  public ObjectSteps(World world, ObjectMaker maker, FinaliserSteps finalisers, DictSteps dicts) {
    this.world = world;
    this.maker = maker;
    this.finalisers = finalisers;
    this.dicts = dicts;
  }

  /**
   *
   *
   * <ul>
   *   <li>{@code None}, {@code True}, {@code False}, {@code NotImplemented}, {@code Ellipsis} or
   *       {@code the empty tuple} (or bytes, or frozenset), which may go on with {@code , as the
   *       result of an operation}
   *   <li>{@code the integer 7}, {@code the character U+00FF}, {@code the string "ab"} or {@code
   *       the string subclass "ab"}
   *   <li>{@code a new integer} or {@code a new string}, unequal to every other
   *   <li>{@code a new tuple} (or list, dict, instance, tuple subclass, dict subclass), which may
   *       go on with {@code of "a" and "b"}, {@code of all the "items"}, {@code of 3 references to
   *       "a"}, {@code of 3 items}, {@code of 3 entries} or {@code whose size is 3}. An instance
   *       has four fields. Items that are not named are None.
   *   <li>{@code a new instance with a finaliser}, which may go on with {@code that resurrects it}
   *       or {@code that makes garbage and collects}
   *   <li>{@code a new class}, whose instances share keys, and {@code a split dict of "class"}, the
   *       {@code __dict__} of one of them
   *   <li>{@code a new type} or {@code a new method}, whose counts may be deferred
   *   <li>{@code "a" inside 100 levels of list} (or tuple, dict, instance)
   *   <li>{@code another reference to "a"}, {@code what interning "a" gives}, or {@code a null
   *       object}
   * </ul>
   */
  @ParameterType(ObjectMaker.OBJECT + "|" + FinaliserSteps.FINALISABLE + "|a split dict of " + NAME)
  public String object(String description) {
    return description;
  }

  /**
   * As for a new container, with a number: {@code 20 new instances}, or {@code new tuples of 3
   * items, as many as the tuple list depth}.
   */
  @ParameterType(
      AMOUNT + " " + ObjectMaker.CONTAINERS + "|" + ObjectMaker.CONTAINERS + AS_MANY + AMOUNT)
  public String containers(String description) {
    return description;
  }

  /** Makes an object for each name, and holds one reference to it. */
  @Given(ONE)
  public void make(List<String> names, String description) {
    for (String name : names) {
      if (description.startsWith("a new instance with a finaliser")) {
        finalisers.make(name, description);
      } else if (description.startsWith("a split dict ")) {
        dicts.makeSplit(name, ScenarioSteps.namesIn(description).get(0));
      } else {
        maker.make(world.slots().define(name), description);
      }
    }
  }

  /** Makes several containers, one after another, under one name. */
  @Given(SEVERAL)
  public void makeSeveral(String name, String description) {
    boolean numberLast = description.startsWith("new ");
    int split = numberLast ? description.lastIndexOf(AS_MANY) : description.indexOf(" new ");
    String before = description.substring(0, split);
    String after = description.substring(split + (numberLast ? AS_MANY.length() : 1));
    int count = ScenarioSteps.amountIn(numberLast ? after : before, world).count();
    maker.makeContainers(
        world.slots().define(name, count).first(), count, numberLast ? before : after);
  }

  /** Lets go of the objects in the order given, as {@code del} does, and frees their names. */
  @When(RELEASED)
  public void release(List<String> names) {
    for (String name : names) {
      Slots.Range range = world.slots().forget(name);
      world.use(Identity.class).release(range.first(), range.count());
    }
  }
}
