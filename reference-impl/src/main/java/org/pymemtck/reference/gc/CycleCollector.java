package org.pymemtck.reference.gc;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.pymemtck.reference.design.Settings;
import org.pymemtck.reference.design.Trait;
import org.pymemtck.reference.memory.FreeListSet;
import org.pymemtck.reference.memory.Mechanism;
import org.pymemtck.reference.memory.Memory;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.spi.CollectorHooks;
import org.pymemtck.spi.CollectorHooks.Phase;
import org.pymemtck.spi.RefusedException;

/**
 * A collection, step by step. The collector frees nothing itself: it finds the garbage, runs its
 * finalisers, and breaks its cycles, after which reference counting does the rest.
 */
@API(status = INTERNAL)
public class CycleCollector extends Mechanism {
  protected final Settings settings;
  protected final Rings rings;
  protected final Tracker tracker;
  protected final Scheduler scheduler;
  protected final CycleFinder finder;
  protected final FinaliserRunner finalisers;
  protected final Supplier<List<FreeListSet>> freeLists;
  protected final WeakTable weakTable;

  public CycleCollector(
      Settings settings,
      Memory memory,
      Rings rings,
      Tracker tracker,
      Scheduler scheduler,
      CycleFinder finder,
      FinaliserRunner finalisers,
      Supplier<List<FreeListSet>> freeLists,
      WeakTable weakTable) {
    super(memory);
    this.settings = settings;
    this.rings = rings;
    this.tracker = tracker;
    this.scheduler = scheduler;
    this.finder = finder;
    this.finalisers = finalisers;
    this.freeLists = freeLists;
    this.weakTable = weakTable;
  }

  /** A stand-in for another, with the same needs. */
  protected CycleCollector(CycleCollector other) {
    this(
        other.settings,
        other.memory,
        other.rings,
        other.tracker,
        other.scheduler,
        other.finder,
        other.finalisers,
        other.freeLists,
        other.weakTable);
  }

  /** What {@code gc.collect(generation)} does. */
  public long collectOnRequest(int generation) {
    if (generation < 0 || generation > CollectorState.OLDEST) {
      throw new RefusedException("there is no generation " + generation + " to collect");
    }
    return collect(generation);
  }

  /** Collects a generation with all younger ones, and returns how many objects were garbage. */
  public long collect(int generation) {
    if (isBusy()) {
      return 0;
    }
    CollectorState state = state();
    state.collecting = true;
    announce(Phase.START, generation, 0);
    scheduler.collectionStarted(generation);
    long collected = collectRing(gather(generation), generation);
    if (emptiesFreeLists(generation)) {
      emptyFreeLists();
    }
    state.collectionsRun[generation]++;
    announce(Phase.STOP, generation, collected);
    state.collecting = false;
    return collected;
  }

  /** A second collection would use the same heads and rings as the one that is running. */
  protected boolean isBusy() {
    return state().collecting;
  }

  /** Tells each callback. */
  protected void announce(Phase phase, int generation, long collected) {
    for (int i = 0; i < state().callbacks; i++) {
      state().callbackLog.add(new CollectorHooks.Callback(phase, generation, collected));
    }
  }

  /** Merges the younger generations into this one, and returns its ring. */
  protected long gather(int generation) {
    long ring = state().ring(generation);
    for (int younger = 0; younger < generation; younger++) {
      rings.merge(state().ring(younger), ring);
    }
    return ring;
  }

  /** The generation that the survivors of a collection move to. */
  protected int destination(int generation) {
    return settings.has(Trait.INCREMENTAL)
        ? CollectorState.OLDEST
        : Math.min(generation + 1, CollectorState.OLDEST);
  }

  private long collectRing(long young, int generation) {
    CollectorState state = state();
    long old = state.ring(destination(generation));
    state.examined += rings.size(young);
    finder.separate(young, state.unreachable);
    untrackSurvivors(young, generation);
    scheduler.survived(generation, rings.size(young));
    if (young != old) {
      rings.merge(young, old);
    }
    weakTable.garbageFound(state.unreachable);
    runFinalisers();
    spareResurrected(old);
    weakTable.garbageConfirmed(state.unreachable);
    long collected = rings.size(state.unreachable);
    forEachUnreachable(this::dispose);
    rings.forEach(state.handled, this::endCandidacy);
    rings.merge(state.handled, old);
    return collected;
  }

  /** Spares later collections the containers that cannot be part of a cycle. */
  protected void untrackSurvivors(long ring, int generation) {
    untrackHarmless(ring, Type.TUPLE);
    if (generation == CollectorState.OLDEST && settings.has(Trait.DICTS_TRACKED_LAZILY)) {
      untrackHarmless(ring, Type.DICT);
    }
  }

  private void untrackHarmless(long ring, Type type) {
    rings.forEach(
        ring,
        object -> {
          if (heap.typeOf(object) == type && !heap.familyOf(object).needsTracking(object)) {
            tracker.untrack(object);
          }
        });
  }

  /** All finalisers run before any cycle is broken, so that each finds its object whole. */
  protected void runFinalisers() {
    forEachUnreachable(finalisers::runOnce);
    rings.merge(state().handled, state().unreachable);
  }

  /** A finaliser may have stored a reference to the garbage, so the search is made again. */
  protected void spareResurrected(long old) {
    CollectorState state = state();
    rings.merge(state.unreachable, state.handled);
    finder.separate(state.handled, state.unreachable);
    rings.merge(state.handled, old);
  }

  /** Breaks the cycles through one object, or saves it for inspection. */
  protected void dispose(long object) {
    if (state().saveAll) {
      state().garbage.add(counts.take(object));
    } else {
      counts.stopDeferring(object);
      heap.familyOf(object).clear(object);
    }
  }

  private void endCandidacy(long object) {
    rings.clearFlag(Rings.headOf(object), Rings.COLLECTING);
  }

  /**
   * Acts on each unreachable object, and moves it to the ring of handled ones. Any member may die
   * on the way, so this always takes the first, and holds it for as long as the action runs.
   */
  private void forEachUnreachable(LongConsumer action) {
    CollectorState state = state();
    while (!rings.isEmpty(state.unreachable)) {
      long head = rings.next(state.unreachable);
      long object = counts.take(Rings.objectOf(head));
      rings.move(head, state.handled);
      action.accept(object);
      counts.drop(object);
    }
  }

  /** A full collection is the moment to give memory back. */
  protected boolean emptiesFreeLists(int generation) {
    return generation == CollectorState.OLDEST;
  }

  /** Gives every kept block back to the allocator. */
  protected void emptyFreeLists() {
    freeLists.get().forEach(lists -> lists.empty(heap, allocator));
  }

  /** The collector state that is worked on. */
  protected CollectorState state() {
    return tracker.state();
  }
}
