package org.pymemtck.reference.objects;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.apiguardian.api.API;
import org.pymemtck.reference.gc.Rings;
import org.pymemtck.reference.gc.Tracker;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Memory;
import org.pymemtck.reference.memory.ObjectType;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.spi.CollectorHeads.Head;

/** Spies, which read another object's head when they are traversed. No other code runs by then. */
@API(status = INTERNAL)
public final class HeadSpyType extends ObjectType {
  private static final int WATCHED_HEAD = Heap.HEADER;
  private static final int WORDS = WATCHED_HEAD + 1;

  private final Map<Long, List<Head>> logs = new HashMap<>();
  private final Tracker tracker;

  public HeadSpyType(Memory memory, Tracker tracker) {
    super(memory);
    this.tracker = tracker;
  }

  /** Makes a spy on a head. */
  public long create(long head) {
    long spy = heap.allocate(Type.HEAD_SPY, WORDS);
    write(spy, WATCHED_HEAD, head);
    logs.put(spy, new ArrayList<>());
    tracker.track(spy);
    return spy;
  }

  /** What a spy has read, in order. */
  public List<Head> log(long spy) {
    return List.copyOf(logOf(spy));
  }

  @Override
  public int sizeOf(long spy) {
    return WORDS;
  }

  @Override
  public void traverse(long spy, LongConsumer visitor) {
    long head = read(spy, WATCHED_HEAD);
    logOf(spy).add(new Head(read(head, Rings.NEXT), read(head, Rings.PREVIOUS)));
  }

  private List<Head> logOf(long spy) {
    return Objects.requireNonNull(logs.get(spy));
  }
}
