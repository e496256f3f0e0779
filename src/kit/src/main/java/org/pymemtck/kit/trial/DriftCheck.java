package org.pymemtck.kit.trial;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.pymemtck.kit.trial.Experiment.Finding;
import org.pymemtck.kit.trial.Observation.Drift;
import org.pymemtck.kit.trial.Observation.Round;

/** HOLD-3 and HOLD-7: making and releasing a holder again and again must leave nothing behind. */
@API(status = INTERNAL)
public final class DriftCheck {
  /** Enough to meet a leak of a user's that comes once in a thousand calls. */
  private static final int OWN_CALLS = 1_200;

  private static final int CALLS_OF_A_CASE = 12;
  private static final int FIRST_ROUND = 32;
  private static final String CLAIM =
      "Making and releasing the holder should leave nothing behind.";
  private static final String COUNTS = "drift";
  private static final String C_ALLOCATOR = "malloc";

  /** glibc counts the freed chunks in its cache as in use, and a reading may be one off. */
  private static final int LARGEST_CACHED_CHUNK = 1_040;

  private DriftCheck() {}

  /** The cases that move a reference count, or add blocks, in every round. */
  public static Optional<Fault> of(HolderTrial trial) {
    return of(trial, COUNTS);
  }

  /** The cases that take more from the C allocator in every round. */
  public static Optional<Fault> ofCAllocator(HolderTrial trial) {
    return of(trial, C_ALLOCATOR);
  }

  private static Optional<Fault> of(HolderTrial trial, String name) {
    Map<String, Integer> bounds =
        !trial.isBundled() && trial.isAsWritten()
            ? Bounds.forGrowth(false, OWN_CALLS, OWN_CALLS)
            : Bounds.forGrowth(trial.isBundled(), CALLS_OF_A_CASE, FIRST_ROUND);
    // The C allocator's readings are less exact, so a short one would miss a small leak.
    bounds.put("together", trial.hasManyLikeCases() && name.equals(COUNTS) ? 1 : 0);
    return of(trial, new Experiment(name, CLAIM, bounds, false));
  }

  static Optional<Fault> of(HolderTrial trial, Experiment experiment) {
    Observation seen = trial.observe(experiment);
    List<Drift> drifts = seen.drifts().stream().filter(DriftCheck::goesOn).toList();
    Optional<Fault> fault =
        trial.conclude(
            experiment, seen, drifts.stream().map(each -> finding(each, experiment)).toList());
    if (drifts.stream().anyMatch(each -> each.rounds().get(0).moved() < 0)) {
      trial.distrust(seen);
    }
    return fault;
  }

  private static boolean goesOn(Drift drift) {
    return Round.allMoveOneWay(drift.rounds())
        && !(drift.gauge().equals(C_ALLOCATOR)
            && drift.rounds().get(drift.rounds().size() - 1).moved() <= LARGEST_CACHED_CHUNK);
  }

  private static Finding finding(Drift drift, Experiment experiment) {
    Round last = drift.rounds().get(drift.rounds().size() - 1);
    String gauge =
        switch (drift.gauge()) {
          case "object" -> "the reference count of the object";
          case "type" -> "the reference count of the type " + drift.type();
          case "None" -> "the reference count of None";
          case C_ALLOCATOR -> "the number of bytes taken from the C allocator";
          default -> "the number of allocated blocks";
        };
    String cause = gauge + (last.moved() > 0 ? " rose" : " fell");
    String repeated =
        experiment.name().equals(Experiment.REMAINS)
            ? "each allocation was failed"
            : "the holder was made and released";
    String headline =
        "%s by %d while %s %d times"
            .formatted(cause, Math.abs(last.moved()), repeated, last.calls());
    return new Finding(headline, cause, drift.source(), drift);
  }

  /** A case that could not be tried, since it would free its object while that is in use. */
  static Finding overRelease(String source) {
    String cause = "the reference count of the object fell";
    return new Finding(
        cause + ": a reference was dropped by code that did not own it",
        cause,
        source,
        new Drift(source, List.of(new Round(FIRST_ROUND, -FIRST_ROUND)), "object", ""));
  }

  /** The experiment whose script shows a drift, whichever one came upon it. */
  static Experiment showing(Experiment finder) {
    return new Experiment(COUNTS, CLAIM, finder.bounds(), false);
  }
}
