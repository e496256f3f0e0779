package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Set;
import java.util.function.IntConsumer;
import org.apiguardian.api.API;
import org.pymemtck.spi.AllocationFailures;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.PythonSource;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.UnsupportedException;

/** Makes the runtime's allocations fail while steps run. */
@API(status = INTERNAL)
public final class Shortage {
  private static final int ALL = Integer.MAX_VALUE;
  private static final int MOST_ALLOCATIONS = 1000;

  /** No free list keeps a tuple of this size, so making one has to allocate. */
  private static final int LARGE_TUPLE = 1000;

  private final World world;
  private final ObjectMaker maker;
  private boolean seenToWork;

  public Shortage(World world, ObjectMaker maker) {
    this.world = world;
    this.maker = maker;
  }

  /** Fails every allocation from now on, or none. */
  void supply(boolean on) {
    allocator().failAllocations(0, on ? 0 : ALL);
  }

  /** Runs a step with memory for so many allocations. The runtime may refuse it. */
  void runOutAfter(int allocations, Runnable step) {
    completes(allocations, ALL, step);
  }

  /** Fails a step's first allocation, then its second, until it completes. */
  void sweep(Runnable step, IntConsumer afterRefusal) {
    for (int round = 0; !completes(round, 1, step); round++) {
      int refused = round;
      Expect.within(
          "after allocation " + (round + 1) + " failed", () -> afterRefusal.accept(refused));
      Expect.that(
          round < MOST_ALLOCATIONS,
          "the step to complete once its allocations succeed",
          "it refused " + MOST_ALLOCATIONS + " times");
    }
  }

  /** The names that a refused step was to give are free again. */
  private boolean completes(int after, int count, Runnable step) {
    Set<String> before = world.slots().names();
    allocator().failAllocations(after, count);
    boolean completed = isCarriedOut(step);
    allocator().failAllocations(0, 0);
    if (!completed) {
      world.slots().names().stream()
          .filter(name -> !before.contains(name))
          .map(world.slots()::forget)
          .forEach(range -> world.use(Identity.class).release(range.first(), range.count()));
    }
    return completed;
  }

  /**
   * A step that completes would show nothing if the allocator never failed, so that is tried first.
   */
  private AllocationFailures allocator() {
    AllocationFailures allocator = world.use(AllocationFailures.class);
    if (!seenToWork) {
      int[] items = maker.nones(LARGE_TUPLE);
      allocator.failAllocations(0, ALL);
      boolean made = isCarriedOut(() -> maker.create(world.slots().fresh(), 1, Kind.TUPLE, items));
      allocator.failAllocations(0, 0);
      Expect.that(
          !made,
          "a tuple of " + LARGE_TUPLE + " items to be refused while every allocation fails",
          "it made");
      seenToWork = true;
      isolateIfPossible();
    }
    return allocator;
  }

  /** A wrong error path may corrupt the heap, which must not outlast the scenario. */
  private void isolateIfPossible() {
    try {
      world.use(PythonSource.class).beginIsolation();
    } catch (UnsupportedException notOffered) {
      // The next session has to start afresh by its own means.
    }
  }

  private static boolean isCarriedOut(Runnable step) {
    try {
      step.run();
      return true;
    } catch (RefusedException noMemory) {
      return false;
    }
  }
}
