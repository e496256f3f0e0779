package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.pymemtck.spi.Allocator;
import org.pymemtck.spi.CollectorHooks;
import org.pymemtck.spi.CollectorHooks.Phase;

/** The collector's callbacks and its garbage list. */
@API(status = INTERNAL)
public final class HookSteps {
  private static final int ROOM_FOR_GARBAGE = 4096;

  private final World world;
  private final NoteSteps notes;

  public HookSteps(World world, NoteSteps notes) {
    this.world = world;
    this.notes = notes;
  }

  /** {@code nothing}, or {@code what lay at "a" and "b"}, whose addresses were noted. */
  @ParameterType("nothing|what lay at " + ScenarioSteps.NAMES)
  public List<String> garbage(String text) {
    return ScenarioSteps.namesIn(text);
  }

  /** Adds to {@code gc.callbacks}. It may disturb free lists. */
  @Given("a callback is registered")
  public void register() {
    hooks().addCallback();
  }

  /** Expects exactly one start and one stop. */
  @Then("the callback heard of one collection, of generation {int}, that freed {amount}")
  public void heard(int generation, Amount freed) {
    List<CollectorHooks.Callback> expected =
        List.of(
            new CollectorHooks.Callback(Phase.START, generation, 0),
            new CollectorHooks.Callback(Phase.STOP, generation, freed.value()));
    Expect.equal(describe(hooks().callbackLog()), describe(expected), "what the callback heard");
  }

  /** Checks and empties {@code gc.garbage}. */
  @Then("the garbage list holds {garbage}")
  public void saved(List<String> names) {
    int first = world.slots().fresh(ROOM_FOR_GARBAGE);
    Expect.amount(hooks().takeGarbage(first), names.size(), "object(s) in the garbage list");
    Set<Long> found = new HashSet<>();
    for (int index = 0; index < names.size(); index++) {
      found.add(world.use(Allocator.class).address(first + index));
    }
    for (String name : names) {
      Expect.that(
          found.containsAll(notes.noted(NoteSteps.Reading.ADDRESS, name)),
          "\"" + name + "\" in the garbage list",
          "another object there");
    }
  }

  private static List<String> describe(List<CollectorHooks.Callback> calls) {
    return calls.stream()
        .map(
            call ->
                "%s of generation %d with %d freed"
                    .formatted(EnumWords.of(call.phase()), call.generation(), call.collected()))
        .toList();
  }

  private CollectorHooks hooks() {
    return world.use(CollectorHooks.class);
  }
}
