package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.pymemtck.kit.steps.ScenarioSteps.AMOUNT;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.Scalars;
import org.pymemtck.spi.Scalars.CharacterWay;
import org.pymemtck.spi.Scalars.IntegerWay;

/** Ranges of integers and characters. */
@API(status = INTERNAL)
public final class CacheSteps {
  public static final String RANGE = "{name} are/is {range}{way}";

  private static final String CHARACTER = "U\\+[0-9A-F]{4,5}";
  private static final String BETWEEN = "the integers from (" + AMOUNT + ") to (" + AMOUNT + ")";
  private static final String BESIDE =
      "the (?:integer|(\\d{1,6}) integers) just (below|above) (" + AMOUNT + ")";
  private static final String CHARACTERS =
      "the characters from (" + CHARACTER + ") to (" + CHARACTER + ")";

  private final World world;
  private final Map<String, IntPredicate> hasItsValue = new HashMap<>();

  /** Integers or code points in a row. */
  public record Range(boolean ofCharacters, Amount from, int count) {}

  public CacheSteps(World world) {
    this.world = world;
  }

  /**
   * Nothing, or a way to arrive at the values, such as {@code , by way of "from bytes"}. The tables
   * of INT-4, STR-1 and STR-2 show the ways.
   */
  @ParameterType("(?:, by (?:way of \"[a-z0-9 ]+\"|[a-z0-9 ]+))?")
  public String way(String text) {
    String way = text.replaceAll("^, by (?:way of )?|\"", "");
    // Refused here, a slip shows before anything runs.
    if (!way.isEmpty()) {
      EnumWords.among(
          Stream.<Enum<?>>concat(Stream.of(IntegerWay.values()), Stream.of(CharacterWay.values()))
              .toList(),
          way);
    }
    return way;
  }

  /**
   * {@code the integers from -5 to 256}, {@code the 8 integers just below -5}, {@code the integer
   * just above 256}, or {@code the characters from U+0000 to U+00FF}.
   */
  @ParameterType("(" + BETWEEN + "|" + BESIDE + "|" + CHARACTERS + ")")
  public Range range(String text) {
    Matcher beside = Pattern.compile(BESIDE).matcher(text);
    if (beside.matches()) {
      int count = beside.group(1) == null ? 1 : Integer.parseInt(beside.group(1));
      long offset = beside.group(2).equals("below") ? -count : 1;
      return new Range(false, ScenarioSteps.amountIn(beside.group(3), world).plus(offset), count);
    }
    boolean characters = text.startsWith("the characters");
    MatchResult ends =
        Pattern.compile((characters ? CHARACTERS : BETWEEN) + "$")
            .matcher(text)
            .results()
            .findFirst()
            .orElseThrow();
    Amount from = end(ends.group(1));
    return new Range(characters, from, end(ends.group(2)).plus(1 - from.value()).count());
  }

  /** {@code each} or {@code none}. */
  @ParameterType("each|none")
  public Boolean eachOrNone(String word) {
    return word.equals("each");
  }

  /** Computes each value, by {@code int(text)} or {@code chr} unless a way is named. */
  @Given(RANGE)
  public void compute(String name, Range values, String way) {
    Slots.Range slots = world.slots().define(name, values.count());
    if (values.ofCharacters()) {
      CharacterWay how =
          way.isEmpty() ? CharacterWay.CHR : EnumWords.parse(CharacterWay.class, way);
      characters(name, slots, values.from().count(), how);
    } else {
      IntegerWay how = way.isEmpty() ? IntegerWay.PARSE : EnumWords.parse(IntegerWay.class, way);
      integers(name, slots, values.from(), how);
    }
  }

  /** Compares two ranges. */
  @Then("{eachOrNone} of {name} is the same object as its match in {name}")
  public void shared(Boolean expected, String name, String other) {
    List<Slots.Member> members = world.slots().members(name);
    Slots.Range matches = world.slots().range(other);
    if (matches.count() != members.size()) {
      throw new InputException("\"" + name + "\" and \"" + other + "\" differ in length");
    }
    world.sweep(
        indexes(members.size()),
        index -> world.use(Identity.class).same(members.get(index).slot(), matches.at(index)),
        (index, same) ->
            Expect.either(
                same,
                expected,
                members.get(index).label() + ", asked for twice,",
                "one object",
                "two objects"));
  }

  /** Catches a cache that is out by one. */
  @Then("each of {name} has the value that was asked for")
  public void values(String name) {
    IntPredicate check = hasItsValue.get(name);
    if (check == null) {
      throw new InputException("\"" + name + "\" is no range of integers or characters");
    }
    List<Slots.Member> members = world.slots().members(name);
    world.sweep(
        indexes(members.size()),
        check::test,
        (index, right) -> Expect.that(right, members.get(index).label(), "another value"));
  }

  private void integers(String name, Slots.Range slots, Amount from, IntegerWay how) {
    Scalars scalars = world.use(Scalars.class);
    world.slots().label(name, index -> "the integer " + (from.value() + index) + from.source());
    world.sweep(
        indexes(slots.count()),
        index -> scalars.integer(slots.at(index), from.value() + index, how));
    hasItsValue.put(name, index -> scalars.integerValue(slots.at(index)) == from.value() + index);
  }

  private void characters(String name, Slots.Range slots, int from, CharacterWay how) {
    Scalars scalars = world.use(Scalars.class);
    world.slots().label(name, index -> "the character U+%04X".formatted(from + index));
    world.sweep(
        indexes(slots.count()), index -> scalars.character(slots.at(index), from + index, how));
    hasItsValue.put(name, index -> scalars.codePoint(slots.at(index)) == from + index);
  }

  private static List<Integer> indexes(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  private Amount end(String text) {
    return text.startsWith("U+")
        ? Amount.of(Long.parseLong(text.substring(2), 16))
        : ScenarioSteps.amountIn(text, world);
  }
}
