package org.pymemtck.reference.objects;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongConsumer;
import org.apiguardian.api.API;
import org.pymemtck.reference.gc.CollectorState;
import org.pymemtck.reference.gc.CycleCollector;
import org.pymemtck.reference.gc.ProgramException;
import org.pymemtck.reference.gc.Rings;
import org.pymemtck.reference.memory.LongStack;
import org.pymemtck.reference.memory.Mechanism;
import org.pymemtck.reference.memory.Memory;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.spi.CollectorHeads.Head;
import org.pymemtck.spi.FinaliserDeeds.Deed;
import org.pymemtck.spi.Finalisers.Action;
import org.pymemtck.spi.WeakReferences.Reaction;

/** The {@code __del__} methods that the kit asks for, and what they leave for it to read. */
@API(status = INTERNAL)
public class FinaliserBodies extends Mechanism {
  private final Map<Integer, LongConsumer> bodies = new HashMap<>();
  private final List<Integer> log = new ArrayList<>();
  private final Map<Integer, Long> resurrected = new HashMap<>();
  private final Map<Integer, Long> nestedResults = new HashMap<>();
  private final Map<Integer, Integer> reached = new HashMap<>();
  private final Map<Integer, Long> spiedOn = new HashMap<>();
  private final Map<Integer, Head> spied = new HashMap<>();
  private final Map<Integer, Long> countsSpiedOn = new HashMap<>();
  private final Map<Integer, Long> spiedCounts = new HashMap<>();

  private final CycleCollector collector;
  private final RecordType records;
  private final WeakReferenceType weakReferences;

  public FinaliserBodies(
      Memory memory,
      CycleCollector collector,
      RecordType records,
      WeakReferenceType weakReferences) {
    super(memory);
    this.collector = collector;
    this.records = records;
    this.weakReferences = weakReferences;
  }

  /** Makes an instance whose finaliser takes an action. */
  public long create(int tag, Action action) {
    return create(
        tag,
        switch (action) {
          case NOTHING -> object -> {};
          case RESURRECT -> this::resurrect;
          case COLLECT -> this::collect;
        });
  }

  /** Makes an instance whose finaliser does a deed. */
  public long create(int tag, Deed deed) {
    return create(
        tag,
        switch (deed) {
          case RAISE ->
              object -> {
                throw new ProgramException("a finaliser");
              };
          case EXPLORE -> this::explore;
          case LEAVE_WEAK_REFERENCE -> this::leaveWeakReference;
        });
  }

  private long create(int tag, LongConsumer body) {
    bodies.put(tag, body);
    return records.createFinalisable(tag);
  }

  /** The body of {@code __del__}. */
  public void run(long object) {
    int tag = records.tagOf(object);
    log.add(tag);
    Long head = spiedOn.get(tag);
    if (head != null) {
      spied.put(tag, new Head(read(head, Rings.NEXT), read(head, Rings.PREVIOUS)));
    }
    Long counted = countsSpiedOn.get(tag);
    if (counted != null) {
      spiedCounts.put(tag, counts.countOf(counted));
    }
    Objects.requireNonNull(bodies.get(tag)).accept(object);
  }

  private void resurrect(long object) {
    Long earlier = resurrected.put(records.tagOf(object), counts.take(object));
    counts.dropIfPresent(earlier == null ? 0 : earlier);
  }

  private void collect(long object) {
    long cycle = records.create(Type.INSTANCE);
    records.assign(cycle, 0, cycle);
    counts.drop(cycle);
    nestedResults.put(records.tagOf(object), collector.collectOnRequest(CollectorState.OLDEST));
  }

  private void explore(long start) {
    Set<Long> met = new HashSet<>(Set.of(start));
    LongStack pending = new LongStack();
    LongConsumer meet =
        object -> {
          if (object != 0 && met.add(object)) {
            pending.push(object);
          }
        };
    int instances = 0;
    heap.familyOf(start).traverse(start, meet);
    while (!pending.isEmpty()) {
      long object = pending.pop();
      Type type = heap.typeOf(object);
      if (type == Type.INSTANCE || type == Type.FINALISABLE) {
        instances++;
      } else if (type == Type.WEAK_REFERENCE) {
        meet.accept(weakReferences.target(object));
      }
      heap.familyOf(object).traverse(object, meet);
    }
    reached.put(records.tagOf(start), instances);
  }

  private void leaveWeakReference(long object) {
    long keeper = records.field(object, 0);
    if (heap.typeOf(keeper) != Type.INSTANCE && heap.typeOf(keeper) != Type.FINALISABLE) {
      throw new ProgramException("a finaliser whose first field holds no instance");
    }
    long reference = weakReferences.create(object, 0, Reaction.NONE);
    records.assign(keeper, 0, reference);
    counts.drop(reference);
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
    tags.forEach(tag -> counts.drop(takeResurrected(tag)));
    return !tags.isEmpty();
  }

  /** What the collection that a finaliser asked for returned. */
  public long nestedResult(int tag) {
    return leftBy(tag, nestedResults, "asked for no collection");
  }

  /** How many other instances a finaliser met when it explored. */
  public int instancesReached(int tag) {
    return leftBy(tag, reached, "explored nothing");
  }

  /** Makes a finaliser read an object's head when it runs. */
  public void spyOn(int tag, long object) {
    spiedOn.put(tag, Rings.headOf(object));
  }

  /** The head that a finaliser read. */
  public Head spiedHead(int tag) {
    return leftBy(tag, spied, "read no head");
  }

  /** Makes a finaliser read an object's count when it runs. */
  public void spyOnCount(int tag, long object) {
    countsSpiedOn.put(tag, object);
  }

  /** The count that a finaliser read. */
  public long spiedCount(int tag) {
    return leftBy(tag, spiedCounts, "read no count");
  }

  private static <T> T leftBy(int tag, Map<Integer, T> results, String otherwise) {
    T result = results.get(tag);
    if (result == null) {
      throw new IllegalStateException("finaliser " + tag + " has " + otherwise);
    }
    return result;
  }
}
