package org.pymemtck.kit.trial;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.pymemtck.kit.trial.Experiment.Finding;

/** MEM-1 and MEM-2: each allocation of a holder or a call fails in turn. */
@API(status = INTERNAL)
public final class ShortageCheck {
  private static final Experiment OUTCOMES =
      new Experiment(
          Experiment.SHORTAGE,
          "A call whose allocation fails should raise MemoryError or complete.",
          Map.of(),
          false);

  /** In sweeps, each of which makes the call once for each of its allocations. */
  private static final Map<String, Integer> SWEEPS =
      Map.of(
          "warmUp", 1, "screen", 1, "first", 2, "cache", 12, "largestCache", 12, "mebibytes", 512);

  private static final Experiment REMAINS =
      new Experiment(
          Experiment.REMAINS,
          "A call whose allocation fails should leave nothing behind.",
          SWEEPS,
          false);

  private ShortageCheck() {}

  /** The failures that end in a crash, or in an exception that says nothing of memory. */
  public static Optional<Fault> ofOutcomes(HolderTrial trial) {
    Observation seen = trial.evenIfItKeepsNothing().observe(OUTCOMES);
    return trial.conclude(
        OUTCOMES, seen, seen.wrongErrors().stream().map(ShortageCheck::finding).toList());
  }

  private static Finding finding(Observation.WrongError error) {
    String cause =
        error.raised().startsWith("SystemError")
            ? "a failed allocation loses its MemoryError"
            : "a failed allocation is reported as another error";
    return new Finding(cause + ": " + error.raised(), cause, error.source(), error);
  }

  /** What the failures leave behind, and a crash when the call is made again after one. */
  public static Optional<Fault> ofRemains(HolderTrial trial) {
    return DriftCheck.of(trial.evenIfItKeepsNothing(), REMAINS);
  }
}
