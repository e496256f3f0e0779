package org.pymemtck.kit.steps;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.List;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Containers.Kind;

/** The items of tuples, lists and instances. */
public final class SequenceSteps {
  private final World world;

  public SequenceSteps(World world) {
    this.world = world;
  }

  /** Stores the objects in the first fields of an instance, or the first items of a list. */
  @When("{name} refers to {names}")
  public void link(String holder, List<String> targets) {
    for (int index = 0; index < targets.size(); index++) {
      store(holder, targets.get(index), index);
    }
  }

  /** Replaces one field of an instance, or one item of a list. */
  @When("{name} gets {name} at index {int}")
  public void store(String holder, String item, int index) {
    containers().setItem(world.slot(holder), index, world.slot(item));
  }

  /** Checks that assigning to the first item is rejected. */
  @Then("storing {name} in {name} is refused")
  public void storeRefused(String item, String holder) {
    world.expectRefusal("assigning to an item of \"" + holder + "\"", () -> store(holder, item, 0));
  }

  /** As {@code name += (item,)}. */
  @When("{name} is extended with {name}")
  public void extend(String name, String item) {
    containers().extend(world.slot(name), world.slot(item));
  }

  /** Makes containers of a kind (tuple, list, dict, instance), each the only holder of the last. */
  @Given("{name} is {name} inside {amount} levels of {word}")
  public void nest(String name, String item, Amount depth, String kind) {
    containers()
        .nest(
            world.slots().define(name),
            EnumWords.parse(Kind.class, kind),
            depth.count(),
            world.slot(item));
  }

  /** Checks the length of a tuple or list, and each item. */
  @Then("{name} holds exactly {names}")
  public void holdsExactly(String holder, List<String> items) {
    Expect.amount(
        containers().length(world.slot(holder)), items.size(), "item(s) in \"" + holder + "\"");
    for (int index = 0; index < items.size(); index++) {
      holdsAt(holder, items.get(index), index);
    }
  }

  /** Checks one item of a tuple or list, or one field of an instance. */
  @Then("{name} holds {name} at index {int}")
  public void holdsAt(String holder, String item, int index) {
    int found = world.slots().fresh();
    containers().getItem(found, world.slot(holder), index);
    world.expectPassingObject(found, item, "at index " + index + " of \"" + holder + "\"");
  }

  /** Hashes two objects, and checks that the hashes are equal. */
  @Then("{name} and {name} have the same hash")
  public void sameHash(String first, String second) {
    compareHashes(first, second, Expectation.AS_WRITTEN);
  }

  /** Hashes two objects, and checks that the hashes differ. */
  @Then("{name} and {name} have different hashes")
  public void differentHashes(String first, String second) {
    compareHashes(first, second, Expectation.AS_WRITTEN.negated());
  }

  private void compareHashes(String first, String second, Expectation expectation) {
    expectation.expect(
        containers().hash(world.slot(first)) == containers().hash(world.slot(second)),
        "the hashes of \"" + first + "\" and \"" + second + "\"",
        "equal",
        "different");
  }

  private Containers containers() {
    return world.use(Containers.class);
  }
}
