package org.pymemtck.reference.gc;

import org.pymemtck.reference.Machine;
import org.pymemtck.reference.Mechanism;
import org.pymemtck.reference.Trait;
import org.pymemtck.reference.memory.MemoryFault;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.spi.Generations;
import org.pymemtck.spi.RefusedException;

/** Which objects the collector knows of, and in which generation. */
public class Tracker extends Mechanism {
  public Tracker(Machine vm) {
    super(vm);
  }

  /** The collector state that tracking works on. */
  public CollectorState state() {
    return vm.interpreter().gc;
  }

  /** Whether an object of any type is in a ring. */
  public boolean isTracked(long object) {
    return vm.heap.isCollectable(object) && vm.rings.next(Rings.headOf(object)) != 0;
  }

  /** Whether an object is tracked or could come to be. An untracked tuple stays untracked. */
  public boolean mayBeTracked(long object) {
    return vm.heap.isCollectable(object)
        && (vm.heap.typeOf(object) != Type.TUPLE || isTracked(object));
  }

  /** Makes an object the last of generation 0. */
  public void track(long object) {
    checkTrackable(object);
    vm.rings.append(state().ring(0), Rings.headOf(object));
    vm.scheduler.objectTracked();
  }

  /** Refuses what would corrupt a ring, or write before an object that has no head. */
  protected void checkTrackable(long object) {
    if (!vm.heap.isCollectable(object)) {
      throw new RefusedException("the object's type cannot be traversed");
    }
    if (isTracked(object)) {
      throw new RefusedException("the object is tracked already");
    }
  }

  /** Takes an object out of its ring, if it is in one. Only its finalised flag stays. */
  public void untrack(long object) {
    if (isTracked(object)) {
      long head = Rings.headOf(object);
      vm.rings.unlink(head);
      vm.rings.setNext(head, 0);
      vm.rings.setPrevious(head, 0);
      vm.rings.clearFlag(head, Rings.COLLECTING);
    }
  }

  /** Takes a tracked object that has become immortal out of the way of collections. */
  public void retire(long object) {
    if (vm.has(Trait.IMMORTALS_UNTRACKED)) {
      untrack(object);
    } else {
      vm.rings.move(Rings.headOf(object), state().ring(Generations.PERMANENT));
    }
  }

  /** A head does not say which ring it is in, so this follows the links to the sentinel. */
  public int generationOf(long object) {
    if (!isTracked(object)) {
      return Generations.UNTRACKED;
    }
    CollectorState state = state();
    long start = Rings.headOf(object);
    for (long head = vm.rings.next(start); head != start; head = vm.rings.next(head)) {
      for (int generation = 0; generation <= Generations.PERMANENT; generation++) {
        if (head == state.ring(generation)) {
          return generation;
        }
      }
    }
    throw new MemoryFault("broken ring: no generation holds the tracked object", object);
  }

  /** Moves every tracked object to the permanent generation. */
  public void freeze() {
    CollectorState state = state();
    for (int generation = 0; generation <= CollectorState.OLDEST; generation++) {
      vm.rings.merge(state.ring(generation), state.ring(Generations.PERMANENT));
      state.counts[generation] = 0;
    }
  }

  /** Moves the frozen objects to the oldest generation. */
  public void unfreeze() {
    CollectorState state = state();
    boolean all = vm.has(Trait.IMMORTALS_RETIRED_BY_COLLECTION);
    vm.rings.forEach(
        state.ring(Generations.PERMANENT),
        object -> {
          if (all || !vm.counts.isImmortal(object)) {
            vm.rings.move(Rings.headOf(object), state.ring(CollectorState.OLDEST));
          }
        });
  }
}
