package org.pymemtck.search.diff;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.steps.EnumWords;
import org.pymemtck.kit.steps.StackRefSteps;
import org.pymemtck.kit.steps.TagSteps;
import org.pymemtck.spi.StackRefs;
import org.pymemtck.spi.StackRefs.Check;
import org.pymemtck.spi.StackRefs.Conversion;

/** Moves on stack references. The slot of their names is the number of their variable. */
final class StackMoves {
  private static final RuleGroup RULES = RuleGroup.STACK_REFERENCES;

  /** An open stack reference: to an object, or an inline integer if there is none. */
  record Ref(@Nullable KnownObject object, boolean owning) {}

  private StackMoves() {}

  static Move fromObject(Dice dice) {
    Name source = dice.oneIn(8) ? Name.NONE : dice.held(KnownObject::isStorable);
    Conversion how = source.equals(Name.NONE) ? Conversion.NEW : dice.of(Conversion.class);
    RuleGroup group = how == Conversion.BORROW ? RuleGroup.BORROWED_OBJECTS : RULES;
    Name name = newName(dice);
    return state -> {
      KnownObject object = state.object(source);
      state.with(RULES);
      state
          .with(group)
          .act(group, StackRefs.class, it -> it.refFromObject(name.slot(), source.slot(), how))
          .say(
              StackRefSteps.CONVERTED,
              name,
              "FromPyObject" + how.name().charAt(0) + EnumWords.of(how).substring(1),
              source);
      open(state, name, new Ref(object, how != Conversion.BORROW));
      if (how == Conversion.STEAL) {
        state.unbind(source);
      }
    };
  }

  static Move inline(Dice dice) {
    long value = (dice.below(7) - 3L) << (dice.oneIn(2) ? 0 : 40);
    Name name = newName(dice);
    return state -> {
      state
          .with(RULES)
          .act(RULES, StackRefs.class, it -> it.refTagInt(name.slot(), value))
          .say(StackRefSteps.SELF_CONTAINED, name, "TagInt of " + value);
      open(state, name, new Ref(null, false));
    };
  }

  static Move duplicate(Dice dice) {
    Name source = any(dice);
    Name name = newName(dice);
    boolean borrows = dice.oneIn(2);
    return state -> {
      Ref ref = usable(state, source);
      if (borrows) {
        state.script.act(RULES, StackRefs.class, it -> it.refBorrow(name.slot(), source.slot()));
      } else {
        state.script.act(RULES, StackRefs.class, it -> it.refDup(name.slot(), source.slot()));
      }
      state.script.say(StackRefSteps.CONVERTED, name, borrows ? "Borrow" : "DUP", source);
      open(state, name, new Ref(ref.object(), ref.owning() && !borrows));
    };
  }

  /** Makes a reference to an object heap safe, or increments an inline integer. */
  static Move replace(Dice dice) {
    Name name = any(dice);
    return state -> {
      Ref ref = usable(state, name);
      if (ref.object() == null) {
        state
            .with(RuleGroup.INCREMENTS)
            .act(RuleGroup.INCREMENTS, StackRefs.class, it -> it.refIncrement(name.slot()))
            .say(StackRefSteps.APPLIED, "IncrementTaggedIntNoOverflow", name);
      } else {
        state
            .script
            .act(RULES, StackRefs.class, it -> it.refMakeHeapSafe(name.slot()))
            .say(StackRefSteps.APPLIED, "MakeHeapSafe", name);
        if (!ref.owning()) {
          open(state, name, new Ref(ref.object(), true));
        }
      }
    };
  }

  static Move toObject(Dice dice) {
    Name source = any(dice);
    Name name = dice.newName("object");
    boolean steals = dice.oneIn(2);
    return state -> {
      KnownObject object = usable(state, source).object();
      Move.Unplayable.unless(object != null);
      state.bind(name, requireNonNull(object));
      if (steals) {
        state.script.act(
            RULES, StackRefs.class, it -> it.refAsObjectSteal(name.slot(), source.slot()));
        forget(state, source);
      } else {
        state.script.act(
            RULES, StackRefs.class, it -> it.refAsObjectNew(name.slot(), source.slot()));
      }
      state.script.say(
          StackRefSteps.CONVERTED, name, steals ? "AsPyObjectSteal" : "AsPyObjectNew", source);
    };
  }

  static Move close(Dice dice) {
    Name name = any(dice);
    String how = dice.of(List.of("CLOSE", "XCLOSE", "CLEAR"));
    return state -> {
      forget(state, name);
      state
          .script
          .act(
              RULES,
              StackRefs.class,
              it -> {
                switch (how) {
                  case "CLOSE" -> it.refClose(name.slot());
                  case "XCLOSE" -> it.refXclose(name.slot());
                  default -> it.refClear(name.slot());
                }
              })
          .say(StackRefSteps.APPLIED, how, name);
      if (how.equals("CLEAR")) {
        test(state.script, name, Check.IS_NULL, "IsNull");
      }
    };
  }

  static Move look(Dice dice) {
    Name name = any(dice);
    return state -> {
      Ref ref = usable(state, name);
      Script script = state.script;
      script.say(
          TagSteps.TAGGED,
          name,
          script.observe(
              RULES, StackRefs.class, it -> it.refBits(name.slot()), bits -> (Long) bits & 3));
      test(script, name, Check.IS_TAGGED_INT, "IsTaggedInt");
      if (ref.object() == null) {
        script.say(
            TagSteps.UNTAGGED,
            name,
            script.observe(RULES, StackRefs.class, it -> it.refUntagInt(name.slot())));
      } else {
        test(script, name, Check.IS_NONE, "IsNone");
        test(script, name, Check.LONG_CHECK, "LongCheck");
      }
    };
  }

  private static void test(Script script, Name name, Check check, String word) {
    script.say(
        TagSteps.TESTED,
        word,
        (Boolean) script.observe(RULES, StackRefs.class, it -> it.refCheck(name.slot(), check))
            ? "holds"
            : "does not hold",
        name);
  }

  private static Name newName(Dice dice) {
    return new Name("ref", dice.newHandle(), 1);
  }

  private static Name any(Dice dice) {
    return dice.of(List.copyOf(dice.state().refs.keySet()));
  }

  private static void open(ProgramState state, Name name, Ref ref) {
    state.refs.put(name, ref);
    if (ref.owning()) {
      requireNonNull(ref.object()).held();
    }
  }

  private static void forget(ProgramState state, Name name) {
    Ref ref = usable(state, name);
    state.refs.remove(name);
    if (ref.owning()) {
      requireNonNull(ref.object()).letGo();
    }
  }

  private static Ref usable(ProgramState state, Name name) {
    Ref ref = state.refs.get(name);
    Move.Unplayable.unless(
        ref != null && (ref.object() == null || ref.owning() || ref.object().isSafeToBorrow()));
    return requireNonNull(ref);
  }
}
