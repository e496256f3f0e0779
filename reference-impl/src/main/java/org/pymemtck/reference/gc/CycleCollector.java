package org.pymemtck.reference.gc;

import java.util.function.LongConsumer;
import org.pymemtck.reference.Interpreter;
import org.pymemtck.reference.Machine;
import org.pymemtck.reference.Mechanism;
import org.pymemtck.reference.Trait;
import org.pymemtck.reference.memory.FreeList;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.spi.CollectorHooks;
import org.pymemtck.spi.CollectorHooks.Phase;

/**
 * A collection, step by step. The collector frees nothing itself: it finds the garbage, runs its
 * finalisers, and breaks its cycles, after which reference counting does the rest.
 */
public class CycleCollector extends Mechanism {
  public CycleCollector(Machine vm) {
    super(vm);
  }

  /** What {@code gc.collect(generation)} does. */
  public long collectOnRequest(int generation) {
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
    vm.scheduler.collectionStarted(generation);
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
      vm.rings.merge(state().ring(younger), ring);
    }
    return ring;
  }

  /** The generation that the survivors of a collection move to. */
  protected int destination(int generation) {
    return vm.has(Trait.INCREMENTAL)
        ? CollectorState.OLDEST
        : Math.min(generation + 1, CollectorState.OLDEST);
  }

  private long collectRing(long young, int generation) {
    CollectorState state = state();
    long old = state.ring(destination(generation));
    vm.finder.separate(young, state.unreachable);
    untrackSurvivors(young, generation);
    vm.scheduler.survived(generation, vm.rings.size(young));
    if (young != old) {
      vm.rings.merge(young, old);
    }
    runFinalisers();
    spareResurrected(old);
    long collected = vm.rings.size(state.unreachable);
    forEachUnreachable(this::dispose);
    vm.rings.forEach(state.handled, this::endCandidacy);
    vm.rings.merge(state.handled, old);
    return collected;
  }

  /** Spares later collections the containers that cannot be part of a cycle. */
  protected void untrackSurvivors(long ring, int generation) {
    vm.rings.forEach(
        ring,
        object -> {
          if (vm.heap.typeOf(object) == Type.TUPLE && !vm.tuples.needsTracking(object)) {
            vm.tracker.untrack(object);
          }
        });
    if (generation == CollectorState.OLDEST && vm.has(Trait.DICTS_TRACKED_LAZILY)) {
      vm.rings.forEach(ring, this::untrackIfHarmlessDict);
    }
  }

  private void untrackIfHarmlessDict(long object) {
    if (vm.heap.typeOf(object) == Type.DICT) {
      boolean[] needed = {false};
      vm.dicts.traverse(object, content -> needed[0] |= vm.tracker.mayBeTracked(content));
      if (!needed[0]) {
        vm.tracker.untrack(object);
      }
    }
  }

  /** All finalisers run before any cycle is broken, so that each finds its object whole. */
  protected void runFinalisers() {
    forEachUnreachable(vm.finalisers::runOnce);
    vm.rings.merge(state().handled, state().unreachable);
  }

  /** A finaliser may have stored a reference to the garbage, so the search is made again. */
  protected void spareResurrected(long old) {
    CollectorState state = state();
    vm.rings.merge(state.unreachable, state.handled);
    vm.finder.separate(state.handled, state.unreachable);
    vm.rings.merge(state.handled, old);
  }

  /** Breaks the cycles through one object, or saves it for inspection. */
  protected void dispose(long object) {
    if (state().saveAll) {
      state().garbage.add(vm.counts.take(object));
    } else {
      vm.counts.stopDeferring(object);
      vm.heap.familyOf(object).clear(object);
    }
  }

  private void endCandidacy(long object) {
    vm.rings.clearFlag(Rings.headOf(object), Rings.COLLECTING);
  }

  /**
   * Acts on each unreachable object, and moves it to the ring of handled ones. Any member may die
   * on the way, so this always takes the first, and holds it for as long as the action runs.
   */
  private void forEachUnreachable(LongConsumer action) {
    CollectorState state = state();
    while (!vm.rings.isEmpty(state.unreachable)) {
      long head = vm.rings.next(state.unreachable);
      long object = vm.counts.take(Rings.objectOf(head));
      vm.rings.move(head, state.handled);
      action.accept(object);
      vm.counts.drop(object);
    }
  }

  /** A full collection is the moment to give memory back. */
  protected boolean emptiesFreeLists(int generation) {
    return generation == CollectorState.OLDEST;
  }

  /** Gives every kept block back to the allocator. */
  protected void emptyFreeLists() {
    Interpreter interpreter = vm.interpreter();
    for (FreeList list : interpreter.tupleLists()) {
      list.drain(vm.heap::freeKept);
    }
    interpreter.dictList.drain(vm.heap::freeKept);

    interpreter.keysList.drain(vm.allocator::free);
  }

  /** The collector state that is worked on. */
  protected CollectorState state() {
    return vm.tracker.state();
  }
}
