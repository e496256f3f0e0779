package org.pymemtck.search.diff;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.steps.Things;
import org.pymemtck.spi.StackRefs;
import org.pymemtck.spi.StackRefs.Check;
import org.pymemtck.spi.StackRefs.Conversion;

/** Moves on stack references. The slot of their names is the number of their variable. */
final class StackMoves {
  private static final Facet FACET = Facet.STACK_REFERENCES;

  /** An open stack reference: to an object, or an inline integer if there is none. */
  record Ref(@Nullable Thing object, boolean owning) {}

  private StackMoves() {}

  static Move fromObject(Dice dice) {
    Name source = dice.oneIn(8) ? Name.NONE : dice.held(Thing::isSingle);
    Conversion how = source.equals(Name.NONE) ? Conversion.NEW : dice.of(Conversion.class);
    Facet facet = how == Conversion.BORROW ? Facet.BORROWED_OBJECTS : FACET;
    Name name = newName(dice);
    return stage -> {
      Thing thing = stage.thing(source);
      stage.with(FACET);
      stage
          .with(facet)
          .act(facet, StackRefs.class, it -> it.refFromObject(name.slot(), source.slot(), how))
          .say(
              "%s is FromPyObject%s of %s",
              name, how.name().charAt(0) + Things.words(how).substring(1), source);
      open(stage, name, new Ref(thing, how != Conversion.BORROW));
      if (how == Conversion.STEAL) {
        stage.unbind(source);
      }
    };
  }

  static Move inline(Dice dice) {
    long value = (dice.below(7) - 3L) << (dice.oneIn(2) ? 0 : 40);
    Name name = newName(dice);
    return stage -> {
      stage
          .with(FACET)
          .act(FACET, StackRefs.class, it -> it.refTagInt(name.slot(), value))
          .say("%s is TagInt of %s", name, value);
      open(stage, name, new Ref(null, false));
    };
  }

  static Move duplicate(Dice dice) {
    Name source = any(dice);
    Name name = newName(dice);
    boolean borrows = dice.oneIn(2);
    return stage -> {
      Ref ref = usable(stage, source);
      if (borrows) {
        stage.script.act(FACET, StackRefs.class, it -> it.refBorrow(name.slot(), source.slot()));
      } else {
        stage.script.act(FACET, StackRefs.class, it -> it.refDup(name.slot(), source.slot()));
      }
      stage.script.say("%s is %s of %s", name, borrows ? "Borrow" : "DUP", source);
      open(stage, name, new Ref(ref.object(), ref.owning() && !borrows));
    };
  }

  /** Makes a reference to an object heap safe, or increments an inline integer. */
  static Move replace(Dice dice) {
    Name name = any(dice);
    return stage -> {
      Ref ref = usable(stage, name);
      if (ref.object() == null) {
        stage
            .with(Facet.INCREMENTS)
            .act(Facet.INCREMENTS, StackRefs.class, it -> it.refIncrement(name.slot()))
            .say("IncrementTaggedIntNoOverflow is applied to %s", name);
      } else {
        stage
            .script
            .act(FACET, StackRefs.class, it -> it.refMakeHeapSafe(name.slot()))
            .say("MakeHeapSafe is applied to %s", name);
        if (!ref.owning()) {
          open(stage, name, new Ref(ref.object(), true));
        }
      }
    };
  }

  static Move toObject(Dice dice) {
    Name source = any(dice);
    Name name = dice.newName("object");
    boolean steals = dice.oneIn(2);
    return stage -> {
      Thing thing = usable(stage, source).object();
      Move.Unplayable.unless(thing != null);
      stage.bind(name, requireNonNull(thing));
      if (steals) {
        stage.script.act(
            FACET, StackRefs.class, it -> it.refAsObjectSteal(name.slot(), source.slot()));
        forget(stage, source);
      } else {
        stage.script.act(
            FACET, StackRefs.class, it -> it.refAsObjectNew(name.slot(), source.slot()));
      }
      stage.script.say("%s is AsPyObject%s of %s", name, steals ? "Steal" : "New", source);
    };
  }

  static Move close(Dice dice) {
    Name name = any(dice);
    String how = dice.of(List.of("CLOSE", "XCLOSE", "CLEAR"));
    return stage -> {
      forget(stage, name);
      stage
          .script
          .act(
              FACET,
              StackRefs.class,
              it -> {
                switch (how) {
                  case "CLOSE" -> it.refClose(name.slot());
                  case "XCLOSE" -> it.refXclose(name.slot());
                  default -> it.refClear(name.slot());
                }
              })
          .say("%s is applied to %s", how, name);
      if (how.equals("CLEAR")) {
        test(stage.script, name, Check.IS_NULL, "IsNull");
      }
    };
  }

  static Move look(Dice dice) {
    Name name = any(dice);
    return stage -> {
      Ref ref = usable(stage, name);
      Script script = stage.script;
      script.say(
          "the tag of %s is %s",
          name,
          script.observe(
              FACET, StackRefs.class, it -> it.refBits(name.slot()), bits -> (Long) bits & 3));
      test(script, name, Check.IS_TAGGED_INT, "IsTaggedInt");
      if (ref.object() == null) {
        script.say(
            "UntagInt of %s gives %s",
            name, script.observe(FACET, StackRefs.class, it -> it.refUntagInt(name.slot())));
      } else {
        test(script, name, Check.IS_NONE, "IsNone");
        test(script, name, Check.LONG_CHECK, "LongCheck");
      }
    };
  }

  private static void test(Script script, Name name, Check check, String word) {
    script.say(
        "%s %s for %s",
        word,
        (Boolean) script.observe(FACET, StackRefs.class, it -> it.refCheck(name.slot(), check))
            ? "holds"
            : "does not hold",
        name);
  }

  private static Name newName(Dice dice) {
    return new Name("ref", dice.newHandle(), 1);
  }

  private static Name any(Dice dice) {
    return dice.of(List.copyOf(dice.stage().refs.keySet()));
  }

  private static void open(Stage stage, Name name, Ref ref) {
    stage.refs.put(name, ref);
    if (ref.owning()) {
      requireNonNull(ref.object()).held();
    }
  }

  private static void forget(Stage stage, Name name) {
    Ref ref = usable(stage, name);
    stage.refs.remove(name);
    if (ref.owning()) {
      requireNonNull(ref.object()).letGo();
    }
  }

  private static Ref usable(Stage stage, Name name) {
    Ref ref = stage.refs.get(name);
    Move.Unplayable.unless(
        ref != null && (ref.object() == null || ref.owning() || ref.object().isSafeToBorrow()));
    return requireNonNull(ref);
  }
}
