package org.pymemtck.reference.design;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The ways in which a shipping runtime departs from the documented design, which has none. */
@API(status = INTERNAL)
public enum Trait {
  /** Each empty frozenset is a new object. */
  FRESH_EMPTY_FROZENSETS,
  /** No object is immortal. The global objects merely start with a high count. */
  NO_IMMORTALS,
  /** The sentinel count has all of its low 32 bits set. */
  SATURATED_SENTINEL,
  /** An object that becomes immortal leaves the collector altogether. */
  IMMORTALS_UNTRACKED,
  /** An immortal object stays in its generation until a collection meets it. */
  IMMORTALS_RETIRED_BY_COLLECTION,
  /** Each interpreter interns strings for itself. */
  INTERNING_PER_INTERPRETER,
  /** Interning leaves a string mortal. */
  INTERNED_STRINGS_MORTAL,
  /** Finalising the runtime leaves alive an object whose count was leaked. */
  LEAKS_OUTLIVE_FINALISATION,
  /** Every new tuple is tracked, and only a collection untracks one. */
  TUPLES_UNTRACKED_BY_COLLECTION,
  /**
   * A tuple waits for a collection to be untracked if it is filled item by item, or holds a tuple.
   */
  PIECEMEAL_TUPLES_TRACKED,
  /** A slice of a tuple counts as filled in one go. */
  SLICES_FILLED_IN_ONE_GO,
  /** A dict is tracked only while it may hold something that is tracked. */
  DICTS_TRACKED_LAZILY,
  /** An object whose count reaches zero joins generation 0 for its finaliser to run. */
  FINALISED_AS_YOUNG,

  /** A collection leaves weak references that have no callback until its finalisers have run. */
  WEAK_REFERENCES_CLEARED_LATE,
  /** Generation 0 counts blocks taken from the allocator, rather than objects tracked. */
  COUNTS_ALLOCATIONS,
  /** A collection that an allocation brings due runs at once, before the new object exists. */
  COLLECTS_WHILE_ALLOCATING,
  /** Survivors go straight to the old generation, which is collected whole, not in increments. */
  INCREMENTAL,
  /** The debug table no longer knows where a reference was made once that is closed. */
  CLOSED_REFERENCES_FORGOTTEN,
  /** The debug table reports an outliving borrow by the line of its lender. */
  LENDERS_REPORTED,
  /** The runtime tells programs that nothing is tracked, as one on a host's collector does. */
  TRACKING_HIDDEN,
  /** The runtime is free-threaded in every mode. */
  FREE_THREADED
}
