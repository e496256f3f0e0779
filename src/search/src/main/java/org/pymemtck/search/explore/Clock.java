package org.pymemtck.search.explore;

import java.time.Duration;
import java.util.function.LongSupplier;

/** The time to look. It runs slower by as much as a busy machine holds the searches up. */
final class Clock {
  /** Calls that wait look like a busy machine, and must not stop the clock. */
  private static final double LEAST_SHARE = 0.05;

  private static final double SHARE_FOR_REACHING = 0.7;

  private final LongSupplier nanoseconds;
  private final long began;
  private final double limit;
  private double searched;
  private double computed;
  private double excused;

  Clock(Duration limit, LongSupplier nanoseconds) {
    this.limit = (double) limit.toSeconds();
    this.nanoseconds = nanoseconds;
    this.began = nanoseconds.getAsLong();
  }

  double seconds() {
    return (nanoseconds.getAsLong() - began) / 1e9;
  }

  /** Notes how long a search took, and for how much of that it had a processor. */
  synchronized void searchTook(double seconds, double processorSeconds) {
    searched += seconds;
    computed += processorSeconds;
  }

  /** Gives time back, so that one fault does not cost the search for the next. */
  synchronized void excuse(double seconds) {
    excused += seconds;
  }

  boolean hasTime() {
    return spent() < limit;
  }

  /** The rest is kept for checking what has been reached. */
  boolean hasTimeToReach() {
    return spent() < limit * SHARE_FOR_REACHING;
  }

  private synchronized double spent() {
    double share = searched > 0 ? Math.max(LEAST_SHARE, Math.min(1, computed / searched)) : 0;
    return (seconds() - excused) * share;
  }

  /** By the clock on the wall. */
  boolean hasTimeToSpare() {
    return seconds() < limit;
  }
}
