package org.pymemtck.kit.steps;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.List;
import org.pymemtck.spi.Identity;

/** Making, linking and releasing objects. */
public final class ObjectSteps {
  private final World world;
  private final ObjectMaker maker;

  public ObjectSteps(World world, ObjectMaker maker) {
    this.world = world;
    this.maker = maker;
  }

  /**
   * {@code None}, {@code True}, {@code False}, {@code NotImplemented}, {@code Ellipsis}, {@code the
   * empty tuple} (or bytes, frozenset), {@code the integer 7}, {@code the character U+00FF}, {@code
   * the string "ab"}, {@code the string subclass "ab"}, {@code a new string}, {@code a new
   * integer}, {@code a new class} (whose instances share keys), {@code a new type} or {@code a new
   * method} (whose counts may be deferred), {@code another reference to "a"}, or {@code a new
   * tuple} (or list, dict, instance, tuple subclass, dict subclass), which may go on with {@code of
   * "a" and "b"}, {@code of 3 references to "a"}, {@code of 3 items} or {@code of 3 entries}.
   */
  @ParameterType(ObjectMaker.THING)
  public String thing(String description) {
    return description;
  }

  /** As for a thing, in the plural: {@code new instances}, {@code new tuples of 3 items}. */
  @ParameterType(ObjectMaker.CONTAINERS)
  public String containers(String description) {
    return description;
  }

  /** Makes an object for each name, and holds one reference to it. */
  @Given("{names} is/are( each) {thing}")
  public void make(List<String> names, String thing) {
    for (String name : names) {
      maker.make(world.slots().define(name), thing);
    }
  }

  /** Makes several containers, one after another, under one name. */
  @Given("{name} is/are {amount} {containers}")
  public void makeSeveral(String name, Amount count, String containers) {
    maker.makeContainers(
        world.slots().define(name, count.count()).first(), count.count(), containers);
  }

  /** Lets go of the objects in the order given, and frees their names. */
  @When("{names} is/are released")
  public void release(List<String> names) {
    for (String name : names) {
      Slots.Range range = world.slots().forget(name);
      world.use(Identity.class).release(range.first(), range.count());
    }
  }

  /** Checks that two names stand for the same object. */
  @Then("{name} and {name} are one object{opposite}")
  public void oneObject(String first, String second, Expectation expectation) {
    boolean same = world.use(Identity.class).same(world.slot(first), world.slot(second));
    expectation.expect(same, pair(first, second), "one object", "two objects");
  }

  /** Checks that two names stand for different objects. */
  @Then("{name} and {name} are two objects")
  public void twoObjects(String first, String second) {
    oneObject(first, second, Expectation.AS_WRITTEN.negated());
  }

  /** Checks that no two of the names stand for the same object. */
  @Then("{names} are all different objects")
  public void allDifferent(List<String> names) {
    for (int first = 0; first < names.size(); first++) {
      for (String second : names.subList(first + 1, names.size())) {
        twoObjects(names.get(first), second);
      }
    }
  }

  private static String pair(String first, String second) {
    return "\"" + first + "\" and \"" + second + "\"";
  }
}
