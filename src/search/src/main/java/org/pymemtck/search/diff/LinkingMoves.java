package org.pymemtck.search.diff;

import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.ReferenceCounts;

/** Moves that change who refers to whom, and look at the result. */
final class LinkingMoves {
  private LinkingMoves() {}

  static Move release(Dice dice) {
    Name name = dice.held(thing -> true);
    return stage -> {
      stage.unbind(name);
      stage
          .script
          .act(Facet.OBJECTS, Identity.class, it -> it.release(name.slot(), name.count()))
          .say("%s is released", name);
    };
  }

  static Move copy(Dice dice) {
    Name source = dice.held(Thing::isSingle);
    Name name = dice.newName(source.word());
    return stage -> {
      stage.bind(name, stage.thing(source));
      stage
          .script
          .act(Facet.OBJECTS, Identity.class, it -> it.copy(name.slot(), source.slot()))
          .say("%s is another reference to %s", name, source);
    };
  }

  static Move link(Dice dice) {
    Name holder = dice.held(Thing::isAssignable);
    Name item = dice.held(Thing::isSingle);
    int index = dice.below(dice.stage().thing(holder).items.size());
    return stage -> {
      stage.thing(holder).items.set(index, stage.thing(item));
      stage
          .script
          .act(Facet.OBJECTS, Containers.class, it -> it.setItem(holder.slot(), index, item.slot()))
          .say("%s gets %s at index %s", holder, item, index);
    };
  }

  static Move item(Dice dice) {
    Name holder = dice.held(thing -> !thing.items.isEmpty());
    int index = dice.below(dice.stage().thing(holder).items.size());
    int passing = dice.newName("item").slot();
    return stage -> {
      Thing thing = stage.thing(holder).items.get(index);
      Name item = stage.nameOf(thing);
      // A host may box an integer or a string anew each time it is read.
      Move.Unplayable.unless(
          stage.has(Facet.REFERENCE_COUNTS) || (thing.isPrivate() && !thing.isKey()));
      stage.script.act(
          Facet.OBJECTS, Containers.class, it -> it.getItem(passing, holder.slot(), index));
      stage.script.observe(Facet.OBJECTS, Identity.class, it -> it.same(passing, item.slot()));
      stage
          .script
          .act(Facet.OBJECTS, Identity.class, it -> it.release(passing, 1))
          .say("%s holds %s at index %s", holder, item, index);
    };
  }

  static Move count(Dice dice) {
    Name name = dice.held(Thing::isPrivate);
    return stage -> {
      stage.thing(name);
      Script script = stage.with(Facet.REFERENCE_COUNTS);
      script.say(
          "%s has %s references",
          name,
          script.observe(
              Facet.REFERENCE_COUNTS, ReferenceCounts.class, it -> it.referenceCount(name.slot())));
    };
  }
}
