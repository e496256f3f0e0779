package org.pymemtck.reference.memory;

import org.pymemtck.reference.Machine;
import org.pymemtck.reference.Mechanism;

/**
 * Ends an object whose count has reached zero.
 *
 * <p>Releasing a container releases its contents, so a deep nest would overflow the stack. Past a
 * small depth, dead objects are put aside until the outermost release is done.
 */
public class Releaser extends Mechanism {
  private static final int DEEPEST = 50;

  private final LongStack postponed = new LongStack();
  private int depth;

  public Releaser(Machine vm) {
    super(vm);
  }

  /** Releases an object that has no references left. */
  public void release(long object) {
    if (vm.finalisers.resurrects(object)) {
      return;
    }
    vm.watches.objectFreed(object);
    leaveCollector(object);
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
    if (vm.tracker.isTracked(object)) {
      vm.tracker.untrack(object);
      vm.scheduler.trackedObjectDied();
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
    vm.heap.familyOf(object).deallocate(object);
  }
}
