package org.pymemtck.kit.trial;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Optional;
import org.apiguardian.api.API;

/** HOLD-5: an object that is still reachable must come through every collection whole. */
@API(status = INTERNAL)
public final class DamageCheck {
  private static final int GENERATIONS = 3;

  private DamageCheck() {}

  /** The first case whose object a collection of some generation harms. */
  public static Optional<Fault> of(HolderTrial trial, boolean inACycle, boolean holderIsGarbage) {
    trial.requireHolder();
    trial.requireCases(trial.ask("trial.keep_those_that_reach()"));
    for (int generation = 0; generation < GENERATIONS; generation++) {
      Optional<String> harmed = trial.ask("trial.damage(" + generation + ")").lines().findFirst();
      if (harmed.isPresent()) {
        String source = trial.sourceOf(Integer.parseInt(harmed.get().split("\t", -1)[0]));
        String cause =
            holderIsGarbage
                ? "the holder shows the collector a reference that it does not own"
                : "the collector took it for garbage, though the holder leads to it";
        Fault fault =
            new Fault(
                "a collection of generation %d %s an object that is in use: %s%s"
                    .formatted(
                        generation,
                        harmed.get().split("\t", -1)[1],
                        cause,
                        HolderTrial.describe(source)),
                cause,
                trial.script(source).afterCollections(inACycle, holderIsGarbage));
        trial.distrustRuntime();
        return Optional.of(fault);
      }
    }
    return Optional.empty();
  }
}
