package org.pymemtck.assurance.faults;

import java.util.List;
import org.pymemtck.reference.gc.CycleCollector;
import org.pymemtck.reference.gc.FinaliserRunner;
import org.pymemtck.reference.gc.ProgramException;
import org.pymemtck.reference.gc.WeakTable;
import org.pymemtck.reference.memory.Type;

/** Runtimes that mishandle what finalisers and callbacks do. */
final class FinaliserFaults {
  static final List<Fault> ALL =
      List.of(
          Fault.in(
              "GC-24",
              "an exception in a finaliser escapes",
              "raised in a finaliser",
              FinaliserRunner.class,
              sound ->
                  new FinaliserRunner(sound) {
                    @Override
                    protected void run(long object) {
                      body.accept(object);
                    }
                  }),
          Fault.in(
              "GC-24",
              "an object whose finaliser raised is leaked",
              "the finaliser of \"held\", found 0",
              FinaliserRunner.class,
              sound ->
                  new FinaliserRunner(sound) {
                    @Override
                    protected void run(long object) {
                      try {
                        body.accept(object);
                      } catch (ProgramException e) {
                        counts.take(object);
                      }
                    }
                  }),
          Fault.in(
              "GC-24",
              "an exception in a callback skips the rest",
              "found [second, third]",
              WeakTable.class,
              sound ->
                  new WeakTable(sound) {
                    @Override
                    protected void callBack(List<Long> references) {
                      ProgramException.ignoreIn(unused -> references.forEach(callback::accept), 0);
                    }
                  }),
          Fault.in(
              "GC-25",
              "objects with no finaliser are cleared first",
              "within reach of the finaliser",
              CycleCollector.class,
              sound ->
                  new CycleCollector(sound) {
                    @Override
                    protected void runFinalisers() {
                      rings.forEach(state().unreachable, counts::take);
                      rings.forEach(
                          state().unreachable,
                          object -> {
                            if (heap.typeOf(object) != Type.FINALISABLE) {
                              dispose(object);
                            }
                          });
                      super.runFinalisers();
                    }
                  }),
          Fault.in(
              "GC-25",
              "a cycle with a finaliser is never freed",
              "the finaliser of \"witness\", found 0",
              FinaliserRunner.class,
              sound ->
                  new FinaliserRunner(sound) {
                    @Override
                    public void runOnce(long object) {
                      if (isPending(object) && tracker.state().collecting) {
                        counts.take(object);
                      }
                      super.runOnce(object);
                    }
                  }));

  private FinaliserFaults() {}
}
