package org.pymemtck.search.diff;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.pymemtck.kit.steps.LivenessSteps;
import org.pymemtck.spi.Collector;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Finalisers;
import org.pymemtck.spi.Finalisers.Action;
import org.pymemtck.spi.Liveness;

/** Moves that find out when objects die: by watching them, or through their finalisers. */
final class LifetimeMoves {
  private LifetimeMoves() {}

  static Move watch(Dice dice) {
    Name name = dice.held(thing -> thing.sort == Thing.Sort.INSTANCE);
    int handle = dice.newHandle();
    return stage -> {
      stage.thing(name);
      stage
          .with(Facet.WATCHES)
          .act(Facet.WATCHES, Liveness.class, it -> it.watch(handle, name.slot()))
          .say("%s is watched", name);
      stage.watches.put(name, handle);
    };
  }

  /** Without reference counts, an object need be gone only after several collections. */
  static Move alive(Dice dice) {
    Name name = dice.of(List.copyOf(dice.stage().watches.keySet()));
    return stage -> {
      int handle = handle(stage.watches, name);
      Script script = stage.script;
      if (!stage.has(Facet.REFERENCE_COUNTS)) {
        for (int round = 0; round < LivenessSteps.REPEATED_COLLECTIONS; round++) {
          stage
              .with(Facet.FULL_COLLECTIONS)
              .act(Facet.FULL_COLLECTIONS, Collector.class, Collector::collectAll);
        }
        script.say("several full collections run");
      }
      script.say(
          "%s is %s",
          name,
          (Boolean) script.observe(Facet.WATCHES, Liveness.class, it -> it.isAlive(handle))
              ? "alive"
              : "freed");
    };
  }

  static Move finalisable(Dice dice) {
    Name name = dice.newName("finalisable");
    int tag = dice.newHandle();
    Action action = dice.oneIn(2) ? Action.RESURRECT : Action.NOTHING;
    return stage -> {
      stage
          .with(Facet.FINALISERS)
          .act(Facet.FINALISERS, Finalisers.class, it -> it.finalisable(name.slot(), tag, action))
          .say(
              "%s is a new instance with a finaliser%s",
              name, action == Action.RESURRECT ? " that resurrects it" : "");
      Thing thing = stage.bind(name, new Thing(Thing.Sort.FINALISABLE));
      thing.items.addAll(Collections.nCopies(Containers.INSTANCE_FIELDS, stage.thing(Name.NONE)));
      stage.finalisers.put(name, tag);
      if (action == Action.RESURRECT) {
        stage.dueBack.put(name, thing);
      }
    };
  }

  /** Counts a finaliser's runs, and takes back the object if it stored it. */
  static Move finaliserRuns(Dice dice) {
    Name name = dice.of(List.copyOf(dice.stage().finalisers.keySet()));
    Name back = dice.newName("resurrected");
    return stage -> {
      int tag = handle(stage.finalisers, name);
      Script script = stage.script;
      long runs =
          (Long)
              script.observe(
                  Facet.FINALISERS,
                  Finalisers.class,
                  Finalisers::finaliserLog,
                  log -> Arrays.stream((int[]) log).filter(each -> each == tag).count());
      script.say("the finaliser of %s has run %s times", name, runs);
      Thing thing = runs > 0 ? stage.dueBack.remove(name) : null;
      if (thing != null) {
        script.observe(
            Facet.FINALISERS, Finalisers.class, it -> it.takeResurrected(back.slot(), tag));
        script.say("%s is what the finaliser of %s stored", back, name);
        stage.bind(back, thing);
      }
    };
  }

  private static int handle(Map<Name, Integer> handles, Name name) {
    Move.Unplayable.unless(handles.containsKey(name));
    return requireNonNull(handles.get(name));
  }
}
