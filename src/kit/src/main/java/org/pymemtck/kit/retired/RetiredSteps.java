package org.pymemtck.kit.retired;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.pymemtck.kit.steps.ScenarioSteps.NAME;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.run.StepObjects;
import org.pymemtck.kit.steps.Amount;
import org.pymemtck.kit.steps.CompoundSteps;
import org.pymemtck.kit.steps.DictSteps;
import org.pymemtck.kit.steps.Expect;
import org.pymemtck.kit.steps.NoteSteps;
import org.pymemtck.kit.steps.ObjectMaker;
import org.pymemtck.kit.steps.ScenarioSteps;
import org.pymemtck.kit.steps.SequenceSteps;
import org.pymemtck.kit.steps.StateSteps;
import org.pymemtck.kit.steps.TagSteps;
import org.pymemtck.kit.steps.World;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.spi.Generations;

/**
 * Phrases that no bundled feature uses, kept for the features that users have written. The comment
 * of each says what to write now. Only a run with features of the user's loads them.
 */
@API(status = INTERNAL)
public final class RetiredSteps {
  private final World world;
  private final StepObjects steps;
  private long @Nullable [] notedCounts;

  /** Whether a check stands as written or is turned round, and the choice that decided it. */
  public record Opposite(boolean asWritten, String because) {
    private void check(Consumer<Boolean> check) {
      Expect.within(because, () -> check.accept(asWritten));
    }
  }

  public RetiredSteps(World world, StepObjects steps) {
    this.world = world;
    this.steps = steps;
  }

  /**
   * {@code , or the opposite where "empty frozenset" is "fresh"}, and more choices after {@code
   * or}.
   */
  @ParameterType(", or the opposite where " + NAME + " is " + NAME + "(?: or " + NAME + ")*")
  public Opposite opposite(String text) {
    List<String> words = ScenarioSteps.namesIn(text);
    String behaviour = words.get(0);
    return new Opposite(
        !world.chooses(behaviour, words.subList(1, words.size())), world.choiceOf(behaviour));
  }

  /** A table of outcomes. */
  @Then("{names} is/are {state}{opposite}")
  public void stateOrOpposite(List<String> names, String state, Opposite opposite) {
    StateSteps states = steps.getInstance(StateSteps.class);
    opposite.check(
        asWritten -> {
          if (state.startsWith("in ")) {
            world
                .assertThat(names)
                .areIn(states.generation(state.substring("in ".length())), asWritten);
          } else {
            states.is(names, asWritten ? state : oppositeOf(state));
          }
        });
  }

  /** A table of outcomes. */
  @Then("the tag of {name} is {amount}{opposite}")
  public void tagOrOpposite(String name, Amount tag, Opposite opposite) {
    opposite.check(asWritten -> steps.getInstance(TagSteps.class).expectTag(name, tag, asWritten));
  }

  /** A table of outcomes. */
  @Then("{name} lie(s) where {name} lay{opposite}")
  public void liesWhereOrOpposite(String name, String earlier, Opposite opposite) {
    opposite.check(
        asWritten -> notes().asNoted(name, asWritten, NoteSteps.Reading.ADDRESS, earlier));
  }

  /** {@code "a" has the address that "b" had} */
  @Then("{name} lie(s) where {name} lay")
  public void liesWhere(String name, String earlier) {
    notes().asNoted(name, true, NoteSteps.Reading.ADDRESS, earlier);
  }

  /** {@code "a" does not have the address that "b" had} */
  @Then("{name} does/do not lie where {name} lay")
  public void liesElsewhere(String name, String earlier) {
    notes().asNoted(name, false, NoteSteps.Reading.ADDRESS, earlier);
  }

  /** {@code "a" are evenly spaced in one array} */
  @Then("{name} lie in one array, an equal distance apart")
  public void inOneArray(String name) {
    world.assertThat(List.of(name)).areEvenlySpaced();
  }

  /** {@code "a" is None, as the result of an operation} */
  @When("{name} is {object}, as the result of work")
  public void computed(String name, String singleton) {
    steps
        .getInstance(ObjectMaker.class)
        .make(world.slots().define(name), singleton + ObjectMaker.AS_A_RESULT);
  }

  /** {@code the reference count of "a" is noted} */
  @Given("the references to {name} are counted")
  public void countReferences(String name) {
    notes().note(NoteSteps.Reading.REFERENCE_COUNT, List.of(name));
  }

  /** {@code "a" refers to "b" at index 1} */
  @When("{name} gets {name} at index {int}")
  public void store(String holder, String item, int index) {
    steps.getInstance(SequenceSteps.class).link(holder, List.of(item), index);
  }

  /** {@code looking up "key" in "dict" gives nothing} */
  @Then("{name} lacks the key(s) {names}")
  public void lacks(String dict, List<String> keys) {
    keys.forEach(key -> steps.getInstance(DictSteps.class).lookUp(key, dict, Optional.empty()));
  }

  /** {@code the keys table of "dict" has 2 users} */
  @Then("the keys table of {name} is shared by {amount} user(s)")
  public void users(String dict, Amount count) {
    steps.getInstance(DictSteps.class).tableHas(dict, count, "users");
  }

  /** {@code the finaliser of "a" found 0 unreachable objects} */
  @Then("the collection in the finaliser of {name} found {amount} unreachable object(s)")
  public void nested(String name, Amount count) {
    run("the finaliser of \"" + name + "\" found " + count.value() + " unreachable objects");
  }

