package org.pymemtck.assurance.faults;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pymemtck.reference.design.Trait;
import org.pymemtck.reference.gc.CollectorState;
import org.pymemtck.reference.gc.Tracker;
import org.pymemtck.reference.memory.FreeList;
import org.pymemtck.reference.objects.StringType;
import org.pymemtck.reference.objects.TupleType;
import org.pymemtck.reference.runtime.Slots;
import org.pymemtck.reference.runtime.Startup;

/** Runtimes whose interpreters share too much or too little, or that end badly. */
final class RuntimeFaults {
  static final List<Fault> ALL =
      List.of(
          Fault.in(
              "RUN-1",
              "each interpreter makes its own integer cache",
              "the integer -5",
              Startup.class,
              sound ->
                  new Startup(sound) {
                    @Override
                    public int newInterpreter() {
                      objects.integers().createCache();
                      return super.newInterpreter();
                    }
                  }),
          Fault.in(
              "RUN-1",
              "each interpreter makes its own singletons",
              "to be where \"none\" lay",
              Startup.class,
              sound ->
                  new Startup(sound) {
                    @Override
                    public int newInterpreter() {
                      objects.singletons().createAll();
                      return super.newInterpreter();
                    }
                  }),
          new Fault(
              "RUN-2",
              "each interpreter interns for itself",
              "\"second\" to be where \"first\" lay",
              Broken.design(Trait.INTERNING_PER_INTERPRETER)),
          new Fault(
              "RUN-2",
              "an interned string stays mortal",
              "\"interned\" to be immortal",
              Broken.design(Trait.INTERNED_STRINGS_MORTAL)),
          Fault.in(
              "RUN-2",
              "interning never finds an earlier string",
              "found two objects",
              StringType.class,
              sound ->
                  new StringType(sound) {
                    @Override
                    protected Map<String, Long> internTable() {
                      return new HashMap<>();
                    }
                  }),
          new Fault(
              "RUN-3",
              "finalisation leaves a leaked object",
              "\"leaked\" to be freed",
              Broken.design(Trait.LEAKS_OUTLIVE_FINALISATION)),
          Fault.in(
              "RUN-3",
              "finalisation frees immortal objects",
              "\"immortal\" to be alive",
              Startup.class,
              sound ->
                  new Startup(sound) {
                    @Override
                    protected boolean outlivesRuntime(long object) {
                      return false;
                    }
                  }),
          Fault.in(
              "RUN-3",
              "finalisation runs no finalisers",
              "run(s) of the finaliser",
              Startup.class,
              sound ->
                  new Startup(sound) {
                    @Override
                    protected void endInterpreter() {}
                  }),
          Fault.in(
              "RUN-3",
              "finalisation drops the program's variables and nothing else",
              "to be freed",
              Startup.class,
              sound ->
                  new Startup(sound) {
                    @Override
                    protected void endInterpreter() {
                      Slots slots = interpreters.current().slots();
                      for (int slot = 0; slot < slots.end(); slot++) {
                        counts.dropIfPresent(slots.take(slot));
                      }
                      gc.collector().collect(CollectorState.OLDEST);
                    }

                    @Override
                    protected void sweep() {}
                  }),
          Fault.in(
              "RUN-3",
              "initialising again makes the global objects anew",
              "to be where \"before\" lay",
              Startup.class,
              sound ->
                  new Startup(sound) {
                    @Override
                    public void initialise() {
                      createGlobals();
                      super.initialise();
                    }
                  }),
          Fault.in(
              "RUN-4",
              "all interpreters share the first one's tuple lists",
              "tuples in the free list for size 17",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    private final Map<Integer, FreeList> first = new HashMap<>();

                    @Override
                    public FreeList listFor(int size) {
                      return first.computeIfAbsent(size, super::listFor);
                    }
                  }),
          Fault.in(
              "RUN-4",
              "all interpreters share the first one's collector",
              "\"garbage\" to be alive",
              Tracker.class,
              sound ->
                  new Tracker(sound) {
                    private CollectorState first;

                    @Override
                    public CollectorState state() {
                      first = first == null ? super.state() : first;
                      return first;
                    }
                  }));

  private RuntimeFaults() {}
}
