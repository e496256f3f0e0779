package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import org.apiguardian.api.API;

/** The two words that link a collectable object into its generation. */
@API(status = STABLE)
public interface CollectorHeads extends Capability {
  /** The two words as they stand in memory, flags included. */
  record Head(long next, long previous) {}

  /** Reads the head of a collectable object. */
  Head head(int slot);

  /** The address of that head, which is what its neighbours link to. */
  long headAddress(int slot);

  /** Reads the head at an address that a link, a sentinel or {@link #headAddress} gave. */
  Head headAt(long address);

  /** The address of the sentinel head of a generation, or of {@link Generations#PERMANENT}. */
  long sentinel(int generation);

  /**
   * As {@code PyObject_GC_Track}.
   *
   * @throws RefusedException if the runtime rejects the object
   */
  void track(int slot);

  /** As {@code PyObject_GC_UnTrack}, for a collectable object, tracked or not. */
  void untrack(int slot);

  /**
   * Makes the finaliser of {@code tag} read, when it runs, the head of the object now in the slot.
   * No reference is kept. The kit sees to it that the block is still allocated by then.
   */
  void spyOnHead(int tag, int slot);

  /** What the finaliser of {@code tag} read. */
  Head spiedHead(int tag);

  /**
   * Makes a spy: a collectable object, tracked from birth, that refers to nothing. Whenever the
   * collector traverses it, it reads the head of the object now in {@code target}. The kit holds
   * that object for as long as the spy. This may disturb free lists and counts.
   */
  default void headSpy(int slot, int target) {
    throw new UnsupportedException("the implementation does not offer headSpy");
  }

  /** What the spy in the slot has read, in order. */
  default List<Head> headSpyLog(int slot) {
    throw new UnsupportedException("the implementation does not offer headSpyLog");
  }
}
