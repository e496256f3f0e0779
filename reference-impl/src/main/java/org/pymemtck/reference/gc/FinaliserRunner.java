package org.pymemtck.reference.gc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pymemtck.reference.Machine;
import org.pymemtck.reference.Mechanism;
import org.pymemtck.reference.Trait;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.spi.CollectorHeads.Head;
import org.pymemtck.spi.Finalisers.Action;

/** Runs each object's finaliser at most once, and plays the finalisers that the kit asks for. */
public class FinaliserRunner extends Mechanism {
  private final Map<Integer, Action> actions = new HashMap<>();
  private final List<Integer> log = new ArrayList<>();
  private final Map<Integer, Long> resurrected = new HashMap<>();
  private final Map<Integer, Long> nestedResults = new HashMap<>();
  private final Map<Integer, Long> spiedOn = new HashMap<>();
  private final Map<Integer, Head> spied = new HashMap<>();

  public FinaliserRunner(Machine vm) {
    super(vm);
  }

  /** Makes an instance with a finaliser. */
  public long create(int tag, Action action) {
    actions.put(tag, action);
    return vm.records.createFinalisable(tag);
  }

  /** Finalises an object whose count has reached zero, and says whether that revived it. */
  public boolean resurrects(long object) {
    if (!isPending(object)) {
      return false;
    }
    // The finaliser needs a live object. Dropping this reference as usual would release it again.
    write(object, Heap.COUNT, 1);
    if (vm.has(Trait.FINALISED_AS_YOUNG)) {
      vm.tracker.untrack(object);
      vm.tracker.track(object);
    }
    runOnce(object);
    long left = vm.counts.countOf(object) - 1;
    write(object, Heap.COUNT, left);
    return left > 0;
  }

  /** Runs the finaliser of a live object, unless it has none or it has run. */
  public void runOnce(long object) {
    if (isPending(object)) {
      markFinalised(object);
      run(object);
    }
  }

  /** Whether the object has a finaliser that has yet to run. */
  protected boolean isPending(long object) {
    return vm.heap.typeOf(object) == Type.FINALISABLE
        && !vm.rings.hasFlag(Rings.headOf(object), Rings.FINALISED);
  }

  /** Notes in the head that the finaliser has had its turn. */
  protected void markFinalised(long object) {
    vm.rings.setFlag(Rings.headOf(object), Rings.FINALISED);
  }

  /** The body of {@code __del__}. */
  protected void run(long object) {
    int tag = vm.records.tagOf(object);
    log.add(tag);
    Long head = spiedOn.get(tag);
    if (head != null) {
      spied.put(tag, new Head(read(head, Rings.NEXT), read(head, Rings.PREVIOUS)));
    }
    Action action = actions.get(tag);
    if (action == Action.RESURRECT) {
      Long earlier = resurrected.put(tag, vm.counts.take(object));
      vm.counts.dropIfPresent(earlier == null ? 0 : earlier);
    } else if (action == Action.COLLECT) {
      long cycle = vm.records.create(Type.INSTANCE);
      vm.records.assign(cycle, 0, cycle);
      vm.counts.drop(cycle);
      nestedResults.put(tag, vm.collector.collectOnRequest(CollectorState.OLDEST));
    }
  }

  /** The tags of the finalisers that have run, in order. */
  public int[] log() {
    return log.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Hands over the reference that a finaliser stored, or 0. */
  public long takeResurrected(int tag) {
    Long object = resurrected.remove(tag);
    return object == null ? 0 : object;
  }

  /** Drops what finalisers have stored, and says whether there was anything. */
  public boolean dropResurrected() {
    List<Integer> tags = List.copyOf(resurrected.keySet());
    tags.forEach(tag -> vm.counts.drop(takeResurrected(tag)));
    return !tags.isEmpty();
  }

  /** What the collection that a finaliser asked for returned. */
  public long nestedResult(int tag) {
    return leftBy(tag, nestedResults, "asked for no collection");
  }

  /** Makes a finaliser read an object's head when it runs. */
  public void spyOn(int tag, long object) {
    spiedOn.put(tag, Rings.headOf(object));
  }

  /** The head that a finaliser read. */
  public Head spiedHead(int tag) {
    return leftBy(tag, spied, "read no head");
  }

  private static <T> T leftBy(int tag, Map<Integer, T> results, String otherwise) {
    T result = results.get(tag);
    if (result == null) {
      throw new IllegalStateException("finaliser " + tag + " has " + otherwise);
    }
    return result;
  }
}
