package org.pymemtck.search.diff;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.pymemtck.kit.steps.FinaliserSteps;
import org.pymemtck.kit.steps.ObjectSteps;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.FinaliserDeeds;
import org.pymemtck.spi.FinaliserDeeds.Deed;
import org.pymemtck.spi.Finalisers;
import org.pymemtck.spi.Finalisers.Action;

/** Moves on instances with finalisers. */
final class FinaliserMoves {
  private FinaliserMoves() {}

  static Move plainOrResurrecting(Dice dice) {
    Name name = dice.newName("finalisable");
    int tag = dice.newHandle();
    Action action = dice.oneIn(2) ? Action.RESURRECT : Action.NOTHING;
    return state -> {
      state
          .with(RuleGroup.FINALISERS)
          .act(
              RuleGroup.FINALISERS,
              Finalisers.class,
              it -> it.finalisable(name.slot(), tag, action));
      made(state, name, tag, action == Action.RESURRECT ? " that resurrects it" : "");
      if (action == Action.RESURRECT) {
        state.dueBack.put(name, state.object(name));
      }
    };
  }

  static Move raising(Dice dice) {
    return withDeed(dice.newName("finalisable"), dice.newHandle(), Deed.RAISE);
  }

  static Move exploring(Dice dice) {
    return withDeed(dice.newName("explorer"), dice.newHandle(), Deed.EXPLORE);
  }

  /** Makes the instance in which the finaliser will leave its weak reference, too. */
  static Move leavingAWeakReference(Dice dice) {
    Name name = dice.newName("finalisable");
    Name keeper = dice.newName("instance");
    Move make = withDeed(name, dice.newHandle(), Deed.LEAVE_WEAK_REFERENCE);
    return state -> {
      make.play(state);
      BuildingMoves.make(state, keeper, Kind.INSTANCE, List.of());
      LinkingMoves.store(state, name, 0, keeper);
      state.object(name).reservedFields = 1;
      state.object(keeper).reservedFields = 1;
    };
  }

  /**
   * Has a finaliser count all that can be reached from an object, through weak references too. It
   * runs while nothing else is dying, so the order of other finalisers makes no difference.
   */
  static Move survey(Dice dice) {
    Name start = dice.held(KnownObject::isPrivate);
    Name explorer = dice.newName("explorer");
    Move make = withDeed(explorer, dice.newHandle(), Deed.EXPLORE);
    return state -> {
      state.object(start);
      make.play(state);
      LinkingMoves.store(state, explorer, 0, start);
      LinkingMoves.release(state, explorer);
      countRuns(state, explorer);
    };
  }

  /** Counts a finaliser's runs, and takes back the object if it stored it. */
  static Move runs(Dice dice) {
    Name name = dice.of(List.copyOf(dice.state().finalisers.keySet()));
    Name back = dice.newName("resurrected");
    return state -> {
      int tag = LifetimeMoves.handle(state.finalisers, name);
      KnownObject object = countRuns(state, name) > 0 ? state.dueBack.remove(name) : null;
      if (object != null) {
        state.script.observe(
            RuleGroup.FINALISERS, Finalisers.class, it -> it.takeResurrected(back.slot(), tag));
        state.script.say(FinaliserSteps.STORED, back, name);
        state.bind(back, object);
      }
    };
  }

  private static long countRuns(ProgramState state, Name name) {
    int tag = LifetimeMoves.handle(state.finalisers, name);
    Script script = state.script;
    long runs =
        (Long)
            script.observe(
                RuleGroup.FINALISERS,
                Finalisers.class,
                Finalisers::finaliserLog,
                log -> Arrays.stream((int[]) log).filter(each -> each == tag).count());
    script.say(FinaliserSteps.HAS_RUN, name, runs);
    if (runs > 0 && state.explorers.contains(name)) {
      Object reached =
          script.observe(
              RuleGroup.EXPLORING_FINALISERS, FinaliserDeeds.class, it -> it.instancesReached(tag));
      script.say(FinaliserSteps.FOUND, name, reached + " other instances");
    }
    return runs;
  }

  private static Move withDeed(Name name, int tag, Deed deed) {
    RuleGroup group =
        switch (deed) {
          case RAISE -> RuleGroup.RAISING_FINALISERS;
          case EXPLORE -> RuleGroup.EXPLORING_FINALISERS;
          case LEAVE_WEAK_REFERENCE -> RuleGroup.WEAK_REFERENCES_FROM_FINALISERS;
        };
    return state -> {
      state.with(RuleGroup.FINALISERS);
      state
          .with(group)
          .act(group, FinaliserDeeds.class, it -> it.finalisableThat(name.slot(), tag, deed));
      made(
          state,
          name,
          tag,
          switch (deed) {
            case RAISE -> " that raises an exception";
            case EXPLORE -> " that explores all it can reach";
            case LEAVE_WEAK_REFERENCE -> " that leaves a weak reference behind";
          });
      if (deed == Deed.EXPLORE) {
        state.explorers.add(name);
      }
    };
  }

  private static void made(ProgramState state, Name name, int tag, String doing) {
    state.script.say(ObjectSteps.ONE, name, "a new instance with a finaliser" + doing);
    KnownObject object = state.bind(name, new KnownObject(KnownObject.Sort.FINALISABLE));
    object.items.addAll(Collections.nCopies(Containers.INSTANCE_FIELDS, state.object(Name.NONE)));
    state.finalisers.put(name, tag);
  }
}
