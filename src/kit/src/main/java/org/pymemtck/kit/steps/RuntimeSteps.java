package org.pymemtck.kit.steps;

import io.cucumber.java.en.When;
import org.pymemtck.spi.Interpreters;
import org.pymemtck.spi.Lifecycle;

/** Interpreters, interning and finalisation. */
public final class RuntimeSteps {
  private final World world;
  private final ObjectMaker maker;

  public RuntimeSteps(World world, ObjectMaker maker) {
    this.world = world;
    this.maker = maker;
  }

  /** Makes an interpreter, and sends the steps that follow to it. Earlier names stay behind. */
  @When("a new interpreter takes over")
  public void newInterpreter() {
    switchTo(world.use(Interpreters.class).newInterpreter());
  }

  /** Goes back to the interpreter in which the scenario began. */
  @When("the first interpreter takes over")
  public void firstInterpreter() {
    switchTo(0);
  }

  /** As sys.intern. */
  @When("{name} is what interning {name} gives")
  public void intern(String name, String source) {
    world.use(Interpreters.class).intern(world.slots().define(name), world.slot(source));
  }

  /** Finalises the runtime, which lets go of every name. */
  @When("the runtime is finalised")
  public void finalise() {
    world.use(Lifecycle.class).finaliseRuntime();
    maker.forgetSharedSlots();
  }

  /** Starts a finalised runtime. */
  @When("the runtime is initialised again")
  public void initialise() {
    world.use(Lifecycle.class).initialiseRuntime();
  }

  private void switchTo(int interpreter) {
    world.use(Interpreters.class).switchInterpreter(interpreter);
    maker.forgetSharedSlots();
  }
}
