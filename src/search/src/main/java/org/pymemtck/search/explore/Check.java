package org.pymemtck.search.explore;

import java.util.Optional;
import java.util.function.Function;
import org.pymemtck.kit.trial.CallbackCheck;
import org.pymemtck.kit.trial.DamageCheck;
import org.pymemtck.kit.trial.DriftCheck;
import org.pymemtck.kit.trial.Fault;
import org.pymemtck.kit.trial.HolderTrial;
import org.pymemtck.kit.trial.HolderTrial.Move;
import org.pymemtck.kit.trial.LeakCheck;
import org.pymemtck.kit.trial.ShortageCheck;
import org.pymemtck.search.explore.Discovery.Rank;

/**
 * A rule, and the moves and check with which one of its scenarios tries it. A fault may fail many,
 * so the one that says most about it comes first.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
enum Check {
  FELL("HOLD-3", "over_release_in", Rank.CRASH, DriftCheck::of),
  CLEARED_BY("HOLD-5", "cleared_by", Rank.CRASH, Check::besideGarbage),
  CLEARED_IN("HOLD-5", "cleared_by", Rank.CRASH, Check::throughTheHolder),
  CRASH("HOLD-2", "crash_in", Rank.CRASH, Check::released),
  KEPT("HOLD-2", "leak_in", Rank.GROWS, Check::released),
  BLOCKS("HOLD-3", "leak_in", Rank.GROWS, DriftCheck::of),
  MALLOC("HOLD-7", "leak_in", Rank.GROWS, DriftCheck::ofCAllocator),
  CYCLE("HOLD-1", "cycle_through", Rank.GROWS, Check::cycle),
  OWN_CYCLE("HOLD-3", "own_cycle_of", Rank.GROWS, DriftCheck::of),
  CLASS("HOLD-3", "class_count_of", Rank.OTHER, DriftCheck::of),
  CALLBACKS("HOLD-6", "callback_of", Rank.CRASH, CallbackCheck::of),
  NO_MEMORY("MEM-1", "no_memory_in", Rank.OTHER, ShortageCheck::ofOutcomes),
  BAD_INPUT("HOLD-3", "bad_input_to", Rank.GROWS, DriftCheck::of),
  REFUSED("HOLD-3", "refusal_in", Rank.GROWS, DriftCheck::of),
  REMAINS("MEM-2", "no_memory_leak_in", Rank.OTHER, ShortageCheck::ofRemains);

  private static final int COLLECTIONS = 4;

  final String rule;
  final String prefix;
  final Rank rank;
  final Function<HolderTrial, Optional<Fault>> perform;

  Check(String rule, String prefix, Rank rank, Function<HolderTrial, Optional<Fault>> perform) {
    this.rule = rule;
    this.prefix = prefix;
    this.rank = rank;
    this.perform = perform;
  }

  boolean needsHolder() {
    return this == CYCLE || this == CLEARED_BY || this == CLEARED_IN;
  }

  /** Whether it does things to a sound call. The others judge a program that looks wrong. */
  boolean isRough() {
    return compareTo(CALLBACKS) >= 0;
  }

  /** Whether it looks for what one callable leaves behind. */
  boolean isLeak() {
    return prefix.equals(KEPT.prefix) || compareTo(BAD_INPUT) >= 0;
  }

  boolean needsArguments() {
    return this == CALLBACKS || this == BAD_INPUT || this == REFUSED;
  }

  String variation() {
    return switch (this) {
      case BAD_INPUT -> "given bad input";
      case REFUSED -> "refused";
      default -> HolderTrial.AS_WRITTEN;
    };
  }

  private static Optional<Fault> released(HolderTrial trial) {
    return LeakCheck.of(trial.then(Move.LET_GO_OF_OBJECT).then(Move.LET_GO_OF_HOLDER), COLLECTIONS);
  }

  private static Optional<Fault> cycle(HolderTrial trial) {
    trial.then(Move.REFER_BACK).then(Move.LET_GO_OF_OBJECT).then(Move.COLLECT);
    return LeakCheck.of(trial.then(Move.LET_GO_OF_HOLDER), COLLECTIONS);
  }

  private static Optional<Fault> besideGarbage(HolderTrial trial) {
    return DamageCheck.of(trial.then(Move.LEAVE_HOLDER_IN_A_CYCLE));
  }

  private static Optional<Fault> throughTheHolder(HolderTrial trial) {
    return DamageCheck.of(trial.then(Move.REFER_BACK).then(Move.LET_GO_OF_OBJECT));
  }
}
