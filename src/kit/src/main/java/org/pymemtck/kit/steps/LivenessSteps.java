package org.pymemtck.kit.steps;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pymemtck.kit.BadInputException;
import org.pymemtck.spi.Collector;
import org.pymemtck.spi.Generations;
import org.pymemtck.spi.Liveness;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.Tracking;

/** Collections, and what outlives them. */
public final class LivenessSteps {
  /** A host's collector may need a collection for each finaliser or weak reference in a chain. */
  public static final int REPEATED_COLLECTIONS = 4;

  private final World world;
  private final Map<String, Integer> watches = new HashMap<>();
  private int watched;

  public LivenessSteps(World world) {
    this.world = world;
  }

  /** Starts to watch instances without keeping them alive. It may disturb free lists and counts. */
  @Given("{names} is/are watched")
  public void watch(List<String> names) {
    names.forEach(name -> watches.put(name, watchSlot(world.slot(name))));
  }

  /** Watches the object of a slot, and gives the number of the watch. */
  public int watchSlot(int slot) {
    if (watched == Session.HANDLES) {
      throw new BadInputException("a scenario watches at most " + Session.HANDLES + " objects");
    }
    world.use(Liveness.class).watch(watched, slot);
    return watched++;
  }

  /** Checks that watched objects are gone. */
  @Then("{names} is/are freed")
  public void freed(List<String> names) {
    names.forEach(name -> Expect.that(!isAlive(name), "\"" + name + "\" to be freed", "it alive"));
  }

  /** Checks that watched objects are still there. */
  @Then("{names} is/are alive")
  public void alive(List<String> names) {
    names.forEach(name -> Expect.that(isAlive(name), "\"" + name + "\" to be alive", "it freed"));
  }

  /** Asks for one full collection. */
  @When("a full collection runs")
  public void collectAll() {
    world.use(Collector.class).collectAll();
  }

  /** Asks for four full collections, which is what a language rule allows a runtime. */
  @When("several full collections run")
  public void collectRepeatedly() {
    for (int round = 0; round < REPEATED_COLLECTIONS; round++) {
      collectAll();
    }
  }

  /** Turns automatic collection off. */
  @Given("automatic collection is off")
  public void automaticOff() {
    world.use(Generations.class).setAutomatic(false);
  }

  /** Turns automatic collection on, as it is when a scenario starts. */
  @Given("automatic collection is on")
  public void automaticOn() {
    world.use(Generations.class).setAutomatic(true);
  }

  /** Checks that the collector knows of the objects. */
  @Then("{names} is/are tracked")
  public void tracked(List<String> names) {
    names.forEach(
        name -> Expect.that(isTracked(name), "\"" + name + "\" to be tracked", "it untracked"));
  }

  /** Checks that the collector does not know of the objects. */
  @Then("{names} is/are not tracked")
  public void untracked(List<String> names) {
    names.forEach(
        name -> Expect.that(!isTracked(name), "\"" + name + "\" to be untracked", "it tracked"));
  }

  /** Whether the object that was watched under a name has yet to be freed. */
  public boolean isAlive(String name) {
    Integer watch = watches.get(name);
    if (watch == null) {
      throw new BadInputException("an earlier step must say: \"" + name + "\" is watched");
    }
    return world.use(Liveness.class).isAlive(watch);
  }

  private boolean isTracked(String name) {
    return world.use(Tracking.class).isTracked(world.slot(name));
  }
}
