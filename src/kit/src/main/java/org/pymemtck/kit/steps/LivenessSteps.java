package org.pymemtck.kit.steps;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pymemtck.spi.Collector;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.Generations;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.Liveness;
import org.pymemtck.spi.Tracking;

/** Collections, and what outlives them. */
public final class LivenessSteps {
  /** A host's collector may need a collection for each finaliser or weak reference in a chain. */
  public static final int REPEATED_COLLECTIONS = 4;

  private final World world;
  private final Map<String, List<Watch>> watches = new HashMap<>();

  private record Watch(int number, String label) {}

  public LivenessSteps(World world) {
    this.world = world;
  }

  /** Starts to watch instances without keeping them alive. It may disturb free lists and counts. */
  @Given("{names} is/are watched")
  public void watch(List<String> names) {
    for (String name : names) {
      watches.remove(name);
      world.slots().members(name).forEach(each -> watch(name, each));
    }
  }

  /** Adds an object to those that are watched under a name. */
  void watch(String name, Slots.Member object) {
    Watch watch = new Watch(world.newHandle(), object.label());
    world.use(Liveness.class).watch(watch.number(), object.slot());
    watches.computeIfAbsent(name, unused -> new ArrayList<>()).add(watch);
  }

  /** Makes instances that each refer to the next, watches them and lets go of them. */
  @Given("{name} is a cycle of {amount} instance(s) that nothing refers to")
  public void cycle(String name, Amount length) {
    Slots.Range ring = world.slots().define(name, length.count());
    Containers containers = world.use(Containers.class);
    containers.create(ring.first(), ring.count(), Kind.INSTANCE, new int[0]);
    for (int index = 0; index < ring.count(); index++) {
      containers.setItem(ring.at(index), 0, ring.at((index + 1) % ring.count()));
    }
    watch(List.of(name));
    world.slots().forget(name);
    world.use(Identity.class).release(ring.first(), ring.count());
  }

  /** Checks that watched objects are gone. */
  @Then("{names} is/are freed{opposite}")
  public void freed(List<String> names, Expectation expectation) {
    for (String name : names) {
      for (Watch watch : World.earlier(watches, name, "watch")) {
        expectation.expect(
            !world.use(Liveness.class).isAlive(watch.number()), watch.label(), "freed", "alive");
      }
    }
  }

  /** Checks that watched objects are still there. */
  @Then("{names} is/are alive")
  public void alive(List<String> names) {
    freed(names, Expectation.AS_WRITTEN.negated());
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
  @Then("{names} is/are tracked{opposite}")
  public void tracked(List<String> names, Expectation expectation) {
    for (Slots.Member each : world.slots().members(names)) {
      expectation.expect(
          world.use(Tracking.class).isTracked(each.slot()), each.label(), "tracked", "untracked");
    }
  }

  /** Checks that the collector does not know of the objects. */
  @Then("{names} is/are not tracked{opposite}")
  public void untracked(List<String> names, Expectation expectation) {
    tracked(names, expectation.negated());
  }
}
