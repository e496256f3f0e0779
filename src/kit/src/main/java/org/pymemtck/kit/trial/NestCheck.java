package org.pymemtck.kit.trial;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.pymemtck.kit.run.ImplementationError;
import org.pymemtck.kit.run.NotApplicableException;
import org.pymemtck.kit.trial.Experiment.Finding;
import org.pymemtck.kit.trial.Observation.Crash;
import org.pymemtck.spi.UnsupportedException;

/**
 * HOLD-4: releasing a deep nest must not overflow the stack. The verdict is always that of the
 * ordinary stack. A small stack and a shallow nest only clear most holders quickly, and are used
 * only where lists, dicts and instances survive them.
 */
@API(status = INTERNAL)
public final class NestCheck {
  /** Deep enough to overflow a stack of 8 MiB with the smallest of frames. */
  private static final int DEPTH = 1_000_000;

  /** Where a crash costs the interpreter itself, as DICT-11 does. */
  private static final int DEPTH_WITHOUT_ISOLATION = 100_000;

  /** Under a quarter of 8 MiB, or glibc would hand out the usual stack of a thread that ended. */
  private static final List<Integer> SMALL_STACKS_KIB = List.of(64, 128, 512, 2000);

  private static final int LEVELS_PER_KIB = 80;

  /** Some holders take a buffer for each level, and some a copy of all the levels below. */
  private static final int MOST_MEBIBYTES = 768;

  private static final String RELEASED = "released";
  private static final String RELEASING = "releasing the nest";

  private NestCheck() {}

  /** A fault if the release of a nest of the holder crashes. */
  public static Optional<Fault> of(HolderTrial trial) {
    for (int kib : SMALL_STACKS_KIB) {
      Experiment small = nest(kib * LEVELS_PER_KIB, kib);
      Observation control = trial.dispatcher().ask(Map.of("group", "", "bounds", small.bounds()));
      if (!control.isolated()) {
        return inTheInterpreterItself(trial);
      }
      if (control.nest().equals(RELEASED)) {
        if (build(trial, small).nest().equals(RELEASED)) {
          return Optional.empty();
        }
        break;
      }
    }
    Experiment deep = nest(DEPTH, 0);
    Observation seen = build(trial, deep);
    Optional<Crash> overflow =
        seen.crashes().stream().filter(each -> each.source().equals(RELEASING)).findFirst();
    return overflow.isEmpty()
        ? trial.conclude(deep, seen, List.of())
        : Optional.of(trial.fault(deep, List.of(overflow(DEPTH, overflow.get().ending()))));
  }

  /** No script is offered, since none could be run. */
  private static Optional<Fault> inTheInterpreterItself(HolderTrial trial) {
    build(trial, nest(3, 0));
    try {
      build(trial, nest(DEPTH_WITHOUT_ISOLATION, 0));
      return Optional.empty();
    } catch (ImplementationError crash) {
      String ending = String.valueOf(crash.getMessage()).lines().findFirst().orElse("");
      if (crash instanceof Python.PythonError || HolderTrial.isHang(ending)) {
        throw crash;
      }
      Finding overflow = overflow(DEPTH_WITHOUT_ISOLATION, ending.replaceFirst("^evaluate: ", ""));
      return Optional.of(new Fault(overflow.headline(), overflow.cause(), ""));
    }
  }

  private static Experiment nest(int depth, int stackKib) {
    return new Experiment(
        "nest",
        "A deep nest should be released without a crash.",
        Map.of("depth", depth, "stackKib", stackKib, "mebibytes", MOST_MEBIBYTES),
        true);
  }

  private static Observation build(HolderTrial trial, Experiment nest) {
    Observation seen = trial.observe(nest);
    if (seen.nest().equals("refused")) {
      throw new NotApplicableException("the holder cannot hold its own kind to any depth");
    }
    if (seen.nest().equals("too costly")) {
      trial.distrust(seen);
      throw new UnsupportedException(
          "each level takes so much memory or work that no nest can be built deep enough");
    }
    return seen;
  }

  private static Finding overflow(int depth, String ending) {
    return new Finding(
        "releasing a nest of %,d overflows the stack: %s".formatted(depth, ending),
        "its deallocator recurses without a limit",
        "",
        new Crash("", ending, ""));
  }
}
