package org.pymemtck.search.diff;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.pymemtck.kit.steps.FinaliserSteps;
import org.pymemtck.kit.steps.LivenessSteps;
import org.pymemtck.kit.steps.ObjectSteps;
import org.pymemtck.kit.steps.StateSteps;
import org.pymemtck.spi.Collector;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Finalisers;
import org.pymemtck.spi.Finalisers.Action;
import org.pymemtck.spi.Liveness;

/** Moves that find out when objects die: by watching them, or through their finalisers. */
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

  static Move finalisable(Dice dice) {
    Name name = dice.newName("finalisable");
    int tag = dice.newHandle();
    Action action = dice.oneIn(2) ? Action.RESURRECT : Action.NOTHING;
    return state -> {
      state
          .with(RuleGroup.FINALISERS)
          .act(
              RuleGroup.FINALISERS,
              Finalisers.class,
              it -> it.finalisable(name.slot(), tag, action))
          .say(
              ObjectSteps.ONE,
              name,
              "a new instance with a finaliser"
                  + (action == Action.RESURRECT ? " that resurrects it" : ""));
      KnownObject object = state.bind(name, new KnownObject(KnownObject.Sort.FINALISABLE));
      object.items.addAll(Collections.nCopies(Containers.INSTANCE_FIELDS, state.object(Name.NONE)));
      state.finalisers.put(name, tag);
      if (action == Action.RESURRECT) {
        state.dueBack.put(name, object);
      }
    };
  }

  /** Counts a finaliser's runs, and takes back the object if it stored it. */
  static Move finaliserRuns(Dice dice) {
    Name name = dice.of(List.copyOf(dice.state().finalisers.keySet()));
    Name back = dice.newName("resurrected");
    return state -> {
      int tag = handle(state.finalisers, name);
      Script script = state.script;
      long runs =
          (Long)
              script.observe(
                  RuleGroup.FINALISERS,
                  Finalisers.class,
                  Finalisers::finaliserLog,
                  log -> Arrays.stream((int[]) log).filter(each -> each == tag).count());
      script.say(FinaliserSteps.HAS_RUN, name, runs);
      KnownObject object = runs > 0 ? state.dueBack.remove(name) : null;
      if (object != null) {
        script.observe(
            RuleGroup.FINALISERS, Finalisers.class, it -> it.takeResurrected(back.slot(), tag));
        script.say(FinaliserSteps.STORED, back, name);
        state.bind(back, object);
      }
    };
  }

  private static int handle(Map<Name, Integer> handles, Name name) {
    Move.Unplayable.unless(handles.containsKey(name));
    return requireNonNull(handles.get(name));
  }
}
