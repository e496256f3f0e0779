package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.When;
import org.apiguardian.api.API;
import org.pymemtck.spi.Interpreters;
import org.pymemtck.spi.Lifecycle;

/** Interpreters, and the end of the runtime. */
@API(status = INTERNAL)
public final class RuntimeSteps {
  private final World world;
  private final ObjectMaker maker;

  public RuntimeSteps(World world, ObjectMaker maker) {
    this.world = world;
    this.maker = maker;
  }

  /** {@code a new} or {@code the first}, in which the scenario began. */
  @ParameterType("a new|the first")
  public Boolean newOrFirst(String words) {
    return words.equals("a new");
  }

  /** {@code finalised} or {@code initialised again}. */
  @ParameterType("finalised|initialised again")
  public Boolean finalised(String words) {
    return words.equals("finalised");
  }

  /** Later steps run there. Earlier names stay behind. */
  @When("{newOrFirst} interpreter takes over")
  public void takeOver(Boolean isNew) {
    Interpreters interpreters = world.use(Interpreters.class);
    interpreters.switchInterpreter(isNew ? interpreters.newInterpreter() : 0);
    maker.forgetSharedSlots();
  }

  /** As {@code Py_FinalizeEx}, which frees every name, or {@code Py_Initialize}. */
  @When("the runtime is {finalised}")
  public void finalise(Boolean finalised) {
    if (finalised) {
      world.use(Lifecycle.class).finaliseRuntime();
      maker.forgetSharedSlots();
    } else {
      world.use(Lifecycle.class).initialiseRuntime();
    }
  }
}
