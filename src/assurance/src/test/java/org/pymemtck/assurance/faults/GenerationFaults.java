package org.pymemtck.assurance.faults;

import java.util.Arrays;
import java.util.List;
import org.pymemtck.reference.design.Trait;
import org.pymemtck.reference.gc.CollectorState;
import org.pymemtck.reference.gc.CycleCollector;
import org.pymemtck.reference.gc.CycleFinder;
import org.pymemtck.reference.gc.Scheduler;
import org.pymemtck.reference.gc.Tracker;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.runtime.Startup;
import org.pymemtck.spi.Generations;
import org.pymemtck.spi.Scalars.Singleton;

/** Runtimes that collect at the wrong time, or move survivors to the wrong place. */
final class GenerationFaults {
  static final List<Fault> ALL =
      List.of(
          Fault.in(
              "GC-7",
              "the young threshold is 699",
              "found 699",
              Scheduler.class,
              sound ->
                  new Scheduler(sound) {
                    @Override
                    public long[] defaultThresholds() {
                      return new long[] {699, 10, 10};
                    }
                  }),
          Fault.in(
              "GC-7",
              "the oldest threshold is 11",
              "found 11",
              Scheduler.class,
              sound ->
                  new Scheduler(sound) {
                    @Override
                    public long[] defaultThresholds() {
                      return new long[] {700, 10, 11};
                    }
                  }),
          Fault.in(
              "GC-7",
              "the runtime shows its thresholds, and goes by fixed ones",
              "expected 40 as the highest count",
              Scheduler.class,
              sound ->
                  new Scheduler(sound) {
                    @Override
                    protected boolean isOverThreshold(int generation) {
                      return state().counts[generation] > defaultThresholds()[generation];
                    }
                  }),
          Fault.in(
              "GC-7",
              "a generation that does not exist is taken for the oldest",
              "'generation 3 is collected' to be refused",
              CycleCollector.class,
              sound ->
                  new CycleCollector(sound) {
                    @Override
                    public long collectOnRequest(int generation) {
                      return collect(Math.min(generation, CollectorState.OLDEST));
                    }
                  }),
          Fault.in(
              "GC-8",
              "reaching the threshold starts a collection",
              "to be 20/0/0, found 0/1/0",
              Scheduler.class,
              sound ->
                  new Scheduler(sound) {
                    @Override
                    protected boolean isOverThreshold(int generation) {
                      return state().counts[generation] >= state().thresholds[generation];
                    }
                  }),
          Fault.in(
              "GC-8",
              "freeing leaves the count",
              "to be 3/0/0, found 18/0/0",
              Scheduler.class,
              sound ->
                  new Scheduler(sound) {
                    @Override
                    protected void lowerCount() {}
                  }),
          Fault.in(
              "GC-8",
              "the count goes below zero",
              "to be 2/0/0, found -3/0/0",
              Scheduler.class,
              sound ->
                  new Scheduler(sound) {
                    @Override
                    protected void lowerCount() {
                      state().counts[0]--;
                    }
                  }),
          Fault.in(
              "GC-8",
              "a threshold of 0 collects at every object",
              "to be 50/0/0",
              Scheduler.class,
              sound ->
                  new Scheduler(sound) {
                    @Override
                    protected boolean isEnabled() {
                      return state().automatic;
                    }
                  }),
          new Fault(
              "GC-8",
              "integers are counted too",
              "to be 1/0/0, found 2/0/0",
              Broken.following("integer", vm -> vm.gc().scheduler().objectTracked())),
          new Fault(
              "GC-8",
              "a block from a free list is not counted",
              "to be 1/1/0, found 0/1/0",
              Broken.design(Trait.COUNTS_ALLOCATIONS)),
          Fault.in(
              "GC-9",
              "an older generation is collected on reaching its threshold",
              "to be 3/0/0, found 2/1/0",
              Scheduler.class,
              sound ->
                  new Scheduler(sound) {
                    @Override
                    protected boolean isOverThreshold(int generation) {
                      return state().counts[generation] + (generation > 0 ? 1 : 0)
                          > state().thresholds[generation];
                    }
                  }),
          Fault.in(
              "GC-9",
              "a collection leaves the younger generations out",
              "expected 3 unreachable object(s)",
              CycleCollector.class,
              sound ->
                  new CycleCollector(sound) {
                    @Override
                    protected long gather(int generation) {
                      return generation == 1 ? state().ring(1) : super.gather(generation);
                    }
                  }),
          Fault.in(
              "GC-9",
              "a collection does not raise the next count",
              "to be 0/3/0, found 0/0/0",
              Scheduler.class,
              sound ->
                  new Scheduler(sound) {
                    @Override
                    public void collectionStarted(int generation) {
                      Arrays.fill(state().counts, 0, generation + 1, 0);
                    }
                  }),
          Fault.in(
              "GC-10",
              "young survivors go straight to generation 2",
              "found it in generation 2",
              CycleCollector.class,
              sound ->
                  new CycleCollector(sound) {
                    @Override
                    protected int destination(int generation) {
                      return 2;
                    }
                  }),
          Fault.in(
              "GC-10",
              "survivors stay where they are",
              "found it in generation 0",
              CycleCollector.class,
              sound ->
                  new CycleCollector(sound) {
                    @Override
                    protected int destination(int generation) {
                      return generation;
                    }
                  }),
          Fault.in(
              "GC-10",
              "survivors of the oldest generation start over",
              "found it in generation 0",
              CycleCollector.class,
              sound ->
                  new CycleCollector(sound) {
                    @Override
                    protected int destination(int generation) {
                      return (generation + 1) % 3;
                    }
                  }),
          Fault.in(
              "GC-12",
              "a full collection takes in the frozen objects",
              "\"frozen\" to be alive",
              CycleCollector.class,
              sound ->
                  new CycleCollector(sound) {
                    @Override
                    protected long gather(int generation) {
                      tracker.unfreeze();
                      return super.gather(generation);
                    }
                  }),
          new Fault(
              "GC-12",
              "an immortal container is untracked",
              "in the permanent generation",
              Broken.design(Trait.IMMORTALS_UNTRACKED)),
          Fault.in(
              "GC-12",
              "the empty tuple lies in the permanent generation",
              "in the permanent generation",
              Startup.class,
              sound ->
                  new Startup(sound) {
                    @Override
                    public void initialise() {
                      super.initialise();
                      long empty = objects.singletons().get(Singleton.EMPTY_TUPLE);
                      gc.tracker().track(empty);
                      gc.tracker().retire(empty);
                    }
                  }),
          Fault.in(
              "GC-12",
              "an interned string is said to lie in the permanent generation",
              "\"interned\" in no generation",
              Tracker.class,
              sound ->
                  new Tracker(sound) {
                    @Override
                    public int generationOf(long object) {
                      return heap.typeOf(object) == Type.STRING && counts.isImmortal(object)
                          ? Generations.PERMANENT
                          : super.generationOf(object);
                    }
                  }),
          Fault.in(
              "GC-13",
              "disabling is ignored",
              "to be 0/0/0, found 4/0/0",
              Scheduler.class,
              sound ->
                  new Scheduler(sound) {
                    @Override
                    protected boolean isEnabled() {
                      return state().thresholds[0] != 0;
                    }
                  }),
          Fault.in(
              "GC-13",
              "a disabled collector ignores requests too",
              "to be freed",
              CycleCollector.class,
              sound ->
                  new CycleCollector(sound) {
                    @Override
                    public long collectOnRequest(int generation) {
                      return state().automatic ? collect(generation) : 0;
                    }
                  }),
          Fault.in(
              "GC-18",
              "a full collection never waits",
              "to be 1/1/0, found 0/1/1",
              Scheduler.class,
              sound ->
                  new Scheduler(sound) {
                    @Override
                    protected boolean isWorthAFullCollection() {
                      return true;
                    }
                  }),
          Fault.in(
              "GC-18",
              "it waits for a third",
              "to be 0/1/1, found 1/1/0",
              Scheduler.class,
              sound ->
                  new Scheduler(sound) {
                    @Override
                    protected boolean isWorthAFullCollection() {
                      return state().longLivedPending >= state().longLivedTotal / 3;
                    }
                  }),
          Fault.in(
              "GC-22",
              "every collection is a full one",
              "\"old\" to be alive",
              CycleCollector.class,
              sound ->
                  new CycleCollector(sound) {
                    @Override
                    public long collect(int generation) {
                      return super.collect(2);
                    }
                  }),
          Fault.in(
              "GC-22",
              "references from older generations are subtracted too",
              "\"tail\" to be alive",
              CycleFinder.class,
              sound ->
                  new CycleFinder(sound) {
                    @Override
                    protected void countFrameReferences() {
                      rings.forEach(
                          tracker.state().ring(2),
                          old -> {
                            if (!isCandidate(old)) {
                              subtractReferencesOf(old);
                            }
                          });
                    }
                  }));

  private GenerationFaults() {}
}
