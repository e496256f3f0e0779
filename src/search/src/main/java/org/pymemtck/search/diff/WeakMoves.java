package org.pymemtck.search.diff;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import org.pymemtck.kit.steps.ObjectSteps;
import org.pymemtck.kit.steps.WeakSteps;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.WeakReferences;
import org.pymemtck.spi.WeakReferences.Notice;
import org.pymemtck.spi.WeakReferences.Reaction;

/** Moves on weak references. */
final class WeakMoves {
  private static final RuleGroup RULES = RuleGroup.WEAK_REFERENCES;

  private WeakMoves() {}

  static Move make(Dice dice) {
    Name target = dice.held(KnownObject::isInstance);
    Name name = dice.newName("weak reference");
    int tag = dice.newHandle();
    Reaction reaction = dice.of(List.of(Reaction.NONE, Reaction.LOG, Reaction.LOG, Reaction.RAISE));
    return state -> {
      RuleGroup group = reaction == Reaction.RAISE ? RuleGroup.RAISING_CALLBACKS : RULES;
      KnownObject referent = state.object(target);
      state.with(RULES);
      state
          .with(group)
          .act(
              group,
              WeakReferences.class,
              it -> it.weakReference(name.slot(), target.slot(), tag, reaction))
          .say(ObjectSteps.ONE, name, "a weak reference to " + target + words(reaction));
      state.referents.put(
          state.bind(name, new KnownObject(KnownObject.Sort.WEAK_REFERENCE)), referent);
      state.callbacks.put(tag, name);
    };
  }

  /** Puts one into an instance that refers to itself, so that it can become garbage. */
  static Move intoACycle(Dice dice) {
    Name reference = dice.held(object -> object.sort == KnownObject.Sort.WEAK_REFERENCE);
    Name cycle = dice.newName("instance");
    return state -> {
      state.object(reference);
      BuildingMoves.make(state, cycle, Kind.INSTANCE, List.of(reference));
      LinkingMoves.store(state, cycle, 1, cycle);
      state.object(cycle).reservedFields = 2;
    };
  }

  /** A step can say only that it gives nothing, or an object that has a name. */
  static Move follow(Dice dice) {
    Name name = dice.held(object -> object.sort == KnownObject.Sort.WEAK_REFERENCE);
    int passing = dice.newName("referent").slot();
    return state -> {
      KnownObject referent = requireNonNull(state.referents.get(state.object(name)));
      Script script = state.script;
      boolean gives = script.peek(WeakReferences.class).dereference(passing, name.slot());
      if (gives) {
        script.peek(Identity.class).release(passing, 1);
      }
      Name target = gives ? state.nameOf(referent) : Name.NONE;
      script.observe(RULES, WeakReferences.class, it -> it.dereference(passing, name.slot()));
      if (gives) {
        script.observe(RULES, Identity.class, it -> it.same(passing, target.slot()));
        script.act(RULES, Identity.class, it -> it.release(passing, 1));
      }
      script.say(WeakSteps.GIVES, name, gives ? target : "nothing");
    };
  }

  /**
   * No rule gives the order of the callbacks of different objects, so only which have run is
   * compared.
   */
  static Move calledBack() {
    return state -> {
      Script script = state.with(RULES);
      List<?> names =
          (List<?>)
              script.observe(
                  RULES,
                  WeakReferences.class,
                  WeakReferences::weakCallbackLog,
                  log ->
                      ((List<?>) log)
                          .stream()
                              .map(notice -> describe((Notice) notice, state))
                              .sorted()
                              .toList());
      script.say(
          WeakSteps.CALLED_BACK,
          names.isEmpty()
              ? "nothing"
              : names.stream().map(String::valueOf).collect(joining(" and ")),
          "");
    };
  }

  private static String describe(Notice notice, ProgramState state) {
    return state.callbacks.get(notice.tag()) + (notice.cleared() ? "" : " (not cleared)");
  }

  private static String words(Reaction reaction) {
    return switch (reaction) {
      case NONE -> "";
      case LOG -> ", with a callback";
      case RAISE -> ", with a callback that raises an exception";
    };
  }
}
