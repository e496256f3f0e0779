package org.pymemtck.reference.gc;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.pymemtck.reference.design.Settings;
import org.pymemtck.reference.design.Trait;
import org.pymemtck.reference.memory.Mechanism;
import org.pymemtck.reference.memory.Memory;
import org.pymemtck.reference.memory.MemoryFault;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.spi.Generations;
import org.pymemtck.spi.RefusedException;

/** Which objects the collector knows of, and in which generation. */
@API(status = INTERNAL)
public class Tracker extends Mechanism {
  protected final Settings settings;
  protected final Rings rings;
  protected final Scheduler scheduler;
  protected final Supplier<CollectorState> currentState;

  public Tracker(
      Settings settings,
      Memory memory,
      Rings rings,
      Scheduler scheduler,
      Supplier<CollectorState> currentState) {
    super(memory);
    this.settings = settings;
    this.rings = rings;
    this.scheduler = scheduler;
    this.currentState = currentState;
  }

  /** A stand-in for another, with the same needs. */
  protected Tracker(Tracker other) {
    this(other.settings, other.memory, other.rings, other.scheduler, other.currentState);
  }

  /** The collector state that tracking works on. */
  public CollectorState state() {
    return currentState.get();
  }

  /** Whether an object of any type is in a ring. */
  public boolean isTracked(long object) {
    return heap.isCollectable(object) && rings.next(Rings.headOf(object)) != 0;
  }

  /** Whether an object is tracked or could come to be. An untracked tuple stays untracked. */
  public boolean mayBeTracked(long object) {
    return heap.isCollectable(object) && (heap.typeOf(object) != Type.TUPLE || isTracked(object));
  }

  /** Makes an object the last of generation 0. */
  public void track(long object) {
    checkTrackable(object);
    rings.append(state().ring(0), Rings.headOf(object));
    scheduler.objectTracked();
  }

  /** Refuses what would corrupt a ring, or write before an object that has no head. */
  protected void checkTrackable(long object) {
    if (!heap.isCollectable(object)) {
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
      rings.unlink(head);
      rings.setNext(head, 0);
      rings.setPrevious(head, 0);
      rings.clearFlag(head, Rings.COLLECTING);
    }
  }

  /** Makes an object immortal, which leaves collections nothing to decide about it. */
  public void immortalise(long object) {
    counts.makeImmortal(object);
    if (isTracked(object) && !settings.has(Trait.IMMORTALS_RETIRED_BY_COLLECTION)) {
      retire(object);
    }
  }

  /** Takes a tracked object that has become immortal out of the way of collections. */
  public void retire(long object) {
    if (settings.has(Trait.IMMORTALS_UNTRACKED)) {
      untrack(object);
    } else {
      rings.move(Rings.headOf(object), state().ring(Generations.PERMANENT));
    }
  }

  /** A head does not say which ring it is in, so this follows the links to the sentinel. */
  public int generationOf(long object) {
    if (!isTracked(object)) {
      return Generations.UNTRACKED;
    }
    CollectorState state = state();
    long start = Rings.headOf(object);
    for (long head = rings.next(start); head != start; head = rings.next(head)) {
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
      rings.merge(state.ring(generation), state.ring(Generations.PERMANENT));
      state.counts[generation] = 0;
    }
  }

  /** Moves the frozen objects to the oldest generation. */
  public void unfreeze() {
    CollectorState state = state();
    boolean all = settings.has(Trait.IMMORTALS_RETIRED_BY_COLLECTION);
    rings.forEach(
        state.ring(Generations.PERMANENT),
        object -> {
          if (all || !counts.isImmortal(object)) {
            rings.move(Rings.headOf(object), state.ring(CollectorState.OLDEST));
          }
        });
  }
}
