package org.pymemtck.search.diff;

import java.util.HexFormat;
import java.util.List;
import java.util.function.BiConsumer;
import org.pymemtck.kit.steps.CacheSteps;
import org.pymemtck.kit.steps.EnumWords;
import org.pymemtck.kit.steps.ObjectMaker;
import org.pymemtck.kit.steps.ObjectSteps;
import org.pymemtck.kit.steps.StateSteps;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.ReferenceCounts;
import org.pymemtck.spi.Scalars;
import org.pymemtck.spi.Scalars.CharacterWay;
import org.pymemtck.spi.Scalars.IntegerWay;
import org.pymemtck.spi.Scalars.Singleton;
import org.pymemtck.spi.Scalars.SingletonWay;

/** Moves that make singletons, integers and strings. */
final class ScalarMoves {
  private static final List<String> SINGLETONS =
      List.of(
          "None",
          "True",
          "False",
          "NotImplemented",
          "Ellipsis",
          "the empty tuple",
          "the empty bytes",
          "the empty frozenset");
  private static final long LARGE = 2_000_000;

  private ScalarMoves() {}

  /** A new integer, string or instance of a subclass of str, unequal to every other. */
  static Move key(Dice dice) {
    Name name = dice.newName("key");
    int choice = dice.below(12);
    String text = "text_" + name.slot();
    return state -> {
      if (choice < 2) {
        state
            .script
            .act(
                RuleGroup.OBJECTS,
                Scalars.class,
                it -> it.integer(name.slot(), LARGE + name.slot(), IntegerWay.PARSE))
            .say(ObjectSteps.ONE, name, "the integer " + (LARGE + name.slot()));
        state.bind(name, new KnownObject(KnownObject.Sort.INTEGER));
      } else if (choice == 2) {
        state
            .with(RuleGroup.DICTS)
            .act(RuleGroup.DICTS, Scalars.class, it -> it.stringSubclass(name.slot(), text))
            .say(ObjectSteps.ONE, name, "the string subclass \"" + text + "\"");
        state.bind(name, new KnownObject(KnownObject.Sort.STRING_SUBCLASS));
      } else {
        state
            .script
            .act(RuleGroup.OBJECTS, Scalars.class, it -> it.string(name.slot(), text))
            .say(ObjectSteps.ONE, name, "the string \"" + text + "\"");
        state.bind(name, new KnownObject(KnownObject.Sort.STRING));
      }
    };
  }

  static Move integerTwice(Dice dice) {
    int value =
        dice.oneIn(3)
            ? dice.below(256)
            : dice.near(dice.oneIn(2) ? "smallest cached integer" : "largest cached integer");
    IntegerWay way = dice.of(IntegerWay.class);
    return twice(
        dice,
        RuleGroup.INTEGER_CACHE,
        (it, slot) -> it.integer(slot, value, IntegerWay.PARSE),
        "the integer " + value,
        (it, slot) -> it.integer(slot, value, way),
        range("integers", value, way));
  }

  static Move characterTwice(Dice dice) {
    int code = dice.oneIn(2) ? dice.below(256) : 254 + dice.below(4);
    CharacterWay way = dice.of(CharacterWay.class);
    Move.Unplayable.unless(code < 256 || way != CharacterWay.DECODE_LATIN1);
    String written = "U+" + HexFormat.of().withUpperCase().toHexDigits((short) code);
    return twice(
        dice,
        RuleGroup.CHARACTER_CACHE,
        (it, slot) -> it.character(slot, code, CharacterWay.CHR),
        "the character " + written,
        (it, slot) -> it.character(slot, code, way),
        range("characters", written, way));
  }

  static Move singletonTwice(Dice dice) {
    String phrase = dice.of(SINGLETONS);
    Singleton which = ObjectMaker.singleton(phrase);
    return twice(
        dice,
        phrase.startsWith("the empty") ? RuleGroup.EMPTY_CONTAINERS : RuleGroup.SINGLETONS,
        (it, slot) -> it.singleton(slot, which, SingletonWay.NAMED),
        phrase,
        (it, slot) -> it.singleton(slot, which, SingletonWay.COMPUTED),
        (script, name) -> script.say(ObjectSteps.ONE, name, phrase + ObjectMaker.AS_A_RESULT));
  }

  /** The step for a range of one value, since only a range names a way. */
  private static BiConsumer<Script, Name> range(String ofWhat, Object value, Enum<?> way) {
    return (script, name) ->
        script.say(
            CacheSteps.RANGE,
            name,
            "the " + ofWhat + " from " + value + " to " + value,
            ", by way of \"" + EnumWords.of(way) + "\"");
  }

  /**
   * Asks for a value in two ways, and looks whether it is one object, and if so an immortal one.
   */
  private static Move twice(
      Dice dice,
      RuleGroup group,
      BiConsumer<Scalars, Integer> plainly,
      String plainWords,
      BiConsumer<Scalars, Integer> otherwise,
      BiConsumer<Script, Name> otherStep) {
    Name first = dice.newName("value");
    Name second = dice.newName("value");
    return state -> {
      Script script = state.with(group);
      script
          .act(group, Scalars.class, it -> plainly.accept(it, first.slot()))
          .say(ObjectSteps.ONE, first, plainWords);
      script.act(group, Scalars.class, it -> otherwise.accept(it, second.slot()));
      otherStep.accept(script, second);
      boolean shared =
          (Boolean)
              script.observe(group, Identity.class, it -> it.same(first.slot(), second.slot()));
      script.say(StateSteps.IS, first + " and " + second, shared ? "one object" : "two objects");
      if (shared && state.has(RuleGroup.IMMORTALITY)) {
        int sentinel =
            script.note(
                RuleGroup.IMMORTALITY,
                ReferenceCounts.class,
                it -> it.referenceCount(Name.NONE.slot()));
        script.observeFrom(
            sentinel,
            RuleGroup.IMMORTALITY,
            ReferenceCounts.class,
            it -> it.referenceCount(first.slot()));
        script.say(StateSteps.IS, first, "immortal");
      }
      script
          .act(group, Identity.class, it -> it.release(second.slot(), 1))
          .say(ObjectSteps.RELEASED, second);
      if (shared) {
        state.bind(first, new KnownObject(KnownObject.Sort.GLOBAL));
      } else {
        script
            .act(group, Identity.class, it -> it.release(first.slot(), 1))
            .say(ObjectSteps.RELEASED, first);
      }
    };
  }
}
