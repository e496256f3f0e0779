package org.pymemtck.kit.trial;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.pymemtck.kit.trial.Experiment.Finding;

/** HOLD-5: an object that is still reachable must come through every collection whole. */
@API(status = INTERNAL)
public final class DamageCheck {
  private static final Experiment EXPERIMENT =
      new Experiment(
          "damage",
          "An object that is in use should come through every collection.",
          Map.of("generations", 3),
          true);

  private DamageCheck() {}

  /** The first case whose object a collection of some generation harms. */
  public static Optional<Fault> of(HolderTrial trial) {
    Observation seen = trial.observe(EXPERIMENT);
    String cause =
        trial.makes(HolderTrial.Move.LET_GO_OF_OBJECT)
            ? "the collector took it for garbage, though the holder leads to it"
            : "the holder shows the collector a reference that it does not own";
    Optional<Fault> fault =
        trial.conclude(
            EXPERIMENT,
            seen,
            seen.harms().stream()
                .map(
                    harm ->
                        new Finding(
                            "a collection of generation %d %s an object that is in use: %s"
                                .formatted(harm.generation(), harm.state(), cause),
                            cause,
                            harm.source(),
                            harm))
                .toList());
    fault.ifPresent(any -> trial.distrust(seen));
    return fault;
  }
}
