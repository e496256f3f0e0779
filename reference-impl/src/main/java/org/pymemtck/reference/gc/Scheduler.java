package org.pymemtck.reference.gc;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.pymemtck.reference.design.Settings;
import org.pymemtck.reference.design.Trait;

/**
 * Decides when a collection starts by itself, and how old a generation it takes in.
 *
 * <p>The count of generation 0 is the growth in collectable objects since its last collection. The
 * count of each older one is the number of collections of the generation below.
 */
@API(status = INTERNAL)
public class Scheduler {
  protected final Settings settings;
  protected final Supplier<CollectorState> currentState;
  protected final IntConsumer collect;

  /** Calls {@code collect} with the generation that is due. */
  public Scheduler(Settings settings, Supplier<CollectorState> currentState, IntConsumer collect) {
    this.settings = settings;
    this.currentState = currentState;
    this.collect = collect;
  }

  /** A stand-in for another, with the same needs. */
  protected Scheduler(Scheduler other) {
    this(other.settings, other.currentState, other.collect);
  }

  /** The thresholds that an interpreter starts with. */
  public long[] defaultThresholds() {
    return new long[] {settings.youngThreshold(), 10, settings.has(Trait.INCREMENTAL) ? 0 : 10};
  }

  /** Replaces the thresholds. */
  public void setThresholds(long[] thresholds) {
    System.arraycopy(thresholds, 0, state().thresholds, 0, state().thresholds.length);
  }

  /** Hears that an object has joined generation 0. */
  public void objectTracked() {
    if (!settings.has(Trait.COUNTS_ALLOCATIONS)) {
      raiseCount();
    }
  }

  /** Hears that a tracked object has died. */
  public void trackedObjectDied() {
    if (!settings.has(Trait.COUNTS_ALLOCATIONS)) {
      lowerCount();
    }
  }

  /** Hears that a collectable object has got a block from the allocator. */
  public void blockAllocated() {
    if (settings.has(Trait.COUNTS_ALLOCATIONS)) {
      raiseCount();
    }
    if (settings.has(Trait.COLLECTS_WHILE_ALLOCATING)) {
      runIfDue();
    }
  }

  /** Hears that a collectable object's block has gone back to the allocator. */
  public void blockFreed() {
    if (settings.has(Trait.COUNTS_ALLOCATIONS)) {
      lowerCount();
    }
  }

  /** Counts one more young object. The collection waits, as that object may be half made. */
  protected void raiseCount() {
    CollectorState state = state();
    state.counts[0]++;
    state.due |= isEnabled() && !state.collecting && isOverThreshold(0);
  }

  /** Counts one fewer. The dead object may be older than the count, which must not go below 0. */
  protected void lowerCount() {
    long[] counts = state().counts;
    counts[0] = Math.max(0, counts[0] - 1);
  }

  /** Whether collections may start by themselves. */
  protected boolean isEnabled() {
    return state().automatic && state().thresholds[0] != 0;
  }

  /** Whether a generation's count has passed its threshold. */
  protected boolean isOverThreshold(int generation) {
    boolean hasNone = generation == CollectorState.OLDEST && settings.has(Trait.INCREMENTAL);
    return state().counts[generation] > (hasNone ? 0 : state().thresholds[generation]);
  }

  /** A safe point: runs the collection that has come due, if any. */
  public void runIfDue() {
    CollectorState state = state();
    if (state.due) {
      state.due = false;
      collectOldestDue();
    }
  }

  /** Collects the oldest generation that is over its threshold. */
  protected void collectOldestDue() {
    for (int generation = CollectorState.OLDEST; generation >= 0; generation--) {
      if (isOverThreshold(generation)
          && (generation < CollectorState.OLDEST || isWorthAFullCollection())) {
        collect.accept(generation);
        return;
      }
    }
  }

  /** Waiting for the heap to grow by a quarter keeps the cost of all full collections linear. */
  protected boolean isWorthAFullCollection() {
    return state().longLivedPending >= state().longLivedTotal / 4;
  }

  /** Hears that a collection starts: its generations' counts restart, and the next one's rises. */
  public void collectionStarted(int generation) {
    long[] counts = state().counts;
    Arrays.fill(counts, 0, generation + 1, 0);
    if (generation < CollectorState.OLDEST) {
      counts[generation + 1]++;
    }
  }

  /** Hears how many objects a collection has found reachable. */
  public void survived(int generation, long survivors) {
    CollectorState state = state();
    if (generation == CollectorState.OLDEST) {
      state.longLivedTotal = survivors;
      state.longLivedPending = 0;
    } else if (generation == CollectorState.OLDEST - 1 || settings.has(Trait.INCREMENTAL)) {
      state.longLivedPending += survivors;
    }
  }

  /** The collector state that is counted in. */
  protected CollectorState state() {
    return currentState.get();
  }
}
