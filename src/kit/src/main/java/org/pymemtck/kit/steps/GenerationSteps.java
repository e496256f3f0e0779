package org.pymemtck.kit.steps;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.List;
import org.pymemtck.spi.Generations;

/** Collecting generations, and where survivors go. */
public final class GenerationSteps {
  private final World world;

  public GenerationSteps(World world) {
    this.world = world;
  }

  /**
   * {@code generation 0}, {@code the permanent generation} or {@code the generation of a young
   * survivor}.
   */
  @ParameterType("generation [0-2]|the permanent generation|the generation of a young survivor")
  public Amount generation(String text) {
    if (text.startsWith("generation ")) {
      return Amount.of(Long.parseLong(text.substring("generation ".length())));
    }
    return text.contains("permanent")
        ? Amount.of(Generations.PERMANENT)
        : world.limit("generation of a young survivor");
  }

  /** Collects a generation with all younger ones. */
  @When("generation {int} is collected")
  public void collect(int generation) {
    generations().collect(generation);
  }

  /** Does so several times. */
  @When("generation {int} is collected {amount} time(s)")
  public void collectRepeatedly(int generation, Amount times) {
    for (int done = 0; done < times.count(); done++) {
      collect(generation);
    }
  }

  /** Collects a generation, and checks the number that the collection returns. */
  @Then("collecting generation {int} finds {amount} unreachable object(s)")
  public void finds(int generation, Amount count) {
    Expect.amount(
        generations().collect(generation),
        count,
        "unreachable object(s) from collecting generation " + generation);
  }

  /** Checks that there is no such generation to collect. */
  @Then("collecting generation {int} is refused")
  public void refused(int generation) {
    world.expectRefusal("collecting generation " + generation, () -> collect(generation));
  }

  /** Checks which generation holds the objects. */
  @Then("{names} is/are in {generation}{opposite}")
  public void holds(List<String> names, Amount generation, Expectation expectation) {
    for (Slots.Member each : world.slots().members(names)) {
      int found = generations().generationOf(each.slot());
      Expect.that(
          (found == generation.value()) == expectation.asWritten(),
          each.label()
              + (expectation.asWritten() ? " in " : " outside ")
              + describe(generation.value())
              + generation.source()
              + expectation.source(),
          "it in " + describe(found));
    }
  }

  /** As gc.freeze. */
  @When("the tracked objects are frozen")
  public void freeze() {
    generations().freeze();
  }

  /** As gc.unfreeze. */
  @When("the frozen objects are unfrozen")
  public void unfreeze() {
    generations().unfreeze();
  }

  private static String describe(long generation) {
    if (generation == Generations.UNTRACKED) {
      return "no generation";
    }
    return generation == Generations.PERMANENT
        ? "the permanent generation"
        : "generation " + generation;
  }

  private Generations generations() {
    return world.use(Generations.class);
  }
}
