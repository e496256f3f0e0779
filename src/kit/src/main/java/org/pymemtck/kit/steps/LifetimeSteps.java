package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.pymemtck.kit.steps.ScenarioSteps.NAME;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.When;
import java.util.List;
import org.apiguardian.api.API;
import org.pymemtck.spi.FrameLifetimes;
import org.pymemtck.spi.FrameLifetimes.Finish;
import org.pymemtck.spi.FrameLifetimes.Loss;
import org.pymemtck.spi.FrameLifetimes.Progress;

/** Generators, and functions that lose a local. */
@API(status = INTERNAL)
public final class LifetimeSteps {
  /** The pattern of a generator. */
  static final String GENERATOR =
      "a generator of "
          + NAME
          + " and "
          + NAME
          + " that (?:has not started|waits at a yield|waits in a try block)";

  /** The pattern of what a function returns that loses its local. */
  static final String RESULT =
      "the result of handing "
          + NAME
          + " to a function that (?:rebinds x while its value is on the stack|deletes x after copying it"
          + "|returns x|returns a generator that it passed x to|returns the frame of a call with x)";

  private final World world;

  public LifetimeSteps(World world) {
    this.world = world;
  }

  /**
   * {@code runs to its end}, {@code raises an exception} (once it has started), {@code has an
   * exception thrown in} or {@code is closed}.
   */
  @ParameterType("runs to its end|raises an exception|has an exception thrown in|is closed")
  public Finish finishes(String words) {
    return switch (words) {
      case "runs to its end" -> Finish.RETURN;
      case "raises an exception" -> Finish.RAISE;
      case "is closed" -> Finish.CLOSE;
      default -> Finish.THROW;
    };
  }

  /** Finishes a generator, and keeps it. */
  @When("{name} {finishes}")
  public void finish(String name, Finish how) {
    frames().finishGenerator(world.slot(name), how);
  }

  /** Makes what a text that matches {@link #GENERATOR} describes. */
  void makeGenerator(String name, String description) {
    Progress progress =
        switch (lastWord(description)) {
          case "started" -> Progress.UNSTARTED;
          case "yield" -> Progress.AT_YIELD;
          default -> Progress.IN_TRY;
        };
    List<String> held = ScenarioSteps.namesIn(description);
    frames()
        .generator(
            world.slots().define(name), progress, world.slot(held.get(0)), world.slot(held.get(1)));
  }

  /** Makes what a text that matches {@link #RESULT} describes, and frees the argument's name. */
  void makeResult(String name, String description) {
    Loss loss =
        switch (lastWord(description)) {
          case "stack" -> Loss.REBOUND;
          case "it" -> Loss.DELETED;
          case "to" -> Loss.PASSED_TO_GENERATOR;
          default -> description.endsWith("returns x") ? Loss.RETURNED : Loss.PASSED_TO_KEPT_FRAME;
        };
    int argument = world.slots().forget(ScenarioSteps.namesIn(description).get(0)).first();
    frames().callLosingLocal(world.slots().define(name), loss, argument);
  }

  private static String lastWord(String text) {
    return text.substring(text.lastIndexOf(' ') + 1);
  }

  private FrameLifetimes frames() {
    return world.use(FrameLifetimes.class);
  }
}
