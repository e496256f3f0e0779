package org.pymemtck.reference.memory;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.apiguardian.api.API;

/**
 * Dead blocks that are kept for reuse, the latest on top. The list costs no memory: each block
 * links to the next through its second word, and its first, the count, stays zero.
 */
@API(status = INTERNAL)
public class FreeList {
  /** What a list keeps. */
  public enum Use {
    TUPLES,
    DICTS,
    KEYS
  }

  private static final int LINK = 1;

  private long top;
  private int length;

  protected final Arena arena;
  protected final Use use;

  public FreeList(Arena arena, Use use) {
    this.arena = arena;
    this.use = use;
  }

  /** A stand-in for another, with the same needs. */
  protected FreeList(FreeList other) {
    this(other.arena, other.use);
  }

  /** What this list keeps. */
  public final Use use() {
    return use;
  }

  /** Keeps a dead object or table if fewer than {@code depth} are kept, and says whether it did. */
  public boolean offer(long dead, int depth) {
    if (length() >= depth) {
      return false;
    }
    push(dead);
    return true;
  }

  /** Keeps a dead object or table. */
  public void push(long dead) {
    arena.write(dead, LINK, top);
    top = dead;
    length++;
  }

  /** Takes out the one that came last, or returns 0 if there is none. */
  public long pop() {
    long dead = top;
    if (dead != 0) {
      top = arena.read(dead, LINK);
      length--;
    }
    return dead;
  }

  /** How many are kept. */
  public int length() {
    return length;
  }

  /** Takes out every one, and hands it to {@code free}. */
  public void drain(LongConsumer free) {
    for (long dead = pop(); dead != 0; dead = pop()) {
      free.accept(dead);
    }
  }

  /** The addresses that are kept, the one that {@link #pop} would give first. */
  public List<Long> kept() {
    List<Long> kept = new ArrayList<>();
    for (long dead = top; dead != 0; dead = arena.read(dead, LINK)) {
      kept.add(dead);
    }
    return kept;
  }
}
