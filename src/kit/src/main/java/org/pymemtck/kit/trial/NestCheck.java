package org.pymemtck.kit.trial;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.pymemtck.kit.run.NotApplicableException;
import org.pymemtck.spi.UnsupportedException;

/**
 * HOLD-4: releasing a deep nest must not overflow the stack. The verdict is always that of the
 * ordinary stack. A small stack and a shallow nest only clear most holders quickly, and are used
 * only where lists, dicts and instances survive them.
 */
@API(status = INTERNAL)
public final class NestCheck {
  /** Deep enough to overflow a stack of 8 MiB with the smallest of frames. */
  static final int DEPTH = 1_000_000;

  private static final List<Integer> SMALL_STACKS_KIB = List.of(64, 128, 512, 2048);
  private static final int LEVELS_PER_KIB = 80;

  /** Where a crash costs a whole process, as DICT-11 does. */
  private static final int DEPTH_WITHOUT_ISOLATION = 100_000;

  /** Each request stays far below the time that one operation may take. */
  private static final int MOST_MICROS_AT_ONCE = 250_000;

  private static final int MOST_LEVELS_AT_ONCE = 2_000;

  /** Some holders take a buffer for each level, and some a copy of all the levels below. */
  private static final int MOST_MEBIBYTES = 768;

  /** Levels that get this much slower look at all those below, and would never be finished. */
  private static final int MOST_SLOWING = 20;

  private static final int SLOW_LEVEL_MICROS = 1_000;

  private static final String NESTING = "__import__('pymem_trial.nesting').nesting";
  private static final String HOLDER = "trial.holder";

  private final HolderTrial trial;

  private NestCheck(HolderTrial trial) {
    this.trial = trial;
  }

  /** A fault if the release of a nest of the holder crashes. */
  public static Optional<Fault> of(HolderTrial trial) {
    trial.requireHolder();
    trial.rejoin();
    NestCheck check = new NestCheck(trial);
    trial.ask(NESTING + ".__name__");
    boolean isolates = trial.isolate();
    check.build(HOLDER, 3);
    trial.rejoin();
    if (isolates && check.clearedOnASmallStack()) {
      return Optional.empty();
    }
    int depth = isolates ? DEPTH : DEPTH_WITHOUT_ISOLATION;
    Script script = trial.script("");
    return check
        .crashOf(HOLDER, depth, 0)
        .map(
            crash ->
                new Fault(
                    "releasing a nest of %,d overflows the stack: %s"
                        .formatted(depth, crash.lines().findFirst().orElse("")),
                    "its deallocator recurses without a limit",
                    script.afterNest(depth)));
  }

  private boolean clearedOnASmallStack() {
    return SMALL_STACKS_KIB.stream()
        .filter(this::isFair)
        .findFirst()
        .filter(kib -> crashOf(HOLDER, kib * LEVELS_PER_KIB, kib).isEmpty())
        .isPresent();
  }

  private boolean isFair(int kib) {
    String known = trial.ask("%s.fair_stacks.get(%d)".formatted(NESTING, kib));
    if (!known.equals("None")) {
      return known.equals("True");
    }
    boolean fair =
        trial.ask(NESTING + ".allows_stack(" + kib + ")").equals("True")
            && crashOf(NESTING + ".listed", kib * LEVELS_PER_KIB, kib).isEmpty()
            && crashOf(NESTING + ".ordinary", kib * LEVELS_PER_KIB, kib).isEmpty();
    trial.ask("%s.fair_stacks.update({%d: %s})".formatted(NESTING, kib, fair ? "True" : "False"));
    return fair;
  }

  private Optional<String> crashOf(String function, int depth, int stackKib) {
    trial.isolate();
    build(function, depth);
    try {
      trial.ask("nest.release(" + stackKib + ")");
    } catch (HolderTrial.Crash crash) {
      if (crash.isHang()) {
        throw crash;
      }
      return Optional.of(String.valueOf(crash.getMessage()));
    }
    trial.rejoin();
    return Optional.empty();
  }

  /** How many levels the next request builds, given the time that each of the last ones took. */
  static int levelsAtOnce(int built, long microsEach) {
    long affordable = Math.max(1, MOST_MICROS_AT_ONCE / Math.max(1, microsEach));
    return (int) Math.min(affordable, Math.min(100 + built / 4, MOST_LEVELS_AT_ONCE));
  }

  private void build(String function, int depth) {
    trial.ask("(nest := %s.Nest(trial, %s)) and ''".formatted(NESTING, function));
    long quickest = Integer.MAX_VALUE;
    long micros = 0;
    for (int built = 0; built < depth; ) {
      int levels = Math.min(depth - built, levelsAtOnce(built, micros));
      built += levels;
      String[] cost = trial.ask("nest.deepen(" + levels + ")").split("\t", -1);
      if (cost.length < 2) {
        throw new NotApplicableException("the holder cannot hold its own kind to any depth");
      }
      micros = Long.parseLong(cost[1]);
      quickest = Math.min(quickest, micros);
      if (Long.parseLong(cost[0]) > MOST_MEBIBYTES
          || micros > Math.max(SLOW_LEVEL_MICROS, MOST_SLOWING * quickest)) {
        throw new UnsupportedException(
            "each level takes so much memory or work that no nest can be built deep enough");
      }
    }
    if (trial.ask("nest.holds_innermost()").equals("False")) {
      throw new NotApplicableException("the holder cannot hold its own kind to any depth");
    }
  }
}
