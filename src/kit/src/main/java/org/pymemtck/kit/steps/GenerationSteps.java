package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import org.apiguardian.api.API;
import org.pymemtck.spi.Generations;

/** Collecting and freezing generations. */
@API(status = INTERNAL)
public final class GenerationSteps {
  public static final String FINDS =
      "collecting generation {int} finds {amount} unreachable object(s)";

  private final World world;

  public GenerationSteps(World world) {
    this.world = world;
  }

  /** Nothing, or {@code 3 times}. */
  @ParameterType("(?: " + ScenarioSteps.AMOUNT + " times?)?")
  public Amount times(String text) {
    return text.isEmpty()
        ? Amount.of(1)
        : ScenarioSteps.amountIn(text.replaceAll("^ | times?$", ""), world);
  }

  /** {@code frozen} or {@code unfrozen}. */
  @ParameterType("frozen|unfrozen")
  public Boolean frozen(String word) {
    return word.equals("frozen");
  }

  /** As {@code gc.collect(generation)}. */
  @When("generation {int} is collected{times}")
  public void collect(int generation, Amount times) {
    for (int done = 0; done < times.count(); done++) {
      generations().collect(generation);
    }
  }

  /** Checks what {@code gc.collect} returns. */
  @Then(FINDS)
  public void finds(int generation, Amount count) {
    Expect.amount(
        generations().collect(generation),
        count,
        "unreachable object(s) from collecting generation " + generation);
  }

  /** As {@code gc.freeze()} or {@code gc.unfreeze()}. */
  @When("the tracked objects are {frozen}")
  public void freeze(Boolean frozen) {
    if (frozen) {
      generations().freeze();
    } else {
      generations().unfreeze();
    }
  }

  private Generations generations() {
    return world.use(Generations.class);
  }
}
