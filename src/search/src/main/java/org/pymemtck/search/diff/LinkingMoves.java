package org.pymemtck.search.diff;

import org.pymemtck.kit.steps.ObjectSteps;
import org.pymemtck.kit.steps.SequenceSteps;
import org.pymemtck.kit.steps.StateSteps;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.ReferenceCounts;

/** Moves that change who refers to whom, and look at the result. */
final class LinkingMoves {
  private LinkingMoves() {}

  static Move release(Dice dice) {
    Name name = dice.held(object -> true);
    return state -> release(state, name);
  }

  static void release(ProgramState state, Name name) {
    state.unbind(name);
    state
        .script
        .act(RuleGroup.OBJECTS, Identity.class, it -> it.release(name.slot(), name.count()))
        .say(ObjectSteps.RELEASED, name);
  }

  static Move copy(Dice dice) {
    Name source = dice.held(KnownObject::isStorable);
    Name name = dice.newName(source.word());
    return state -> {
      state.bind(name, state.object(source));
      state
          .script
          .act(RuleGroup.OBJECTS, Identity.class, it -> it.copy(name.slot(), source.slot()))
          .say(ObjectSteps.ONE, name, "another reference to " + source);
    };
  }

  static Move link(Dice dice) {
    Name holder = dice.held(KnownObject::isAssignable);
    Name item = dice.held(KnownObject::isStorable);
    int index = freeIndex(dice, holder);
    return state -> store(state, holder, index, item);
  }

  static void store(ProgramState state, Name holder, int index, Name item) {
    state.object(holder).items.set(index, state.object(item));
    state
        .script
        .act(
            RuleGroup.OBJECTS,
            Containers.class,
            it -> it.setItem(holder.slot(), index, item.slot()))
        .say(SequenceSteps.REFERS, holder, item, " at index " + index);
  }

  static Move item(Dice dice) {
    Name holder = dice.held(object -> !object.items.isEmpty());
    int index = freeIndex(dice, holder);
    int passing = dice.newName("item").slot();
    return state -> {
      KnownObject object = state.object(holder).items.get(index);
      Name item = state.nameOf(object);
      // A host may box an integer or a string anew each time it is read.
      Move.Unplayable.unless(
          state.has(RuleGroup.REFERENCE_COUNTS) || (object.isPrivate() && !object.isKey()));
      state.script.act(
          RuleGroup.OBJECTS, Containers.class, it -> it.getItem(passing, holder.slot(), index));
      state.script.observe(RuleGroup.OBJECTS, Identity.class, it -> it.same(passing, item.slot()));
      state
          .script
          .act(RuleGroup.OBJECTS, Identity.class, it -> it.release(passing, 1))
          .say(SequenceSteps.HOLDS_AT, holder, item, index);
    };
  }

  static Move count(Dice dice) {
    Name name = dice.held(KnownObject::isPrivate);
    return state -> {
      state.object(name);
      Script script = state.with(RuleGroup.REFERENCE_COUNTS);
      script.say(
          StateSteps.HAS,
          name,
          script.observe(
              RuleGroup.REFERENCE_COUNTS,
              ReferenceCounts.class,
              it -> it.referenceCount(name.slot())),
          "references");
    };
  }

  private static int freeIndex(Dice dice, Name holder) {
    KnownObject object = dice.state().object(holder);
    return object.reservedFields + dice.below(object.items.size() - object.reservedFields);
  }
}