  /** {@code the tracked objects are unfrozen} */
  @When("the frozen objects are unfrozen")
  public void unfreeze() {
    run("the tracked objects are unfrozen");
  }

  /** {@code the save-all flag is on} */
  @Given("the save-all flag is set")
  public void saveAll() {
    run("the save-all flag is on");
  }

  /** {@code the save-all flag is off} */
  @Given("the save-all flag is cleared")
  public void saveNothing() {
    run("the save-all flag is off");
  }

  /** {@code the garbage list holds nothing} */
  @Then("the garbage list is empty")
  public void noGarbage() {
    run("the garbage list holds nothing");
  }

  /** {@code a close-debugging runtime} */
  @Given("a debug runtime with close-debugging")
  public void closeDebug() {
    run("a close-debugging runtime");
  }

  /** {@code the runtime refuses when generation 3 is collected} */
  @Then("collecting generation {int} is refused")
  public void collectingRefused(int generation) {
    run("the runtime refuses when generation " + generation + " is collected");
  }

  /** {@code the runtime refuses when "a" is tracked by hand} */
  @Then("tracking {name} by hand is refused")
  public void trackingRefused(String name) {
    run("the runtime refuses when \"" + name + "\" is tracked by hand");
  }

  /** {@code the runtime refuses when "tuple" refers to "a"} */
  @Then("storing {name} in {name} is refused")
  public void storingRefused(String item, String holder) {
    run("the runtime refuses when \"" + holder + "\" refers to \"" + item + "\"");
  }

  /** {@code the runtime refuses when "copy" is DUP of "ref"} */
  @Then("{conversion} of {name} is refused")
  public void conversionRefused(String conversion, String source) {
    run(
        "the runtime refuses when \"%1$s of %2$s\" is %1$s of \"%2$s\""
            .formatted(conversion, source));
  }

  /** {@code the runtime refuses when CLOSE is applied to "ref"} */
  @Then("{change} of {name} is refused")
  public void changeRefused(String change, String name) {
    run("the runtime refuses when " + change + " is applied to \"" + name + "\"");
  }

  /** {@code generation 0 is collected}, which sets its count to 0 */
  @Given("the counts are noted")
  public void noteCounts() {
    notedCounts = world.use(Generations.class).generationCounts();
  }

  /** {@code the counts read 1, 1 and 0} */
  @Then("the count of generation 0 has risen")
  public void risen() {
    expectRisen(true);
  }

  /** A table of outcomes. */
  @Then("the count of generation 0 has risen{opposite}")
  public void risenOrOpposite(Opposite opposite) {
    opposite.check(this::expectRisen);
  }

  /** A loop over sizes, as in TUP-3. */
  @Then("a released tuple of each size from {amount} to {amount} goes to its own list")
  public void kept(Amount from, Amount to) {
    loop(
        from,
        to,
        "the free list for tuples of size N is drained",
        "\"swept tuple\" is a new tuple of N items",
        "\"swept tuple\" is released",
        "the free list for tuples of size N holds 1");
  }

  /** A loop over sizes, as in TUP-4. */
  @Then("the list for each size from {amount} to {amount} keeps at most {amount}")
  public void bounded(Amount from, Amount to, Amount depth) {
    loop(
        from,
        to,
        "\"swept tuples\" are " + depth.plus(1).count() + " new tuples of N items",
        "\"swept tuples\" are released",
        "the free list for tuples of size N holds " + depth.count());
  }

  /** A loop over sizes, as in TUP-5. */
  @Then("a new tuple of each size from {amount} to {amount} is taken from its list")
  public void reused(Amount from, Amount to) {
    loop(
        from,
        to,
        "the free list for tuples of size N is drained",
        "\"swept tuple\" is a new tuple of N items",
        "the address of \"swept tuple\" is noted",
        "\"swept tuple\" is released",
        "the free list for tuples of size N holds 1",
        "\"next swept tuple\" is a new tuple of N items",
        "the free list for tuples of size N holds 0",
        "\"next swept tuple\" has the address that \"swept tuple\" had");
  }

  /** A loop over sizes, as in TUP-1. */
  @Then("tuples of each size from {amount} to {amount} end in their items, one word each")
  public void inline(Amount from, Amount to) {
    loop(
        from,
        to,
        "\"swept items\" are the N integers just above 1,000,000",
        "\"swept tuple\" is a new tuple of all the \"swept items\"",
        "the block of \"swept tuple\" is a header of fixed size, and then the addresses of \"swept items\"");
  }

  private void expectRisen(boolean expected) {
    long before = World.earlier(notedCounts, "note the counts")[0];
    Expect.either(
        world.use(Generations.class).generationCounts()[0] > before,
        expected,
        "the count of generation 0",
        "raised",
        "not raised");
  }

  private static String oppositeOf(String state) {
    return switch (state) {
      case "freed" -> "alive";
      case "immortal" -> "mortal";
      case "tracked" -> "not tracked";
      case "not tracked" -> "tracked";
      case "one object" -> "two objects";
      default ->
          throw new InputException("\"" + state + "\" has no opposite: use a table of outcomes");
    };
  }

  private void loop(Amount from, Amount to, String... rows) {
    steps
        .getInstance(CompoundSteps.class)
        .forEachSize(from, to, DataTable.create(Stream.of(rows).map(List::of).toList()));
  }

  private void run(String sentence) {
    steps.getInstance(CompoundSteps.class).action(sentence).run();
  }

  private NoteSteps notes() {
    return steps.getInstance(NoteSteps.class);
  }
}
