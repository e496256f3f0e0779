package org.pymemtck.reference.gc;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pymemtck.reference.memory.LongStack;
import org.pymemtck.reference.memory.Mechanism;
import org.pymemtck.reference.memory.Memory;

/**
 * Ends an object whose count has reached zero.
 *
 * <p>Releasing a container releases its contents, so a deep nest would overflow the stack. Past a
 * small depth, dead objects are put aside until the outermost release is done.
 */
@API(status = INTERNAL)
public class Releaser extends Mechanism {
  private static final int DEEPEST = 50;

  private final LongStack postponed = new LongStack();
  private int depth;

  protected final Tracker tracker;
  protected final Scheduler scheduler;
  protected final FinaliserRunner finalisers;
  protected final WeakTable weakTable;

  public Releaser(
      Memory memory,
      Tracker tracker,
      Scheduler scheduler,
      FinaliserRunner finalisers,
      WeakTable weakTable) {
    super(memory);
    this.tracker = tracker;
    this.scheduler = scheduler;
    this.finalisers = finalisers;
    this.weakTable = weakTable;
  }

  /** A stand-in for another, with the same needs. */
  protected Releaser(Releaser other) {
    this(other.memory, other.tracker, other.scheduler, other.finalisers, other.weakTable);
  }

  /** Releases an object that has no references left. */
  public void release(long object) {
    if (finalisers.resurrects(object)) {
      return;
    }
    memory.watches().objectFreed(object);
    leaveCollector(object);
    weakTable.objectDied(object);
    if (isTooDeep(depth)) {
      postpone(object);
      return;
    }
    depth++;
    deallocate(object);
    while (depth == 1 && !postponed.isEmpty()) {
      deallocate(postponed.pop());
    }
    depth--;
  }

  /** Contents can run finalisers, and a collection in one must not meet a half-dead container. */
  protected void leaveCollector(long object) {
    if (tracker.isTracked(object)) {
      tracker.untrack(object);
      scheduler.trackedObjectDied();
    }
  }

  /** Whether a release inside so many others has to wait. */
  protected boolean isTooDeep(int nesting) {
    return nesting >= DEEPEST;
  }

  /** Puts a dead object aside. */
  protected void postpone(long object) {
    postponed.push(object);
  }

  /** Hands a dead object to its type. */
  protected void deallocate(long object) {
    heap.familyOf(object).deallocate(object);
  }
}
