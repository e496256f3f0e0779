package org.example.jython;

import java.lang.ref.PhantomReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.pymemtck.spi.Collector;
import org.pymemtck.spi.FinaliserDeeds;
import org.pymemtck.spi.Finalisers;
import org.pymemtck.spi.Liveness;
import org.pymemtck.spi.Slots;
import org.pymemtck.spi.UnsupportedException;
import org.pymemtck.spi.WeakReferences;
import org.python.core.Py;
import org.python.core.PyObject;

/**
 * Watches, finalisers and weak references. The logs are written by other threads, and belong to one
 * session, so that a late finaliser cannot write to the next one's.
 */
final class Lives implements Liveness, Collector, Finalisers, FinaliserDeeds, WeakReferences {
  private final Interpreter python;
  private final Slots<PyObject> slots;
  private final Map<Integer, PhantomReference<PyObject>> watches = new HashMap<>();
  private final List<Integer> finalised = new CopyOnWriteArrayList<>();
  private final Map<Integer, PyObject> resurrected = new ConcurrentHashMap<>();
  private final Map<Integer, Integer> reached = new ConcurrentHashMap<>();
  private final List<Notice> notices = new CopyOnWriteArrayList<>();

  Lives(Interpreter python, Slots<PyObject> slots) {
    this.python = python;
    this.slots = slots;
  }

  /** Java clears a weak reference before the finaliser runs, and a phantom one only at the end. */
  @Override
  public void watch(int watch, int slot) {
    watches.put(watch, new PhantomReference<>(slots.get(slot), null));
  }

  @Override
  public boolean isAlive(int watch) {
    return !watches.get(watch).refersTo(null);
  }

  @Override
  public void collectAll() {
    python.collect();
  }

  @Override
  public void finalisable(int slot, int tag, Action action) {
    switch (action) {
      case NOTHING -> finalisable(slot, tag, self -> {});
      case RESURRECT -> finalisable(slot, tag, self -> resurrected.put(tag, self));
      default -> throw new UnsupportedException(action);
    }
  }

  @Override
  public void finalisableThat(int slot, int tag, Deed deed) {
    switch (deed) {
      case RAISE -> finalisable(slot, tag, self -> python.call(": fail()"));
      case EXPLORE ->
          finalisable(
              slot,
              tag,
              self -> reached.put(tag, python.call("x: other_instances(x)", self).asInt()));
      default -> throw new UnsupportedException(deed);
    }
  }

  private void finalisable(int slot, int tag, Consumer<PyObject> deed) {
    Consumer<PyObject> log = self -> finalised.add(tag);
    PyObject made = python.call(": filled(Finalisable(), [])");
    made.__setattr__("finaliser", Py.java2py(log.andThen(deed)));
    slots.put(slot, made);
  }

  @Override
  public int[] finaliserLog() {
    return finalised.stream().mapToInt(Integer::intValue).toArray();
  }

  @Override
  public boolean takeResurrected(int slot, int tag) {
    PyObject object = resurrected.remove(tag);
    if (object != null) {
      slots.put(slot, object);
    }
    return object != null;
  }

  @Override
  public long nestedCollectionResult(int tag) {
    throw new UnsupportedException(Action.COLLECT);
  }

  @Override
  public int instancesReached(int tag) {
    return reached.get(tag);
  }

  @Override
  public void weakReference(int slot, int target, int tag, Reaction reaction) {
    Consumer<Boolean> log = cleared -> notices.add(new Notice(tag, cleared));
    String callback =
        switch (reaction) {
          case NONE -> "None";
          case LOG -> "lambda ref: log.accept(ref() is None)";
          case RAISE -> "lambda ref: (log.accept(ref() is None), fail())";
          default -> throw new UnsupportedException(reaction);
        };
    // A callback made in the frame that holds the target could keep that alive.
    PyObject function = python.call("log: " + callback, log);
    slots.put(
        slot, python.call("x, callback: Reference(x, callback)", slots.get(target), function));
  }

  @Override
  public boolean dereference(int slot, int reference) {
    PyObject target = slots.get(reference).__call__();
    if (target != Py.None) {
      slots.put(slot, target);
    }
    return target != Py.None;
  }

  @Override
  public List<Notice> weakCallbackLog() {
    return List.copyOf(notices);
  }
}
