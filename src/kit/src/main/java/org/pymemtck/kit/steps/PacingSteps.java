package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import org.apiguardian.api.API;
import org.pymemtck.kit.run.ActiveRun;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.Generations;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.ReferenceCounts;
import org.pymemtck.spi.Workloads;

/** Long workloads, with which the collector has to keep pace. */
@API(status = INTERNAL)
public final class PacingSteps {
  /** How many cycles are made between two readings. */
  private static final int BATCH = 100;

  private final World world;
  private final ObjectMaker maker;

  public PacingSteps(World world, ObjectMaker maker) {
    this.world = world;
    this.maker = maker;
  }

  /** {@code instances}, {@code lists}, {@code dicts} or {@code tuples}. */
  @ParameterType("instances|lists|dicts|tuples")
  public Kind kinds(String plural) {
    return EnumWords.parse(Kind.class, plural.substring(0, plural.length() - 1));
  }

  /**
   * Nothing, or {@code , though the collector is looked at}: its counts, thresholds and statistics
   * are read all along.
   */
  @ParameterType("(?:, though the collector is looked at)?")
  public Boolean lookedAt(String text) {
    return !text.isEmpty();
  }

  /** Makes them by the hundred, dropping the oldest. */
  @Then(
      "making {amount} cycles of {kinds}, with the last {amount} in use, leaves at most {amount} dead at once{lookedAt}")
  public void churn(Amount total, Kind kind, Amount inUse, Amount bound, Boolean lookedAt) {
    if (total.count() % BATCH != 0 || inUse.count() % BATCH != 0) {
      throw new InputException("cycles are made and dropped " + BATCH + " at a time");
    }
    // Every cycle holds the token once, so its count tells how many exist.
    int token = world.slots().fresh();
    maker.create(token, 1, Kind.INSTANCE);
    int ring = inUse.count() + BATCH;
    int first = world.slots().fresh(ring);
    long mostDead = 0;
    for (int made = BATCH; made <= total.count(); made += BATCH) {
      world.use(Workloads.class).createCycles(first + (made - BATCH) % ring, BATCH, kind, token);
      long existing = world.use(ReferenceCounts.class).referenceCount(token) - 1;
      long dead = existing - Math.min(made, ring);
      Expect.that(
          dead >= 0,
          "every cycle that is in use to exist",
          existing + " of " + Math.min(made, ring));
      Expect.that(
          dead <= bound.value(),
          "at most " + bound.value() + " dead cycles at once" + bound.source(),
          dead + " after " + made + " were made");
      mostDead = Math.max(mostDead, dead);
      world.use(Identity.class).release(first + made % ring, BATCH);
      if (lookedAt) {
        lookAtTheCollector();
      }
    }
    ActiveRun.current().spectator().found("most dead cycles at once", Long.toString(mostDead));
  }

  private void lookAtTheCollector() {
    Generations generations = world.use(Generations.class);
    generations.generationCounts();
    generations.thresholds();
    generations.collectionsRun();
  }

  /** Counts the work of automatic collections. */
  @Then(
      "keeping {amount} new {kinds} makes the collector examine at most {amount} objects for each")
  public void grow(Amount count, Kind kind, Amount bound) {
    Workloads workloads = world.use(Workloads.class);
    int first = world.slots().fresh(count.count());
    long before = workloads.objectsExamined();
    maker.create(first, count.count(), kind);
    long examined = workloads.objectsExamined() - before;
    ActiveRun.current().spectator().found("objects examined", Long.toString(examined));
    Expect.that(examined > 0, "collections to examine the new objects", "none examined");
    Expect.that(
        examined <= bound.value() * count.value(),
        "at most " + bound.value() + " objects to be examined for each" + bound.source(),
        examined + " for " + count.value());
  }
}
