package org.pymemtck.assurance.faults;

import java.util.List;
import org.pymemtck.reference.gc.Scheduler;

/** Runtimes whose collector falls behind, or does too much. */
final class PacingFaults {
  static final List<Fault> ALL =
      List.of(
          Fault.in(
              "GC-26",
              "no full collection starts by itself",
              "at most 10000 dead cycles",
              Scheduler.class,
              sound ->
                  new Scheduler(sound) {
                    @Override
                    protected boolean isWorthAFullCollection() {
                      return false;
                    }
                  }),
          Fault.in(
              "GC-26",
              "collections are put off while the heap looks small",
              "at most 4000 dead cycles",
              Scheduler.class,
              sound ->
                  new Scheduler(sound) {
                    @Override
                    protected boolean isOverThreshold(int generation) {
                      return state().counts[generation]
                          > state().thresholds[generation] * (generation == 0 ? 40 : 1);
                    }
                  }),
          new Fault(
              "GC-26",
              "reading the counts resets them",
              "at most 4000 dead cycles",
              Broken.following("generationCounts", vm -> vm.interpreter().gc().counts[0] = 0)),
          Fault.in(
              "GC-26/large-heap",
              "a full collection waits for the heap to double",
              "at most 20000 dead cycles",
              Scheduler.class,
              sound ->
                  new Scheduler(sound) {
                    @Override
                    protected boolean isWorthAFullCollection() {
                      return state().longLivedPending >= state().longLivedTotal;
                    }
                  }),
          Fault.in(
              "GC-26/after-a-spike",
              "the long-lived total never falls",
              "at most 4000 dead cycles",
              Scheduler.class,
              sound ->
                  new Scheduler(sound) {
                    @Override
                    public void survived(int generation, long survivors) {
                      long before = state().longLivedTotal;
                      super.survived(generation, survivors);
                      state().longLivedTotal = Math.max(before, state().longLivedTotal);
                    }
                  }),
          Fault.in(
              "GC-27",
              "full collections come at fixed intervals",
              "at most 10 objects to be examined",
              Scheduler.class,
              sound ->
                  new Scheduler(sound) {
                    @Override
                    protected boolean isWorthAFullCollection() {
                      return true;
                    }
                  }),
          new Fault(
              "GC-27",
              "no work is ever counted",
              "none examined",
              Broken.answering("objectsExamined", 0L)));

  private PacingFaults() {}
}
