package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** A generational collector, as the {@code gc} module shows it. Arrays start at generation 0. */
@API(status = STABLE)
public interface Generations extends Capability {
  /** The answer of {@link #generationOf} for an object in no generation. */
  int UNTRACKED = -1;

  /** The number of the permanent generation. */
  int PERMANENT = 3;

  /** Collects a generation with all younger ones, and returns what {@code gc.collect} would. */
  long collect(int generation);

  /** The thresholds now in force. */
  long[] thresholds();

  /** Changes the thresholds. */
  void setThresholds(long[] thresholds);

  /** The counts that are compared with the thresholds. */
  long[] generationCounts();

  /** How many collections each generation has been the oldest of. The kit compares two readings. */
  long[] collectionsRun();

  /** The generation that holds the object, {@link #PERMANENT} or {@link #UNTRACKED}. */
  int generationOf(int slot);

  /** Turns automatic collection on or off. */
  void setAutomatic(boolean enabled);

  /** Moves every tracked object to the permanent generation. */
  void freeze();

  /** Moves the frozen objects to the oldest generation. */
  void unfreeze();
}
