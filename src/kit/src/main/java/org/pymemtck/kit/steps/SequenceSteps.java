package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.List;
import org.apiguardian.api.API;
import org.pymemtck.spi.Containers;

/** The items of tuples, lists and instances. */
@API(status = INTERNAL)
public final class SequenceSteps {
  public static final String REFERS = "{name} refers to {names}{index}";
  public static final String HOLDS_AT = "{name} holds {name} at index {int}";
  public static final String HASHES = "{name} and {name} have {hashes}";

  private final World world;

  public SequenceSteps(World world) {
    this.world = world;
  }

  /** Nothing, which means index 0, or {@code at index 2}. */
  @ParameterType("(?: at index \\d{1,9})?")
  public Integer index(String text) {
    return text.isEmpty() ? 0 : Integer.parseInt(text.substring(" at index ".length()));
  }

  /** {@code the same hash} or {@code different hashes}. */
  @ParameterType("the same hash|different hashes")
  public Boolean hashes(String words) {
    return words.equals("the same hash");
  }

  /** Overwrites consecutive fields of an instance, or items of a list. */
  @When(REFERS)
  public void link(String holder, List<String> targets, Integer first) {
    for (int index = 0; index < targets.size(); index++) {
      containers().setItem(world.slot(holder), first + index, world.slot(targets.get(index)));
    }
  }

  /** As {@code name += (item,)}. */
  @When("{name} is extended with {name}")
  public void extend(String name, String item) {
    containers().extend(world.slot(name), world.slot(item));
  }

  /** Checks a whole tuple or list. */
  @Then("{name} holds exactly {names}")
  public void holdsExactly(String holder, List<String> items) {
    Expect.amount(
        containers().length(world.slot(holder)), items.size(), "item(s) in \"" + holder + "\"");
    for (int index = 0; index < items.size(); index++) {
      holdsAt(holder, items.get(index), index);
    }
  }

  /** Checks one item or field. */
  @Then(HOLDS_AT)
  public void holdsAt(String holder, String item, int index) {
    int found = world.slots().fresh();
    containers().getItem(found, world.slot(holder), index);
    world.expectPassingObject(found, item, "at index " + index + " of \"" + holder + "\"");
  }

  /** Compares hashes. */
  @Then(HASHES)
  public void compareHashes(String first, String second, Boolean same) {
    Expect.either(
        containers().hash(world.slot(first)) == containers().hash(world.slot(second)),
        same,
        "the hashes of \"" + first + "\" and \"" + second + "\"",
        "equal",
        "different");
  }

  private Containers containers() {
    return world.use(Containers.class);
  }
}
