package org.pymemtck.reference.gc;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apiguardian.api.API;
import org.pymemtck.spi.CollectorHooks;
import org.pymemtck.spi.Generations;

/** The collector's state in one interpreter. Arrays start at generation 0. */
@API(status = INTERNAL)
public final class CollectorState {
  /** The number of the oldest generation that is collected. */
  public static final int OLDEST = 2;

  public final long[] thresholds;
  public final long[] counts = new long[OLDEST + 1];
  public final long[] collectionsRun = new long[OLDEST + 1];

  /** What the save-all flag kept from being freed. The list owns a reference to each. */
  public final Deque<Long> garbage = new ArrayDeque<>();

  /** What the callbacks were told. */
  public final List<CollectorHooks.Callback> callbackLog = new ArrayList<>();

  /** The ring of objects that the running collection has found unreachable. */
  public final long unreachable;

  /** A ring for those that the collection's current step has dealt with. */
  public final long handled;

  public int callbacks;
  public boolean automatic = true;
  public boolean saveAll;
  public boolean collecting;

  /** Whether a collection should run at the next point where that is safe. */
  public boolean due;

  /** How many objects all collections have taken in. */
  public long examined;

  /** How many objects survived the last full collection. */
  public long longLivedTotal;

  /** How many objects have reached the oldest generation since then. */
  public long longLivedPending;

  private final long[] rings = new long[Generations.PERMANENT + 1];

  /** Starts with empty generations and these thresholds. */
  public CollectorState(Rings heads, long[] thresholds) {
    this.thresholds = thresholds.clone();
    for (int generation = 0; generation < rings.length; generation++) {
      rings[generation] = heads.newRing();
    }
    unreachable = heads.newRing();
    handled = heads.newRing();
  }

  /** The sentinel of a generation, the permanent one included. */
  public long ring(int generation) {
    return rings[generation];
  }
}
