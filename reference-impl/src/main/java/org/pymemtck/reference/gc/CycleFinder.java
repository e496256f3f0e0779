package org.pymemtck.reference.gc;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.LongConsumer;
import org.apiguardian.api.API;
import org.pymemtck.reference.memory.Arena;
import org.pymemtck.reference.memory.Mechanism;
import org.pymemtck.reference.memory.Memory;

/**
 * Finds the garbage in a ring without knowing any roots.
 *
 * <p>Take each member's count, and subtract the references that other members hold. Whatever still
 * has some is referred to from outside, and it and all that it leads to are reachable.
 *
 * <p>The scratch count needs no memory of its own: it borrows the previous word of the head, so
 * that for a while the ring is linked forwards only.
 */
@API(status = INTERNAL)
public class CycleFinder extends Mechanism {
  /** Whatever holds objects without counting, which the collector has to be shown. */
  public interface UncountedRoots {
    /** Visits each deferred object that is held in this way. */
    void forEachDeferred(LongConsumer visitor);
  }

  private static final int FLAG_BITS = 2;

  protected final Rings rings;
  protected final Tracker tracker;
  protected final UncountedRoots frames;

  public CycleFinder(Memory memory, Rings rings, Tracker tracker, UncountedRoots frames) {
    super(memory);
    this.rings = rings;
    this.tracker = tracker;
    this.frames = frames;
  }

  /** A stand-in for another, with the same needs. */
  protected CycleFinder(CycleFinder other) {
    this(other.memory, other.rings, other.tracker, other.frames);
  }

  /** Moves the unreachable members of a ring to another, where they keep their collecting flag. */
  public void separate(long ring, long unreachable) {
    rings.forEach(ring, this::retireIfImmortal);
    rings.forEach(ring, this::copyCount);
    rings.forEach(ring, this::subtractReferencesOf);
    countFrameReferences();
    moveUnreachable(ring, unreachable);
  }

  private void retireIfImmortal(long object) {
    if (counts.isImmortal(object)) {
      tracker.retire(object);
    }
  }

  /** Makes an object a candidate, with its count as its scratch count. */
  protected void copyCount(long object) {
    rings.setFlag(Rings.headOf(object), Rings.COLLECTING);
    setScratch(object, counts.countedReferences(object));
  }

  /** Takes one off the scratch count of each candidate that an object refers to. */
  protected void subtractReferencesOf(long object) {
    heap.familyOf(object).traverse(object, referent -> adjust(referent, -1));
  }

  /** Frames hold deferred objects without counting, so the collector has to look for itself. */
  protected void countFrameReferences() {
    frames.forEachDeferred(object -> adjust(object, 1));
  }

  /** Changes the scratch count of an object, if it is a candidate. */
  protected void adjust(long object, int change) {
    if (isCandidate(object)) {
      setScratch(object, scratchOf(object) + change);
    }
  }

  /**
   * One pass from front to back. Members before the cursor are reachable and linked both ways
   * again. A member with no scratch count is set aside, until a reachable one turns out to refer to
   * it and sends it to the back of the queue.
   */
  private void moveUnreachable(long ring, long unreachable) {
    long kept = ring;
    for (long head = rings.next(ring); head != ring; head = rings.next(kept)) {
      long object = Rings.objectOf(head);
      if (scratchOf(object) > 0) {
        markReferentsOf(object, ring);
        restore(head, kept);
        kept = head;
      } else {
        rings.setNext(kept, rings.next(head));
        rings.append(unreachable, head);
      }
    }
    rings.setPrevious(ring, kept);
  }

  /** Marks as reachable each candidate that a reachable object refers to. */
  protected void markReferentsOf(long object, long ring) {
    heap.familyOf(object).traverse(object, referent -> markReachable(referent, ring));
  }

  private void markReachable(long object, long ring) {
    if (isCandidate(object)) {
      long head = Rings.headOf(object);
      if (isSetAside(head)) {
        rings.move(head, ring);
      }
      setScratch(object, 1);
    }
  }

  /**
   * A candidate that was set aside has a link in its previous word again, and no count is as large.
   */
  private boolean isSetAside(long head) {
    return rings.previous(head) >= Arena.START;
  }

  /** Gives a reachable object its previous link back, and ends its candidacy. */
  protected void restore(long head, long previous) {
    rings.setPrevious(head, previous);
    rings.clearFlag(head, Rings.COLLECTING);
  }

  /** Whether the running collection may still find the object unreachable. */
  protected boolean isCandidate(long object) {
    return heap.isCollectable(object) && rings.hasFlag(Rings.headOf(object), Rings.COLLECTING);
  }

  /** The scratch count of a candidate. */
  protected long scratchOf(long object) {
    return rings.previous(Rings.headOf(object)) >> FLAG_BITS;
  }

  /** Replaces the scratch count of a candidate. */
  protected void setScratch(long object, long count) {
    rings.setPrevious(Rings.headOf(object), count << FLAG_BITS);
  }
}
