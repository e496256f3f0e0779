package org.pymemtck.kit.trial;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.pymemtck.kit.trial.Experiment.Finding;

/**
 * HOLD-6: an operation must survive whatever the Python code that it calls does to its operands.
 */
@API(status = INTERNAL)
public final class CallbackCheck {
  private static final String CAUSE = "freed memory was read";

  /** Each of the first so many callbacks does the harm in turn, and then the last. */
  private static final int CALLBACKS = 6;

  private static final Experiment EXPERIMENT =
      new Experiment(
          Experiment.CALLBACKS,
          "A call should survive whatever its callbacks do to its operands.",
          Map.of("callbacks", CALLBACKS),
          false);

  private CallbackCheck() {}

  /** The cases that crash, or that leave the bytes which fill freed memory. */
  public static Optional<Fault> of(HolderTrial trial) {
    Observation seen = trial.evenIfItKeepsNothing().observe(EXPERIMENT);
    return trial.conclude(
        EXPERIMENT,
        seen,
        seen.poisons().stream()
            .map(each -> new Finding(CAUSE + ": " + each.seen(), CAUSE, each.source(), each))
            .toList());
  }
}
