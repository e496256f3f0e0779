package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.pymemtck.kit.steps.ScenarioSteps.AMOUNT;
import static org.pymemtck.kit.steps.ScenarioSteps.NAME;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.util.List;
import org.apiguardian.api.API;
import org.pymemtck.spi.Definitions;
import org.pymemtck.spi.Identity;

/** Making and releasing objects. */
@API(status = INTERNAL)
public final class ObjectSteps {
  public static final String ONE = "{names} is/are( each) {object}";
  public static final String SEVERAL = "{name} are/is {containers}";
  public static final String RELEASED = "{names} is/are released";

  private static final String AT_RUN_TIME = " made at run time";
  private static final String AS_MANY = ", as many as ";

  private final World world;
  private final ObjectMaker maker;
  private final FinaliserSteps finalisers;
  private final DictSteps dicts;
  private final WeakSteps weak;
  private final LifetimeSteps lifetimes;
  private final HeadSteps heads;

  public ObjectSteps(
      World world,
      ObjectMaker maker,
      FinaliserSteps finalisers,
      DictSteps dicts,
      WeakSteps weak,
      LifetimeSteps lifetimes,
      HeadSteps heads) {
    this.world = world;
    this.maker = maker;
    this.finalisers = finalisers;
    this.dicts = dicts;
    this.weak = weak;
    this.lifetimes = lifetimes;
    this.heads = heads;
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
   *   <li>{@code a new instance with a finaliser}, which may go on with {@code that resurrects it},
   *       {@code that makes garbage and collects}, {@code that raises an exception}, {@code that
   *       explores all it can reach} (through fields, items and weak references) or {@code that
   *       leaves a weak reference behind} (to its object, in the first field of the first instance
   *       that it refers to)
   *   <li>{@code a weak reference to "a"}, which may go on with {@code , with a callback} and then
   *       with {@code that raises an exception}
   *   <li>{@code a class made at run time} (or function, code object, module)
   *   <li>{@code a generator of "a" and "b" that has not started} (or {@code waits at a yield},
   *       {@code waits in a try block}), which holds one in a local and the other on its stack
   *   <li>{@code the result of handing "a" to a function that returns x}, which frees the name "a".
   *       The function may instead be one that {@code rebinds x while its value is on the stack},
   *       {@code deletes x after copying it}, {@code returns a generator that it passed x to} or
   *       {@code returns the frame of a call with x}.
   *   <li>{@code a new class}, whose instances share keys, and {@code a split dict of "class"}, the
   *       {@code __dict__} of one of them
   *   <li>{@code a new type} or {@code a new method}, whose counts may be deferred
   *   <li>{@code a spy on the head of "a"}, which reads that head whenever a collection traverses
   *       the spy
   *   <li>{@code "a" inside 100 levels of list} (or tuple, dict, instance)
   *   <li>{@code another reference to "a"}, {@code what interning "a" gives}, or {@code a null
   *       object}
   * </ul>
   */
  @ParameterType(
      ObjectMaker.OBJECT
          + "|"
          + FinaliserSteps.FINALISABLE
          + ("|a split dict of " + NAME)
          + ("|" + HeadSteps.SPY + NAME)
          + ("|" + WeakSteps.WEAK_REFERENCE)
          + ("|" + LifetimeSteps.GENERATOR)
          + ("|" + LifetimeSteps.RESULT)
          + ("|a (?:class|function|code object|module)" + AT_RUN_TIME))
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

  /** Makes an object for each name. */
  @Given(ONE)
  public void make(List<String> names, String description) {
    for (String name : names) {
      if (description.startsWith("a new instance with a finaliser")) {
        finalisers.make(name, description);
      } else if (description.startsWith("a split dict ")) {
        dicts.makeSplit(name, ScenarioSteps.namesIn(description).get(0));
      } else if (description.startsWith(HeadSteps.SPY)) {
        heads.makeSpy(name, ScenarioSteps.namesIn(description).get(0));
      } else if (description.startsWith("a weak reference ")) {
        weak.make(name, description);
      } else if (description.startsWith("a generator ")) {
        lifetimes.makeGenerator(name, description);
      } else if (description.startsWith("the result ")) {
        lifetimes.makeResult(name, description);
      } else if (description.endsWith(AT_RUN_TIME)) {
        world
            .use(Definitions.class)
            .define(
                world.slots().define(name),
                EnumWords.parse(Definitions.Definition.class, description.split(" ", -1)[1]));
      } else {
        maker.make(world.slots().define(name), description);
      }
    }
  }

  /** Makes several containers under one name. */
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

  /** As {@code del}, in the order given. */
  @When(RELEASED)
  public void release(List<String> names) {
    for (String name : names) {
      Slots.Range range = world.slots().forget(name);
      world.use(Identity.class).release(range.first(), range.count());
    }
  }
}
