package org.pymemtck.kit.steps;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pymemtck.spi.ReferenceCounts;

/** Reference counts and immortality. */
public final class CountSteps {
  private final World world;
  private final ObjectMaker maker;
  private final Map<String, Long> noted = new HashMap<>();

  public CountSteps(World world, ObjectMaker maker) {
    this.world = world;
    this.maker = maker;
  }

  /** Checks the reference count, in which the name's own reference is one. */
  @Then("{names} has/have {amount} reference(s)")
  public void references(List<String> names, Amount count) {
    for (Slots.Member each : world.slots().members(names)) {
      Expect.amount(counts().referenceCount(each.slot()), count, "reference(s) to " + each.label());
    }
  }

  /** Notes the reference count. */
  @Given("the references to {name} are counted")
  public void note(String name) {
    noted.put(name, counts().referenceCount(world.slot(name)));
  }

  /** Checks how far the count has risen since it was noted. */
  @Then("{name} has gained {amount} reference(s)")
  public void gained(String name, Amount count) {
    long before = World.earlier(noted, name, "count the references to");
    Expect.amount(
        counts().referenceCount(world.slot(name)) - before,
        count,
        "more reference(s) to \"" + name + "\"");
  }

  /** Checks that the count is None's, and that taking and dropping a reference leave it so. */
  @Then("{names} is/are immortal{opposite}")
  public void immortal(List<String> names, Expectation expectation) {
    long sentinel = counts().referenceCount(maker.none());
    for (Slots.Member each : world.slots().members(names)) {
      expectStillness(each, expectation);
      if (expectation.asWritten()) {
        Expect.equal(
            counts().referenceCount(each.slot()),
            sentinel,
            "the count of " + each.label() + ", like None's,");
      }
    }
  }

  /** Checks that taking a reference changes the count. */
  @Then("{names} is/are mortal")
  public void mortal(List<String> names) {
    world
        .slots()
        .members(names)
        .forEach(each -> expectStillness(each, Expectation.AS_WRITTEN.negated()));
  }

  /** Gives an object the sentinel count. */
  @When("{name} is made immortal")
  public void makeImmortal(String name) {
    counts().makeImmortal(world.slot(name));
  }

  /** Drops references that nobody owns, once the count has been seen to stand still. */
  @When("{amount} reference(s) to {name} is/are dropped that was/were never taken")
  public void overDrop(Amount times, String name) {
    expectStillness(world.slots().members(name).get(0), Expectation.AS_WRITTEN);
    counts().decref(world.slot(name), times.count());
  }

  /** Leaks references. */
  @When("{amount} reference(s) to {name} is/are taken and forgotten")
  public void leak(Amount times, String name) {
    counts().incref(world.slot(name), times.count());
  }

  private void expectStillness(Slots.Member object, Expectation expectation) {
    long before = counts().referenceCount(object.slot());
    counts().incref(object.slot(), 1);
    long taken = counts().referenceCount(object.slot());
    counts().decref(object.slot(), 1);
    boolean still = taken == before && counts().referenceCount(object.slot()) == before;
    expectation.expect(still, object.label(), "immortal", "mortal, with a count that moves");
  }

  private ReferenceCounts counts() {
    return world.use(ReferenceCounts.class);
  }
}
