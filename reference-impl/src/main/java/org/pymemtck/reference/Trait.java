package org.pymemtck.reference;

/** The ways in which a shipping runtime departs from the documented design, which has none. */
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
  /** Tuples that are filled item by item wait for a collection to be untracked. */
  PIECEMEAL_TUPLES_TRACKED,
  /** A dict is tracked only while it may hold something that is tracked. */
  DICTS_TRACKED_LAZILY,
  /** Dead list objects are kept for reuse, as dicts are. */
  LISTS_RECYCLED,
  /** Generation 0 counts blocks taken from the allocator, rather than objects tracked. */
  COUNTS_ALLOCATIONS,
  /** A collection that an allocation brings due runs at once, before the new object exists. */
  COLLECTS_WHILE_ALLOCATING,
  /** There is a young and an old generation, and the old one is collected bit by bit. */
  INCREMENTAL,
  /** The runtime is free-threaded in every mode. */
  FREE_THREADED
}
