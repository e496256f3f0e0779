package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import org.apiguardian.api.API;

/** References that keep nothing alive, as {@code weakref.ref} makes them. */
@API(status = STABLE)
public interface WeakReferences extends Capability {
  /** What a weak reference does when its object dies. */
  enum Reaction {
    /** It has no callback. */
    NONE,
    /** Its callback logs a {@link Notice}. */
    LOG,
    /**
     * Its callback logs one, and then raises an exception. That may disturb free lists and counts.
     */
    RAISE
  }

  /**
   * One run of a callback.
   *
   * @param cleared whether the weak reference gave nothing by then
   */
  record Notice(int tag, boolean cleared) {}

  /**
   * Makes a new weak reference to an instance, finalisable or not. It is one collectable block,
   * tracked from birth, and is never shared with another.
   */
  void weakReference(int slot, int target, int tag, Reaction reaction);

  /** Puts into the slot the object that a weak reference gives. False if it gives nothing. */
  boolean dereference(int slot, int reference);

  /** The runs of weak references' callbacks in this session, in order. */
  List<Notice> weakCallbackLog();
}
