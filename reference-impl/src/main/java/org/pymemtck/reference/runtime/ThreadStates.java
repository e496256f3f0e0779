package org.pymemtck.reference.runtime;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.pymemtck.reference.memory.FreeListSet;
import org.pymemtck.reference.memory.Mechanism;
import org.pymemtck.reference.memory.Memory;

/**
 * The threads of one interpreter, of which one runs at a time. With no global lock to guard the
 * free lists, each thread needs its own.
 */
@API(status = INTERNAL)
public class ThreadStates extends Mechanism {
  private final Map<Integer, FreeListSet> lists = new TreeMap<>();
  protected final boolean freeThreaded;
  protected final Supplier<FreeListSet> newLists;
  private int current;
  private FreeListSet currentLists;

  public ThreadStates(Memory memory, boolean freeThreaded, Supplier<FreeListSet> newLists) {
    super(memory);
    this.freeThreaded = freeThreaded;
    this.newLists = newLists;
    currentLists = newLists.get();
    lists.put(0, currentLists);
  }

  /** A stand-in for another, with the same needs. */
  protected ThreadStates(ThreadStates other) {
    this(other.memory, other.freeThreaded, other.newLists);
  }

  /** Lets another thread run. */
  public void switchTo(int thread) {
    current = thread;
    if (freeThreaded) {
      currentLists = lists.computeIfAbsent(thread, unused -> newLists.get());
    }
  }

  /** Ends a waiting thread. Nobody else would ever take from its lists. */
  public void end(int thread) {
    if (thread == 0 || thread == current) {
      throw new IllegalArgumentException("thread " + thread + " cannot end now");
    }
    FreeListSet orphaned = lists.remove(thread);
    if (orphaned != null) {
      orphaned.empty(heap, allocator);
    }
  }

  /** The free lists of the running thread. */
  public FreeListSet freeLists() {
    return currentLists;
  }

  /** The free lists of all threads. */
  public List<FreeListSet> allFreeLists() {
    return List.copyOf(lists.values());
  }
}
