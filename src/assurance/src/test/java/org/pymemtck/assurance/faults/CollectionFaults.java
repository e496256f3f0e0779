package org.pymemtck.assurance.faults;

import java.util.List;
import java.util.function.LongConsumer;
import org.pymemtck.reference.gc.CycleCollector;
import org.pymemtck.reference.gc.CycleFinder;
import org.pymemtck.reference.gc.FinaliserRunner;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.objects.Builtins;
import org.pymemtck.reference.objects.DictType;
import org.pymemtck.reference.objects.RecordType;
import org.pymemtck.reference.objects.TupleType;
import org.pymemtck.spi.CollectorHooks.Phase;
import org.pymemtck.spi.Wrappers.Wrapping;

/** Runtimes whose collections go wrong. */
final class CollectionFaults {
  static final List<Fault> ALL =
      List.of(
          Fault.in(
              "GC-11",
              "the last field of an instance is all that is traversed",
              "to be freed",
              RecordType.class,
              sound ->
                  new RecordType(sound) {
                    @Override
                    public void traverse(long object, LongConsumer visitor) {
                      visit(object, FIELDS + 3, visitor);
                    }
                  }),
          Fault.in(
              "GC-11",
              "what a reachable object refers to is not marked",
              "\"b\" to be alive",
              CycleFinder.class,
              sound ->
                  new CycleFinder(sound) {
                    @Override
                    protected void markReferentsOf(long object, long ring) {}
                  }),
          Fault.in(
              "GC-14",
              "a request from a finaliser is answered with the outer collection's count",
              "from the collection that the finaliser asked for",
              CycleCollector.class,
              sound ->
                  new CycleCollector(sound) {
                    @Override
                    public long collectOnRequest(int generation) {
                      return isBusy() ? rings.size(state().handled) : collect(generation);
                    }
                  }),
          Fault.in(
              "GC-14",
              "a request from a finaliser is put off, and then run",
              "to be 0/0/1, found 0/0/2",
              CycleCollector.class,
              sound ->
                  new CycleCollector(sound) {
                    private boolean asked;

                    @Override
                    public long collectOnRequest(int generation) {
                      asked = isBusy();
                      long freed = collect(generation);
                      return asked && !isBusy() ? collect(generation) : freed;
                    }
                  }),
          Fault.in(
              "GC-14",
              "a request from any finaliser is ignored",
              "the finaliser asked for, found 0",
              FinaliserRunner.class,
              sound ->
                  new FinaliserRunner(sound) {
                    @Override
                    protected void run(long object) {
                      boolean collecting = tracker.state().collecting;
                      tracker.state().collecting = true;
                      super.run(object);
                      tracker.state().collecting = collecting;
                    }
                  }),
          Fault.in(
              "GC-15",
              "a finaliser runs again after a resurrection",
              "run(s) of the finaliser of \"itself\", found 2",
              FinaliserRunner.class,
              sound ->
                  new FinaliserRunner(sound) {
                    @Override
                    protected void markFinalised(long object) {
                      if (tracker.state().collecting) {
                        super.markFinalised(object);
                      }
                    }
                  }),
          Fault.in(
              "GC-15",
              "finalisers in a cycle never run",
              "run(s) of the finaliser of \"a\", found 0",
              FinaliserRunner.class,
              sound ->
                  new FinaliserRunner(sound) {
                    @Override
                    protected boolean isPending(long object) {
                      return !tracker.state().collecting && super.isPending(object);
                    }
                  }),
          Fault.in(
              "GC-15",
              "a resurrected object is cleared all the same",
              "getItem",
              CycleCollector.class,
              sound ->
                  new CycleCollector(sound) {
                    @Override
                    protected void spareResurrected(long old) {}
                  }),
          Fault.in(
              "GC-16",
              "callbacks do not hear the start",
              "what the callback heard",
              CycleCollector.class,
              sound ->
                  new CycleCollector(sound) {
                    @Override
                    protected void announce(Phase phase, int generation, long collected) {
                      if (phase == Phase.STOP) {
                        super.announce(phase, generation, collected);
                      }
                    }
                  }),
          Fault.in(
              "GC-16",
              "callbacks are always told generation 2",
              "found [start of generation 2",
              CycleCollector.class,
              sound ->
                  new CycleCollector(sound) {
                    @Override
                    protected void announce(Phase phase, int generation, long collected) {
                      super.announce(phase, 2, collected);
                    }
                  }),
          Fault.in(
              "GC-17",
              "the save-all flag is ignored",
              "in the garbage list, found 0",
              CycleCollector.class,
              sound ->
                  new CycleCollector(sound) {
                    @Override
                    protected void dispose(long object) {
                      heap.familyOf(object).clear(object);
                    }
                  }),
          Fault.in(
              "GC-17",
              "saved objects are cleared too",
              "reference(s) to \"live\", found 1",
              CycleCollector.class,
              sound ->
                  new CycleCollector(sound) {
                    @Override
                    protected void dispose(long object) {
                      super.dispose(object);
                      replace(object, Heap.HEADER + 1, 0);
                    }
                  }),
          new Fault(
              "GC-17",
              "the save-all flag cannot be turned off",
              "in the garbage list, found 2",
              Broken.following("setSaveAll", vm -> vm.interpreter().gc().saveAll = true)),
          Fault.in(
              "GC-19",
              "no collection empties the lists",
              "found 3",
              CycleCollector.class,
              sound ->
                  new CycleCollector(sound) {
                    @Override
                    protected void emptyFreeLists() {}
                  }),
          Fault.in(
              "GC-19",
              "a collection of generation 1 empties them",
              "found 0",
              CycleCollector.class,
              sound ->
                  new CycleCollector(sound) {
                    @Override
                    protected boolean emptiesFreeLists(int generation) {
                      return generation > 0;
                    }
                  }),
          Fault.in(
              "GC-19",
              "every collection empties them",
              "found 0",
              CycleCollector.class,
              sound ->
                  new CycleCollector(sound) {
                    @Override
                    protected boolean emptiesFreeLists(int generation) {
                      return true;
                    }
                  }),
          Fault.in(
              "GC-20",
              "a tuple too large for the free lists is never tracked",
              "of 21 item(s)",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    public boolean needsTracking(long tuple) {
                      return length(tuple) <= 20 && super.needsTracking(tuple);
                    }
                  }),
          Fault.in(
              "GC-20",
              "a dict that has outgrown 8 slots is not traversed",
              "of 6 item(s)",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    public void traverse(long dict, LongConsumer visitor) {
                      if (length(dict) <= 5) {
                        super.traverse(dict, visitor);
                      }
                    }
                  }),
          leftUntracked(Wrapping.ZIP_RESULT),
          leftUntracked(Wrapping.ZIP_LONGEST_RESULT),
          leftUntracked(Wrapping.ENUMERATE_RESULT),
          leftUntracked(Wrapping.DICT_ITEMS_RESULT),
          leftUntracked(Wrapping.PRODUCT_RESULT),
          leftUntracked(Wrapping.COMBINATIONS_RESULT),
          leftUntracked(Wrapping.PERMUTATIONS_RESULT),
          neverTraversed(Type.LIST, "list appended"),
          neverTraversed(Type.SET, "the set"),
          neverTraversed(Type.FROZENSET, "the frozenset"),
          neverTraversed(Type.CELL, "the closure"));

  private CollectionFaults() {}

  private static Fault leftUntracked(Wrapping result) {
    return Fault.in(
        "GC-20/iterator",
        "a refilled " + Fault.words(result) + " is left untracked",
        "the " + Fault.words(result),
        Builtins.class,
        sound ->
            new Builtins(sound) {
              @Override
              protected void retrack(Wrapping how, long tuple) {
                if (how != result) {
                  super.retrack(how, tuple);
                }
              }
            });
  }

  private static Fault neverTraversed(Type type, String clue) {
    return new Fault(
        "GC-20/through",
        "no " + Fault.words(type) + " is traversed",
        clue,
        Broken.untraversed(type));
  }
}
