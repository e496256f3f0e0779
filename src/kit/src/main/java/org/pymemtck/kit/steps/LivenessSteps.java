package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.pymemtck.spi.Collector;
import org.pymemtck.spi.CollectorHooks;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.Generations;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.Liveness;

/** Collections, and what outlives them. */
@API(status = INTERNAL)
public final class LivenessSteps {
  /** A host's collector may need a collection for each finaliser or weak reference in a chain. */
  public static final int REPEATED_COLLECTIONS = 4;

  public static final String WATCHED = "{names} is/are watched";
  public static final String FULL_COLLECTION = "a full collection runs";
  public static final String FULL_COLLECTIONS = "several full collections run";
  public static final String SWITCHED = "{option} is {onOrOff}";

  private final World world;
  private final Shortage shortage;
  private final Map<String, List<Watch>> watches = new HashMap<>();

  private record Watch(int number, String label) {}

  public LivenessSteps(World world, Shortage shortage) {
    this.shortage = shortage;
    this.world = world;
  }

  /**
   * {@code automatic collection} or {@code the supply of memory}, which are on when a scenario
   * starts, or {@code the save-all flag} ({@code gc.DEBUG_SAVEALL}), which is off. While the supply
   * is off, every allocation fails.
   */
  @ParameterType("automatic collection|the supply of memory|the save-all flag")
  public String option(String words) {
    return words;
  }

  /** {@code on} or {@code off}. */
  @ParameterType("on|off")
  public Boolean onOrOff(String word) {
    return word.equals("on");
  }

  /** Watches instances without keeping them alive. It may disturb free lists and counts. */
  @Given(WATCHED)
  public void watch(List<String> names) {
    for (String name : names) {
      watches.remove(name);
      world.slots().members(name).forEach(each -> watch(name, each));
    }
  }

  /** Adds an object to those that are watched under a name. */
  void watch(String name, Slots.Member object) {
    Watch watch = new Watch(world.newHandle(name), object.label());
    world.use(Liveness.class).watch(watch.number(), object.slot());
    watches.computeIfAbsent(name, unused -> new ArrayList<>()).add(watch);
  }

  /** Makes, watches and drops a cycle. */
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

  /** Checks that watched objects are gone, or that they are still there. */
  void expectFreed(List<String> names, boolean expected) {
    for (String name : names) {
      for (Watch watch : World.earlier(watches, name, "watch")) {
        Expect.either(
            !world.use(Liveness.class).isAlive(watch.number()),
            expected,
            watch.label(),
            "freed",
            "alive");
      }
    }
  }

  /** {@code a} or {@code several}. */
  @ParameterType("a|several")
  public Integer aOrSeveral(String word) {
    return word.equals("a") ? 1 : REPEATED_COLLECTIONS;
  }

  /** Runs one, or the four that a language rule allows. */
  @When("{aOrSeveral} full collection(s) run(s)")
  public void collectAll(Integer rounds) {
    for (int round = 0; round < rounds; round++) {
      world.use(Collector.class).collectAll();
    }
  }

  /** Switches the collector or the allocator. */
  @Given(SWITCHED)
  public void turn(String option, Boolean on) {
    if (option.equals("automatic collection")) {
      world.use(Generations.class).setAutomatic(on);
    } else if (option.equals("the supply of memory")) {
      shortage.supply(on);
    } else {
      world.use(CollectorHooks.class).setSaveAll(on);
    }
  }
}
