package org.pymemtck.reference.objects;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pymemtck.reference.gc.CollectorState;
import org.pymemtck.reference.gc.CycleCollector;
import org.pymemtck.reference.gc.Rings;
import org.pymemtck.reference.memory.Mechanism;
import org.pymemtck.reference.memory.Memory;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.spi.CollectorHeads.Head;
import org.pymemtck.spi.Finalisers.Action;

/** The {@code __del__} methods that the kit asks for, and what they leave for it to read. */
public class FinaliserBodies extends Mechanism {
  private final Map<Integer, Action> actions = new HashMap<>();
  private final List<Integer> log = new ArrayList<>();
  private final Map<Integer, Long> resurrected = new HashMap<>();
  private final Map<Integer, Long> nestedResults = new HashMap<>();
  private final Map<Integer, Long> spiedOn = new HashMap<>();
  private final Map<Integer, Head> spied = new HashMap<>();

  private final CycleCollector collector;
  private final RecordType records;

  public FinaliserBodies(Memory memory, CycleCollector collector, RecordType records) {
    super(memory);
    this.collector = collector;
    this.records = records;
  }

  /** Makes an instance with a finaliser. */
  public long create(int tag, Action action) {
    actions.put(tag, action);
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
    Action action = actions.get(tag);
    if (action == Action.RESURRECT) {
      Long earlier = resurrected.put(tag, counts.take(object));
      counts.dropIfPresent(earlier == null ? 0 : earlier);
    } else if (action == Action.COLLECT) {
      long cycle = records.create(Type.INSTANCE);
      records.assign(cycle, 0, cycle);
      counts.drop(cycle);
      nestedResults.put(tag, collector.collectOnRequest(CollectorState.OLDEST));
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
    tags.forEach(tag -> counts.drop(takeResurrected(tag)));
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
