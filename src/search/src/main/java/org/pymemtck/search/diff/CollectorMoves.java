package org.pymemtck.search.diff;

import java.util.Arrays;
import java.util.List;
import org.pymemtck.kit.steps.GenerationSteps;
import org.pymemtck.kit.steps.LivenessSteps;
import org.pymemtck.kit.steps.StateSteps;
import org.pymemtck.kit.steps.ThresholdSteps;
import org.pymemtck.spi.Collector;
import org.pymemtck.spi.Generations;
import org.pymemtck.spi.Tracking;

/** Moves that collect, and that look at the collector. */
final class CollectorMoves {
  private static final long NEVER = 100_000;

  private CollectorMoves() {}

  /**
   * Empties the free lists and zeroes the counts. Collections then start by themselves or not at
   * all.
   */
  static Move start(Dice dice, boolean automatic) {
    // When a full collection is worth starting depends on objects that are not the program's.
    long[] thresholds = {dice.oneIn(20) ? 0 : 2 + dice.below(12), dice.below(4), NEVER};
    return state -> {
      RuleGroup group = RuleGroup.COLLECTOR_CONTROL;
      Script script = state.with(group);
      boolean on = automatic && state.has(RuleGroup.GENERATION_COUNTS);
      script
          .act(group, Generations.class, it -> it.setAutomatic(on))
          .say(LivenessSteps.SWITCHED, "automatic collection", on ? "on" : "off");
      script
          .act(group, Generations.class, it -> it.setThresholds(thresholds))
          .note(group, Generations.class, it -> it.collect(2));
      script.say(ThresholdSteps.AFRESH, thresholds[0], thresholds[1], thresholds[2]);
    };
  }

  static Move collect(Dice dice) {
    int generation = dice.of(List.of(0, 0, 0, 1, 1, 2));
    return state -> {
      Script script =
          state.with(generation < 2 ? RuleGroup.GENERATIONS : RuleGroup.FULL_COLLECTIONS);
      if (generation < 2 || state.has(RuleGroup.UNREACHABLE_TOTALS)) {
        RuleGroup group = generation < 2 ? RuleGroup.GENERATIONS : RuleGroup.UNREACHABLE_TOTALS;
        script.say(
            GenerationSteps.FINDS,
            generation,
            script.observe(group, Generations.class, it -> it.collect(generation)));
      } else {
        script
            .act(RuleGroup.FULL_COLLECTIONS, Collector.class, Collector::collectAll)
            .say(LivenessSteps.FULL_COLLECTION);
      }
    };
  }

  static Move tracked(Dice dice) {
    Name name = dice.held(KnownObject::isPrivate);
    return state -> {
      state.object(name);
      Script script = state.with(RuleGroup.TRACKING);
      script.say(
          StateSteps.IS,
          name,
          (Boolean)
                  script.observe(
                      RuleGroup.TRACKING, Tracking.class, it -> it.isTracked(name.slot()))
              ? "tracked"
              : "not tracked");
    };
  }

  static Move generation(Dice dice) {
    Name name = dice.held(KnownObject::isPrivate);
    return state -> {
      state.object(name);
      Script script = state.with(RuleGroup.GENERATIONS);
      int generation =
          (Integer)
              script.observe(
                  RuleGroup.GENERATIONS, Generations.class, it -> it.generationOf(name.slot()));
      script.say(
          StateSteps.IS,
          name,
          generation == Generations.UNTRACKED ? "in no generation" : "in generation " + generation);
    };
  }

  static Move counts() {
    return state -> {
      Script script = state.with(RuleGroup.GENERATION_COUNTS);
      List<?> counts =
          (List<?>)
              script.observe(
                  RuleGroup.GENERATION_COUNTS,
                  Generations.class,
                  Generations::generationCounts,
                  found -> Arrays.stream((long[]) found).boxed().toList());
      script.say(ThresholdSteps.READ, "counts", counts.get(0), counts.get(1), counts.get(2));
    };
  }

  static Move automatic(Dice dice) {
    boolean on = !dice.oneIn(3);
    return state ->
        state
            .with(RuleGroup.GENERATION_COUNTS)
            .act(RuleGroup.GENERATION_COUNTS, Generations.class, it -> it.setAutomatic(on))
            .say(LivenessSteps.SWITCHED, "automatic collection", on ? "on" : "off");
  }
}
