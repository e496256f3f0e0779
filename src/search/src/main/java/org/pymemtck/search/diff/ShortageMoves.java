package org.pymemtck.search.diff;

import java.util.List;
import java.util.function.Function;
import org.pymemtck.kit.steps.CompoundSteps;
import org.pymemtck.kit.steps.LivenessSteps;
import org.pymemtck.spi.AllocationFailures;
import org.pymemtck.spi.Collector;

/**
 * Moves with no memory to be had. No rule says how many allocations an operation makes, so either
 * all fail or none.
 */
final class ShortageMoves {
  private static final RuleGroup GROUP = RuleGroup.FAILING_ALLOCATIONS;
  private static final List<Function<Dice, Move>> MAKERS =
      List.of(
          BuildingMoves::tuple, BuildingMoves::tuple, BuildingMoves::dict, BuildingMoves::instance);

  private ShortageMoves() {}

  /** The first call may disturb the free lists, so it comes before the set-up. */
  static Move readyFor(Move setUp) {
    return state -> {
      if (state.has(GROUP)) {
        supply(state, true);
      }
      setUp.play(state);
    };
  }

  static Move make(Dice dice) {
    return withoutMemory(dice.of(MAKERS).apply(dice));
  }

  static Move release(Dice dice) {
    return withoutMemory(LinkingMoves.release(dice));
  }

  /**
   * The value is a string or an integer, since no rule says whether a failed store tracks the dict.
   */
  static Move put(Dice dice) {
    Name dict = dice.held(KnownObject::isDict);
    Name key = dice.held(KnownObject::isScalar);
    Name value = dice.held(KnownObject::isScalar);
    return withoutMemory(DictMoves.put(dict, key, value));
  }

  /** A collector may give up, so later collections bring both to the same state. */
  static Move collect(Dice dice) {
    int after = dice.below(3);
    return state -> {
      Script script = state.with(GROUP);
      script.act(
          GROUP, AllocationFailures.class, it -> it.failAllocations(after, Integer.MAX_VALUE));
      script.offer(Collector.class, Collector::collectAll);
      script
          .act(GROUP, AllocationFailures.class, it -> it.failAllocations(0, 0))
          .say(CompoundSteps.RUNS_OUT, after, LivenessSteps.FULL_COLLECTION);
      for (int round = 0; round < LivenessSteps.REPEATED_COLLECTIONS; round++) {
        script.act(GROUP, Collector.class, Collector::collectAll);
      }
      script.say(LivenessSteps.FULL_COLLECTIONS);
    };
  }

  private static Move withoutMemory(Move move) {
    return state -> {
      supply(state, false);
      state.tryToPlay(move);
      supply(state, true);
    };
  }

  private static void supply(ProgramState state, boolean on) {
    state
        .with(GROUP)
        .act(
            GROUP,
            AllocationFailures.class,
            it -> it.failAllocations(0, on ? 0 : Integer.MAX_VALUE))
        .say(LivenessSteps.SWITCHED, "the supply of memory", on ? "on" : "off");
  }
}
