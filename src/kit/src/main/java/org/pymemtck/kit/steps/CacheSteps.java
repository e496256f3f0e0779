package org.pymemtck.kit.steps;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.pymemtck.kit.BadInputException;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.Scalars;
import org.pymemtck.spi.Scalars.CharacterWay;
import org.pymemtck.spi.Scalars.IntegerWay;
import org.pymemtck.spi.Scalars.SingletonWay;

/** Sweeps over ranges of integers and characters, and the identity of what they give. */
public final class CacheSteps {
  private final World world;
  private final Map<String, IntPredicate> hasItsValue = new HashMap<>();

  public CacheSteps(World world) {
    this.world = world;
  }

  /** Nothing, or a way of the SPI's to arrive at a value: {@code , by from bytes}. */
  @ParameterType("(?:, by [a-z0-9 ]+)?")
  public String way(String text) {
    return text.isEmpty() ? text : text.substring(", by ".length());
  }

  /** A character: {@code U+00FF}. */
  @ParameterType("U\\+[0-9A-F]{4,5}")
  public Integer character(String text) {
    return Integer.parseInt(text.substring(2), 16);
  }

  /** Computes each integer of a range at run time, by parsing unless a way is named. */
  @Given("{name} are the integers from {amount} to {amount}{way}")
  public void integers(String name, Amount from, Amount to, String way) {
    IntegerWay how = way.isEmpty() ? IntegerWay.PARSE : EnumWords.parse(IntegerWay.class, way);
    Scalars scalars = world.use(Scalars.class);
    Slots.Range range = world.slots().define(name, to.plus(1 - from.value()).count());
    world.slots().label(name, index -> "the integer " + (from.value() + index) + from.source());
    for (int index = 0; index < range.count(); index++) {
      scalars.integer(range.at(index), from.value() + index, how);
    }
    hasItsValue.put(name, index -> scalars.integerValue(range.at(index)) == from.value() + index);
  }

  /** Computes each string of one character in a range, by chr unless a way is named. */
  @Given("{name} are the characters from {character} to {character}{way}")
  public void characters(String name, int from, int to, String way) {
    CharacterWay how = way.isEmpty() ? CharacterWay.CHR : EnumWords.parse(CharacterWay.class, way);
    Scalars scalars = world.use(Scalars.class);
    Slots.Range range = world.slots().define(name, Amount.of(to + 1L - from).count());
    world.slots().label(name, index -> "the character U+%04X".formatted(from + index));
    for (int index = 0; index < range.count(); index++) {
      scalars.character(range.at(index), from + index, how);
    }
    hasItsValue.put(name, index -> scalars.codePoint(range.at(index)) == from + index);
  }

  /** Comes by a singleton as the result of a comparison, a conversion or the like. */
  @When("{name} is {thing}, as the result of work")
  public void computed(String name, String singleton) {
    world
        .use(Scalars.class)
        .singleton(
            world.slots().define(name), ObjectMaker.singleton(singleton), SingletonWay.COMPUTED);
  }

  /** Checks that two sweeps gave the same objects. */
  @Then("each of {name} is the same object as its match in {name}")
  public void allShared(String name, String other) {
    compare(name, other, Expectation.AS_WRITTEN);
  }

  /** Checks that two sweeps have no object in common. */
  @Then("none of {name} is the same object as its match in {name}")
  public void noneShared(String name, String other) {
    compare(name, other, Expectation.AS_WRITTEN.negated());
  }

  /** Checks the values of a sweep, which a cache that is out by one would get wrong. */
  @Then("each of {name} has the value that was asked for")
  public void values(String name) {
    IntPredicate check = hasItsValue.get(name);
    if (check == null) {
      throw new BadInputException("\"" + name + "\" is no range of integers or characters");
    }
    List<Slots.Member> members = world.slots().members(name);
    for (int index = 0; index < members.size(); index++) {
      Expect.that(check.test(index), members.get(index).label(), "another value");
    }
  }

  private void compare(String name, String other, Expectation expectation) {
    List<Slots.Member> members = world.slots().members(name);
    Slots.Range matches = world.slots().range(other);
    if (matches.count() != members.size()) {
      throw new BadInputException("\"" + name + "\" and \"" + other + "\" differ in length");
    }
    for (int index = 0; index < members.size(); index++) {
      boolean same = world.use(Identity.class).same(members.get(index).slot(), matches.at(index));
      expectation.expect(
          same, members.get(index).label() + ", asked for twice,", "one object", "two objects");
    }
  }
}
