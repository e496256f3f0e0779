package org.pymemtck.kit.steps;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pymemtck.spi.Allocator;
import org.pymemtck.spi.CollectorHooks;
import org.pymemtck.spi.CollectorHooks.Phase;

/** The collector's callbacks and its garbage list. */
public final class HookSteps {
  private static final int ROOM_FOR_GARBAGE = 4096;

  private final World world;
  private final AllocatorSteps addresses;

  public HookSteps(World world, AllocatorSteps addresses) {
    this.world = world;
    this.addresses = addresses;
  }

  /** Registers a callback that logs its calls. It may disturb free lists. */
  @Given("a callback is registered")
  public void register() {
    hooks().addCallback();
  }

  /** Checks that the callback was told of one start and one stop, and of nothing else. */
  @Then("the callback heard of one collection, of generation {int}, that freed {amount}")
  public void heard(int generation, Amount freed) {
    List<CollectorHooks.Callback> expected =
        List.of(
            new CollectorHooks.Callback(Phase.START, generation, 0),
            new CollectorHooks.Callback(Phase.STOP, generation, freed.value()));
    Expect.equal(describe(hooks().callbackLog()), describe(expected), "what the callback heard");
  }

  /** Sets the flag that sends garbage to the garbage list. */
  @Given("the save-all flag is set")
  public void saveAll() {
    hooks().setSaveAll(true);
  }

  /** Clears that flag. */
  @Given("the save-all flag is cleared")
  public void saveNothing() {
    hooks().setSaveAll(false);
  }

  /** Takes the garbage list's objects, and checks that they are those with the noted addresses. */
  @Then("the garbage list holds what lay at {names}")
  public void garbage(List<String> names) {
    int first = world.slots().fresh(ROOM_FOR_GARBAGE);
    Expect.amount(hooks().takeGarbage(first), names.size(), "object(s) in the garbage list");
    Set<Long> found = new HashSet<>();
    for (int index = 0; index < names.size(); index++) {
      found.add(world.use(Allocator.class).address(first + index));
    }
    for (String name : names) {
      Expect.that(
          found.containsAll(addresses.noted(name)),
          "\"" + name + "\" in the garbage list",
          "another object there");
    }
  }

  /** Checks that nothing was saved. */
  @Then("the garbage list is empty")
  public void noGarbage() {
    garbage(List.of());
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
