package org.pymemtck.reference.memory;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.LongConsumer;
import org.apiguardian.api.API;
import org.pymemtck.reference.design.Settings;
import org.pymemtck.reference.design.Trait;
import org.pymemtck.spi.UnsupportedException;

/** Reference counts, and the two kinds of object that they do not decide the fate of. */
@API(status = INTERNAL)
public class Counts {
  /** Added to the count of a deferred object, so that dropping references never brings it to 0. */
  private static final long DEFERRED = 1L << 60;

  private static final long SENTINEL = 3L << 30;
  private static final long SATURATED_SENTINEL = (1L << 32) - 1;

  /** Where there are no immortals, global objects rely on a head start. */
  private static final long HEAD_START = 999_999_999;

  private final long sentinel;

  protected final Settings settings;
  protected final Arena arena;
  protected final LongConsumer release;

  /** Calls {@code release} with each object whose count reaches zero. */
  public Counts(Settings settings, Arena arena, LongConsumer release) {
    this.settings = settings;
    this.arena = arena;
    this.release = release;
    sentinel = settings.has(Trait.SATURATED_SENTINEL) ? SATURATED_SENTINEL : SENTINEL;
  }

  /** A stand-in for another, with the same needs. */
  protected Counts(Counts other) {
    this(other.settings, other.arena, other.release);
  }

  /** The count in the header. */
  public long countOf(long object) {
    long count = arena.read(object, Heap.COUNT);
    if (count <= 0) {
      throw new MemoryFault("use after free: there is no live object", object);
    }
    return count;
  }

  /** Takes a reference, and returns the object. */
  public long take(long object) {
    if (!isImmortal(object)) {
      arena.write(object, Heap.COUNT, countOf(object) + 1);
    }
    return object;
  }

  /** Drops a reference, and releases the object if that was the last. */
  public void drop(long object) {
    if (isImmortal(object)) {
      return;
    }
    long left = countOf(object) - 1;
    arena.write(object, Heap.COUNT, left);
    if (left == 0) {
      release.accept(object);
    }
  }

  /** As {@link #drop}, but passes over the null object. */
  public final void dropIfPresent(long object) {
    if (object != 0) {
      drop(object);
    }
  }

  /** The count that marks an object as immortal. */
  public long sentinel() {
    return sentinel;
  }

  /** The count that a global object starts with. */
  public long globalCount(long object) {
    return settings.has(Trait.NO_IMMORTALS) ? HEAD_START : sentinel();
  }

  /** Whether the object's count has stopped for good. */
  public boolean isImmortal(long object) {
    return arena.read(object, Heap.COUNT) == sentinel();
  }

  /** Stops the object's count for good. */
  public void makeImmortal(long object) {
    if (settings.has(Trait.NO_IMMORTALS)) {
      throw new UnsupportedException("this preset has no immortal objects");
    }
    arena.write(object, Heap.COUNT, sentinel());
  }

  /**
   * Leaves references from frames out of the object's count. Only a collection can then free it.
   */
  public void defer(long object) {
    arena.write(object, Heap.COUNT, countOf(object) + DEFERRED);
  }

  /** Whether the object's count leaves out references from frames. */
  public boolean isDeferred(long object) {
    return countOf(object) >= DEFERRED;
  }

  /** The references that were counted, without the surplus that keeps a deferred object alive. */
  public long countedReferences(long object) {
    return countOf(object) % DEFERRED;
  }

  /** Lets the count of a deferred object, which a collection found to be garbage, reach 0. */
  public void stopDeferring(long object) {
    arena.write(object, Heap.COUNT, countedReferences(object));
  }
}
