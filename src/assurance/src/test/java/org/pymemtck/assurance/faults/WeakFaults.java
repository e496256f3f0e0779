package org.pymemtck.assurance.faults;

import java.util.List;
import org.pymemtck.reference.gc.Releaser;
import org.pymemtck.reference.gc.WeakTable;
import org.pymemtck.reference.memory.Type;

/** Runtimes with broken weak references. */
final class WeakFaults {
  static final List<Fault> ALL =
      List.of(
          Fault.in(
              "WEAK-1",
              "a weak reference owns a count",
              "to give nothing",
              WeakTable.class,
              sound ->
                  new WeakTable(sound) {
                    @Override
                    public void link(long reference, long target) {
                      super.link(reference, counts.take(target));
                    }
                  }),
          Fault.in(
              "WEAK-1",
              "only the newest weak reference is cleared",
              "use after free",
              WeakTable.class,
              sound ->
                  new WeakTable(sound) {
                    @Override
                    protected List<Long> referencesTo(long object) {
                      return super.referencesTo(object).stream().limit(1).toList();
                    }
                  }),
          Fault.in(
              "WEAK-1",
              "a dying weak reference takes its neighbours with it",
              "to give \"object\"",
              WeakTable.class,
              sound ->
                  new WeakTable(sound) {
                    @Override
                    public void objectDied(long object) {
                      if (heap.typeOf(object) == Type.WEAK_REFERENCE && target(object) != 0) {
                        forget(target(object));
                      }
                      super.objectDied(object);
                    }
                  }),
          Fault.in(
              "WEAK-1",
              "weak references to all that garbage refers to are cleared",
              "to give \"shared\"",
              WeakTable.class,
              sound ->
                  new WeakTable(sound) {
                    @Override
                    public void garbageConfirmed(long unreachable) {
                      rings.forEach(
                          unreachable,
                          object -> heap.familyOf(object).traverse(object, this::forget));
                      super.garbageConfirmed(unreachable);
                    }
                  }),
          Fault.in(
              "WEAK-2",
              "callbacks run oldest first",
              "found [first, second, third]",
              WeakTable.class,
              sound ->
                  new WeakTable(sound) {
                    @Override
                    protected void callBack(List<Long> references) {
                      for (int i = references.size() - 1; i >= 0; i--) {
                        super.callBack(List.of(references.get(i)));
                      }
                    }
                  }),
          Fault.in(
              "WEAK-2",
              "a callback runs before its reference is cleared",
              "cleared before its callback ran",
              WeakTable.class,
              sound ->
                  new WeakTable(sound) {
                    @Override
                    public void objectDied(long object) {
                      callBack(referencesTo(object));
                      forget(object);
                    }
                  }),
          Fault.in(
              "WEAK-2",
              "a collection calls nothing back",
              "found []",
              WeakTable.class,
              sound ->
                  new WeakTable(sound) {
                    @Override
                    protected boolean outlivesCollection(long reference) {
                      return false;
                    }
                  }),
          Fault.in(
              "WEAK-2",
              "a dead weak reference stays in the table",
              "use after free",
              WeakTable.class,
              sound ->
                  new WeakTable(sound) {
                    @Override
                    public void objectDied(long object) {
                      if (heap.typeOf(object) != Type.WEAK_REFERENCE) {
                        super.objectDied(object);
                      }
                    }
                  }),
          Fault.in(
              "WEAK-3",
              "garbage is called back too",
              "found [inside, outside]",
              WeakTable.class,
              sound ->
                  new WeakTable(sound) {
                    @Override
                    protected boolean outlivesCollection(long reference) {
                      return true;
                    }
                  }),
          Fault.in(
              "WEAK-3",
              "a weak reference that is garbage stays linked to a live object",
              "found [inside, outside]",
              WeakTable.class,
              sound ->
                  new WeakTable(sound) {
                    @Override
                    public void forget(long object) {
                      if (heap.typeOf(object) != Type.WEAK_REFERENCE
                          || outlivesCollection(object)) {
                        super.forget(object);
                      }
                    }
                  }),
          Fault.in(
              "WEAK-4",
              "weak references that finalisers make are overlooked",
              "found 2",
              WeakTable.class,
              sound ->
                  new WeakTable(sound) {
                    @Override
                    public void garbageConfirmed(long unreachable) {}
                  }),
          Fault.in(
              "WEAK-4",
              "weak references wait for their object to be deallocated",
              "found 2",
              WeakTable.class,
              sound ->
                  new WeakTable(sound) {
                    @Override
                    public void garbageFound(long unreachable) {}

                    @Override
                    public void garbageConfirmed(long unreachable) {}
                  }),
          Fault.in(
              "WEAK-4",
              "fields are released before weak references are cleared",
              "found 2",
              Releaser.class,
              sound ->
                  new Releaser(sound) {
                    @Override
                    protected void leaveCollector(long object) {
                      super.leaveCollector(object);
                      heap.familyOf(object).clear(object);
                    }
                  }));

  private WeakFaults() {}
}
