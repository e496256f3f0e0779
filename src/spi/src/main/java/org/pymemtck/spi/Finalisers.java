package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** Instances with a {@code __del__}. */
@API(status = STABLE)
public interface Finalisers extends Capability {
  /** What a finaliser does, besides logging its tag. */
  enum Action {
    /** Nothing more. */
    NOTHING,
    /** Stores its object where {@link #takeResurrected} finds it. */
    RESURRECT,
    /**
     * Makes an unreachable cycle of one new instance, asks for a full collection, and keeps the
     * answer for {@link #nestedCollectionResult}.
     */
    COLLECT
  }

  /** Makes an instance like {@link Containers.Kind#INSTANCE}, but with a finaliser. */
  void finalisable(int slot, int tag, Action action);

  /** The tags of the finalisers that have run in this session, in order, once for each run. */
  int[] finaliserLog();

  /** Moves what the finaliser of {@code tag} stored into the slot. False if it stored nothing. */
  boolean takeResurrected(int slot, int tag);

  /** What the collection that the finaliser of {@code tag} asked for returned. */
  long nestedCollectionResult(int tag);
}
