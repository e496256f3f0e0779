package org.pymemtck.search.diff;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.pymemtck.kit.steps.LivenessSteps;
import org.pymemtck.kit.steps.StateSteps;
import org.pymemtck.spi.Collector;
import org.pymemtck.spi.Liveness;

/** Moves that find out when objects die, by watching them. */
final class LifetimeMoves {
  private LifetimeMoves() {}

  static Move watch(Dice dice) {
    Name name = dice.held(object -> object.sort == KnownObject.Sort.INSTANCE);
    int handle = dice.newHandle();
    return state -> {
      state.object(name);
      state
          .with(RuleGroup.WATCHES)
          .act(RuleGroup.WATCHES, Liveness.class, it -> it.watch(handle, name.slot()))
          .say(LivenessSteps.WATCHED, name);
      state.watches.put(name, handle);
    };
  }

  /** Without reference counts, an object need be gone only after several collections. */
  static Move alive(Dice dice) {
    Name name = dice.of(List.copyOf(dice.state().watches.keySet()));
    return state -> {
      int handle = handle(state.watches, name);
      Script script = state.script;
      if (!state.has(RuleGroup.REFERENCE_COUNTS)) {
        for (int round = 0; round < LivenessSteps.REPEATED_COLLECTIONS; round++) {
          state
              .with(RuleGroup.FULL_COLLECTIONS)
              .act(RuleGroup.FULL_COLLECTIONS, Collector.class, Collector::collectAll);
        }
        script.say(LivenessSteps.FULL_COLLECTIONS);
      }
      script.say(
          StateSteps.IS,
          name,
          (Boolean) script.observe(RuleGroup.WATCHES, Liveness.class, it -> it.isAlive(handle))
              ? "alive"
              : "freed");
    };
  }

  static int handle(Map<Name, Integer> handles, Name name) {
    Move.Unplayable.unless(handles.containsKey(name));
    return requireNonNull(handles.get(name));
  }
}
