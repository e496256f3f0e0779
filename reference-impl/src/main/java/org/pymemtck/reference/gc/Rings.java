package org.pymemtck.reference.gc;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.LongConsumer;
import org.apiguardian.api.API;
import org.pymemtck.reference.memory.Arena;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Mechanism;
import org.pymemtck.reference.memory.Memory;

/**
 * Collector heads: two words before an object, which link it into a ring through a sentinel head.
 * Heads are aligned, so the two low bits of the previous word are free to hold flags.
 */
@API(status = INTERNAL)
public class Rings extends Mechanism {

  /** The index of the next word, which is 0 in an untracked object. */
  public static final int NEXT = 0;

  /** The index of the previous word. */
  public static final int PREVIOUS = 1;

  /** The flag of an object whose finaliser has run. */
  public static final long FINALISED = 1;

  /** The flag of an object that the running collection may find unreachable. */
  public static final long COLLECTING = 2;

  /** Both flags. */
  public static final long FLAGS = FINALISED | COLLECTING;

  public Rings(Memory memory) {
    super(memory);
  }

  /** A stand-in for another, with the same needs. */
  protected Rings(Rings other) {
    this(other.memory);
  }

  /** The head of a collectable object. */
  public static long headOf(long object) {
    return Arena.offset(object, -Heap.HEAD);
  }

  /** The object after a head. */
  public static long objectOf(long head) {
    return Arena.offset(head, Heap.HEAD);
  }

  /** Makes an empty ring, and returns its sentinel. */
  public long newRing() {
    long ring = allocator.reserve(Heap.HEAD);
    reset(ring);
    return ring;
  }

  /** Makes a ring empty, without a thought for its members. */
  public void reset(long ring) {
    write(ring, NEXT, ring);
    write(ring, PREVIOUS, ring);
  }

  /** The head after this one. */
  public long next(long head) {
    return read(head, NEXT);
  }

  /** The head before this one. */
  public long previous(long head) {
    return read(head, PREVIOUS) & ~FLAGS;
  }

  /** Points a head forwards. */
  public void setNext(long head, long next) {
    write(head, NEXT, next);
  }

  /** Points a head backwards, and keeps its flags. */
  public void setPrevious(long head, long previous) {
    write(head, PREVIOUS, previous | (read(head, PREVIOUS) & FLAGS));
  }

  /** Whether a head has a flag. */
  public boolean hasFlag(long head, long flag) {
    return (read(head, PREVIOUS) & flag) != 0;
  }

  /** Raises a flag. */
  public void setFlag(long head, long flag) {
    write(head, PREVIOUS, read(head, PREVIOUS) | flag);
  }

  /** Lowers a flag. */
  public void clearFlag(long head, long flag) {
    write(head, PREVIOUS, read(head, PREVIOUS) & ~flag);
  }

  /** Whether a ring has no members. */
  public boolean isEmpty(long ring) {
    return next(ring) == ring;
  }

  /** Makes a head that is in no ring the last of this one. */
  public void append(long ring, long head) {
    join(previous(ring), head);
    join(head, ring);
  }

  /** Joins a head's neighbours to each other. Its own words are left stale. */
  public void unlink(long head) {
    join(previous(head), next(head));
  }

  /** Moves a head from its ring to the end of another. */
  public void move(long head, long ring) {
    unlink(head);
    append(ring, head);
  }

  /** Moves all members of one ring to the end of another, in constant time. */
  public void merge(long from, long into) {
    if (!isEmpty(from)) {
      join(previous(into), next(from));
      join(previous(from), into);
      reset(from);
    }
  }

  /** Visits the objects of a ring in order. The visitor may take the one it is shown out. */
  public void forEach(long ring, LongConsumer visitor) {
    long head = next(ring);
    while (head != ring) {
      long following = next(head);
      visitor.accept(objectOf(head));
      head = following;
    }
  }

  /** How many members a ring has. */
  public long size(long ring) {
    long size = 0;
    for (long head = next(ring); head != ring; head = next(head)) {
      size++;
    }
    return size;
  }

  private void join(long first, long second) {
    setNext(first, second);
    setPrevious(second, first);
  }
}
