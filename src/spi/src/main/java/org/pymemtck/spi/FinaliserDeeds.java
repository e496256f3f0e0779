package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** Finalisers that do more than those of {@link Finalisers}, and share their tags and their log. */
@API(status = STABLE)
public interface FinaliserDeeds extends Capability {
  /** What a finaliser does after logging its tag. Each may disturb free lists and counts. */
  enum Deed {
    /** Raises an exception. */
    RAISE,
    /**
     * Follows fields, items, dict values and weak references from its object as far as they lead,
     * and counts the other instances that it meets. It passes over a field that has been cleared.
     */
    EXPLORE,
    /**
     * Makes a weak reference to its object, with no callback, and stores it in the first field of
     * the instance that is in its object's first field.
     */
    LEAVE_WEAK_REFERENCE
  }

  /** As {@link Finalisers#finalisable}, with one of these deeds. */
  void finalisableThat(int slot, int tag, Deed deed);

  /** How many other instances the finaliser of {@code tag} met when it explored. */
  int instancesReached(int tag);

  /**
   * Makes the finaliser of {@code tag} read, when it runs, the count of the object in the slot, as
   * {@link ReferenceCounts#referenceCount} gives it. The slot is still full by then.
   */
  default void spyOnCount(int tag, int slot) {
    throw new UnsupportedException("the implementation does not offer spyOnCount");
  }

  /** The count that the finaliser of {@code tag} read. */
  default long spiedCount(int tag) {
    throw new UnsupportedException("the implementation does not offer spiedCount");
  }
}
