package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import java.util.List;
import org.apiguardian.api.API;
import org.pymemtck.spi.Generations;

/** What can be said of objects. */
@API(status = INTERNAL)
public final class StateSteps {
  public static final String IS = "{names} is/are {state}";
  public static final String HAS = "{names} has/have {amount} {unit}";

  /** The pattern of a generation. */
  public static final String GENERATION =
      "generation [0-2]|the permanent generation|the generation of a young survivor|no generation";

  private final World world;
  private final ObjectMaker maker;
  private final LivenessSteps liveness;
  private final TagSteps tags;

  public StateSteps(World world, ObjectMaker maker, LivenessSteps liveness, TagSteps tags) {
    this.tags = tags;
    this.world = world;
    this.maker = maker;
    this.liveness = liveness;
  }

  /**
   *
   *
   * <ul>
   *   <li>{@code alive} or {@code freed}, of objects that are watched
   *   <li>{@code tracked} or {@code not tracked}, by the collector
   *   <li>{@code in generation 0} (or 1, or 2), {@code in the generation of a young survivor},
   *       {@code in the permanent generation} or {@code in no generation}
   *   <li>{@code mortal}, if taking a reference changes the count, or {@code immortal}, if the
   *       count is None's and stands still
   *   <li>{@code one object}, {@code two objects} or {@code all different objects}
   *   <li>{@code evenly spaced in one array}
   *   <li>{@code neighbours}, in the ring of their generation
   *   <li>{@code a single word} or {@code different words}, of stack references
   * </ul>
   */
  @ParameterType(
      "alive|freed|tracked|not tracked|mortal|immortal|one object|two objects|all different objects"
          + "|evenly spaced in one array|neighbours|a single word|different words|in (?:"
          + GENERATION
          + ")")
  public String state(String words) {
    return words;
  }

  /**
   *
   *
   * <ul>
   *   <li>{@code references}, of which the name's own is one
   *   <li>{@code entries} of a dict, or {@code items} of a tuple or list
   *   <li>{@code words before it}, in its block of memory
   * </ul>
   */
  @ParameterType("references?|entry|entries|items?|words? before it")
  public String unit(String words) {
    return words;
  }

  /** Checks the state of each object. */
  @Then(IS)
  public void is(List<String> names, String state) {
    switch (state) {
      case "alive", "freed" -> liveness.expectFreed(names, state.equals("freed"));
      case "tracked", "not tracked" -> world.assertThat(names).areTracked(state.equals("tracked"));
      case "mortal" -> world.assertThat(names).haveStillCounts(false);
      case "immortal" -> world.assertThat(names).areImmortal(maker.none());
      case "one object" -> world.assertThat(names).areOneObject(true);
      case "two objects", "all different objects" -> world.assertThat(names).areOneObject(false);
      case "evenly spaced in one array" -> world.assertThat(names).areEvenlySpaced();
      case "neighbours" -> world.assertThat(names).areNeighbours();
      case "a single word" -> names.forEach(tags::expectSingleWord);
      case "different words" -> tags.expectDifferent(names);
      default -> world.assertThat(names).areIn(generation(state.substring("in ".length())), true);
    }
  }

  /** Checks a number that each object has. */
  @Then(HAS)
  public void has(List<String> names, Amount amount, String unit) {
    if (unit.startsWith("reference")) {
      world.assertThat(names).haveReferences(amount);
    } else if (unit.startsWith("word")) {
      world.assertThat(names).haveWordsBefore(amount);
    } else {
      world.assertThat(names).haveEntries(amount);
    }
  }

  /** The number of the generation in a text that matches {@link #GENERATION}. */
  public Amount generation(String text) {
    return switch (text) {
      case "no generation" -> Amount.of(Generations.UNTRACKED);
      case "the permanent generation" -> Amount.of(Generations.PERMANENT);
      case "the generation of a young survivor" -> world.limit("generation of a young survivor");
      default -> Amount.of(Long.parseLong(text.substring("generation ".length())));
    };
  }
}
